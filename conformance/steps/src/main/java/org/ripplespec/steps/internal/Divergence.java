package org.ripplespec.steps.internal;

import static org.ripplespec.steps.internal.difference.Difference.only;
import static org.ripplespec.steps.internal.difference.Difference.onlyIn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.steps.internal.difference.Difference;
import org.ripplespec.steps.internal.difference.Parting.Account;
import org.ripplespec.steps.internal.difference.Rules;
import org.ripplespec.support.internal.Times;

/** An event that a node and the reference, with the same past, answered differently. */
public record Divergence(NodeConfig node, Event event, List<Effect> expected, List<Effect> actual) {
  private static final int MAX_TOLD = 6;

  public Divergence {
    expected = withoutNotes(expected);
    actual = withoutNotes(actual);
  }

  /** The order of effects is open, except among executions and among validated ledgers. */
  public static boolean equivalent(List<Effect> one, List<Effect> other) {
    return one.equals(other) || inAnyOrder(withoutNotes(one), withoutNotes(other));
  }

  /** Notes are optional, so no difference lies in them. */
  private static List<Effect> withoutNotes(List<Effect> effects) {
    return effects.stream().filter(effect -> !(effect instanceof Effect.Note)).toList();
  }

  private static boolean inAnyOrder(List<Effect> one, List<Effect> other) {
    return one.size() == other.size()
        && onlyIn(one, other).isEmpty()
        && Stream.of(Effect.Type.EXECUTE, Effect.Type.FULLY_VALIDATED)
            .allMatch(type -> only(type, one).equals(only(type, other)));
  }

  /** The likeliest cause of the others comes first. */
  public List<Difference> differences() {
    return Difference.between(event, expected, actual);
  }

  String place() {
    return "node %s at %s, on %s"
        .formatted(node.self(), Times.format(event.now()), EventForms.words(event));
  }

  Account account(Difference difference, String subject) {
    return new Account(
        difference, place(), answers(subject), Rules.behind(difference, node, event));
  }

  private List<String> answers(String subject) {
    String ours = EffectForms.words(expected);
    String theirs = EffectForms.words(actual);
    return ours.equals(theirs)
        ? List.of("each " + ours)
        : List.of("the reference: " + ours, subject + ": " + theirs);
  }

  public List<String> explain(String subject) {
    List<String> lines =
        new ArrayList<>(List.of("first difference from the reference: " + place()));
    answers(subject).forEach(answer -> lines.add("  " + answer));
    List<Difference> differences = differences();
    differences.stream()
        .limit(MAX_TOLD)
        .forEach(one -> lines.add("  difference: " + one.summary()));
    differences.stream()
        .limit(1)
        .flatMap(first -> Rules.behind(first, node, event).stream())
        .forEach(rule -> lines.add("  governed by " + rule));
    return lines;
  }
}
