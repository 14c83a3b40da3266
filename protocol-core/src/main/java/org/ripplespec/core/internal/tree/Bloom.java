package org.ripplespec.core.internal.tree;

import org.ripplespec.api.Hash;

/** A Bloom filter of IDs in one word: it says that an ID is absent, or that it may be there. */
public final class Bloom {
  private Bloom() {}

  /** What adding the ID sets: two bits, chosen by the low end of its hash code. */
  public static long bits(Hash id) {
    return bits(id.hashCode());
  }

  static long bits(int code) {
    return (1L << (code & 63)) | (1L << ((code >> 6) & 63));
  }

  public static boolean mayHold(long filter, Hash id) {
    return (filter & bits(id)) == bits(id);
  }
}
