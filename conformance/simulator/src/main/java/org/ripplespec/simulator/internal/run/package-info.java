/** What happened in a run, as a value, whichever cluster ran it. Not public API. */
@NullMarked
package org.ripplespec.simulator.internal.run;

import org.jspecify.annotations.NullMarked;
