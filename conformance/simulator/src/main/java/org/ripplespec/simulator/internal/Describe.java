package org.ripplespec.simulator.internal;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.Validation;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The protocol's objects in plain words, on one line, with users' text quoted. */
public final class Describe {
  public static final int MAX_LISTED = 8;
  private static final int MAX_TEXT = 60;

  private Describe() {}

  public static String nodes(NodeSet nodes) {
    return (nodes.size() == 1 ? "node " : "nodes ") + Text.shorten(nodes.toString(), MAX_TEXT);
  }

  public static String tx(Tx tx) {
    return texts(List.of(tx.text()));
  }

  /** In the given order, or "nothing". */
  public static String texts(List<String> texts) {
    if (texts.isEmpty()) {
      return "nothing";
    }
    String listed =
        texts.stream()
            .limit(MAX_LISTED)
            .map(text -> Text.quote(Text.shorten(text, MAX_TEXT)))
            .collect(Collectors.joining(", "));
    int more = texts.size() - MAX_LISTED;
    return more > 0 ? listed + " and " + more + " more" : listed;
  }

  public static String txns(TxSet txns) {
    return texts(txns.stream().map(Tx::text).sorted().toList());
  }

  public static String id(Hash id) {
    return id.hex().substring(0, 6);
  }

  public static String ledger(Ledger ledger) {
    return "ledger " + ledger.seq() + " [" + id(ledger.id()) + "] with " + txns(ledger.txns());
  }

  public static String text(String text) {
    return texts(List.of(text));
  }

  public static String closeTime(OptionalLong time) {
    return time.isPresent() ? "close time " + Times.format(time.getAsLong()) : "no close time";
  }

  public static String closing(ClosedLedger ledger) {
    return "closed at "
        + Times.format(ledger.closeTime())
        + (ledger.closeAgreed() ? "" : " without agreement");
  }

  /** None for a message that names them by ID: see {@code Contents.spelledOut}. */
  public static Stream<Tx> transactionsIn(Message message) {
    return switch (message.type()) {
      case SUBMIT -> Stream.of(((Message.Submit) message).tx());
      case PROPOSAL -> ((Proposal) message).txns().stream();
      case VALIDATION -> ((Validation) message).ledger().txns().stream();
      case LEDGER_REPLY ->
          ((Message.LedgerReply) message)
              .ledgers().stream().flatMap(ledger -> ledger.txns().stream());
      case LEDGER_REQUEST, PROPOSE, VALIDATE, STATUS -> Stream.empty();
    };
  }
}
