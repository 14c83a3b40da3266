package org.ripplespec.simulator.internal.scenario;

import java.util.List;
import java.util.Locale;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** One line of a scenario. docs/steps.md says what each means. */
public sealed interface Step
    permits SceneStep, EventStep, Step.Run, Step.RunFor, Step.Verbatim, Step.Remark {
  /** In the usual spelling, without its keyword. */
  String text();

  default Keyword keyword() {
    return Keyword.GIVEN;
  }

  /** Gherkin's kinds of step. */
  enum Keyword {
    GIVEN,
    WHEN,
    THEN;

    @Override
    public String toString() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  /** A check, such as "the ledger has forked". */
  static Step check(String text) {
    return new Verbatim(Keyword.THEN, text, List.of());
  }

  /** Time passes, up to and including that instant. */
  record Run(long until) implements Step {
    @Override
    public String text() {
      return "the network runs until " + Times.format(until);
    }

    @Override
    public Keyword keyword() {
      return Keyword.WHEN;
    }
  }

  /** Time passes, from where the last run ended. */
  record RunFor(long duration) implements Step {
    @Override
    public String text() {
      return "the network runs for " + Times.format(duration);
    }

    @Override
    public Keyword keyword() {
      return Keyword.WHEN;
    }
  }

  /** A step that asks nothing of a cluster: a check, or a step for a single node. */
  record Verbatim(Keyword keyword, String text, List<List<String>> table) implements Step {}

  /** A comment for the reader. */
  record Remark(String text) implements Step {
    public Remark {
      text = Text.printable(text);
    }
  }
}
