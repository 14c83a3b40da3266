package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.resource.Resource;
import io.cucumber.core.resource.ResourceScanner;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.TextFiles;

/**
 * A list of features: the bundled ones, or a user's.
 *
 * @param named the scenarios of each file, folder or line that the user named
 */
public record Suite(List<FeatureFile> features, Map<String, List<Pickle>> named) {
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
          "incidents",
          "servers");

  private static final String ROOT = "org/ripplespec/";
  private static final int MAX_REPORTED = 10;
  private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,18}(?::\\d{1,18})*+):?");

  public Suite(List<FeatureFile> features) {
    this(features, Map.of());
  }

  /** A file of the bundled suite, not yet parsed. */
  public record Source(String path, URI uri, String text) {}

  private static @Nullable Suite bundled;

  /** Parsed once, since that takes most of a second and one command may ask several times. */
  public static synchronized Suite bundled() {
    if (bundled == null) {
      bundled =
          new Suite(
              bundledSources().stream()
                  .map(source -> FeatureReader.parse(source.path, source.uri, source.text))
                  .sorted(Comparator.comparing(Suite::topicRank).thenComparing(Suite::paddedPath))
                  .toList());
    }
    return bundled;
  }

  public static List<Source> bundledSources() {
    return new ResourceScanner<>(Suite.class::getClassLoader, Suite::isFeature, Suite::load)
        .scanForResourcesUri(URI.create("classpath:" + ROOT + "features"));
  }

  private static Optional<Source> load(Resource resource) {
    String uri = resource.getUri().toString();
    String path = uri.substring(uri.lastIndexOf(ROOT) + ROOT.length());
    try (InputStream in = resource.getInputStream()) {
      return Optional.of(
          new Source(path, resource.getUri(), TextFiles.decode(path, in.readAllBytes())));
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
    Map<String, List<Pickle>> named = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    for (String name : names) {
      Matcher place = PLACE.matcher(name);
      boolean hasLines = !new File(name).exists() && place.matches();
      Path path = pathOf(hasLines ? place.group(1) : name);
      for (Path file : Files.isDirectory(path) && !hasLines ? featuresIn(path) : List.of(path)) {
        try {
          FeatureFile read =
              files.computeIfAbsent(file.toAbsolutePath().normalize(), unused -> read(file));
          if (hasLines) {
            for (String line : place.group(2).split(":")) {
              named.put(
                  read.path() + ":" + line,
                  new ArrayList<>(Lines.scenariosAt(read, Long.parseLong(line))));
            }
          } else {
            String key =
                file.equals(path)
                    ? read.path() + ":" + read.feature().getLocation().getLine()
                    : name;
            named.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(read.scenarios());
          }
        } catch (InputException e) {
          errors.add(String.valueOf(e.getMessage()));
        }
      }
    }
    refuse(errors);
    Set<Pickle> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    named.values().forEach(chosen::addAll);
    return new Suite(
        files.values().stream()
            .map(file -> file.with(file.scenarios().stream().filter(chosen::contains).toList()))
            .toList(),
        named);
  }

  static void refuse(List<String> errors) {
    if (!errors.isEmpty()) {
      int more = errors.size() - MAX_REPORTED;
      throw new InputException(
          String.join("\n", errors.subList(0, Math.min(errors.size(), MAX_REPORTED)))
              + (more > 0 ? "\n... and errors in " + Text.count(more, "more file") : ""));
    }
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
    return Selection.of(this, profile, tags, "").features();
  }
}
