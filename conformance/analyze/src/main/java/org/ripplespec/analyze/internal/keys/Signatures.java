package org.ripplespec.analyze.internal.keys;

import java.io.IOException;
import java.math.BigInteger;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.ripplespec.crypto.internal.Sha512Half;

/** Checks signatures by the XRP Ledger's rules for its two kinds of key. */
public final class Signatures {
  static final ECDomainParameters SECP256K1 =
      new ECDomainParameters(CustomNamedCurves.getByName("secp256k1"));

  private static final int MAX_DER_BYTES = 72;

  private Signatures() {}

  public static boolean verify(Key key, byte[] message, byte[] signature) {
    if (key.isEd25519()) {
      return signature.length == Ed25519.SIGNATURE_SIZE
          && Ed25519.verify(signature, 0, key.bytes(), 1, message, 0, message.length);
    }
    return signature.length <= MAX_DER_BYTES && verifyEcdsa(key, message, signature);
  }

  private static boolean verifyEcdsa(Key key, byte[] message, byte[] der) {
    ECDSASigner verifier = new ECDSASigner();
    BigInteger[] rs;
    try {
      rs = StandardDSAEncoding.INSTANCE.decode(SECP256K1.getN(), der);
      verifier.init(
          false,
          new ECPublicKeyParameters(SECP256K1.getCurve().decodePoint(key.bytes()), SECP256K1));
    } catch (IOException | RuntimeException notDerOrNotOnTheCurve) {
      return false;
    }
    // Of the two values of s that verify, rippled accepts only the lower.
    return rs[1].compareTo(SECP256K1.getN().shiftRight(1)) <= 0
        && verifier.verifySignature(Sha512Half.of(message).bytes(), rs[0], rs[1]);
  }
}
