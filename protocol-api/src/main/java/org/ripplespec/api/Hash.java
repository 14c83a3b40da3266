package org.ripplespec.api;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A 256-bit identifier, ordered as an unsigned big-endian number. */
public final class Hash implements Comparable<Hash> {
  public static final int LENGTH = 32;

  /** The parent of the genesis ledger. Nothing hashes to it. */
  public static final Hash ZERO = of(new byte[LENGTH]);

  private final long first;
  private final long second;
  private final long third;
  private final long fourth;

  private Hash(ByteBuffer bytes) {
    first = bytes.getLong();
    second = bytes.getLong();
    third = bytes.getLong();
    fourth = bytes.getLong();
  }

  public static Hash of(byte[] bytes) {
    if (bytes.length != LENGTH) {
      throw new IllegalArgumentException("a hash has 32 bytes, not " + bytes.length);
    }
    return new Hash(ByteBuffer.wrap(bytes));
  }

  public static Hash fromHex(String hex) {
    return of(HexFormat.of().parseHex(hex));
  }

  public byte[] bytes() {
    return writeTo(ByteBuffer.allocate(LENGTH)).array();
  }

  /** Appends the 32 bytes and returns the buffer. */
  public ByteBuffer writeTo(ByteBuffer buffer) {
    return buffer.putLong(first).putLong(second).putLong(third).putLong(fourth);
  }

  /** 64 lower-case hexadecimal digits. */
  public String hex() {
    return HexFormat.of().formatHex(bytes());
  }

  /** The first 32 bits, shifted so that as signed numbers they are in the order of the hashes. */
  int rank() {
    return (int) (first >>> Integer.SIZE) + Integer.MIN_VALUE;
  }

  @Override
  public int compareTo(Hash other) {
    if (first != other.first) {
      return Long.compareUnsigned(first, other.first);
    }
    if (second != other.second) {
      return Long.compareUnsigned(second, other.second);
    }
    if (third != other.third) {
      return Long.compareUnsigned(third, other.third);
    }
    return Long.compareUnsigned(fourth, other.fourth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Hash hash
            && first == hash.first
            && second == hash.second
            && third == hash.third
            && fourth == hash.fourth);
  }

  @Override
  public int hashCode() {
    return (int) fourth;
  }

  @Override
  public String toString() {
    return hex();
  }
}
