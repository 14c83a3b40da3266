package org.ripplespec.core.internal.rippled3.state;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.api.internal.Fix;
import org.ripplespec.core.internal.common.Parameters;

/** The handling of one event: the node's setup, the timer time, and what it has done so far. */
public record Turn(Setup setup, long now, List<Effect> effects) {
  public Parameters parameters() {
    return setup.parameters();
  }

  public boolean has(Fix fix) {
    return setup.fixes().contains(fix);
  }

  public NodeId self() {
    return setup.config().self();
  }

  public Hasher hasher() {
    return setup.config().hasher();
  }

  public Signature sign(Message.Signed message) {
    return setup.config().signer().signMessage(message);
  }

  public boolean isGenuine(Message.Signed message) {
    return setup.config().verifier().verifyMessage(message);
  }

  public void emit(Effect effect) {
    effects.add(effect);
  }

  public void broadcast(Message message) {
    emit(new Effect.Broadcast(message));
  }
}
