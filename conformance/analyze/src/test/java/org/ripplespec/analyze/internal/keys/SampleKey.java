package org.ripplespec.analyze.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.ripplespec.crypto.internal.Sha512Half;

/** A key pair derived from a name. Anyone can derive it, so it protects nothing. */
public record SampleKey(Key key, byte[] secret) {
  private static final BigInteger ORDER = Signatures.SECP256K1.getN();

  public static SampleKey ed25519(String name) {
    byte[] secret = secretOf(name);
    byte[] point = new Ed25519PrivateKeyParameters(secret).generatePublicKey().getEncoded();
    return new SampleKey(
        Key.of(ByteBuffer.allocate(33).put((byte) 0xED).put(point).array()), secret);
  }

  public static SampleKey secp256k1(String name) {
    byte[] secret = secretOf(name);
    byte[] point = Signatures.SECP256K1.getG().multiply(new BigInteger(1, secret)).getEncoded(true);
    return new SampleKey(Key.of(point), secret);
  }

  public byte[] sign(byte[] message) {
    if (key.isEd25519()) {
      byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
      Ed25519.sign(secret, 0, message, 0, message.length, signature, 0);
      return signature;
    }
    return ecdsa(message, false);
  }

  public byte[] ecdsa(byte[] message, boolean highS) {
    ECDSASigner signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
    signer.init(true, new ECPrivateKeyParameters(new BigInteger(1, secret), Signatures.SECP256K1));
    BigInteger[] rs = signer.generateSignature(Sha512Half.of(message).bytes());
    BigInteger other = ORDER.subtract(rs[1]);
    try {
      return StandardDSAEncoding.INSTANCE.encode(
          ORDER, rs[0], highS ? rs[1].max(other) : rs[1].min(other));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] secretOf(String name) {
    return Sha512Half.of(("ripple-spec sample key: " + name).getBytes(UTF_8)).bytes();
  }
}
