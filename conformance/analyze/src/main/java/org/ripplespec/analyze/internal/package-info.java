/** Reads validator lists and says what it takes to fork them. Not public API. */
@NullMarked
package org.ripplespec.analyze.internal;

import org.jspecify.annotations.NullMarked;
