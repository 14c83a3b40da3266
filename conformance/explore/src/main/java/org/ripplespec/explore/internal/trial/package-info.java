/** Runs one plan, and says what it broke and which states it reached. Not public API. */
@NullMarked
package org.ripplespec.explore.internal.trial;

import org.jspecify.annotations.NullMarked;
