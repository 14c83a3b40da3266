package org.ripplespec.crypto.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Validation;

/** Real signatures. Each distinct one is verified once, however many nodes receive it. */
final class Ed25519Keyring extends Keyring {
  /** What is signed is an endorsement or a whole message. */
  private record Claim(NodeId node, Object signed, Signature signature) {}

  private final long seed;
  private final Map<NodeId, Ed25519Key> keys = new HashMap<>();
  private final Map<Claim, Boolean> verdicts = new RecentMap<>(16_384);

  Ed25519Keyring(long seed) {
    this.seed = seed;
  }

  @Override
  Keyring withEmptyCache() {
    return new Ed25519Keyring(seed);
  }

  @Override
  Signature sign(NodeId node, Endorsement endorsement) {
    return Signature.of(key(node).sign(Encoding.endorsement(endorsement)));
  }

  @Override
  Signature sign(NodeId node, Message.Signed message) {
    return Signature.of(key(node).sign(Encoding.signed(message)));
  }

  @Override
  boolean verify(Validation validation) {
    Endorsement signed = validation.endorsement();
    return verify(
        new Claim(validation.node(), signed, validation.signature()),
        () -> Encoding.endorsement(signed));
  }

  @Override
  boolean verify(Message.Signed message) {
    return verify(
        new Claim(message.node(), message, message.signature()), () -> Encoding.signed(message));
  }

  private boolean verify(Claim claim, Supplier<byte[]> encoding) {
    return verdicts.computeIfAbsent(
        claim, unused -> key(claim.node).verify(encoding.get(), claim.signature.bytes()));
  }

  private Ed25519Key key(NodeId node) {
    return keys.computeIfAbsent(node, unused -> Ed25519Key.derive(seed, node));
  }
}
