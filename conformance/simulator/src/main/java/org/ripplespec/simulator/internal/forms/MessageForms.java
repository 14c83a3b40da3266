package org.ripplespec.simulator.internal.forms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Validation;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.support.internal.Text;

/** The kinds of message. */
public final class MessageForms {
  private static final Form<Message.Submit> SUBMIT =
      new Form<>(
          "submit",
          Message.Submit.class,
          (submit, json) -> json.put("tx", submit.tx().text()),
          (json, dialect) -> new Message.Submit(Parts.tx(json.get("tx"))),
          submit -> "the submission of " + Describe.tx(submit.tx()));

  private static final Form<Proposal> PROPOSAL =
      new Form<>(
          "proposal",
          Proposal.class,
          (proposal, json) -> {
            json.put("prevLedgerId", proposal.prevLedgerId().hex()).put("seq", proposal.seq());
            json.set("txns", Parts.write(proposal.txns()));
            json.put("node", proposal.node().value()).put("time", proposal.time());
          },
          (json, dialect) ->
              Proposal.of(
                  json.get("prevLedgerId").hash(),
                  json.get("seq").integer(),
                  Parts.txns(json.array("txns")),
                  json.get("node").node(),
                  json.get("time").integer()),
          proposal ->
              proposal(proposal.seq(), Describe.txns(proposal.txns()), proposal.prevLedgerId()));

  private static final Form<Validation> VALIDATION =
      new Form<>(
          "validation",
          Validation.class,
          (validation, json) -> {
            json.put("node", validation.node().value())
                .set("ledger", Parts.write(validation.ledger()));
            validation.signedAt().ifPresent(time -> json.put("signedAt", time));
            sealed(json, validation.partial(), validation.signature());
          },
          (json, dialect) ->
              Validation.of(
                  json.get("node").node(),
                  Parts.signature(json, dialect),
                  Parts.ledger(json.get("ledger")),
                  json.find("signedAt").stream().mapToLong(Field::integer).findFirst(),
                  Parts.flag(json, "partial")),
          validation -> validation(validation.partial(), Describe.ledger(validation.ledger())));

  private static final Form<Message.LedgerRequest> LEDGER_REQUEST =
      new Form<>(
          "ledgerRequest",
          Message.LedgerRequest.class,
          (request, json) -> json.put("id", request.id().hex()).put("aboveSeq", request.aboveSeq()),
          (json, dialect) ->
              new Message.LedgerRequest(json.get("id").hash(), json.get("aboveSeq").integer()),
          request -> "a request for " + Parts.id(request.id()));

  private static final Form<Message.LedgerReply> LEDGER_REPLY =
      new Form<>(
          "ledgerReply",
          Message.LedgerReply.class,
          (reply, json) -> json.set("ledgers", Parts.write(reply.ledgers())),
          (json, dialect) -> new Message.LedgerReply(json.array("ledgers").list(Parts::ledger)),
          reply -> "an answer with " + Text.count(reply.ledgers().size(), "ledger"));

  private static final Form<Message.Propose> PROPOSE =
      new Form<>(
          "propose",
          Message.Propose.class,
          (proposal, json) -> {
            json.put("node", proposal.node().value())
                .put("prevLedgerId", proposal.prevLedgerId().hex())
                .put("seq", proposal.seq())
                .put("setId", proposal.setId().hex());
            proposal.closeTime().ifPresent(time -> json.put("closeTime", time));
            sealed(json, false, proposal.signature());
          },
          (json, dialect) ->
              new Message.Propose(
                  json.get("node").node(),
                  json.get("prevLedgerId").hash(),
                  Parts.number(json.get("seq")),
                  json.get("setId").hash(),
                  json.find("closeTime").stream().mapToLong(Parts::seconds).findFirst(),
                  Parts.signature(json, dialect)),
          proposal ->
              proposal(proposal.seq(), "set " + Parts.id(proposal.setId()), proposal.prevLedgerId())
                  + ", "
                  + Describe.closeTime(proposal.closeTime()));

  private static final Form<Message.Validate> VALIDATE =
      new Form<>(
          "validate",
          Message.Validate.class,
          (validation, json) -> {
            json.put("node", validation.node().value())
                .put("ledgerId", validation.ledgerId().hex())
                .put("seq", validation.seq())
                .put("signedAt", validation.signedAt());
            sealed(json, validation.partial(), validation.signature());
          },
          (json, dialect) ->
              new Message.Validate(
                  json.get("node").node(),
                  json.get("ledgerId").hash(),
                  Parts.number(json.get("seq")),
                  Parts.seconds(json.get("signedAt")),
                  Parts.flag(json, "partial"),
                  Parts.signature(json, dialect)),
          validation ->
              validation(
                  validation.partial(),
                  "ledger " + validation.seq() + " " + Parts.id(validation.ledgerId())));

  private static final Form<Message.Status> STATUS =
      new Form<>(
          "status",
          Message.Status.class,
          (status, json) -> {
            status.ledgerId().ifPresent(id -> json.put("ledgerId", id.hex()));
            status
                .place()
                .ifPresent(at -> json.put("seq", at.seq()).put("parentId", at.parentId().hex()));
          },
          (json, dialect) -> new Message.Status(json.find("ledgerId").map(Field::hash)),
          status -> "a status of " + status.ledgerId().map(Parts::id).orElse("nothing"));

  private MessageForms() {}

  private static Form<? extends Message> of(Message.Type type) {
    return switch (type) {
      case SUBMIT -> SUBMIT;
      case PROPOSAL -> PROPOSAL;
      case VALIDATION -> VALIDATION;
      case LEDGER_REQUEST -> LEDGER_REQUEST;
      case LEDGER_REPLY -> LEDGER_REPLY;
      case PROPOSE -> PROPOSE;
      case VALIDATE -> VALIDATE;
      case STATUS -> STATUS;
    };
  }

  public static String name(Message.Type type) {
    return of(type).name();
  }

  public static String words(Message value) {
    return of(value.type()).words(value);
  }

  public static Message read(Field json, Dialect dialect) {
    return Form.named(json, "message", Message.Type.values(), MessageForms::of)
        .reader()
        .apply(json, dialect);
  }

  /** Only the kit tells where a status's ledger stands, so only a delivery is read for that. */
  static Message readDelivered(Field json, Dialect dialect) {
    Message message = read(json, dialect);
    if (message instanceof Message.Status status) {
      return new Message.Status(
          status.ledgerId(),
          json.find("seq")
              .map(
                  seq -> new Message.Status.Place(Parts.number(seq), json.get("parentId").hash())));
    }
    return message;
  }

  public static ObjectNode write(Message message) {
    Form<?> form = of(message.type());
    return form.write(message, form.typed());
  }

  private static void sealed(ObjectNode json, boolean partial, Signature signature) {
    if (partial) {
      json.put("partial", true);
    }
    json.put("signature", signature.hex());
  }

  private static String proposal(long seq, String set, Hash prevLedgerId) {
    return (seq == Proposal.BOW_OUT ? "a bow-out" : "proposal " + seq + " of " + set)
        + " on "
        + Parts.id(prevLedgerId);
  }

  private static String validation(boolean partial, String ledger) {
    return (partial ? "a partial validation of " : "a validation of ") + ledger;
  }
}
