package org.ripplespec.analyze.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ripplespec.analyze.internal.lists.Dates;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.Theorem;
import org.ripplespec.analyze.internal.read.ListReader;
import org.ripplespec.analyze.internal.report.Answer;
import org.ripplespec.analyze.internal.report.HtmlReport;
import org.ripplespec.analyze.internal.report.JsonReport;
import org.ripplespec.analyze.internal.report.TextReport;
import org.ripplespec.analyze.internal.report.TheoremReport;
import org.ripplespec.analyze.internal.witness.Witness;
import org.ripplespec.support.internal.GeneratedFeatures;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.StandardOutput;
import org.ripplespec.support.internal.Text;

/** Does what {@code ripple-spec analyze} is asked. A run is false if it misses the requirement. */
public final class Analyzer {
  /** What to do with the result, beyond printing it. */
  public record Options(
      boolean json,
      @Nullable Integer requiredByzantine,
      @Nullable Path witness,
      @Nullable Path report) {}

  private final Options options;
  private final PrintWriter witnessOut;
  private final PrintWriter out;
  private final PrintWriter err;

  public Analyzer(Options options, PrintWriter out, PrintWriter err) {
    Integer required = options.requiredByzantine();
    if (required != null && required < 0) {
      throw new InputException("--require-byzantine cannot be negative");
    }
    boolean witnessAlone = StandardOutput.isNamedBy(options.witness());
    if (witnessAlone && options.json()) {
      throw new InputException("--json and --witness - cannot share standard output");
    }
    this.options = options;
    this.witnessOut = out;
    this.out = witnessAlone ? err : out;
    this.err = err;
  }

  /** Analyses one or more files as of a date or now, with a negative UNL of that size if given. */
  public boolean lists(List<Path> files, @Nullable String date, @Nullable Integer negativeUnl) {
    if (negativeUnl != null && negativeUnl < 0) {
      throw new InputException("--negative-unl cannot be negative");
    }
    Instant at = date == null ? Instant.now().truncatedTo(ChronoUnit.SECONDS) : Dates.parse(date);
    ListReader reader = new ListReader(at);
    List<TrustList> lists = new ArrayList<>(reader.readAll(files));
    if (negativeUnl != null) {
      lists.replaceAll(list -> list.supposingNegativeUnl(negativeUnl));
    }
    Analysis analysis = new Analysis(lists, at);
    for (TrustList list : analysis.lists()) {
      list.warnings().forEach(warning -> err.println("warning: " + Text.printable(warning)));
    }
    writeWitness(() -> Witness.of(analysis), reader.inputs());
    Path report = options.report();
    if (report != null) {
      new OutputFolder(report, "analyze").add("index.html", HtmlReport.render(analysis)).commit();
      announce(report.resolve("index.html"));
    }
    if (options.json()) {
      JsonReport.print(analysis, out);
    } else {
      TextReport.print(analysis, out);
    }
    Answer answer = new Answer(analysis);
    // An unknown margin meets no requirement, not even that of 0.
    return answer.gap().isPresent()
        ? meetsRequirement(-1, answer.gap().get())
        : meetsRequirement(analysis.weakest().minByzantineToFork(), answer.fork());
  }

  /** Evaluates Theorem 1 and Corollary 2, given either cross or overlap. */
  public boolean theorem(
      @Nullable Integer n, @Nullable Integer f, @Nullable Integer cross, @Nullable String overlap) {
    Theorem theorem;
    if (n != null && f != null && cross != null && overlap == null) {
      theorem = Theorem.withCross(n, f, cross);
    } else if (n != null && f != null && cross == null && overlap != null) {
      theorem = Theorem.withOverlap(n, f, overlap);
    } else {
      throw new InputException(
          "give validator lists, or --n, --f and one of --cross and --overlap");
    }
    if (options.witness() != null && !(theorem.networkExists() && theorem.forks())) {
      throw new InputException(
          "--witness: there is no fork to write, as "
              + (theorem.forks() ? "no network has exactly this overlap" : "the attack fails"));
    }
    writeWitness(() -> Witness.of(theorem), Set.of());
    if (options.json()) {
      JsonReport.print(theorem, out);
    } else {
      out.print(TheoremReport.text(theorem, cross != null));
    }
    long enough = theorem.minByzantineToFork();
    if (options.requiredByzantine() != null) {
      err.println(
          "warning: with no lists, --require-byzantine knows only the attack in one ledger");
    }
    return meetsRequirement(enough, Text.count(enough, "Byzantine node") + " can fork the ledger.");
  }

  private void writeWitness(Supplier<String> feature, Set<Path> inputs) {
    Path witness = options.witness();
    if (witness == null) {
      return;
    }
    if (StandardOutput.isNamedBy(witness)) {
      witnessOut.print(feature.get());
      return;
    }
    if (inputs.stream().anyMatch(input -> isSameFile(input, witness))) {
      throw InputException.in(witness, "--witness would overwrite this list");
    }
    GeneratedFeatures.write(witness, feature.get());
    announce(witness);
  }

  private static boolean isSameFile(Path input, Path witness) {
    try {
      return Files.isSameFile(input, witness);
    } catch (IOException oneIsMissing) {
      return input.toAbsolutePath().normalize().equals(witness.toAbsolutePath().normalize());
    }
  }

  private void announce(Path file) {
    err.println("wrote " + Text.printable(file.toString()));
  }

  private boolean meetsRequirement(long liarsToFork, String verdict) {
    out.flush();
    Integer required = options.requiredByzantine();
    boolean isMet = required == null || liarsToFork >= required;
    if (!isMet) {
      err.println("--require-byzantine " + required + " is not met: " + verdict);
    }
    err.flush();
    return isMet;
  }
}
