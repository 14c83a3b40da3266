package org.ripplespec.analyze.internal.keys;

import java.math.BigInteger;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.util.Arrays;

/** The XRP Ledger's base58, which has its own alphabet and ends in a four-byte checksum. */
final class Base58 {
  private static final String ALPHABET =
      "rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz";
  private static final BigInteger RADIX = BigInteger.valueOf(58);
  private static final int CHECKSUM_BYTES = 4;

  private Base58() {}

  /** The payload starts with its type, which is never zero here: no leading zeros are kept. */
  static String encode(byte[] payload) {
    byte[] bytes = Arrays.concatenate(payload, checksum(payload));
    StringBuilder digits = new StringBuilder();
    for (BigInteger rest = new BigInteger(1, bytes); rest.signum() > 0; rest = rest.divide(RADIX)) {
      digits.append(ALPHABET.charAt(rest.mod(RADIX).intValue()));
    }
    return digits.reverse().toString();
  }

  static byte[] decode(String text) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < text.length(); i++) {
      int digit = ALPHABET.indexOf(text.charAt(i));
      if (digit < 0) {
        throw new MalformedException("character " + (i + 1) + " is not in the base58 alphabet");
      }
      value = value.multiply(RADIX).add(BigInteger.valueOf(digit));
    }
    byte[] bytes = value.toByteArray();
    int end = Math.max(0, bytes.length - CHECKSUM_BYTES);
    byte[] payload = Arrays.copyOf(bytes, end);
    if (!Arrays.areEqual(checksum(payload), Arrays.copyOfRange(bytes, end, bytes.length))) {
      throw new MalformedException("bad checksum, so a character is wrong");
    }
    return payload;
  }

  private static byte[] checksum(byte[] payload) {
    return Arrays.copyOf(sha256(sha256(payload)), CHECKSUM_BYTES);
  }

  private static byte[] sha256(byte[] bytes) {
    SHA256Digest digest = new SHA256Digest();
    byte[] hash = new byte[digest.getDigestSize()];
    digest.update(bytes, 0, bytes.length);
    digest.doFinal(hash, 0);
    return hash;
  }
}
