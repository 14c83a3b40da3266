package org.ripplespec.api.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Message;
import org.ripplespec.api.Profile;

/**
 * What a profile is. The rest of the kit asks this table, and compares no profiles.
 *
 * @param model what a finding under it is about
 * @param source what it follows
 * @param page the page under docs/ that specifies it
 * @param mechanisms the names of what a scenario can turn off, in the order of the page
 * @param dated whether its validations carry a time, and can be partial
 * @param traits what else sets it apart
 * @param events what its nodes can be handed
 * @param effects what they may do
 * @param messages what they may send
 */
public record Traits(
    String model,
    String source,
    String page,
    List<String> mechanisms,
    boolean dated,
    Set<Trait> traits,
    Set<Event.Type> events,
    Set<Effect.Type> effects,
    Set<Message.Type> messages) {
  private static final Set<Event.Type> PAPERS_EVENTS = range(Event.Type.START, Event.Type.TIMEOUT);

  /** The paper's nodes have no use for fetching, but may send what a rippled node does. */
  private static final Set<Message.Type> PAPERS_MESSAGES =
      range(Message.Type.SUBMIT, Message.Type.LEDGER_REPLY);

  private static final Set<Effect.Type> PAPERS_EFFECTS =
      range(Effect.Type.BROADCAST, Effect.Type.EXECUTE);

  private static final Traits PAPER =
      new Traits(
          "the paper's pseudocode",
          "Algorithms 1-4 of the paper",
          "readings.md",
          List.of(),
          false,
          Set.of(),
          PAPERS_EVENTS,
          PAPERS_EFFECTS,
          PAPERS_MESSAGES);

  private static final Traits RIPPLED =
      new Traits(
          "our rippled profile",
          "rippled 1.4.0",
          "rippled.md",
          names(Mechanism.values()),
          true,
          Set.of(),
          PAPERS_EVENTS,
          PAPERS_EFFECTS,
          PAPERS_MESSAGES);

  private static final Traits RIPPLED_3_0 =
      new Traits(
          "our rippled-3.0 profile",
          "rippled 3.0.0",
          "rippled-3.0.md",
          names(Fix.values()),
          true,
          Set.of(Trait.values()),
          range(Event.Type.SUBMISSION, Event.Type.CLOCK_JUMP),
          Collections.unmodifiableSet(
              EnumSet.complementOf(EnumSet.of(Effect.Type.SEND, Effect.Type.EXECUTE))),
          Collections.unmodifiableSet(
              EnumSet.of(
                  Message.Type.SUBMIT,
                  Message.Type.PROPOSE,
                  Message.Type.VALIDATE,
                  Message.Type.STATUS)));

  public static Traits of(Profile profile) {
    return switch (profile) {
      case PAPER -> PAPER;
      case RIPPLED -> RIPPLED;
      case RIPPLED_3_0 -> RIPPLED_3_0;
    };
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private static <E extends Enum<E>> Set<E> range(E first, E last) {
    return Collections.unmodifiableSet(EnumSet.range(first, last));
  }

  private static List<String> names(Enum<?>[] mechanisms) {
    return Arrays.stream(mechanisms).map(Enum::toString).toList();
  }
}
