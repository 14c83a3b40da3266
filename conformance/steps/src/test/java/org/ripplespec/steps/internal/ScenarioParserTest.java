package org.ripplespec.steps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.InputException;

class ScenarioParserTest {
  private static final List<String> PIECES =
      List.of(
          "a", " ", "\"", "\\", "\n", "\t", "é", "😀", "\u202e", "“", "'", ", ", "|", "#", "<x>",
          " at 5 s", "\\u0041");

  @Property(seed = "23", tries = 100)
  void printingAndParsingGivesTheScenarioBack(@ForAll Random random) {
    List<Step> steps = oneOfEachKind(random);
    Collections.shuffle(steps, random);
    Scenario scenario = new Scenario(steps);
    assertThat(parse(scenario.gherkin()).steps()).containsExactlyElementsOf(scenario.steps());
  }

  @Example
  void thatCoversEveryKindOfStep() {
    assertThat(
            Stream.of(Step.class, SceneStep.class, EventStep.class)
                .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
                .filter(type -> type.isRecord() && type != Step.Remark.class))
        .containsExactlyInAnyOrderElementsOf(
            oneOfEachKind(new Random(0)).stream()
                .<Class<?>>map(Step::getClass)
                .distinct()
                .toList());
  }

  @Example
  void aRemarkStaysAComment() {
    Step nodes = new SceneStep.Nodes(NodeSet.of(1));
    assertThat(parse(Scenario.of(new Step.Remark("x\nGiven nodes 1-9"), nodes).gherkin()))
        .isEqualTo(Scenario.of(nodes));
  }

  @Example
  void everyBundledScenarioSurvivesBeingPrinted() {
    for (FeatureFile feature : Suite.bundled().features()) {
      List<Scenario> all =
          feature.scenarios().stream().map(one -> ScenarioParser.parse(feature, one)).toList();
      FeatureFile printed = feature(all.stream().map(Scenario::gherkin).toList());
      assertThat(printed.scenarios())
          .map(one -> ScenarioParser.parse(printed, one).gherkin())
          .as(feature.path())
          .isEqualTo(all.stream().map(Scenario::gherkin).toList());
    }
  }

  @Example
  void aWrongValueIsRefusedWithItsLine() {
    assertThatThrownBy(() -> parse(List.of("Given nodes 1-5", "And node 9999 crashes at 1 s")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f.feature:4: there is no node 9999");
  }

  private static Scenario parse(List<String> lines) {
    FeatureFile feature = feature(List.of(lines));
    return ScenarioParser.parse(feature, feature.scenarios().get(0));
  }

  private static FeatureFile feature(List<List<String>> scenarios) {
    return FeatureReader.parse(
        "f.feature",
        scenarios.stream()
            .map(lines -> "Scenario: s\n" + String.join("\n", lines))
            .collect(Collectors.joining("\n", "Feature: f\n", "\n")));
  }

  private static List<Step> oneOfEachKind(Random r) {
    Messages which = Messages.values()[r.nextInt(Messages.values().length)];
    long time = time(r);
    long later = r.nextBoolean() ? time : time(r);
    long sign = r.nextBoolean() ? 1 : -1;
    int n = 1 + r.nextInt(9);
    return new ArrayList<>(
        List.of(
            new SceneStep.Nodes(nodes(r)),
            new SceneStep.Trust(nodes(r), nodes(r)),
            new SceneStep.Start(nodes(r), time),
            new SceneStep.Skew(nodes(r), sign * time),
            new SceneStep.Byzantine(nodes(r), new Role.Silent()),
            new SceneStep.Byzantine(nodes(r), new Role.Unreliable()),
            new SceneStep.Byzantine(nodes(r), new Role.TwoFaced(nodes(r), nodes(r))),
            new SceneStep.OnReference(nodes(r)),
            new SceneStep.OnServer(nodes(r), "a \"kind\""),
            new SceneStep.NotValidators(nodes(r)),
            new SceneStep.BuildTime(nodes(r), time),
            new SceneStep.Relayed(),
            new SceneStep.Established(),
            new SceneStep.Attack(new SplitBrain(n, r.nextInt(5), r.nextInt(n + 1))),
            new SceneStep.Seed(r.nextInt(1_000_000_000)),
            new SceneStep.MechanismsOff(texts(r)),
            new SceneStep.OnlyMechanisms(r.nextBoolean() ? List.of() : texts(r)),
            new EventStep.Delay(which, NodeSet.EMPTY, NodeSet.EMPTY, time, later),
            new EventStep.Delay(which, nodes(r), nodes(r), time, later),
            new EventStep.Outage(which, nodes(r), nodes(r), r.nextBoolean(), time, later),
            new EventStep.RoundOutage(which, n, nodes(r), nodes(r), r.nextBoolean(), time),
            new EventStep.Partition(
                Stream.generate(() -> nodes(r)).limit(2 + r.nextInt(3)).toList(), time, later),
            new EventStep.Offline(nodes(r), time, later),
            new EventStep.Crash(nodes(r), time),
            new EventStep.Down(nodes(r), time, later),
            new EventStep.NewList(nodes(r), nodes(r), time),
            new EventStep.ClockJump(nodes(r), sign * later, time),
            new EventStep.Tamper(nodes(r), which, nodes(r), time, later, change(r)),
            new EventStep.Submit(
                nodes(r), texts(r), r.nextBoolean() ? NodeSet.EMPTY : nodes(r), time),
            new Step.Run(time),
            new Step.RunFor(time),
            Step.check("the ledger has forked"),
            new Step.Verbatim(
                Step.Keyword.WHEN,
                "the ledgers:",
                List.of(List.of("ledger"), List.of("a\\|\nb")))));
  }

  private static NodeSet nodes(Random r) {
    return NodeSet.of(r.ints(1 + r.nextInt(5), 1, r.nextBoolean() ? 8 : 3_001).toArray());
  }

  private static long time(Random r) {
    return r.nextInt(169) * List.of(1L, 1_000L, 60_000L, 3_600_000L).get(r.nextInt(4));
  }

  private static List<String> texts(Random r) {
    return Stream.generate(
            () ->
                r.ints(r.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()))
        .limit(1 + r.nextInt(3))
        .toList();
  }

  private static Change change(Random r) {
    Change.Kind kind = Change.Kind.values()[r.nextInt(Change.Kind.values().length)];
    long amount = kind.namesTime() ? time(r) : kind.namesNumber() ? 1 + r.nextInt(9) : 0;
    return new Change(kind, kind.namesTx() ? texts(r).get(0) : "", amount);
  }
}
