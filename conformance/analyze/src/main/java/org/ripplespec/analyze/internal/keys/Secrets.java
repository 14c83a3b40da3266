package org.ripplespec.analyze.internal.keys;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ripplespec.crypto.internal.Sha512Half;

/** Derives the public half of a server's own key. Nothing here keeps or repeats a secret. */
public final class Secrets {
  private static final int SEED_CHARACTERS = 29;
  private static final int SEED_BYTES = 16;
  private static final byte FAMILY_SEED = 33;
  private static final Pattern BASE64_RUN =
      Pattern.compile("(?<![A-Za-z0-9+/=])[A-Za-z0-9+/=]{60}");

  private Secrets() {}

  /** Whether the text could be part of a token that stands in the wrong place. */
  public static boolean mayHoldToken(String text) {
    return BASE64_RUN.matcher(text).find();
  }

  /** Empty unless the number is a secret key of secp256k1. */
  public static Optional<Key> publicKey(byte[] secret) {
    BigInteger number = new BigInteger(1, secret);
    return number.signum() > 0 && number.compareTo(Signatures.SECP256K1.getN()) < 0
        ? Optional.of(Key.of(Signatures.SECP256K1.getG().multiply(number).getEncoded(true)))
        : Optional.empty();
  }

  /** As rippled's SecretKey.cpp: the first hash of the seed and a counter that is a secret key. */
  public static Key publicKeyOfSeed(String seed) {
    byte[] typed = seed.length() == SEED_CHARACTERS ? Base58.decode(seed) : new byte[0];
    if (typed.length != 1 + SEED_BYTES || typed[0] != FAMILY_SEED) {
      throw new MalformedException("it is not a seed");
    }
    for (int counter = 0; ; counter++) {
      ByteBuffer input = ByteBuffer.allocate(SEED_BYTES + Integer.BYTES);
      input.put(typed, 1, SEED_BYTES).putInt(counter);
      Optional<Key> key = publicKey(Sha512Half.of(input.array()).bytes());
      if (key.isPresent()) {
        return key.get();
      }
    }
  }
}
