package org.ripplespec.explore.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.ripplespec.explore.internal.vary.Corpus;

/**
 * Runs each goal for 20 seeds, guided and at random, and prints what it took. Arguments, all
 * optional: a pattern for the rows, the most runs for a seed, and the number of seeds.
 */
public final class SearchBenchmark {
  private static final double ALLOWED_SECONDS = 30;

  private SearchBenchmark() {}

  public static void main(String[] args) {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    long most = args.length > 1 ? Long.parseLong(args[1]) : 10_000;
    int seeds = args.length > 2 ? Integer.parseInt(args[2]) : 20;
    System.out.println(
        "| Goal | Strategy | Found | Within 30 s | Median runs | Most runs | Median s | Most s | Most steps |");
    System.out.println("|---".repeat(9) + "|");
    Map<String, Request> rows = new LinkedHashMap<>();
    for (Goal goal : Goal.violations()) {
      rows.put(goal + " | guided", goal.request(Corpus.Strategy.GUIDED));
      rows.put(goal + " | random", goal.request(Corpus.Strategy.RANDOM));
    }
    // The strategy has no bearing on runs of a single node, which is what exposes these.
    for (Goal goal : Goal.faultyNodes()) {
      rows.put(goal + " | guided", goal.request(Corpus.Strategy.GUIDED));
    }
    rows.forEach(
        (row, request) -> {
          if (wanted.matcher(row).find()) {
            System.out.println("| " + row + " | " + measure(request, most, seeds) + " |");
          }
        });
  }

  /** The seconds include shrinking and the replay. A seed that finds nothing ranks last. */
  private static String measure(Request request, long most, int seeds) {
    int threads = Runtime.getRuntime().availableProcessors();
    long[] runs = new long[seeds];
    double[] seconds = new double[seeds];
    int found = 0;
    int inTime = 0;
    long steps = 0;
    for (int i = 0; i < seeds; i++) {
      long began = System.nanoTime();
      Budget budget = new Budget(new Seeds(i + 1, i + 1), most, Budget.UNLIMITED, threads, false);
      List<Finding> findings = new Search(request, budget, line -> {}).run().findings();
      seconds[i] = (System.nanoTime() - began) / 1e9;
      runs[i] = most + 1;
      if (!findings.isEmpty() && request.targets().contains(findings.get(0).target())) {
        found++;
        inTime += seconds[i] <= ALLOWED_SECONDS ? 1 : 0;
        runs[i] = findings.get(0).run();
        steps = Math.max(steps, findings.get(0).stepCount());
      }
    }
    Arrays.sort(runs);
    Arrays.sort(seconds);
    LongFunction<String> shown = count -> count > most ? "over " + most : Long.toString(count);
    return String.format(
        Locale.ROOT,
        "%d of %d | %d | %s | %s | %.1f | %.1f | %d",
        found,
        seeds,
        inTime,
        shown.apply(runs[seeds / 2]),
        shown.apply(runs[seeds - 1]),
        seconds[seeds / 2],
        seconds[seeds - 1],
        steps);
  }
}
