/** Plays scenarios on whole servers, on loopback and in real time. Not public API. */
@NullMarked
package org.ripplespec.servers.internal;

import org.jspecify.annotations.NullMarked;
