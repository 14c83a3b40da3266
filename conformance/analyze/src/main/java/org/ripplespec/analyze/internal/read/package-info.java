/** Reads the files that hold lists, as rippled 3.0.0 does. */
@NullMarked
package org.ripplespec.analyze.internal.read;

import org.jspecify.annotations.NullMarked;
