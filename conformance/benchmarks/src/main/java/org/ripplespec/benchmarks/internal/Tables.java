package org.ripplespec.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;
import org.ripplespec.api.Profile;

/** Runs the benchmarks and prints the tables of docs/benchmarks.md. JMH's log goes to stderr. */
public final class Tables {
  private static final List<String> NAMES =
      List.of("throughput", "signatures", "scaling", "endurance");

  private Tables() {}

  public static void main(String[] args) throws RunnerException {
    List<String> chosen = args.length == 0 ? NAMES : List.of(args);
    if (!NAMES.containsAll(chosen)) {
      System.err.println("name any of " + String.join(", ", NAMES) + ", or none for all");
      System.exit(2);
    }
    List<String> lines = new ArrayList<>();
    for (String name : chosen) {
      lines.add("");
      lines.addAll(
          switch (name) {
            case "throughput" -> throughput(Timings.of(Throughput.class, 5));
            case "signatures" -> signatures(Timings.of(Signatures.class, 5));
            case "scaling" -> scaling(Timings.of(Scaling.class, 2));
            default -> endurance(Timings.of(Endurance.class, 2));
          });
    }
    lines.forEach(System.out::println);
  }

  private static List<String> throughput(Timings timings) {
    List<String> table =
        header(
            "Nodes x transactions a ledger",
            "paper, ledgers/s",
            "rippled",
            "rippled-3.0",
            "rippled-3.0, relayed");
    for (String shape : Throughput.SHAPES) {
      Function<String, Double> rate =
          network -> Throughput.LEDGERS / timings.seconds(network, shape);
      table.add(
          row(
              "%s | %,.0f | %,.0f | %,.0f | %,.0f",
              shape,
              rate.apply("PAPER"),
              rate.apply("RIPPLED"),
              rate.apply("RIPPLED_3_0"),
              rate.apply("RIPPLED_3_0 relayed")));
    }
    return table;
  }

  private static List<String> signatures(Timings timings) {
    List<String> table = header("Profile", "A ledger, ms", "Its floor, ms", "Ratio");
    for (Profile profile : Profile.values()) {
      double ledgers = timings.counter("ledgers", profile);
      double floor = timings.counter("floorNanos", profile) / 1e6 / ledgers;
      double ledger = timings.counter("runNanos", profile) / 1e6 / ledgers;
      table.add(row("%s | %.2f | %.2f | %.2f", profile, ledger, floor, ledger / floor));
    }
    return table;
  }

  private static List<String> scaling(Timings timings) {
    List<String> table =
        header(
            "Profile",
            "100 nodes, ns a message",
            "1,000 nodes, ns a message",
            "Ratio",
            "1,000 nodes, s");
    for (Profile profile : Profile.values()) {
      double small =
          1e9 * timings.seconds(profile, 100) / Scaling.run(profile, 100).work().deliveries();
      double whole = timings.seconds(profile, 1_000);
      double large = 1e9 * whole / Scaling.run(profile, 1_000).work().deliveries();
      table.add(row("%s | %.0f | %.0f | %.2f | %.1f", profile, small, large, large / small, whole));
    }
    return table;
  }

  private static List<String> endurance(Timings timings) {
    List<String> table =
        header("Nodes", "Profile", "Network", "1 h, ms", "10 h, ms", "Ratio", "Allocation ratio");
    for (int nodes : List.of(35, 7)) {
      for (Profile profile : Profile.values()) {
        for (String network : List.of("healthy", "stalled")) {
          double one = 1e3 * timings.seconds(nodes, profile, network, 1);
          double ten = 1e3 * timings.seconds(nodes, profile, network, 10);
          double bytes =
              timings.allocated(nodes, profile, network, 10)
                  / timings.allocated(nodes, profile, network, 1);
          table.add(
              row(
                  "%d | %s | %s | %,.0f | %,.0f | %.1f | %.1f",
                  nodes, profile, network, one, ten, ten / one, bytes));
        }
      }
    }
    return table;
  }

  private static List<String> header(String... columns) {
    return new ArrayList<>(
        List.of("| " + String.join(" | ", columns) + " |", "|---".repeat(columns.length) + "|"));
  }

  private static String row(String cells, Object... values) {
    return String.format(Locale.ROOT, "| " + cells + " |", values);
  }
}
