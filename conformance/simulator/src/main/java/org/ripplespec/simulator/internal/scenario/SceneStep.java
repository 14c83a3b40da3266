package org.ripplespec.simulator.internal.scenario;

import java.util.List;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.support.internal.Times;

/** A step that fixes something before the network first runs. */
public sealed interface SceneStep extends Step {
  /** The network. */
  record Nodes(NodeSet nodes) implements SceneStep {
    @Override
    public String text() {
      return Words.nodes(nodes);
    }
  }

  /** Their UNL. */
  record Trust(NodeSet who, NodeSet unl) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "trusts", "trust") + unl;
    }
  }

  /** They start then, and not at 0 s. */
  record Start(NodeSet who, long time) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "starts", "start") + "at " + Times.format(time);
    }
  }

  /** Their clocks are that far ahead, or behind if it is negative. */
  record Skew(NodeSet who, long offset) implements SceneStep {
    @Override
    public String text() {
      return Words.clocks(who, "is", "are")
          + Times.format(Math.abs(offset))
          + (offset < 0 ? " behind" : " ahead");
    }
  }

  /** They are not correct. */
  record Byzantine(NodeSet who, Role role) implements SceneStep {
    @Override
    public String text() {
      String are = Words.act(who, "is", "are") + "Byzantine";
      if (role instanceof Role.TwoFaced faces) {
        return are + ", showing one face to " + faces.first() + " and another to " + faces.second();
      }
      return role instanceof Role.Silent ? are + " and silent" : are;
    }
  }

  /** They run the reference, whichever implementation is under test. */
  record OnReference(NodeSet who) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "runs", "run") + "the reference";
    }
  }

  /** On whole servers, they run that kind. A simulation passes over it. */
  record OnServer(NodeSet who, String kind) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "runs", "run") + Words.quoted(List.of(kind));
    }
  }

  /** They follow, and never propose or sign. Nobody trusts them by default. */
  record NotValidators(NodeSet who) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "is not a validator", "are not validators").strip();
    }
  }

  /** How long they take to build a ledger. */
  record BuildTime(NodeSet who, long time) implements SceneStep {
    @Override
    public String text() {
      return Words.act(who, "takes", "take") + Times.format(time) + " to build a ledger";
    }
  }

  /** Correct nodes pass on the broadcasts that they receive. */
  record Relayed() implements SceneStep {
    @Override
    public String text() {
      return "messages are relayed";
    }
  }

  /** Time 0 is when every correct node has a fully validated ledger, which counts as ledger 0. */
  record Established() implements SceneStep {
    @Override
    public String text() {
      return "the network is established";
    }
  }

  /** The whole scene of Theorem 1, with its submissions. */
  record Attack(SplitBrain attack) implements SceneStep {
    @Override
    public String text() {
      return "the attack of section 4.2 with n = %s, f = %s and cross = %s"
          .formatted(attack.n(), attack.f(), attack.cross());
    }
  }

  /** It decides the keys, and the delays that vary. */
  record Seed(int seed) implements SceneStep {
    @Override
    public String text() {
      return "the seed is " + seed;
    }
  }

  /** These are off, beside any that were already. */
  record MechanismsOff(List<String> names) implements SceneStep {
    @Override
    public String text() {
      return (names.size() == 1 ? "the mechanism %s is" : "the mechanisms %s are")
              .formatted(Words.quoted(names))
          + " turned off";
    }
  }

  /** All others are off. */
  record OnlyMechanisms(List<String> names) implements SceneStep {
    @Override
    public String text() {
      return "every mechanism"
          + (names.isEmpty() ? "" : " but " + Words.quoted(names))
          + " is turned off";
    }
  }
}
