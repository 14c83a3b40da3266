package org.ripplespec.steps.internal.glue;

import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Signer;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.api.Verifier;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.steps.internal.World;
import org.ripplespec.steps.internal.glue.Phrase.Detail;
import org.ripplespec.steps.internal.glue.Phrase.Form;
import org.ripplespec.support.internal.InputException;

/** Turns a step's words into the message that they stand for. */
public final class Composer {
  private final World world;
  private final SignedMessages signed;
  private final SingleNode node;
  private final NamedLedgers ledgers;
  private final Values values = new Values();

  public Composer(World world, SingleNode node, NamedLedgers ledgers) {
    this.world = world;
    this.signed = new SignedMessages(node, ledgers);
    this.node = node;
    this.ledgers = ledgers;
  }

  /** What that node sends now, with the default for each detail that was left out. */
  Message compose(Phrase phrase, NodeId sender) {
    return compose(phrase, sender, null);
  }

  /** The same, for a message that the peer does send. */
  Message send(Phrase phrase, NodeId sender) {
    Message message = compose(phrase, sender);
    signed.sent(message);
    return message;
  }

  /** Whether the node under test may mean those words by that message. */
  boolean matches(Phrase phrase, Message actual) {
    Message expected = compose(phrase, node.config().self(), actual);
    if (expected instanceof Validation wanted && actual instanceof Validation sent) {
      // A node may sign in its own way, so long as the signature holds.
      return wanted.equals(sent)
          || (node.config().verifier().verify(wanted)
              && node.config().verifier().verify(sent)
              && wanted.withSignature(sent.signature()).equals(sent));
    }
    if (expected instanceof Message.Signed wanted && actual instanceof Message.Signed sent) {
      Verifier verifier = node.config().verifier();
      return wanted.equals(sent)
          || (verifier.verifyMessage(wanted)
              && verifier.verifyMessage(sent)
              && wanted.withSignature(sent.signature()).equals(sent));
    }
    return expected.equals(actual);
  }

  /** Details that were left out come from the model, if it is of the same kind. */
  private Message compose(Phrase phrase, NodeId sender, @Nullable Message model) {
    NodeId name = phrase.detail(Detail.NAME).map(values::node).orElse(sender);
    boolean byId = world.traits().has(Trait.NAMES_BY_ID);
    if (byId && (phrase.form() == Form.REQUEST || phrase.form() == Form.ANSWER)) {
      throw new InputException(
          "under rippled-3.0 the kit does the fetching: write \"the node asks for ledger A\" or \"ledger A is withheld\"");
    }
    return switch (phrase.form()) {
      case SUBMISSION -> new Message.Submit(Phrase.tx(values.tx(phrase.subject())));
      case PROPOSAL, BOW_OUT ->
          byId ? signed.proposal(phrase, name, model) : proposal(phrase, name, model);
      case VALIDATION, PARTIAL_VALIDATION ->
          byId ? signed.validation(phrase, name, model) : validation(phrase, name, model);
      case STATUS -> {
        world.requireById("status reports");
        yield new Message.Status(
            Optional.of(phrase.subject())
                .filter(subject -> !subject.equals("nothing"))
                .map(ledgers::id));
      }
      case REQUEST ->
          new Message.LedgerRequest(
              ledgers.id(phrase.subject()),
              phrase
                  .detail(Detail.ABOVE)
                  .map(Phrase::number)
                  .orElse(model instanceof Message.LedgerRequest like ? like.aboveSeq() : 0L));
      case ANSWER -> new Message.LedgerReply(ledgers.list(phrase.subject()));
    };
  }

  private Proposal proposal(Phrase phrase, NodeId name, @Nullable Message model) {
    Proposal like =
        model instanceof Proposal given
            ? given
            : Proposal.of(ledgers.id(NamedLedgers.GENESIS), 0, TxSet.EMPTY, name, node.now());
    long usual = like.seq() == Proposal.BOW_OUT ? 0 : like.seq();
    return Proposal.of(
        phrase.detail(Detail.ON).map(ledgers::id).orElse(like.prevLedgerId()),
        phrase.form() == Form.BOW_OUT
            ? Proposal.BOW_OUT
            : phrase.detail(Detail.NUMBER).map(Phrase::number).orElse(usual),
        Phrase.txns(phrase.subject()),
        name,
        phrase.detail(Detail.DATED).map(Phrase::instant).orElse(like.time()));
  }

  private Validation validation(Phrase phrase, NodeId name, @Nullable Message model) {
    Ledger ledger = ledgers.get(phrase.subject());
    OptionalLong date = date(phrase, model);
    boolean partial = phrase.form() == Form.PARTIAL_VALIDATION;
    Hash signed = phrase.detail(Detail.SIGNED_LEDGER).map(ledgers::id).orElse(ledger.id());
    Signer signer = node.signer(phrase.detail(Detail.KEY).map(values::node).orElse(name));
    Signature signature =
        phrase
            .detail(Detail.SIGNATURE)
            .map(Composer::signature)
            .orElseGet(() -> signer.sign(new Endorsement(signed, date, partial)));
    return Validation.of(name, signature, ledger, date, partial);
  }

  private OptionalLong date(Phrase phrase, @Nullable Message model) {
    Optional<Long> dated = phrase.detail(Detail.DATED).map(Phrase::instant);
    if (dated.isPresent()) {
      return OptionalLong.of(dated.get());
    }
    if (phrase.detail(Detail.UNDATED).isPresent() || !world.traits().dated()) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        model instanceof Validation like ? like.signedAt().orElse(node.now()) : node.now());
  }

  static Signature signature(String hex) {
    if (hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
      throw new InputException(
          Phrase.shown(hex) + " is not a signature: write pairs of hexadecimal digits");
    }
    return Signature.fromHex(hex);
  }
}
