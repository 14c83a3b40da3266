/** The search for violations, from a request to a written feature. Not public API. */
@NullMarked
package org.ripplespec.explore.internal;

import org.jspecify.annotations.NullMarked;
