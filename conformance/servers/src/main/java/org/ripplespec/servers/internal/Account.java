package org.ripplespec.servers.internal;

import com.google.common.primitives.UnsignedInteger;
import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.support.internal.Text;
import org.xrpl.xrpl4j.crypto.keys.KeyPair;
import org.xrpl.xrpl4j.crypto.keys.Passphrase;
import org.xrpl.xrpl4j.crypto.keys.Seed;
import org.xrpl.xrpl4j.crypto.signing.SingleSignedTransaction;
import org.xrpl.xrpl4j.crypto.signing.bc.BcSignatureService;
import org.xrpl.xrpl4j.model.transactions.Address;
import org.xrpl.xrpl4j.model.transactions.Memo;
import org.xrpl.xrpl4j.model.transactions.MemoWrapper;
import org.xrpl.xrpl4j.model.transactions.Payment;
import org.xrpl.xrpl4j.model.transactions.XrpCurrencyAmount;

/** An account of the private network, which signs payments. */
final class Account {
  /** It holds all XRP in a new network, and its passphrase is public. */
  static final Account GENESIS =
      new Account(Seed.secp256k1SeedFromPassphrase(Passphrase.of("masterpassphrase")));

  /** 1 XRP, which is above any fee that a scenario's load can cause. */
  private static final long FEE = 1_000_000;

  private static final long FUNDS = 1_000 * FEE;

  /** Servers allow 1 KiB of memos, and a character takes up to 4 bytes. */
  private static final int MAX_MEMO = 200;

  private final KeyPair keys;

  /** A payment as it is submitted, and the hash by which ledgers name it. */
  record Signed(String blob, Hash hash) {}

  private Account(Seed seed) {
    this.keys = seed.deriveKeyPair();
  }

  static Account of(long seed, String tx) {
    String passphrase = "ripple-spec account of seed " + seed + " for " + Text.quote(tx);
    return new Account(Seed.ed25519SeedFromPassphrase(Passphrase.of(passphrase)));
  }

  Address address() {
    return keys.publicKey().deriveAddress();
  }

  Signed fund(Account other, long sequence) {
    return pay(other, FUNDS, sequence, "funds");
  }

  Signed send(String memo, long sequence) {
    return pay(GENESIS, 1, sequence, Text.shorten(memo, MAX_MEMO));
  }

  private Signed pay(Account to, long drops, long sequence, String memo) {
    MemoWrapper note = MemoWrapper.builder().memo(Memo.withPlaintext(memo).build()).build();
    Payment payment =
        Payment.builder()
            .account(address())
            .destination(to.address())
            .amount(XrpCurrencyAmount.ofDrops(drops))
            .fee(XrpCurrencyAmount.ofDrops(FEE))
            .sequence(UnsignedInteger.valueOf(sequence))
            .memos(memo.isEmpty() ? List.of() : List.of(note))
            .signingPublicKey(keys.publicKey())
            .build();
    SingleSignedTransaction<Payment> signed =
        new BcSignatureService().sign(keys.privateKey(), payment);
    return new Signed(
        signed.signedTransactionBytes().hexValue(), Hash.fromHex(signed.hash().value()));
  }
}
