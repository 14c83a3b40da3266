package org.ripplespec.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What nodes send each other. A node ignores the kinds that its profile does not have. */
public sealed interface Message
    permits Message.Submit,
        Proposal,
        Validation,
        Message.LedgerRequest,
        Message.LedgerReply,
        Message.Signed,
        Message.Status {
  /** Which kind it is, for a switch. Later releases may add kinds. */
  enum Type {
    SUBMIT,
    PROPOSAL,
    VALIDATION,
    LEDGER_REQUEST,
    LEDGER_REPLY,
    PROPOSE,
    VALIDATE,
    STATUS
  }

  Type type();

  /** The gossip layer's SUBMIT. */
  record Submit(Tx tx) implements Message {

    @Override
    public Type type() {
      return Type.SUBMIT;
    }
  }

  /** Rippled profile: asks for a ledger and its ancestors with a number above {@code aboveSeq}. */
  record LedgerRequest(Hash id, long aboveSeq) implements Message {

    @Override
    public Type type() {
      return Type.LEDGER_REQUEST;
    }
  }

  /** Rippled profile: the ledger that was asked for, then its parent, and so on. */
  record LedgerReply(List<Ledger> ledgers) implements Message {
    public LedgerReply {
      ledgers = List.copyOf(ledgers);
    }

    @Override
    public Type type() {
      return Type.LEDGER_REPLY;
    }
  }

  /** Rippled-3.0: a message that any node may pass on, since its signature names its author. */
  sealed interface Signed extends Message {
    NodeId node();

    Signature signature();

    Signed withSignature(Signature other);
  }

  /** Rippled-3.0: a proposal, which names its set by ID. It bows out as a {@link Proposal} does. */
  record Propose(
      NodeId node,
      Hash prevLedgerId,
      long seq,
      Hash setId,
      OptionalLong closeTime,
      Signature signature)
      implements Signed {
    @Override
    public Propose withSignature(Signature other) {
      return new Propose(node, prevLedgerId, seq, setId, closeTime, other);
    }

    @Override
    public Type type() {
      return Type.PROPOSE;
    }
  }

  /** Rippled-3.0: a validation, with the number that its signer claims for the ledger. */
  record Validate(
      NodeId node, Hash ledgerId, long seq, long signedAt, boolean partial, Signature signature)
      implements Signed {
    @Override
    public Validate withSignature(Signature other) {
      return new Validate(node, ledgerId, seq, signedAt, partial, other);
    }

    @Override
    public Type type() {
      return Type.VALIDATE;
    }
  }

  /**
   * Rippled-3.0: the ledger that the sender has closed, or none if it has lost sync.
   *
   * @param place a sender leaves it out, and the kit adds it on delivery if it knows the ledger
   */
  record Status(Optional<Hash> ledgerId, Optional<Place> place) implements Message {
    /** A ledger's number and its parent's ID, which a status has on the XRP Ledger too. */
    public record Place(long seq, Hash parentId) {}

    public Status(Optional<Hash> ledgerId) {
      this(ledgerId, Optional.empty());
    }

    @Override
    public Type type() {
      return Type.STATUS;
    }
  }
}
