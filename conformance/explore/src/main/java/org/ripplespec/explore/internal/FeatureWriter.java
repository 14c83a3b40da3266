package org.ripplespec.explore.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.WordUtils;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.explore.internal.plan.Bounds;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.explore.internal.plan.Staging;
import org.ripplespec.explore.internal.trial.Fairness;
import org.ripplespec.explore.internal.trial.Target;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.StepsVersion;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** Writes findings as Gherkin. */
final class FeatureWriter {
  private static final int WIDTH = 96;

  private FeatureWriter() {}

  static String write(Request request, Optional<String> subject, List<Finding> findings) {
    String title = findings.size() == 1 ? findings.get(0).target().noun() : "violations";
    List<String> lines = new ArrayList<>();
    lines.add(StepsVersion.LINE);
    lines.add("@found @" + request.profile());
    lines.add("Feature: " + capitalized(title) + " that the search found");
    lines.addAll(prose("  ", "It searched " + network(request) + "."));
    lines.add("  " + about(request.profile(), subject));
    for (Finding finding : findings) {
      lines.add("");
      if (!finding.tags().isEmpty()) {
        lines.add("  " + String.join(" ", finding.tags()));
      }
      lines.add(
          "  Scenario: %s, from run %s of seed %s"
              .formatted(capitalized(finding.target().noun()), finding.run(), finding.seed()));
      // A comment cannot be taken for a keyword, whatever a node put in its exception.
      finding
          .violation()
          .explanation()
          .lines()
          .forEach(line -> lines.addAll(prose("    # ", Text.printable(line))));
      finding.remarks().forEach(remark -> lines.addAll(prose("    # ", remark)));
      finding.scenario().gherkin().forEach(step -> lines.add("    " + step));
    }
    return String.join("\n", lines) + "\n";
  }

  static String network(Request request) {
    Bounds bounds = request.bounds();
    String nodes = Text.count(bounds.scene().nodes().size(), "node");
    String faulty =
        (bounds.byzantine() == 0 ? ", none" : ", at most " + bounds.byzantine()) + " Byzantine";
    String scene =
        switch (bounds.freedom()) {
          case NONE -> "a given network of " + nodes + faulty;
          case FEWER_NODES -> nodes + " with one UNL" + faulty;
          case ANY_SCENE -> "networks of its own choosing";
        };
    return "%s%s, under the %s profile%s"
        .formatted(
            scene,
            bounds.scene().isRelayed() ? ", with relaying" : "",
            request.profile(),
            request.mechanismsOff().isEmpty()
                ? ""
                : " without " + String.join(", ", new TreeSet<>(request.mechanismsOff())));
  }

  private static String about(Profile profile, Optional<String> subject) {
    if (subject.isPresent()) {
      return "This is about " + Text.printable(subject.get()) + ": give verify the same one.";
    }
    Traits traits = Traits.of(profile);
    return traits.dated()
        ? "This is about the %s profile, which models %s and is not rippled itself."
            .formatted(profile, traits.source())
        : "This is about " + traits.model() + ". It says nothing of rippled or the XRP Ledger.";
  }

  /** The scenario that runs the plan and expects the violation. */
  static Scenario scenario(Plan plan, Profile profile, Set<String> mechanismsOff, Target target) {
    Scenario scenario = Staging.written(plan, mechanismsOff, profile);
    if (target == Target.NODE_FAULT) {
      return scenario;
    }
    if (target == Target.FORK) {
      return scenario.plus(Step.check("the ledger has forked"));
    }
    long patience = Fairness.patience(plan, profile);
    boolean patient = target.isLiveness() && patience != Judge.EVENTUALLY;
    String within = patient ? " within " + Times.format(patience) : "";
    return scenario.plus(Step.check(Guarantee.valueOf(target.name()) + " is violated" + within));
  }

  private static List<String> prose(String prefix, String text) {
    return WordUtils.wrap(text, WIDTH - prefix.length(), "\n", false)
        .lines()
        .map(line -> prefix + line)
        .toList();
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
