package org.ripplespec.simulator.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Limits;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/**
 * What the steps of a scenario have fixed so far. It refuses a step that does not fit, so every
 * cluster refuses the same ones.
 */
public final class Stage {
  private final Profile profile;
  private final List<EventStep.NewList> newLists = new ArrayList<>();
  private Topology topology = Topology.NONE;
  private NodeSet crashing = NodeSet.EMPTY;
  private long now = -1;

  public Stage(Profile profile) {
    this.profile = profile;
  }

  public void admit(Step step) {
    if (step instanceof SceneStep scene) {
      admit(scene);
    } else if (step instanceof EventStep event) {
      admit(event);
      if (event.time() != EventStep.AT_ONCE) {
        requireFuture(event.time());
      }
    } else if (step instanceof Step.Run run) {
      runUntil(run.until());
    } else if (step instanceof Step.RunFor run) {
      runUntil(Math.max(0, now) + run.duration());
    }
  }

  private void admit(SceneStep step) {
    if (step instanceof SceneStep.NotValidators) {
      require(profile, Trait.BOOTS, "nodes that are not validators");
    } else if (step instanceof SceneStep.BuildTime) {
      require(profile, Trait.BOOTS, "time for building a ledger");
    } else if (step instanceof SceneStep.Established) {
      require(profile, Trait.BOOTS, "established network");
    }
    requireNotBegun(hasRun());
    topology = topology.plus(step);
  }

  private void admit(EventStep step) {
    if (step instanceof EventStep.Submit submit) {
      for (NodeId node : topology.existing(submit.who())) {
        topology.requireAbleToSubmit(node, submit.time());
        if (!submit.audience().isEmpty()) {
          topology.faceSeenBy(node, submit.audience());
        }
      }
    } else if (step instanceof EventStep.Delay delay) {
      admit(delay);
    } else if (step instanceof EventStep.Outage outage) {
      requireSpan(outage.from().union(outage.to()), outage.time(), outage.end());
    } else if (step instanceof EventStep.RoundOutage outage) {
      requireOfARound(outage.which(), "belong to a ledger");
      if (outage.ledger() == 0) {
        throw new InputException("no round builds ledger 0, which is genesis");
      }
      topology.existing(outage.from().union(outage.to()));
      requireFuture(outage.end());
    } else if (step instanceof EventStep.Partition partition) {
      requireSpan(allOf(partition.sides()), partition.time(), partition.end());
    } else if (step instanceof EventStep.Offline offline) {
      requireSpan(offline.who(), offline.time(), offline.end());
    } else if (step instanceof EventStep.Crash crash) {
      crashing = crashing.union(topology.existing(crash.who()));
    } else if (step instanceof EventStep.Down down) {
      require(profile, Trait.BOOTS, "restarts");
      requireSpan(down.who(), down.time(), down.end());
    } else if (step instanceof EventStep.NewList list) {
      require(profile, Trait.BOOTS, "changes of list");
      topology.existing(list.who().union(list.unl()));
      newLists.add(list);
    } else if (step instanceof EventStep.ClockJump jump) {
      require(profile, Trait.CLOSE_TIMES, "jumps of the clock");
      topology.existing(jump.who());
    } else if (step instanceof EventStep.Tamper tamper) {
      admit(tamper);
    }
  }

  private void admit(EventStep.Delay delay) {
    if (delay.which() != Messages.MESSAGES || !delay.from().isEmpty()) {
      topology.existing(delay.from().union(delay.to()));
    }
    if (delay.most() < delay.least()) {
      throw new InputException(
          "the shorter time comes first: write \"between %s and %s\""
              .formatted(Times.format(delay.most()), Times.format(delay.least())));
    }
  }

  private void admit(EventStep.Tamper tamper) {
    requireOfARound(tamper.which(), "can be tampered with");
    requireSpan(tamper.who().union(tamper.to()), tamper.time(), tamper.end());
    Change change = tamper.change();

    if (change.kind() == Change.Kind.IMPERSONATE) {
      topology.existing(NodeSet.of((int) change.amount()));
    }
  }

  private void runUntil(long time) {
    if (time > Times.MAX) {
      throw new InputException("that is past the limit of " + Times.format(Times.MAX) + " in all");
    }
    if (!hasRun()) {
      Limits.eventBudget(topology.existing(topology.nodes()).size(), 0, time);
    } else if (time != now) {
      requireFuture(time);
    }
    now = time;
  }

  private static NodeSet allOf(List<NodeSet> sides) {
    NodeSet all = NodeSet.EMPTY;
    for (NodeSet side : sides) {
      NodeSet both = side.intersection(all);
      if (!both.isEmpty()) {
        throw new InputException(Describe.nodes(both) + " cannot be on both sides");
      }
      all = all.union(side);
    }
    return all;
  }

  private void requireSpan(NodeSet named, long start, long end) {
    topology.existing(named);
    Times.requireInOrder(start, end);
  }

  private void requireFuture(long time) {
    if (time <= now) {
      throw new InputException(
          "time runs backwards: %s is over, as the network has run until %s"
              .formatted(Times.format(time), Times.format(now)));
    }
  }

  private static void requireOfARound(Messages which, String verb) {
    if (!which.belongsToRounds()) {
      throw new InputException("only proposals and validations " + verb);
    }
  }

  /** Refuses what needs a trait that the profile lacks, such as "restarts". */
  public static void require(Profile profile, Trait trait, String what) {
    if (!Traits.of(profile).has(trait)) {
      throw new InputException(
          "the %s profile has no %s: tag the scenario @%s, and run it with that profile"
              .formatted(profile, what, Profile.RIPPLED_3_0));
    }
  }

  public static void requireNotBegun(boolean begun) {
    if (begun) {
      throw new InputException("this step sets the scene, so it must come before anything runs");
    }
  }

  public boolean hasRun() {
    return now >= 0;
  }

  /** How far the steps let the network run. */
  public long now() {
    return now;
  }

  public Topology topology() {
    return topology;
  }

  /** The nodes that are set to crash, whenever that is. */
  public NodeSet crashing() {
    return crashing;
  }

  /** The list that the node was last given, as far as the network has run. */
  public NodeSet unl(NodeId node) {
    return newLists.stream()
        .filter(change -> change.time() <= now && change.who().contains(node))
        .reduce((earlier, later) -> later.time() >= earlier.time() ? later : earlier)
        .map(EventStep.NewList::unl)
        .orElse(topology.unl(node));
  }
}
