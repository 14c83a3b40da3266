/** What a scenario says, as a value that any cluster can run. Not public API. */
@NullMarked
package org.ripplespec.simulator.internal.scenario;

import org.jspecify.annotations.NullMarked;
