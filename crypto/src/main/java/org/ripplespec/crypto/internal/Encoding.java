package org.ripplespec.crypto.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;

/** The one byte string of each object: a four-byte domain prefix, then big-endian fields. */
@SuppressWarnings("ByteBufferBackingArray") // start() allocates every buffer.
public final class Encoding {
  public static final int VERSION = 1;

  private static final int HAS_TIME = 1;
  private static final int PARTIAL = 2;

  private Encoding() {}

  public static byte[] tx(String text) {
    // UTF-8 would turn half a surrogate pair into '?', giving two texts one ID.
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i))) {
        throw new IllegalArgumentException("a transaction holds half a surrogate pair");
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    return start("TXN", bytes.length).put(bytes).array();
  }

  public static byte[] txSet(TxSet txns) {
    ByteBuffer buffer = start("SET", Integer.BYTES + txns.size() * Hash.LENGTH).putInt(txns.size());
    for (Tx tx : txns) {
      tx.id().writeTo(buffer);
    }
    return buffer.array();
  }

  public static byte[] ledger(long seq, Hash parentId, Hash txSetId) {
    ByteBuffer buffer = start("LGR", Long.BYTES + 2 * Hash.LENGTH).putLong(seq);
    return txSetId.writeTo(parentId.writeTo(buffer)).array();
  }

  public static byte[] endorsement(Endorsement endorsement) {
    boolean timed = endorsement.signedAt().isPresent();
    ByteBuffer buffer = start("VAL", Hash.LENGTH + 1 + (timed ? Long.BYTES : 0));
    endorsement.ledgerId().writeTo(buffer);
    buffer.put((byte) ((timed ? HAS_TIME : 0) | (endorsement.partial() ? PARTIAL : 0)));
    endorsement.signedAt().ifPresent(buffer::putLong);
    return buffer.array();
  }

  public static byte[] closedLedger(ClosedLedger ledger, Hash txSetId) {
    ClosedLedger.NegativeUnl negative = ledger.negativeUnl();
    int length =
        3 * Long.BYTES + 2 * Hash.LENGTH + 1 + (3 + negative.listed().size()) * Integer.BYTES;
    ByteBuffer buffer = start("LG3", length).putLong(ledger.seq());
    txSetId.writeTo(ledger.parentId().writeTo(buffer));
    buffer.putLong(ledger.closeTime()).put(flag(ledger.closeAgreed())).putLong(ledger.resolution());
    buffer.putInt(negative.listed().size());
    negative.listed().forEach(node -> buffer.putInt(node.value()));
    buffer.putInt(negative.toDisable().map(NodeId::value).orElse(0));
    return buffer.putInt(negative.toReEnable().map(NodeId::value).orElse(0)).array();
  }

  /** What the message's signature covers. */
  public static byte[] signed(Message.Signed message) {
    return message instanceof Message.Propose proposal
        ? propose(proposal)
        : validate((Message.Validate) message);
  }

  private static byte[] propose(Message.Propose proposal) {
    boolean timed = proposal.closeTime().isPresent();
    ByteBuffer buffer = start("PR3", 2 * Hash.LENGTH + Long.BYTES + 1 + (timed ? Long.BYTES : 0));
    proposal.prevLedgerId().writeTo(buffer).putLong(proposal.seq());
    proposal.setId().writeTo(buffer).put(flag(timed));
    proposal.closeTime().ifPresent(buffer::putLong);
    return buffer.array();
  }

  private static byte[] validate(Message.Validate validation) {
    ByteBuffer buffer = start("VA3", Hash.LENGTH + 2 * Long.BYTES + 1);
    validation.ledgerId().writeTo(buffer).putLong(validation.seq()).putLong(validation.signedAt());
    return buffer.put(flag(validation.partial())).array();
  }

  private static byte flag(boolean set) {
    return (byte) (set ? 1 : 0);
  }

  public static byte[] keySeed(long seed, NodeId node) {
    return start("KEY", Long.BYTES + Integer.BYTES).putLong(seed).putInt(node.value()).array();
  }

  private static ByteBuffer start(String domain, int length) {
    return ByteBuffer.allocate(4 + length).put(domain.getBytes(US_ASCII)).put((byte) 0);
  }
}
