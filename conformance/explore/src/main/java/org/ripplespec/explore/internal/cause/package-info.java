/** Tells why a rippled-3.0 run forked or stalled, from what its nodes emitted. Not public API. */
@NullMarked
package org.ripplespec.explore.internal.cause;

import org.jspecify.annotations.NullMarked;
