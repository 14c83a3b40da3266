package org.ripplespec.core.internal.rippled3;

import java.util.List;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Transition;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Setup;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.tree.Branch;

/** A node of the rippled-3.0 profile: a state, and the rule that each event goes to. */
public record Rippled3Node(Setup setup, NodeState state) implements Node {
  private static final String SWEEP_TIMER = "sweep";

  public static Node create(NodeConfig config, Parameters parameters) {
    return event -> {
      if (!(event instanceof Event.Boot boot)) {
        throw new IllegalArgumentException("the first event of a rippled-3.0 node is a boot");
      }
      Turn turn = Setup.of(config, parameters, boot).turnAt(boot.now());
      return new Transition(new Rippled3Node(turn.setup(), start(boot, turn)), turn.effects());
    }; // S1
  }

  private static NodeState start(Event.Boot boot, Turn turn) {
    NodeState s = NodeState.initial(Branch.root(boot.ledgers().get(0)), turn.setup());
    s = Fetching.hold(s, boot.ledgers(), turn); // S1
    Branch first = s.heldLedger(boot.ledgers().get(boot.ledgers().size() - 1).id());
    s = s.withChain(s.chain().withClosed(first).withValid(first)); // S1
    s = s.withLastClose(first.ledger().closeTime()); // S1
    s = s.withSync(boot.inSync() ? Sync.FULL : Sync.CONNECTED); // S1
    s = Clocks.jump(s, boot.jump());
    turn.emit(new Effect.StartTimer(turn.parameters().heartbeat())); // S1
    turn.emit(new Effect.SetTimer(SWEEP_TIMER, turn.parameters().sweepInterval())); // S1
    return NextRound.begin(s, first.id(), turn); // S1
  }

  @Override
  public Transition on(Event event) {
    return event instanceof Event.Delivery delivery ? receive(delivery) : handle(event);
  }

  private Transition receive(Event.Delivery delivery) {
    if (delivery.message() instanceof Message.Submit submit) { // S4
      return then(
          Transactions.fromPeer(state, submit.tx(), delivery.now(), setup.parameters()), List.of());
    }
    if (delivery.message() instanceof Message.Status status) { // S18
      return then(StatusReports.receive(state, delivery.from(), status), List.of());
    }
    Turn turn = setup.turnAt(delivery.now());
    return then(receiveSigned(state, delivery.message(), turn), turn.effects());
  }

  private Transition then(NodeState next, List<Effect> effects) {
    return new Transition(new Rippled3Node(setup, next), effects);
  }

  private Transition handle(Event event) {
    Turn turn = setup.turnAt(event.now());
    NodeState next =
        switch (event.type()) {
          case TIMEOUT -> timeout(state, turn);
          case SUBMISSION -> Transactions.fromClient(state, ((Event.Submission) event).tx(), turn);
          case ALARM -> alarm(state, ((Event.Alarm) event).timer(), turn);
          case SET_ACQUIRED -> setAcquired(state, (Event.SetAcquired) event, turn);
          case LEDGER_ACQUIRED ->
              ledgerAcquired(state, ((Event.LedgerAcquired) event).ledgers(), turn);
          case ACQUIRE_FAILED -> Fetching.failed(state, ((Event.AcquireFailed) event).id(), turn);
          case TRUST -> state.withTrust(state.trust().withGiven(((Event.Trust) event).unl()));
          case CLOCK_JUMP -> Clocks.jump(state, ((Event.ClockJump) event).by());
          case START, BOOT, DELIVERY -> state;
        };
    return then(next, turn.effects());
  }

  private static NodeState receiveSigned(NodeState s, Message message, Turn turn) {
    if (message instanceof Message.Propose proposal && counts(s, proposal, turn)) { // S3
      return Proposals.receive(s, proposal, turn);
    }
    if (message instanceof Message.Validate validation && turn.isGenuine(validation)) { // S3
      return Validations.add(s, validation, Clocks.networkTime(s, turn), turn);
    }
    return s;
  }

  private static boolean counts(NodeState s, Message.Propose proposal, Turn turn) {
    NodeId author = proposal.node();
    return s.trust().unl().contains(author)
        && !author.equals(turn.self())
        && turn.isGenuine(proposal); // S3
  }

  private static NodeState timeout(NodeState s, Turn turn) {
    s = Rounds.heartbeat(s, turn);
    turn.emit(new Effect.StartTimer(turn.parameters().heartbeat())); // E5
    return s;
  }

  private static NodeState alarm(NodeState s, String timer, Turn turn) {
    if (timer.equals(SWEEP_TIMER)) {
      turn.emit(new Effect.SetTimer(SWEEP_TIMER, turn.parameters().sweepInterval())); // E30
      return Transactions.sweep(Counting.sweep(s, turn), turn);
    }
    boolean built = timer.equals(RoundEnd.BUILD_TIMER) && s.round().phase() == Phase.ACCEPTED;
    return built ? RoundEnd.finish(s, turn) : s; // S9
  }

  private static NodeState setAcquired(NodeState s, Event.SetAcquired set, Turn turn) {
    if (Fetching.heldSet(s, set.id(), turn) != null) { // S16
      return s;
    }
    s = Fetching.holdSet(s, set.id(), set.txns()); // S16
    return Proposals.setAtHand(s, set.id(), set.txns(), turn); // S16
  }

  private static NodeState ledgerAcquired(NodeState s, List<ClosedLedger> ledgers, Turn turn) {
    Hash last = ledgers.get(ledgers.size() - 1).id();
    s = Fetching.stopAsking(Fetching.hold(s, ledgers, turn), last); // S17
    return FullValidation.tryToAccept(s, s.heldLedger(last), turn); // S17
  }
}
