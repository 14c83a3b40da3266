package org.ripplespec.steps.internal.difference;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Proposal;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.support.internal.Text;

/**
 * One way in which two answers to an event differ, in the names of the wire protocol. Files of
 * accepted differences hold {@link #kind}, so its wording is a stored format.
 *
 * @param what such as "proposal.time differs" or "validation is missing"
 * @param event the type of the event, or of the message that it delivers; empty if it has no part
 * @param detail the two values, or the effect that only one node had
 */
public record Difference(String what, String event, String detail) {
  /** The node threw, or returned null. */
  public static final String NO_ANSWER = "the answer is missing";

  /** Causes come before what follows from them. */
  private static final List<String> ORDER =
      List.of(
          "proposal(first)",
          "proposal.prevLedgerId",
          "proposal.txns",
          "propos",
          "announceLedger",
          "validat",
          "fullyValidated",
          "execute",
          "acquire",
          "ledgerRe",
          "submit",
          "status",
          "announceSet");

  /** These follow from the other fields, and so tell nothing if one of those differs too. */
  private static final List<String> DERIVED = List.of(".signature", ".id");

  private static final int MAX_VALUE = 100;

  private record Field(String path, JsonNode expected, JsonNode actual) {}

  public String kind() {
    return event.isEmpty() ? what : what + " on " + event;
  }

  /** One line, which may be pasted into a file of accepted differences. */
  public String summary() {
    return kind() + detail.lines().findFirst().map(": "::concat).orElse("");
  }

  /** For answers without notes. It is empty if only the order differs where that is open. */
  public static List<Difference> between(Event event, List<Effect> expected, List<Effect> actual) {
    List<Difference> found = new ArrayList<>();
    List<Effect> extra = onlyIn(actual, expected);
    for (Effect ours : onlyIn(expected, actual)) {
      String name = name(ours);
      Optional<Effect> theirs = extra.stream().filter(one -> name(one).equals(name)).findFirst();
      if (theirs.isEmpty()) {
        found.add(
            new Difference(
                name + " is missing",
                name(event),
                "only the reference " + EffectForms.words(ours)));
        continue;
      }
      extra.remove(theirs.get());
      for (Field field : fields(name, json(ours), json(theirs.get()))) {
        found.add(new Difference(field.path + " differs", name(event), values(field)));
      }
    }
    for (Effect theirs : extra) {
      String detail = "only this node " + EffectForms.words(theirs);
      found.add(new Difference(name(theirs) + " is extra", name(event), detail));
    }
    for (Effect.Type ordered : List.of(Effect.Type.FULLY_VALIDATED, Effect.Type.EXECUTE)) {
      misorder(event, only(ordered, expected), only(ordered, actual)).ifPresent(found::add);
    }
    found.sort(Comparator.comparing(Difference::rank));
    return found;
  }

  public static List<Effect> onlyIn(List<Effect> one, List<Effect> other) {
    List<Effect> rest = new ArrayList<>(one);
    other.forEach(rest::remove);
    return rest;
  }

  public static List<Effect> only(Effect.Type type, List<Effect> effects) {
    return effects.stream().filter(effect -> effect.type() == type).toList();
  }

  private static Optional<Difference> misorder(Event event, List<Effect> all, List<Effect> others) {
    List<Effect> ours = onlyIn(all, onlyIn(all, others));
    List<Effect> theirs = onlyIn(others, onlyIn(others, all));
    return IntStream.range(0, ours.size())
        .filter(i -> !ours.get(i).equals(theirs.get(i)))
        .mapToObj(
            i ->
                new Difference(
                    name(ours.get(i)) + " is out of order",
                    name(event),
                    "in place %d the reference %s, and this node %s"
                        .formatted(
                            i + 1,
                            EffectForms.words(ours.get(i)),
                            EffectForms.words(theirs.get(i)))))
        .findFirst();
  }

  private int rank() {
    return IntStream.range(0, ORDER.size())
        .filter(i -> what.startsWith(ORDER.get(i)))
        .findFirst()
        .orElse(ORDER.size());
  }

  /** The word that follows "on" in a kind. */
  public static String name(Event event) {
    return event instanceof Event.Delivery delivery
        ? MessageForms.name(delivery.message().type())
        : EventForms.name(event.type());
  }

  /** Closing and bowing out are other decisions than changing a position. */
  private static String name(Effect effect) {
    JsonNode json = json(effect);
    String type = json.get("type").asText();
    if (effect instanceof Effect.SetTimer timer) {
      return type + "(" + Text.shorten(timer.timer().replaceAll("[^\\w-]", "_"), 20) + ")";
    }
    long seq = type.startsWith("propos") ? json.get("seq").asLong() : -1;
    return type + (seq == 0 ? "(first)" : seq == Proposal.BOW_OUT ? "(bow-out)" : "");
  }

  /** A message stands for its sending, with the receiver if there is one. */
  private static JsonNode json(Effect effect) {
    ObjectNode json = EffectForms.write(effect);
    if (!(json.get("message") instanceof ObjectNode message)) {
      return json;
    }
    return json.has("to") ? message.set("to", json.get("to")) : message;
  }

  private static List<Field> fields(String name, JsonNode expected, JsonNode actual) {
    List<Field> all = unequal(name, expected, actual).toList();
    for (String derived : DERIVED) {
      List<Field> others = all.stream().filter(field -> !field.path.endsWith(derived)).toList();
      all = others.isEmpty() ? all : others;
    }
    // Such as two transactions with one text, whose IDs are in no JSON.
    return all.isEmpty() ? List.of(new Field(name, expected, actual)) : all;
  }

  private static Stream<Field> unequal(String path, JsonNode expected, JsonNode actual) {
    if (!expected.isObject() || !actual.isObject()) {
      return expected.equals(actual)
          ? Stream.empty()
          : Stream.of(new Field(path, expected, actual));
    }
    Set<String> names = new LinkedHashSet<>();
    expected.fieldNames().forEachRemaining(names::add);
    actual.fieldNames().forEachRemaining(names::add);
    return names.stream()
        .flatMap(name -> unequal(path + "." + name, expected.path(name), actual.path(name)));
  }

  private static String values(Field field) {
    if (field.expected.isArray() && field.actual.isArray()) {
      return "only the reference has %s, and only this node %s"
          .formatted(beyond(field.expected, field.actual), beyond(field.actual, field.expected));
    }
    return "the reference has %s, and this node %s"
        .formatted(shown(field.expected), shown(field.actual));
  }

  private static String beyond(JsonNode list, JsonNode other) {
    Set<JsonNode> rest = new LinkedHashSet<>();
    list.forEach(rest::add);
    other.forEach(rest::remove);
    List<String> items = rest.stream().limit(MAX_VALUE).map(JsonNode::toString).toList();
    return rest.isEmpty() ? "nothing" : Text.shorten(String.join(", ", items), 2 * MAX_VALUE);
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode() ? "none" : Text.shorten(value.toString(), 2 * MAX_VALUE);
  }
}
