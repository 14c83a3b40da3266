package org.ripplespec.core.internal.rippled3.state;

/** A message, and the network time of its arrival. */
public record Seen<M>(M message, long at) {}
