package org.ripplespec.steps.internal.glue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Signer;
import org.ripplespec.steps.internal.glue.Phrase.Detail;
import org.ripplespec.steps.internal.glue.Phrase.Form;
import org.ripplespec.support.internal.Times;

/** Turns a step's words into a rippled-3.0 proposal or validation. */
final class SignedMessages {

  private final SingleNode node;
  private final NamedLedgers ledgers;
  private final Map<NodeId, Long> lastSigned = new HashMap<>();

  SignedMessages(SingleNode node, NamedLedgers ledgers) {
    this.node = node;
    this.ledgers = ledgers;
  }

  /** Details that were left out come from the model, if it is a proposal. */
  Message proposal(Phrase phrase, NodeId name, @Nullable Message model) {
    Optional<Message.Propose> like =
        model instanceof Message.Propose given ? Optional.of(given) : Optional.empty();
    Hash prev =
        phrase
            .detail(Detail.ON)
            .map(ledgers::id)
            .or(() -> like.map(Message.Propose::prevLedgerId))
            .orElse(ledgers.id(NamedLedgers.GENESIS));
    long usual = like.map(Message.Propose::seq).filter(seq -> seq != Proposal.BOW_OUT).orElse(0L);
    long seq =
        phrase.form() == Form.BOW_OUT
            ? Proposal.BOW_OUT
            : phrase.detail(Detail.NUMBER).map(Phrase::shortNumber).orElse(usual);
    OptionalLong closeTime =
        phrase
            .detail(Detail.CLOSE_TIME)
            .map(time -> OptionalLong.of(Phrase.seconds(time)))
            .or(() -> phrase.detail(Detail.NO_CLOSE_TIME).map(none -> OptionalLong.empty()))
            .or(() -> like.map(Message.Propose::closeTime))
            .orElseGet(() -> node.closeTimeOn(prev));
    Message.Signed proposal =
        new Message.Propose(
            name,
            prev,
            seq,
            node.shelf().lineage().learn(Phrase.txns(phrase.subject())),
            closeTime,
            Signature.NONE);
    return signed(phrase, proposal, proposal);
  }

  Message validation(Phrase phrase, NodeId name, @Nullable Message model) {
    Hash id = ledgers.id(phrase.subject());
    long seq =
        phrase
            .detail(Detail.NUMBER)
            .map(Phrase::shortNumber)
            .orElseGet(() -> ledgers.get(phrase.subject()).seq());
    long time =
        phrase
            .detail(Detail.DATED)
            .map(Phrase::seconds)
            .orElseGet(
                () ->
                    model instanceof Message.Validate like
                        ? like.signedAt()
                        : nextSigningTime(name));
    boolean partial = phrase.form() == Form.PARTIAL_VALIDATION;
    Hash covered = phrase.detail(Detail.SIGNED_LEDGER).map(ledgers::id).orElse(id);
    return signed(
        phrase,
        new Message.Validate(name, id, seq, time, partial, Signature.NONE),
        new Message.Validate(name, covered, seq, time, partial, Signature.NONE));
  }

  /** A correct signer's times rise, even within one second (S8). */
  private long nextSigningTime(NodeId signer) {
    return Math.max(
        Times.wholeSeconds(node.now()), lastSigned.getOrDefault(signer, Long.MIN_VALUE) + 1_000);
  }

  void sent(Message message) {
    if (message instanceof Message.Validate validation) {
      lastSigned.put(validation.node(), validation.signedAt());
    }
  }

  private Message signed(Phrase phrase, Message.Signed message, Message.Signed covered) {
    Signer signer =
        node.signer(phrase.detail(Detail.KEY).map(new Values()::node).orElse(message.node()));
    return message.withSignature(
        phrase
            .detail(Detail.SIGNATURE)
            .map(Composer::signature)
            .orElseGet(() -> signer.signMessage(covered)));
  }
}
