/** Plays the peers, clients and clock of a node that runs alone. Not public API. */
@NullMarked
package org.ripplespec.explore.internal.peers;

import org.jspecify.annotations.NullMarked;
