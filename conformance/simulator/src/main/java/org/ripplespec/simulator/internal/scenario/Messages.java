package org.ripplespec.simulator.internal.scenario;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.ripplespec.api.Message;
import org.ripplespec.simulator.internal.MessageKind;

/** The messages that a step is about. */
public enum Messages implements Predicate<Message> {
  MESSAGES(MessageKind.all()),
  SUBMISSIONS(Set.of(MessageKind.SUBMIT)),
  PROPOSALS(Set.of(MessageKind.PROPOSAL)),
  VALIDATIONS(Set.of(MessageKind.VALIDATION)),
  REQUESTS(Set.of(MessageKind.LEDGER_REQUEST)),
  ANSWERS(Set.of(MessageKind.LEDGER_REPLY)),
  STATUS_REPORTS(Set.of(MessageKind.STATUS));

  @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf makes it immutable.
  private final Set<MessageKind> kinds;

  Messages(Set<MessageKind> kinds) {
    this.kinds = Set.copyOf(kinds);
  }

  public static Messages of(Message message) {
    return switch (MessageKind.of(message)) {
      case SUBMIT -> SUBMISSIONS;
      case PROPOSAL -> PROPOSALS;
      case VALIDATION -> VALIDATIONS;
      case LEDGER_REQUEST -> REQUESTS;
      case LEDGER_REPLY -> ANSWERS;
      case STATUS -> STATUS_REPORTS;
    };
  }

  public Set<MessageKind> kinds() {
    return kinds;
  }

  /** Whether it takes in proposals or validations. */
  public boolean belongsToRounds() {
    return kinds.contains(MessageKind.PROPOSAL) || kinds.contains(MessageKind.VALIDATION);
  }

  @Override
  public boolean test(Message message) {
    return kinds.contains(MessageKind.of(message));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
