package org.ripplespec.report.internal.mechanisms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.support.internal.Times;

/**
 * Which mechanism of the rippled profile prevents which failure, found by running the reference.
 */
public final class MechanismTable {
  /** The headings of {@link Row#cells}. */
  public static final List<String> HEADINGS =
      List.of(
          "Situation",
          "Failure",
          "Mechanisms off",
          "Mechanisms on",
          "Enough to prevent it",
          "Returns without");

  /**
   * One situation.
   *
   * @param whenOff what happens with the mechanisms off, as under the paper profile
   * @param whenOn what happens with all of them on
   * @param enough each mechanism that prevents the failure alone or, if none does, one set that
   *     does and has none to spare, joined by " + "
   * @param needed each mechanism without which the failure returns though all others are on
   */
  public record Row(
      String situation,
      String failure,
      String whenOff,
      String whenOn,
      List<String> enough,
      List<String> needed) {
    /** Plain text, one for each heading. */
    public List<String> cells() {
      String noneNeeded = enough.isEmpty() ? "-" : "no single one";
      return List.of(
          situation,
          failure,
          whenOff,
          whenOn,
          enough.isEmpty() ? "none" : String.join("; ", enough),
          needed.isEmpty() ? noneNeeded : String.join("; ", needed));
    }
  }

  private MechanismTable() {}

  /** Runs several hundred small networks. The rows are the same every time. */
  public static List<Row> rows() {
    return Situations.all().stream().map(MechanismTable::row).toList();
  }

  private static Row row(Situation situation) {
    Set<String> all = Mechanism.names();
    List<String> enough = List.of();
    List<String> needed = List.of();
    if (!situation.failsWith(all)) {
      enough = all.stream().filter(one -> !situation.failsWith(Set.of(one))).toList();
      enough = enough.isEmpty() ? List.of(String.join(" + ", irreducible(situation))) : enough;
      needed = all.stream().filter(one -> situation.failsWith(without(all, one))).toList();
    }
    return new Row(
        situation.name(),
        situation.failure(),
        outcome(situation, Set.of()),
        outcome(situation, all),
        enough,
        needed);
  }

  /** Turns mechanisms off one by one for as long as the failure stays away. */
  private static Set<String> irreducible(Situation situation) {
    Set<String> on = Mechanism.names();
    for (int before = -1; before != on.size(); ) {
      before = on.size();
      for (String one : List.copyOf(on)) {
        Set<String> fewer = without(on, one);
        on = situation.failsWith(fewer) ? on : fewer;
      }
    }
    return on;
  }

  private static Set<String> without(Set<String> mechanisms, String one) {
    Set<String> rest = new LinkedHashSet<>(mechanisms);
    rest.remove(one);
    return rest;
  }

  private static String outcome(Situation situation, Set<String> on) {
    RunRecord run = situation.run(on);
    String verdict = situation.fails().test(run) ? "fails" : "prevented";
    List<LedgerAt> validated = run.validated(NodeId.of(1));
    if (validated.isEmpty()) {
      return verdict + "; node 1 has no valid ledger by " + Times.format(run.until());
    }
    LedgerAt first = validated.get(0);
    return "%s; node 1 first validates %s at %s"
        .formatted(verdict, first.ledger().txns(), Times.format(first.time()));
  }
}
