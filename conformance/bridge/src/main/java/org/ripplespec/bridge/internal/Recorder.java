package org.ripplespec.bridge.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.core.Reference;
import org.ripplespec.simulator.internal.Trace;

/** The reference, noting what each of its nodes is handed and what it does. */
final class Recorder implements Implementation {
  /** A node with a longer life makes a poor vector. */
  static final int MAX_STEPS = 1_000;

  private record Step(Event event, List<Effect> effects) {}

  private final Implementation reference = new Reference();
  private final List<Recording> recordings = new ArrayList<>();

  @Override
  public Node create(NodeConfig config) {
    Recording recording = new Recording(config, reference.create(config));
    recordings.add(recording);
    return recording;
  }

  @Override
  public Set<Profile> profiles() {
    return reference.profiles();
  }

  @Override
  public Set<String> switchableMechanisms() {
    return reference.switchableMechanisms();
  }

  /** The steps of the node with the most varied life since the last call; none if all were long. */
  List<ObjectNode> takeTranscript() {
    List<ObjectNode> transcript =
        recordings.stream()
            .filter(recording -> recording.steps.size() <= MAX_STEPS)
            .max(Comparator.comparingLong(Recording::variety))
            .map(Recording::json)
            .orElse(List.of());
    recordings.clear();
    return transcript;
  }

  private static final class Recording implements Node {
    private final NodeConfig config;
    private final List<Step> steps = new ArrayList<>();
    private Node node;

    Recording(NodeConfig config, Node node) {
      this.config = config;
      this.node = node;
    }

    @Override
    public Transition on(Event event) {
      Transition transition = node.on(event);
      node = transition.next();
      if (steps.size() <= MAX_STEPS) {
        steps.add(new Step(event, transition.effects()));
      }
      return new Transition(this, transition.effects());
    }

    /** How many different sequences of kinds of effects and messages it answered with. */
    long variety() {
      return steps.stream()
          .map(step -> step.effects.stream().map(Recording::kind).toList())
          .distinct()
          .count();
    }

    private static Class<?> kind(Effect effect) {
      return Objects.requireNonNullElse(Trace.sentBy(effect), effect).getClass();
    }

    List<ObjectNode> json() {
      List<ObjectNode> json = new ArrayList<>();
      for (Step step : steps) {
        ObjectNode pair = JsonLines.object().set("event", Wire.request(1, config, step.event));
        json.add(pair.set("effects", Wire.answer(1, step.effects).get("effects")));
      }
      return json;
    }
  }
}
