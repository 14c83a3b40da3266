package org.ripplespec.crypto.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Validation;

/**
 * Ideal signatures: a register of what each node has signed, which only that node's signer can add
 * to. A signature is its entry's number, so guessing one is of no use until the node has signed.
 */
final class IdealKeyring extends Keyring {
  private static final int[] NOBODY = {};
  private static final VarHandle CHECKSUM =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long ODD_MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

  /** Pairs of a signer and an entry's number. It lasts the whole run, so it is kept compact. */
  private final Map<Endorsement, int[]> register = new HashMap<>();

  private int entries;

  /** A register of every proposal would outgrow a long run, so these get a checksum. */
  @Override
  Signature sign(NodeId node, Message.Signed message) {
    byte[] bytes = new byte[Long.BYTES];
    CHECKSUM.set(bytes, 0, checksum(node, message));
    return Signature.of(bytes);
  }

  private static long checksum(NodeId node, Message.Signed message) {
    if (message instanceof Message.Propose proposal) {
      return mix(
          node.value(),
          proposal.prevLedgerId().hashCode(),
          proposal.setId().hashCode(),
          proposal.seq(),
          proposal.closeTime().orElse(Long.MIN_VALUE));
    }
    Message.Validate validation = (Message.Validate) message;
    return mix(
        -node.value(),
        validation.ledgerId().hashCode(),
        validation.partial() ? 1 : 0,
        validation.seq(),
        validation.signedAt());
  }

  private static long mix(long first, long second, long third, long fourth, long fifth) {
    return mix(mix(mix(mix(mix(0, first), second), third), fourth), fifth);
  }

  private static long mix(long sum, long field) {
    return (Long.rotateLeft(sum, 29) + field) * ODD_MULTIPLIER;
  }

  @Override
  boolean verify(Message.Signed message) {
    byte[] bytes = message.signature().bytes();
    return bytes.length == Long.BYTES
        && (long) CHECKSUM.get(bytes, 0) == checksum(message.node(), message);
  }

  @Override
  Signature sign(NodeId node, Endorsement endorsement) {
    int[] pairs = register.getOrDefault(endorsement, NOBODY);
    Signature issued = issuedTo(node, pairs);
    if (issued != null) {
      return issued;
    }
    int[] grown = Arrays.copyOf(pairs, pairs.length + 2);
    grown[pairs.length] = node.value();
    grown[pairs.length + 1] = entries;
    register.put(endorsement, grown);
    return signature(entries++);
  }

  @Override
  boolean verify(Validation validation) {
    int[] pairs = register.getOrDefault(validation.endorsement(), NOBODY);
    return validation.signature().equals(issuedTo(validation.node(), pairs));
  }

  private static @Nullable Signature issuedTo(NodeId node, int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i] == node.value()) {
        return signature(pairs[i + 1]);
      }
    }
    return null;
  }

  private static Signature signature(int entry) {
    return Signature.of(ByteBuffer.allocate(Integer.BYTES).putInt(entry).array());
  }
}
