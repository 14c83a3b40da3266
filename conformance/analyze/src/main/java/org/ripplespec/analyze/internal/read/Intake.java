package org.ripplespec.analyze.internal.read;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.TextFiles;

/** What one call has read so far, held against the limits on all files together. */
final class Intake {
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<Limits.Total, Integer> spent = new EnumMap<>(Limits.Total.class);

  /** Lists mostly share their validators, and checking a manifest is the costly part. */
  private final Map<String, Manifest> verified = new HashMap<>();

  private boolean exhausted;

  String read(Path file) {
    claim(file);
    String text = TextFiles.read(file, Limits.FILE_MEBIBYTES);
    spend(Limits.Total.TEXT, text.length());
    return text;
  }

  List<SourceLine> lines(String file, String text) {
    List<SourceLine> lines = SourceLine.split(file, text);
    spend(Limits.Total.LINES, lines.size());
    return lines;
  }

  /** Marks a file as an input, even if it is empty or missing. */
  void claim(Path file) {
    files.add(file);
  }

  Set<Path> files() {
    return files;
  }

  Manifest manifest(String text) {
    return verified.computeIfAbsent(
        text,
        unused -> {
          spend(Limits.Total.MANIFESTS, 1);
          return Manifest.read(text);
        });
  }

  void spend(Limits.Total total, int amount) {
    if (spent.merge(total, amount, Integer::sum) > total.limit()) {
      exhausted = true;
      throw new InputException(
          "the files together hold more than the limit of " + total.describe());
    }
  }

  boolean isExhausted() {
    return exhausted;
  }
}
