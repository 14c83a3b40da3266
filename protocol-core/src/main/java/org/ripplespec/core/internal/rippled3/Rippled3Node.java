package org.ripplespec.core.internal.rippled3;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Phase;
import org.ripplespec.api.Transition;
import org.ripplespec.core.internal.rippled3.ledgers.Fetching;
import org.ripplespec.core.internal.rippled3.ledgers.OpenLedger;
import org.ripplespec.core.internal.rippled3.round.Proposals;
import org.ripplespec.core.internal.rippled3.round.Rounds;
import org.ripplespec.core.internal.rippled3.server.NextRound;
import org.ripplespec.core.internal.rippled3.server.RoundEnd;
import org.ripplespec.core.internal.rippled3.server.StatusReports;
import org.ripplespec.core.internal.rippled3.state.Clock;
import org.ripplespec.core.internal.rippled3.state.Constants;
import org.ripplespec.core.internal.rippled3.state.HeldLedgers;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Setup;
import org.ripplespec.core.internal.rippled3.state.Sync;
import org.ripplespec.core.internal.rippled3.state.Turn;
import org.ripplespec.core.internal.rippled3.validations.Counting;
import org.ripplespec.core.internal.rippled3.validations.Validations;

/** A node of the rippled-3.0 profile: an immutable state, and the rule that each event goes to. */
public final class Rippled3Node implements Node {
  private static final String SWEEP_TIMER = "sweep";
  private static final Effect HEARTBEAT = new Effect.StartTimer(Constants.SECOND);
  private static final Effect SWEEP = new Effect.SetTimer(SWEEP_TIMER, Constants.MINUTE);

  private final NodeState state;

  private Rippled3Node(NodeState state) {
    this.state = state;
  }

  public static Node create(NodeConfig config) {
    return event -> {
      if (!(event instanceof Event.Boot boot)) {
        throw new IllegalArgumentException("the first event of a rippled-3.0 node is a boot");
      }
      Turn turn = new Turn(boot.now(), new ArrayList<>(List.of(HEARTBEAT, SWEEP))); // S1
      return turn.leadsTo(new Rippled3Node(boot(config, boot, turn)));
    };
  }

  private static NodeState boot(NodeConfig config, Event.Boot boot, Turn turn) {
    HeldLedgers ledgers = HeldLedgers.of(boot.ledgers());
    NodeState node =
        NodeState.before(
            Setup.of(config, boot),
            ledgers,
            new Clock(boot.jump(), 0),
            boot.inSync() ? Sync.FULL : Sync.CONNECTED); // S1
    return NextRound.begin(node, ledgers.closed().ledger().id(), turn);
  }

  /** Nearly all events are deliveries and heartbeats, so those are spared the switch. */
  @Override
  public Transition on(Event event) {
    if (event instanceof Event.Delivery delivery) {
      return receive(delivery);
    }
    Turn turn = Turn.at(event.now());
    NodeState next = event instanceof Event.Timeout ? heartbeat(turn) : handleOther(event, turn);
    return turn.leadsTo(new Rippled3Node(next));
  }

  private NodeState handleOther(Event event, Turn turn) {
    return switch (event.type()) {
      case SUBMISSION -> OpenLedger.fromClient(state, ((Event.Submission) event).tx(), turn);
      case ALARM -> alarm(((Event.Alarm) event).timer(), turn);
      case SET_ACQUIRED ->
          Fetching.setAcquired(
              state, ((Event.SetAcquired) event).id(), ((Event.SetAcquired) event).txns(), turn);
      case LEDGER_ACQUIRED ->
          Fetching.ledgerAcquired(state, ((Event.LedgerAcquired) event).ledgers(), turn);
      case ACQUIRE_FAILED -> Fetching.failed(state, ((Event.AcquireFailed) event).id());
      case TRUST -> state.withTrust(state.trust().withGiven(((Event.Trust) event).unl())); // S12
      case CLOCK_JUMP ->
          state.withClock(
              new Clock(
                  state.clock().jump() + ((Event.ClockJump) event).by(), state.clock().offset()));
      // The last two never come here. With no default, a new kind of event fails to compile.
      case START, BOOT, DELIVERY, TIMEOUT -> state;
    };
  }

  private NodeState heartbeat(Turn turn) {
    NodeState next = Rounds.heartbeat(state, turn);
    turn.emit(HEARTBEAT); // E5
    return next;
  }

  private NodeState alarm(String timer, Turn turn) {
    if (timer.equals(SWEEP_TIMER)) {
      turn.emit(SWEEP); // E30
      return Counting.sweep(state, turn);
    }
    boolean built = timer.equals(RoundEnd.BUILD_TIMER) && state.round().phase() == Phase.ACCEPTED;
    return built ? RoundEnd.finish(state, turn) : state; // S9
  }

  private Transition receive(Event.Delivery delivery) {
    Message message = delivery.message();
    if (message instanceof Message.Submit submit) {
      return silently(OpenLedger.fromPeer(state, submit.tx(), delivery.now())); // S3
    }
    if (message instanceof Message.Status status) {
      return silently(StatusReports.receive(state, delivery.from(), status)); // S3
    }
    Turn turn = Turn.at(delivery.now());
    NodeState next = state;
    if (message instanceof Message.Propose proposal) {
      next = receive(proposal, turn); // S3
    } else if (message instanceof Message.Validate validation) {
      next = receive(validation, turn); // S3
    }
    return turn.leadsTo(new Rippled3Node(next));
  }

  private static Transition silently(NodeState next) {
    return new Transition(new Rippled3Node(next), List.of()); // S3
  }

  private NodeState receive(Message.Propose proposal, Turn turn) {
    NodeId author = proposal.node();
    boolean counts =
        state.trust().unl().contains(author)
            && !author.equals(state.setup().self())
            && isGenuine(proposal); // S3
    return counts ? Proposals.receive(state, proposal, turn) : state;
  }

  private NodeState receive(Message.Validate validation, Turn turn) {
    return isGenuine(validation)
        ? Validations.add(state, validation, state.networkTime(turn), turn)
        : state; // S3
  }

  private boolean isGenuine(Message.Signed message) {
    return state.setup().config().verifier().verifyMessage(message); // S3
  }
}
