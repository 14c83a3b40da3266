package org.ripplespec.steps.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Validation;

/**
 * Whose validations one node has seen. Once a node has built another ledger than the reference
 * beside it, the two differ on what is final even if both count rightly. This tells a wrong count
 * apart.
 */
final class Signers {
  private static final int MAX_LEDGERS = 256;

  private final Map<Hash, Set<NodeId>> byLedger = new HashMap<>();
  private final NodeSet unl;

  /** It gives up on a new list, the negative UNL, and a long run. */
  private boolean unsure;

  Signers(NodeSet unl) {
    this.unl = unl;
  }

  /** Whether this answer makes a ledger final that under 80% of the node's list have signed. */
  boolean fallShort(Event event, List<Effect> effects) {
    unsure |= event instanceof Event.Trust || byLedger.size() > MAX_LEDGERS;
    if (unsure) {
      return false;
    }
    if (event instanceof Event.Delivery delivery) {
      see(delivery.message());
    }
    for (Effect effect : effects) {
      if (effect instanceof Effect.Broadcast own) {
        see(own.message());
      }
    }
    return effects.stream()
        .anyMatch(effect -> effect instanceof Effect.FullyValidated full && isShort(full.ledger()));
  }

  private boolean isShort(Ledger ledger) {
    unsure |=
        ledger instanceof ClosedLedger closed
            && !closed.negativeUnl().equals(ClosedLedger.NegativeUnl.EMPTY);
    long trusted =
        byLedger.getOrDefault(ledger.id(), Set.of()).stream().filter(unl::contains).count();
    return !unsure && 5 * trusted < 4L * unl.size();
  }

  private void see(Message message) {
    if (message instanceof Validation signed) {
      byLedger.computeIfAbsent(signed.ledger().id(), unused -> new HashSet<>()).add(signed.node());
    } else if (message instanceof Message.Validate signed) {
      byLedger.computeIfAbsent(signed.ledgerId(), unused -> new HashSet<>()).add(signed.node());
    }
  }
}
