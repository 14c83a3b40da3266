package org.ripplespec.audit.internal;

import io.cucumber.core.resource.Resource;
import io.cucumber.core.resource.ResourceScanner;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.support.internal.Pages;

/**
 * One profile's marked code, and its readings or rules: all that the audit knows before anything
 * runs.
 */
public final class Specification {
  static final String READINGS = "docs/readings.md";

  private static final String ROOT = "org/ripplespec/audit/sources";
  private static final Pattern MENTIONS_PAPER = Pattern.compile("@Paper|//\\s*[LR]\\d");

  private final Profile profile;
  private final Rulebook rulebook;
  private final List<MarkedFile> files;
  private final List<Site> sites;
  private final List<Note> notes;

  /** From Java sources and pages of the docs, each under its path in the repository. */
  Specification(Profile profile, Map<String, String> texts) {
    this.profile = profile;
    this.rulebook = Rulebook.parse(pageOf(profile), texts.getOrDefault(pageOf(profile), ""));
    this.files =
        new TreeMap<>(texts)
            .entrySet().stream()
                .filter(text -> text.getKey().endsWith(".java"))
                .map(text -> new SourceFile(text.getKey(), text.getValue().lines().toList()))
                .filter(this::isAudited)
                .map(MarkedFile::new)
                .toList();
    this.sites = files.stream().flatMap(file -> file.sites(this::usesOf).stream()).toList();
    this.notes = Note.in(texts.getOrDefault(pageOf(profile), ""));
  }

  /** The sources from which this jar was built. Empty for a profile with nothing numbered. */
  public static Optional<Specification> bundled(Profile profile) {
    Map<String, String> texts = bundledTexts();
    return texts.containsKey(pageOf(profile))
        ? Optional.of(new Specification(profile, texts))
        : Optional.empty();
  }

  private static String pageOf(Profile profile) {
    return "docs/" + Traits.of(profile).page();
  }

  static Map<String, String> bundledTexts() {
    return new ResourceScanner<>(
            Specification.class::getClassLoader,
            path -> path.toString().matches(".*\\.(java|md)"),
            Specification::pathOf)
        .scanForResourcesUri(URI.create("classpath:" + ROOT)).stream()
            .distinct()
            .collect(Collectors.toMap(path -> path, path -> Pages.resource(ROOT + "/" + path)));
  }

  private static Optional<String> pathOf(Resource resource) {
    String uri = resource.getUri().toString();
    return Optional.of(uri.substring(uri.lastIndexOf(ROOT) + ROOT.length() + 1));
  }

  private boolean isAudited(SourceFile file) {
    return !file.name().equals("package-info.java")
        && (hasRules()
            ? file.followsRules()
            : file.isInPaperPackage()
                || file.lines().stream().anyMatch(MENTIONS_PAPER.asPredicate()));
  }

  private List<Probe> usesOf(String enumName) {
    return files.stream()
        .filter(file -> file.file().isInPaperPackage())
        .flatMap(file -> file.usesOf(enumName))
        .toList();
  }

  Profile profile() {
    return profile;
  }

  /** Whether its code follows numbered rules, and not the paper's lines. */
  public boolean hasRules() {
    return !rulebook.rules().isEmpty();
  }

  Rulebook rulebook() {
    return rulebook;
  }

  List<MarkedFile> files() {
    return files;
  }

  List<Site> sites() {
    return sites;
  }

  List<Site> sitesOf(int line) {
    return sites.stream().filter(site -> site.marker().lines().contains(line)).toList();
  }

  List<Site> sitesOf(String reading) {
    return sites.stream().filter(site -> site.marker().readings().contains(reading)).toList();
  }

  List<Site> sitesOf(Rule rule) {
    return sites.stream().filter(site -> site.marker().rules().contains(rule.name())).toList();
  }

  /** The line's sites, and any code that a reading adds straight after them. */
  List<Site> codeAt(int line) {
    return sites.stream()
        .filter(site -> site.marker().lines().contains(line) || site.follows() == line)
        .toList();
  }

  List<Note> readings() {
    return notes.stream().filter(Note::isReading).toList();
  }

  List<Note> gaps() {
    return notes.stream().filter(note -> !note.isReading()).toList();
  }

  Optional<Note> reading(String name) {
    return readings().stream().filter(note -> note.name().equals(name)).findFirst();
  }

  /** The lines that the note's row names, and those at which code is marked with it. */
  SortedSet<Integer> linesOf(Note note) {
    SortedSet<Integer> lines = new TreeSet<>(note.lines());
    for (Site site : sitesOf(note.name())) {
      lines.addAll(site.follows() > 0 ? List.of(site.follows()) : site.marker().lines());
    }
    return lines;
  }

  /** The readings and gaps that concern the line. */
  List<Note> notesOn(int line) {
    return notes.stream().filter(note -> linesOf(note).contains(line)).toList();
  }
}
