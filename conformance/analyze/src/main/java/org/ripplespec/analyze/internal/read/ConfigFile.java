package org.ripplespec.analyze.internal.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Secrets;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.support.internal.Text;

/** Reads rippled.cfg and validators.txt, as rippled's Config.cpp and ValidatorList::load do. */
final class ConfigFile {
  private static final String DEFAULT_VALIDATORS_FILE = "validators.txt";
  private static final String WOULD_NOT_START = "rippled would not start: ";

  private final ListBuilder list;
  private final Path path;
  private final Intake intake;
  private final ConfigSections sections;

  private ConfigFile(ListBuilder list, Path path, List<SourceLine> lines, Intake intake) {
    this.list = list;
    this.path = path;
    this.intake = intake;
    this.sections = new ConfigSections(list, path, lines);
  }

  static void read(ListBuilder list, Path path, List<SourceLine> lines, Intake intake) {
    list.format = ListFormat.CONFIG;
    ConfigFile config = new ConfigFile(list, path, lines, intake);
    config.validatorsFile().ifPresent(config::include);
    config.sections.get(ConfigSections.VALIDATORS).forEach(config::addValidator);
    config.sections.get(ConfigSections.VALIDATOR_KEYS).forEach(config::addValidator);
    if (config.hasPublishers()) {
      list.publishers = Optional.of(new Publishers(list, config.sections, intake));
    }
    if (config.sections.has(ConfigSections.QUORUM)) {
      list.warn(
          "rippled ignores [validation_quorum], and so do the figures; only its option --quorum"
              + " sets a quorum");
    }
    boolean namesNobody = list.listings.isEmpty() && !config.hasPublishers();
    OwnKey.apply(list, config.sections, intake);
    if (namesNobody) {
      if (list.listings.isEmpty()) {
        throw new MalformedException("the list is empty: no key stands under [validators]");
      }
      list.warn("no key stands under [validators], so the server trusts only itself");
    }
  }

  /** The one that [validators_file] names, or else the validators.txt beside a configuration. */
  private Optional<Path> validatorsFile() {
    List<SourceLine> named = sections.get(ConfigSections.VALIDATORS_FILE);
    Path beside = path.resolveSibling(DEFAULT_VALIDATORS_FILE);
    boolean isServer = sections.describesServer() || path.toString().endsWith(".cfg");
    boolean hasBeside = isServer && !beside.equals(path) && Files.isRegularFile(beside);
    if (named.size() > 1) {
      list.warnOfEntry(
          named.get(1).place(), "rippled would ignore [validators_file], which has a second line");
    }
    if (named.isEmpty() || (named.size() > 1 && hasBeside)) {
      return hasBeside ? Optional.of(beside) : Optional.empty();
    }
    return namedFile(named.get(0));
  }

  private Optional<Path> namedFile(SourceLine line) {
    Path file;
    try {
      file = path.resolveSibling(line.value());
    } catch (InvalidPathException e) {
      throw line.refuse("[validators_file] is not a path");
    }
    intake.claim(file);
    if (!line.value().equals(line.text())) {
      list.warnOfEntry(line.place(), WOULD_NOT_START + "it takes the comment for part of the path");
    }
    if (Files.isRegularFile(file)) {
      return Optional.of(file);
    }
    String missing =
        "[validators_file] names %s, which is not there, so its keys are missing"
            .formatted(Secrets.mayHoldToken(line.value()) ? "a file" : shown(file));
    if (!hasPublishers()
        && sections.get(ConfigSections.VALIDATORS).isEmpty()
        && sections.get(ConfigSections.VALIDATOR_KEYS).isEmpty()) {
      throw new MalformedException(missing);
    }
    list.warnOfGap(missing + "; rippled would not start without it");
    return Optional.empty();
  }

  private void include(Path file) {
    intake.claim(file);
    String text = file.toFile().length() == 0 ? "" : intake.read(file);
    ConfigSections included = new ConfigSections(list, file, intake.lines(shown(file), text));
    if (Stream.of(
            ConfigSections.VALIDATORS, ConfigSections.VALIDATOR_KEYS, ConfigSections.PUBLISHERS)
        .noneMatch(included::has)) {
      list.warnOfGap(
          WOULD_NOT_START + shown(file) + " has no [validators] or [validator_list_keys]");
    }
    sections.include(included);
  }

  private void addValidator(SourceLine line) {
    String word = PlainKeys.firstWord(line);
    Key key = PlainKeys.firstKey(line);
    String rest = line.value().substring(word.length());
    if (!word.equals(key.base58())) {
      list.warnOfEntry(line.place(), WOULD_NOT_START + "it wants the key as " + key.base58());
    } else if (!rest.isEmpty() && !rest.startsWith(" ")) {
      list.warnOfEntry(line.place(), WOULD_NOT_START + "only a space may follow the key");
    } else if (rest.matches(" *= *\\S.*")) {
      list.warnOfEntry(line.place(), "rippled would skip the key, since \"=\" makes it a setting");
    }
    if (PlainKeys.hasSecondKey(line)) {
      list.warnOfEntry(line.place(), "the second key is a comment to rippled, and does not count");
    }
    list.add(line.place(), key, PlainKeys.name(line));
  }

  private boolean hasPublishers() {
    return !sections.get(ConfigSections.SITES).isEmpty()
        || !sections.get(ConfigSections.PUBLISHERS).isEmpty();
  }

  private static String shown(Path file) {
    return Text.printable(Text.shorten(file.toString(), 200));
  }
}
