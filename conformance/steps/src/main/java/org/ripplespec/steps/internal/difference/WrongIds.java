package org.ripplespec.steps.internal.difference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.Validation;
import org.ripplespec.crypto.internal.Encoding;
import org.ripplespec.simulator.internal.Describe;

/**
 * Finds an ID that a node has hashed wrongly, and the encoding at fault. Nothing else about such a
 * node means much.
 */
public final class WrongIds {
  public static final String WHAT = "a ledger's ID is not its hash";

  private static final String TXN = "the transaction's encoding (TXN)";
  private static final String SET = "the set's encoding (SET)";
  private static final String LGR = "the ledger's encoding (LGR)";

  /** The usual mistakes, each of which is tried on the ledger. */
  private enum Slip {
    SHA_256("the hash function: it is SHA-256"),
    SHA_512_256("the hash function: it is SHA-512/256, which starts from other constants"),
    NO_ZERO("every prefix: it lacks its zero byte"),
    NO_TXN(TXN + ": it lacks its prefix"),
    NO_SET(SET + ": it lacks its prefix"),
    NO_LGR(LGR + ": it lacks its prefix"),
    NO_COUNT(SET + ": it lacks the count"),
    BY_TEXT(SET + ": it is sorted by text, not by TxID"),
    SIGNED(SET + ": its TxIDs are sorted as signed bytes"),
    SHORT_SEQ(LGR + ": the sequence number has 4 bytes, not 8"),
    LITTLE_SEQ(LGR + ": the sequence number is little-endian"),
    LITTLE_COUNT(SET + ": the count is little-endian"),
    LITTLE("the integers: they are little-endian");

    private final String words;

    Slip(String words) {
      this.words = words;
    }

    private byte[] idOf(Ledger ledger) {
      List<Tx> txns = ledger.txns().stream().sorted(Comparator.comparing(Tx::text)).toList();
      Comparator<byte[]> order =
          this == BY_TEXT
              ? Comparator.comparingInt(unused -> 0)
              : this == SIGNED ? Arrays::compare : Arrays::compareUnsigned;
      ByteArrayOutputStream ids = new ByteArrayOutputStream();
      txns.stream()
          .map(tx -> hash("TXN", NO_TXN, tx.text().getBytes(UTF_8)))
          .sorted(order)
          .forEach(ids::writeBytes);
      byte[] count = buffer(4, LITTLE_COUNT).putInt(txns.size()).array();
      byte[] set = hash("SET", NO_SET, this == NO_COUNT ? new byte[0] : count, ids.toByteArray());
      byte[] seq = buffer(8, LITTLE_SEQ).putLong(ledger.seq()).array();
      return hash(
          "LGR",
          NO_LGR,
          Arrays.copyOfRange(seq, this == SHORT_SEQ ? 4 : 0, 8),
          HexFormat.of().parseHex(ledger.parentId().hex()),
          set);
    }

    private ByteBuffer buffer(int length, Slip little) {
      return ByteBuffer.allocate(length)
          .order(this == little || this == LITTLE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private byte[] hash(String prefix, Slip without, byte[]... fields) {
      try {
        MessageDigest digest =
            MessageDigest.getInstance(
                this == SHA_256 ? "SHA-256" : this == SHA_512_256 ? "SHA-512/256" : "SHA-512");
        digest.update(
            (this == without ? "" : this == NO_ZERO ? prefix : prefix + '\0').getBytes(UTF_8));
        Arrays.stream(fields).forEach(digest::update);
        return Arrays.copyOf(digest.digest(), Hash.LENGTH);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("this Java runtime lacks SHA-2", e);
      }
    }
  }

  private WrongIds() {}

  /**
   * Looks at the ledgers that the node built.
   *
   * @param onGenesis whether it knows of no other ledger yet, so that its proposal must name
   *     genesis
   */
  public static Optional<Difference> in(NodeConfig node, List<Effect> effects, boolean onGenesis) {
    Ledger genesis = node.hasher().genesis();
    for (Effect effect : effects) {
      Object sent = effect instanceof Effect.Broadcast broadcast ? broadcast.message() : effect;
      if (onGenesis
          && sent instanceof Proposal first
          && !first.prevLedgerId().equals(genesis.id())) {
        return Optional.of(wrong(node, genesis, first.prevLedgerId()));
      }
      if (sent instanceof Effect.AnnounceLedger built && !node.hasher().isIntact(built.ledger())) {
        String detail =
            "node %s gives ledger %s the ID %s\nthe hash of its encoding (LG3 in docs/encoding.md) is %s";
        Ledger ledger = built.ledger();
        return Optional.of(
            new Difference(
                WHAT,
                "",
                detail.formatted(
                    node.self(),
                    ledger.seq(),
                    ledger.id().hex(),
                    node.hasher().idOf(ledger).hex())));
      }
      if (sent instanceof Validation signed
          && signed.node().equals(node.self())
          && !node.hasher().isIntact(signed.ledger())) {
        return Optional.of(wrong(node, signed.ledger(), signed.ledger().id()));
      }
    }
    return Optional.empty();
  }

  private static Difference wrong(NodeConfig node, Ledger ledger, Hash claimed) {
    String unknown =
        ledger.txns().isEmpty()
            ? LGR + ", or that of the empty set"
            : LGR + " if empty ledgers are wrong too, or else " + SET + " or " + TXN;
    String culprit =
        Arrays.stream(Slip.values())
            .filter(slip -> Hash.of(slip.idOf(ledger)).equals(claimed))
            .map(slip -> slip.words)
            .findFirst()
            .orElse(unknown);
    Hash setId = node.hasher().setId(ledger.txns());
    String detail =
        """
        node %s gives %s the ID %s
        the hash of its encoding is %s
        what is wrong is %s
        docs/encoding.md gives the bytes %s, whose last 32 are the set's ID"""
            .formatted(
                node.self(),
                ledger.seq() == 0
                    ? "genesis"
                    : "ledger " + ledger.seq() + " with " + Describe.txns(ledger.txns()),
                claimed.hex(),
                node.hasher().idOf(ledger).hex(),
                culprit,
                HexFormat.of().formatHex(Encoding.ledger(ledger.seq(), ledger.parentId(), setId)));
    return new Difference(WHAT, "", detail);
  }
}
