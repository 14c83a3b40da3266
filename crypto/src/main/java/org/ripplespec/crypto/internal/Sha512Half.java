package org.ripplespec.crypto.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.TxSet;

/** The first 32 bytes of SHA-512 over an object's {@link Encoding}. */
public final class Sha512Half implements Hasher {
  public static final Sha512Half INSTANCE = new Sha512Half();

  /** Finding and making one costs more than hashing a transaction. */
  private static final ThreadLocal<MessageDigest> DIGEST =
      ThreadLocal.withInitial(Sha512Half::digest);

  private Sha512Half() {}

  public static Hash of(byte[] bytes) {
    return Hash.of(Arrays.copyOf(DIGEST.get().digest(bytes), Hash.LENGTH));
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-512");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime has no SHA-512", e);
    }
  }

  @Override
  public Hash txId(String text) {
    return of(Encoding.tx(text));
  }

  @Override
  public Hash ledgerId(long seq, Hash parentId, TxSet txns) {
    return of(Encoding.ledger(seq, parentId, setId(txns)));
  }

  @Override
  public Hash setId(TxSet txns) {
    return of(Encoding.txSet(txns));
  }

  @Override
  public Hash closedLedgerId(ClosedLedger ledger) {
    return of(Encoding.closedLedger(ledger, setId(ledger.txns())));
  }
}
