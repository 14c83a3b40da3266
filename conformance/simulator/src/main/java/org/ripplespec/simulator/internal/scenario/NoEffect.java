package org.ripplespec.simulator.internal.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.MessageKind;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.support.internal.Times;

/**
 * Finds the steps of a scenario that cannot do what they say, however its nodes behave. A run would
 * pass over them, and seem to have survived what never happened.
 */
public final class NoEffect {
  private final List<Step> steps;
  private final Profile profile;
  private final Topology topology;
  private final List<EventStep.Crash> crashes;
  private int lastRun = -1;
  private long end;

  private NoEffect(Scenario scenario, Profile profile) {
    this.steps = scenario.steps();
    this.profile = profile;
    this.topology = scenario.topology();
    this.crashes =
        steps.stream()
            .filter(EventStep.Crash.class::isInstance)
            .map(EventStep.Crash.class::cast)
            .toList();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Run run) {
        end = run.until();
        lastRun = i;
      } else if (steps.get(i) instanceof Step.RunFor run) {
        end += run.duration();
        lastRun = i;
      }
    }
  }

  /** For each such step, by its index, why it has no effect. */
  public static SortedMap<Integer, String> in(Scenario scenario, Profile profile) {
    NoEffect search = new NoEffect(scenario, profile);
    SortedMap<Integer, String> reasons = new TreeMap<>();
    for (int i = 0; i < search.steps.size(); i++) {
      String why = search.steps.get(i) instanceof EventStep step ? search.reason(step, i) : null;
      if (why != null) {
        reasons.put(i, why);
      }
    }
    return reasons;
  }

  private @Nullable String reason(EventStep step, int index) {
    if (index > lastRun) {
      return "no later step lets the network run: add one such as \"the network runs for 60 s\"";
    }
    if (step.time() > end) {
      return "the network runs only until " + Times.format(end);
    }
    if (step instanceof EventStep.Submit submit) {
      return anyGone(submit.who(), submit.time(), crash -> "");
    } else if (step instanceof EventStep.Down down) {
      return reason(down, index);
    } else if (step instanceof EventStep.Crash crash) {
      return allGone(crash.who(), crash.time() - 1);
    } else if (step instanceof EventStep.NewList list) {
      return allGone(list.who(), list.time());
    } else if (step instanceof EventStep.ClockJump jump) {
      return allGone(jump.who(), jump.time());
    } else if (step instanceof EventStep.Offline offline) {
      return onLinks(
          Messages.MESSAGES, offline.who(), topology.nodes(), offline.time(), offline.end());
    } else if (step instanceof EventStep.Partition cut) {
      return onLinks(Messages.MESSAGES, topology.nodes(), topology.nodes(), cut.time(), cut.end());
    } else if (step instanceof EventStep.Outage outage) {
      return onLinks(outage.which(), outage.from(), outage.to(), outage.time(), outage.end());
    } else if (step instanceof EventStep.RoundOutage outage) {
      return onLinks(outage.which(), outage.from(), outage.to(), 0, outage.end());
    } else if (step instanceof EventStep.Delay delay) {
      return onLinks(delay.which(), delay.from(), delay.to(), 0, Long.MAX_VALUE);
    } else if (step instanceof EventStep.Tamper tamper) {
      if (tamper.change().kind() == Change.Kind.SLIP_IN
          && Traits.of(profile).has(Trait.NAMES_BY_ID)) {
        return "a rippled-3.0 validation carries no ledger to slip anything into, and the kit hands over no ledger with a false ID";
      }
      return changesAnything(tamper)
          ? onLinks(tamper.which(), tamper.who(), tamper.to(), tamper.time(), tamper.end())
          : "%s changes nothing in %s of the %s profile"
              .formatted(tamper.change(), tamper.which(), profile);
    }
    return null;
  }

  private @Nullable String reason(EventStep.Down down, int index) {
    String gone =
        anyGone(
            down.who(),
            down.time(),
            crash ->
                ": for a node that comes back, write \""
                    + new EventStep.Down(
                            crash.who().intersection(down.who()), crash.time(), down.end())
                        .text()
                    + "\" in place of both steps");
    if (gone != null || !down.who().stream().allMatch(node -> isAway(node, down, index))) {
      return gone;
    }
    return Words.act(down.who(), "is", "are") + "not running at that time anyway";
  }

  /** Whether another step keeps the node from running for all that time. */
  private boolean isAway(NodeId node, EventStep.Down down, int index) {
    return down.end() < topology.startTime(node)
        || IntStream.range(0, steps.size())
            .anyMatch(
                i ->
                    i != index
                        && steps.get(i) instanceof EventStep.Down other
                        && other.who().contains(node)
                        && other.time() <= down.time()
                        && down.end() < other.end());
  }

  private @Nullable String onLinks(
      Messages which, NodeSet from, NodeSet to, long start, long stop) {
    if (start == stop) {
      return "no time passes " + Words.period(start, stop);
    }
    if (from.size() == 1 && from.equals(to)) {
      return "no step delays, loses or alters what a node hands to itself";
    }
    if (which == Messages.STATUS_REPORTS
        && !Traits.of(profile).messages().contains(Message.Type.STATUS)) {
      return "the " + profile + " profile has no status reports";
    }
    return from.isEmpty() ? null : allGone(from, start);
  }

  private boolean changesAnything(EventStep.Tamper tamper) {
    Traits traits = Traits.of(profile);
    boolean proposals = tamper.which().kinds().contains(MessageKind.PROPOSAL);
    boolean validations = tamper.which().kinds().contains(MessageKind.VALIDATION);
    return switch (tamper.change().kind()) {
      case ADD, REMOVE, IMPERSONATE, REPEAT, RAISE, LOWER -> true;
      case BACKDATE, POSTDATE -> proposals || traits.dated();
      case MARK_PARTIAL, MARK_FULL -> validations && traits.dated();
      case MISSIGN -> validations || traits.has(Trait.SIGNED_PROPOSALS);
      case SLIP_IN -> validations;
      case BOW_OUT -> proposals;
    };
  }

  private @Nullable String allGone(NodeSet who, long time) {
    return who.stream().allMatch(node -> isSilent(node) || crashBy(node, time).isPresent())
        ? anyGone(who, time, crash -> "")
        : null;
  }

  /** Names the first that is silent or has crashed by then. */
  private @Nullable String anyGone(
      NodeSet who, long time, Function<EventStep.Crash, String> advice) {
    for (NodeId node : who) {
      Optional<EventStep.Crash> crash = crashBy(node, time);
      if (crash.isPresent()) {
        String when = Times.format(crash.get().time());
        return "node " + node + " crashed for good at " + when + advice.apply(crash.get());
      }
    }
    return who.stream().allMatch(this::isSilent) ? Words.act(who, "is", "are") + "silent" : null;
  }

  private boolean isSilent(NodeId node) {
    return topology.role(node) instanceof Role.Silent;
  }

  private Optional<EventStep.Crash> crashBy(NodeId node, long time) {
    return crashes.stream()
        .filter(crash -> crash.time() <= time && crash.who().contains(node))
        .min(Comparator.comparingLong(EventStep.Crash::time));
  }
}
