package org.ripplespec.servers.internal;

import com.google.common.hash.Hashing;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.ripplespec.api.NodeId;
import org.xrpl.xrpl4j.codec.addresses.KeyType;
import org.xrpl.xrpl4j.codec.addresses.PublicKeyCodec;
import org.xrpl.xrpl4j.codec.addresses.SeedCodec;
import org.xrpl.xrpl4j.codec.addresses.UnsignedByteArray;

/** A validator's secp256k1 key, in the spellings that configurations use. */
record ValidatorKey(String seed, String secretHex, String key, String keyHex) {
  private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256k1");
  private static final int SEED_BYTES = 16;
  private static final int SECRET_BYTES = 32;

  static ValidatorKey of(long seed, NodeId node) {
    return of("ripple-spec validator " + node + " of seed " + seed);
  }

  /** A validator signs with its seed's root key. The library derives only accounts' keys. */
  static ValidatorKey of(String passphrase) {
    byte[] seed = digest(passphrase.getBytes(StandardCharsets.UTF_8), SEED_BYTES);
    for (int attempt = 0; ; attempt++) {
      byte[] input = ByteBuffer.allocate(SEED_BYTES + 4).put(seed).putInt(attempt).array();
      byte[] secret = digest(input, SECRET_BYTES);
      BigInteger number = new BigInteger(1, secret);
      if (number.signum() > 0 && number.compareTo(CURVE.getN()) < 0) {
        UnsignedByteArray key =
            UnsignedByteArray.of(CURVE.getG().multiply(number).getEncoded(true));
        return new ValidatorKey(
            SeedCodec.getInstance().encodeSeed(UnsignedByteArray.of(seed), KeyType.SECP256K1),
            UnsignedByteArray.of(secret).hexValue(),
            PublicKeyCodec.getInstance().encodeNodePublicKey(key),
            key.hexValue());
      }
    }
  }

  private static byte[] digest(byte[] input, int length) {
    return Arrays.copyOf(Hashing.sha512().hashBytes(input).asBytes(), length);
  }

  Map<String, String> publicTags() {
    return Map.of("key", key, "key_hex", keyHex);
  }

  Map<String, String> allTags() {
    return Map.of("key", key, "key_hex", keyHex, "seed", seed, "secret_hex", secretHex);
  }
}
