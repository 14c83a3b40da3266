/** A run as data, which can be staged in the simulator or written as steps. Not public API. */
@NullMarked
package org.ripplespec.explore.internal.plan;

import org.jspecify.annotations.NullMarked;
