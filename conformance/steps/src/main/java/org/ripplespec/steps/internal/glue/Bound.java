package org.ripplespec.steps.internal.glue;

/** How a step's number is meant. */
public enum Bound {
  EXACTLY(""),
  AT_LEAST("at least "),
  AT_MOST("at most ");

  private final String words;

  Bound(String words) {
    this.words = words;
  }

  boolean admits(long actual, long limit) {
    return actual == limit || this == (actual > limit ? AT_LEAST : AT_MOST);
  }

  /** As it stands before the number. */
  @Override
  public String toString() {
    return words;
  }
}
