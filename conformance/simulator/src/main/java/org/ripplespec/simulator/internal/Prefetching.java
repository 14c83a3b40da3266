package org.ripplespec.simulator.internal;

import org.ripplespec.api.Event;
import org.ripplespec.api.Node;

/** A node that is slow to reach, and gains from hearing of an event before its answer is needed. */
public interface Prefetching extends Node {
  /** Promises that the next call of {@link #on} will be with this event. */
  void prefetch(Event event);
}
