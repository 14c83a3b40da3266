/** Judges recorded validations of a network that somebody else ran. Not public API. */
@NullMarked
package org.ripplespec.judge.internal;

import org.jspecify.annotations.NullMarked;
