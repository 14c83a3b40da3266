package org.ripplespec.simulator.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.support.internal.Times;

/** Makes one change to what a Byzantine node sends to some nodes for a while. For one run. */
public final class Tampering implements Tamperer {
  private record Channel(NodeId to, MessageKind kind) {}

  private final EventStep.Tamper step;
  private final Change change;
  private final Lineage lineage;
  private final Map<Channel, Message> previous = new HashMap<>();

  public Tampering(EventStep.Tamper step, Lineage lineage) {
    this.step = step;
    this.change = step.change();
    this.lineage = lineage;
  }

  @Override
  public Message rewrite(long time, NodeId to, Message message, NodeConfig own) {
    boolean alterable =
        message instanceof Proposal
            || message instanceof Validation
            || message instanceof Message.Signed;
    if (!alterable
        || time >= step.end()
        || !step.to().contains(to)
        || !step.which().test(message)) {
      return message;
    }
    if (change.kind() == Change.Kind.REPEAT) {
      Message before = previous.put(new Channel(to, MessageKind.of(message)), message);
      return time < step.time() || before == null ? message : before;
    }
    if (time < step.time()) {
      return message;
    }
    if (message instanceof Message.Signed signed) {
      return alter(signed, own);
    }
    return message instanceof Proposal proposal
        ? alter(proposal, own.hasher())
        : signedAnew(alter((Validation) message, own.hasher()), own);
  }

  /** Changes the contents as under the other profiles, and names the result by ID again. */
  private Message alter(Message.Signed message, NodeConfig own) {
    Message.Signed altered =
        message instanceof Message.Propose proposal
            ? alter(proposal, own.hasher())
            : alter((Message.Validate) message, own.hasher());
    Message.Signed covered =
        change.kind() == Change.Kind.MISSIGN
            ? new Message.Validate(own.self(), Hash.ZERO, 0, 0, false, Signature.NONE)
            : altered;
    return altered.withSignature(own.signer().signMessage(covered));
  }

  private Message.Propose alter(Message.Propose original, Hasher hasher) {
    if (!(lineage.spelledOut(original) instanceof Proposal plain)) {
      return original;
    }
    Proposal altered = alter(plain, hasher);
    OptionalLong closeTime =
        original.closeTime().isEmpty()
            ? OptionalLong.empty()
            : OptionalLong.of(Times.wholeSeconds(altered.time()));
    return new Message.Propose(
        altered.node(),
        altered.prevLedgerId(),
        altered.seq(),
        lineage.learn(altered.txns()),
        closeTime,
        Signature.NONE);
  }

  private Message.Validate alter(Message.Validate original, Hasher hasher) {
    if (!(lineage.spelledOut(original) instanceof Validation plain)) {
      return original;
    }
    // A validation has a number of its own here, so the ledger keeps its ID.
    boolean renumbers = change.kind() == Change.Kind.RAISE || change.kind() == Change.Kind.LOWER;
    Validation altered = renumbers ? plain : alter(plain, hasher);
    lineage.learn(altered.ledger());
    return new Message.Validate(
        altered.node(),
        altered.ledger().id(),
        renumbers ? renumbered(original.seq(), 1) : original.seq(),
        Times.wholeSeconds(altered.signedAt().orElseThrow()),
        altered.partial(),
        Signature.NONE);
  }

  private Proposal alter(Proposal proposal, Hasher hasher) {
    return switch (change.kind()) {
      case ADD, REMOVE -> proposal.withTxns(alter(proposal.txns(), hasher));
      case RAISE, LOWER -> proposal.withSeq(renumbered(proposal.seq(), 0));
      case BACKDATE, POSTDATE -> proposal.withTime(redated(proposal.time()));
      case IMPERSONATE -> proposal.withNode(NodeId.of((int) change.amount()));
      case BOW_OUT -> proposal.withSeq(Proposal.BOW_OUT);
      case SLIP_IN, MISSIGN, MARK_PARTIAL, MARK_FULL, REPEAT -> proposal;
    };
  }

  private Validation alter(Validation validation, Hasher hasher) {
    Ledger ledger = validation.ledger();
    // The paper's validations carry no time, and are never partial.
    OptionalLong signedAt = validation.signedAt();
    return switch (change.kind()) {
      case ADD, REMOVE ->
          validation.withLedger(intact(ledger.withTxns(alter(ledger.txns(), hasher)), hasher));
      case SLIP_IN -> validation.withLedger(ledger.withTxns(alter(ledger.txns(), hasher)));
      case RAISE, LOWER ->
          validation.withLedger(intact(ledger.withSeq(renumbered(ledger.seq(), 1)), hasher));
      case BACKDATE, POSTDATE ->
          signedAt.isEmpty() ? validation : validation.withSignedAt(redated(signedAt.getAsLong()));
      case IMPERSONATE -> validation.withNode(NodeId.of((int) change.amount()));
      case MARK_PARTIAL -> validation.withPartial(signedAt.isPresent());
      case MARK_FULL -> validation.withPartial(false);
      case MISSIGN, BOW_OUT, REPEAT -> validation;
    };
  }

  private TxSet alter(TxSet txns, Hasher hasher) {
    Tx tx = Tx.of(change.tx(), hasher);
    return change.kind() == Change.Kind.REMOVE ? txns.minus(tx) : txns.plus(tx);
  }

  private long renumbered(long seq, long lowest) {
    long moved = change.kind() == Change.Kind.RAISE ? seq + change.amount() : seq - change.amount();
    return Math.max(lowest, Math.min(moved, Proposal.BOW_OUT));
  }

  private long redated(long time) {
    return change.kind() == Change.Kind.POSTDATE ? time + change.amount() : time - change.amount();
  }

  private static Ledger intact(Ledger ledger, Hasher hasher) {
    return ledger.withId(hasher.idOf(ledger));
  }

  private Validation signedAnew(Validation validation, NodeConfig own) {
    Endorsement signed =
        change.kind() == Change.Kind.MISSIGN
            ? new Endorsement(Hash.ZERO, validation.signedAt(), validation.partial())
            : validation.endorsement();
    return validation.withSignature(own.signer().sign(signed));
  }
}
