package org.ripplespec.steps.internal.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;

/** The rippled-3.0 reference without its sweep timer, which is harmless, and with these faults. */
record Faulty(Set<Fault> faults) implements Implementation {
  enum Fault {
    WRONG_HASH,
    /** Its own signature makes a ledger final. */
    QUORUM_OF_ONE,
    /** By one heartbeat. */
    LATE_CLOSE,
    NEVER_SIGNS,
    NO_STATUS,
    THROWS
  }

  Faulty(Fault... faults) {
    this(Set.of(faults));
  }

  @Override
  public Node create(NodeConfig config) {
    return around(new Reference().create(config), false);
  }

  private Node around(Node node, boolean overdue) {
    return event -> {
      Transition made = node.on(event);
      boolean closes =
          event instanceof Event.Timeout && made.effects().stream().anyMatch(Faulty::closes);
      if (closes && faults.contains(Fault.THROWS)) {
        throw new IllegalStateException("no ledger");
      }
      if (closes && !overdue && faults.contains(Fault.LATE_CLOSE)) {
        return new Transition(around(node, true), List.of(new Effect.StartTimer(1_000)));
      }
      List<Effect> effects = new ArrayList<>();
      made.effects().forEach(effect -> effects.addAll(changed(effect)));
      return new Transition(around(made.next(), overdue && !closes), effects);
    };
  }

  private static boolean closes(Effect effect) {
    return effect instanceof Effect.Broadcast sent
        && sent.message() instanceof Message.Propose proposal
        && proposal.seq() == 0;
  }

  private List<Effect> changed(Effect effect) {
    if (effect instanceof Effect.AnnounceLedger built && faults.contains(Fault.WRONG_HASH)) {
      return List.of(new Effect.AnnounceLedger(built.ledger().withId(Hash.ZERO)));
    }
    if (effect instanceof Effect.AnnounceLedger built && faults.contains(Fault.QUORUM_OF_ONE)) {
      return List.of(effect, new Effect.FullyValidated(built.ledger()));
    }
    Object what = effect instanceof Effect.Broadcast sent ? sent.message() : effect;
    boolean dropped =
        (what instanceof Effect.SetTimer timer && timer.timer().equals("sweep"))
            || (what instanceof Effect.FullyValidated && faults.contains(Fault.QUORUM_OF_ONE))
            || (what instanceof Message.Validate && faults.contains(Fault.NEVER_SIGNS))
            || (what instanceof Message.Status && faults.contains(Fault.NO_STATUS));
    return dropped ? List.of() : List.of(effect);
  }

  @Override
  public String name() {
    return "the faulty node";
  }

  @Override
  public Set<Profile> profiles() {
    return Set.of(Profile.RIPPLED_3_0);
  }
}
