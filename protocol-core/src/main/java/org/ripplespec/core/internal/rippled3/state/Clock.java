package org.ripplespec.core.internal.rippled3.state;

/** How far a node's wall clock has jumped, and its own correction toward its peers. */
public record Clock(long jump, long offset) {}
