package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.resource.Resource;
import io.cucumber.core.resource.ResourceScanner;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/** A list of features: the bundled ones, or a user's. */
public record Suite(List<FeatureFile> features) {
  /** The bundled suite's folders, in the order in which to learn the protocol. */
  private static final List<String> TOPICS =
      List.of(
          "protocol",
          "properties",
          "attacks",
          "gaps",
          "network",
          "rules",
          "rippled",
          "rippled-3.0",
          "found",
          "incidents");

  private static final String ROOT = "org/ripplespec/";
  private static final int MAX_TAG_EXPRESSION = 2_000;
  private static final int MAX_REPORTED = 10;
  private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,18}(?::\\d{1,18})*+):?");

  public static Suite bundled() {
    List<FeatureFile> found =
        new ResourceScanner<>(Suite.class::getClassLoader, Suite::isFeature, Suite::load)
            .scanForResourcesUri(URI.create("classpath:" + ROOT + "features"));
    return new Suite(
        found.stream()
            .sorted(Comparator.comparing(Suite::topicRank).thenComparing(Suite::paddedPath))
            .toList());
  }

  private static Optional<FeatureFile> load(Resource resource) {
    String uri = resource.getUri().toString();
    String path = uri.substring(uri.lastIndexOf(ROOT) + ROOT.length());
    try (InputStream in = resource.getInputStream()) {
      String text = TextFiles.decode(path, in.readAllBytes());
      return Optional.of(FeatureReader.parse(path, resource.getUri(), text));
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }

  /** So that file 10 follows file 9. */
  private static String paddedPath(FeatureFile feature) {
    return feature.path().replaceFirst("/(\\d-)", "/0$1");
  }

  private static int topicRank(FeatureFile feature) {
    int rank = TOPICS.indexOf(feature.path().split("/")[1]);
    return rank < 0 ? TOPICS.size() : rank;
  }

  /**
   * Files, folders that are searched for .feature files, and FILE:LINE. A file that is not on disk
   * may be a bundled one. Each scenario counts once.
   */
  public static Suite named(List<String> names) {
    Map<Path, FeatureFile> files = new LinkedHashMap<>();
    Set<Pickle> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<String> errors = new ArrayList<>();
    for (String name : names) {
      Matcher place = PLACE.matcher(name);
      boolean hasLines = !new File(name).exists() && place.matches();
      Path path = pathOf(hasLines ? place.group(1) : name);
      for (Path file : Files.isDirectory(path) && !hasLines ? featuresIn(path) : List.of(path)) {
        try {
          FeatureFile read =
              files.computeIfAbsent(file.toAbsolutePath().normalize(), unused -> read(file));
          chosen.addAll(hasLines ? scenariosAt(read, place.group(2)) : read.scenarios());
        } catch (InputException e) {
          errors.add(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!errors.isEmpty()) {
      int more = errors.size() - MAX_REPORTED;
      throw new InputException(
          String.join("\n", errors.subList(0, Math.min(errors.size(), MAX_REPORTED)))
              + (more > 0 ? "\n... and errors in " + Text.count(more, "more file") : ""));
    }
    return new Suite(
        files.values().stream()
            .map(file -> file.with(file.scenarios().stream().filter(chosen::contains).toList()))
            .toList());
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw InputException.in(name, "cannot name a file here: " + e.getReason());
    }
  }

  private static FeatureFile read(Path file) {
    String name = file.normalize().toString().replace('\\', '/');
    Stream<FeatureFile> standIns =
        Files.exists(file) ? Stream.empty() : bundled().features.stream();
    return standIns
        .filter(feature -> feature.path().equals(name))
        .findFirst()
        .orElseGet(() -> FeatureReader.read(file));
  }

  private static List<Pickle> scenariosAt(FeatureFile file, String lines) {
    return Arrays.stream(lines.split(":"))
        .flatMap(line -> Lines.scenariosAt(file, Long.parseLong(line)).stream())
        .toList();
  }

  private static List<Path> featuresIn(Path folder) {
    try (Stream<Path> walk = Files.walk(folder.resolve("."))) {
      List<Path> files =
          walk.map(Path::normalize)
              .filter(file -> isFeature(file) && Files.isRegularFile(file))
              .filter(file -> !isBuildCopy(folder.normalize().relativize(file)))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw InputException.in(folder, "the folder holds no .feature file");
      }
      return files;
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.in(folder, "cannot read all of it: " + e.getMessage());
    }
  }

  private static boolean isFeature(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".feature");
  }

  /** Maven copies features under target/, and macOS leaves "._" files beside them. */
  private static boolean isBuildCopy(Path relative) {
    return ("/" + relative).replace('\\', '/').matches(".*/(target/|\\.).*");
  }

  /** The scenarios for that profile that match the tag expression, which may be empty. */
  public List<FeatureFile> select(Profile profile, String tags) {
    Expression expression = parseTags(tags);
    List<FeatureFile> selected = matching(profile, expression);
    if (!selected.isEmpty()) {
      return selected;
    }
    String cause = "no scenario for the " + profile + " profile";
    cause += tags.isBlank() ? "" : " matches the tags " + Text.quote(tags);
    for (Profile other : Profile.values()) {
      cause += matching(other, expression).isEmpty() ? "" : "; try --profile " + other;
    }
    if (features.size() != 1) {
      throw new InputException(cause);
    }
    FeatureFile only = features.get(0);
    throw InputException.at(only.path(), only.feature().getLocation().getLine(), cause);
  }

  private List<FeatureFile> matching(Profile profile, Expression expression) {
    List<FeatureFile> selected = new ArrayList<>();
    for (FeatureFile file : features) {
      List<Pickle> scenarios =
          file.scenarios().stream()
              .filter(scenario -> runsUnder(scenario, profile))
              .filter(scenario -> expression.evaluate(scenario.getTags()))
              .toList();
      if (!scenarios.isEmpty()) {
        selected.add(file.with(scenarios));
      }
    }
    return selected;
  }

  private static boolean runsUnder(Pickle scenario, Profile profile) {
    List<String> tags = scenario.getTags();
    return tags.contains("@" + profile)
        || Arrays.stream(Profile.values()).noneMatch(any -> tags.contains("@" + any));
  }

  private static Expression parseTags(String tags) {
    if (tags.length() > MAX_TAG_EXPRESSION) {
      throw new InputException(
          "--tags: the limit is " + Text.count(MAX_TAG_EXPRESSION, "character"));
    }
    try {
      return TagExpressionParser.parse(tags);
    } catch (TagExpressionException e) {
      throw new InputException("--tags: " + e.getMessage());
    }
  }
}
