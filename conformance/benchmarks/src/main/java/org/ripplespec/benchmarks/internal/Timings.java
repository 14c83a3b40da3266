package org.ripplespec.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of one benchmark class, each in a fresh JVM with one thread and a 1 GiB heap. */
record Timings(Collection<RunResult> results) {
  /** The collector as the launcher sets it for verify, and a heap whose pages are all in place. */
  private static final String JVM =
      "-Xms1g -Xmx1g -XX:+AlwaysPreTouch -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC"
          + " -XX:MaxTenuringThreshold=0 -XX:+UseTransparentHugePages";

  /** Warms up for that many times 3 s. */
  static Timings of(Class<?> benchmark, int warmups) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs(JVM.split(" "))
            .warmupIterations(warmups)
            .warmupTime(TimeValue.seconds(3))
            .measurementIterations(5)
            .addProfiler(GCProfiler.class)
            .measurementTime(TimeValue.seconds(2))
            .shouldFailOnError(true)
            .build();
    return new Timings(
        new Runner(
                options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
            .run());
  }

  /** The median seconds of a run, picked by its parameters' values. */
  double seconds(Object... labels) {
    return find(labels).getPrimaryResult().getStatistics().getPercentile(50);
  }

  /**
   * The bytes that a run allocates: a measure of its work that the machine's noise leaves alone.
   */
  double allocated(Object... labels) {
    return counter("gc.alloc.rate.norm", labels);
  }

  /** A figure that the benchmark or a profiler kept beside the time. */
  double counter(String name, Object... labels) {
    return requireNonNull(find(labels).getSecondaryResults().get(name)).getScore();
  }

  private RunResult find(Object... labels) {
    List<String> wanted =
        Arrays.stream(labels)
            .map(
                label ->
                    (label instanceof Enum<?> constant ? constant.name() : label.toString())
                        .toLowerCase(Locale.ROOT))
            .toList();
    return results.stream()
        .filter(result -> labelsOf(result).containsAll(wanted))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> labelsOf(RunResult result) {
    return result.getParams().getParamsKeys().stream()
        .map(result.getParams()::getParam)
        .map(label -> label.toLowerCase(Locale.ROOT))
        .toList();
  }
}
