package org.ripplespec.steps.internal.glue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Lineage;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.support.internal.Times;

/**
 * Spells messages and effects as the single-node steps do, given the words for their parts.
 *
 * @param lineage tells which set or ledger an ID stands for
 */
record Wording(
    Function<Ledger, String> ledger,
    Function<Hash, String> id,
    Function<TxSet, String> txns,
    Lineage lineage) {

  /** What follows "the node" in a check. */
  String effect(Effect effect, NodeConfig node) {
    return switch (effect.type()) {
      case BROADCAST ->
          "broadcasts " + message(((Effect.Broadcast) effect).message(), node.self(), node);
      case SEND ->
          "sends node "
              + ((Effect.Send) effect).to()
              + " "
              + message(((Effect.Send) effect).message(), node.self(), node);
      case FULLY_VALIDATED ->
          "fully validates " + ledger.apply(((Effect.FullyValidated) effect).ledger());
      case ANNOUNCE_SET ->
          "announces the set of " + txns.apply(((Effect.AnnounceSet) effect).txns());
      case ANNOUNCE_LEDGER ->
          "announces ledger " + ledger.apply(((Effect.AnnounceLedger) effect).ledger());
      case ACQUIRE_SET -> "asks for the set of " + set(((Effect.AcquireSet) effect).id());
      case ACQUIRE_LEDGER -> "asks for ledger " + id.apply(((Effect.AcquireLedger) effect).id());
      case START_TIMER, SET_TIMER, EXECUTE, NOTE -> EffectForms.words(effect);
    };
  }

  /** The node's configuration gives the profile, and tells genuine signatures from others. */
  String message(Message message, NodeId sender, NodeConfig node) {
    return switch (message.type()) {
      case SUBMIT -> "the submission of " + txns.apply(TxSet.of(((Message.Submit) message).tx()));
      case PROPOSAL -> proposal((Proposal) message, sender);
      case VALIDATION -> validation((Validation) message, sender, node);
      case LEDGER_REQUEST ->
          "a request for "
              + id.apply(((Message.LedgerRequest) message).id())
              + ", above number "
              + ((Message.LedgerRequest) message).aboveSeq();
      case LEDGER_REPLY -> "an answer with " + ledgers(((Message.LedgerReply) message).ledgers());
      case PROPOSE ->
          proposal((Message.Propose) message) + author((Message.Signed) message, sender, node);
      case VALIDATE ->
          validation((Message.Validate) message) + author((Message.Signed) message, sender, node);
      case STATUS ->
          "a status of " + ((Message.Status) message).ledgerId().map(id).orElse("nothing");
    };
  }

  String ledgers(List<Ledger> ledgers) {
    return ledgers.isEmpty()
        ? "nothing"
        : ledgers.stream().map(ledger).collect(Collectors.joining(", "));
  }

  private String set(Hash setId) {
    TxSet set = lineage.findSet(setId);
    return set == null ? "[" + Describe.id(setId) + "]" : txns.apply(set);
  }

  private String proposal(Proposal proposal, NodeId sender) {
    return position(txns.apply(proposal.txns()), proposal.prevLedgerId(), proposal.seq())
        + ", dated "
        + Times.format(proposal.time())
        + name(proposal.node(), sender);
  }

  private String proposal(Message.Propose proposal) {
    return position(set(proposal.setId()), proposal.prevLedgerId(), proposal.seq())
        + ", "
        + Describe.closeTime(proposal.closeTime());
  }

  private String position(String set, Hash prevLedgerId, long seq) {
    String subject = set + " on " + id.apply(prevLedgerId);
    return seq == Proposal.BOW_OUT
        ? "a bow-out of " + subject
        : "a proposal of " + subject + ", number " + seq;
  }

  private String validation(Validation validation, NodeId sender, NodeConfig node) {
    StringBuilder words =
        new StringBuilder(opening(validation.partial())).append(ledger.apply(validation.ledger()));
    if (validation.signedAt().isPresent()) {
      words.append(", dated ").append(Times.format(validation.signedAt().getAsLong()));
    } else if (Traits.of(node.profile()).dated()) {
      words.append(", undated");
    }
    return words
        + forgery(node.verifier().verify(validation), validation.signature())
        + name(validation.node(), sender);
  }

  private String validation(Message.Validate validation) {
    Ledger known = lineage.find(validation.ledgerId());
    return opening(validation.partial())
        + id.apply(validation.ledgerId())
        + (known != null && known.seq() == validation.seq() ? "" : ", number " + validation.seq())
        + ", dated "
        + Times.format(validation.signedAt());
  }

  private static String opening(boolean partial) {
    return partial ? "a partial validation of " : "a validation of ";
  }

  private static String author(Message.Signed message, NodeId sender, NodeConfig node) {
    return forgery(node.verifier().verifyMessage(message), message.signature())
        + name(message.node(), sender);
  }

  private static String forgery(boolean genuine, Signature signature) {
    return genuine ? "" : ", with the signature \"" + signature.hex() + '"';
  }

  private static String name(NodeId name, NodeId sender) {
    return name.equals(sender) ? "" : ", in the name of node " + name;
  }
}
