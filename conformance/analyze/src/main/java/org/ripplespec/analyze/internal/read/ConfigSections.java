package org.ripplespec.analyze.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.support.internal.InputException;

/**
 * The sections of a configuration that bear on trust. It also holds secrets, so a message repeats
 * no line unless that has the shape of a key, a site or a path.
 */
final class ConfigSections {
  static final String VALIDATORS = "validators";
  static final String VALIDATOR_KEYS = "validator_keys";
  static final String SITES = "validator_list_sites";
  static final String PUBLISHERS = "validator_list_keys";
  static final String THRESHOLD = "validator_list_threshold";
  static final String VALIDATORS_FILE = "validators_file";
  static final String TOKEN = "validator_token";
  static final String SEED = "validation_seed";
  static final String REVOCATION = "validator_key_revocation";
  static final String QUORUM = "validation_quorum";

  /** All that rippled takes from a validators file. */
  private static final List<String> OF_VALIDATORS_FILE =
      List.of(VALIDATORS, VALIDATOR_KEYS, SITES, PUBLISHERS, THRESHOLD);

  private static final List<String> OF_SERVER =
      List.of(VALIDATORS_FILE, TOKEN, SEED, REVOCATION, QUORUM);
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

  private final Map<String, List<SourceLine>> sections = new HashMap<>();
  private boolean describesServer;

  /** Warns of whatever rippled would read otherwise. */
  ConfigSections(ListBuilder list, Path file, List<SourceLine> lines) {
    String name = "";
    for (SourceLine line : lines) {
      Optional<String> header = line.section();
      if (header.isPresent()) {
        if (isKept(name) || isKept(header.get())) {
          checkHeader(list, line);
        }
        name = header.get();
        describesServer |= !OF_VALIDATORS_FILE.contains(name);
        if (isKept(name)) {
          sections.putIfAbsent(name, new ArrayList<>());
        }
      } else if (name.isEmpty() && Key.resembles(line.value().split(" ", 2)[0])) {
        throw line.refuse("the key is in no section; put it under [validators]");
      } else if (isKept(name)) {
        sections.computeIfAbsent(name, unused -> new ArrayList<>()).add(line);
        if (line.hadOddSpaces()) {
          list.warnOfEntry(line.place(), "rippled would not skip the no-break or invisible space");
        }
      }
    }
    if (!lines.isEmpty()) {
      checkEncoding(list, file, lines.get(0));
    }
  }

  static boolean isHeader(SourceLine line) {
    return line.section().filter(name -> NAME.matcher(name).matches()).isPresent();
  }

  /** Whether it has a section that a validators file would not. */
  boolean describesServer() {
    return describesServer;
  }

  boolean has(String name) {
    return sections.containsKey(name);
  }

  List<SourceLine> get(String name) {
    return sections.getOrDefault(name, List.of());
  }

  /** A section whose lines are one long value. */
  String joined(String name) {
    return get(name).stream().map(SourceLine::value).collect(Collectors.joining());
  }

  void include(ConfigSections validatorsFile) {
    for (String name : OF_VALIDATORS_FILE) {
      sections.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(validatorsFile.get(name));
    }
  }

  private static boolean isKept(String name) {
    return OF_VALIDATORS_FILE.contains(name) || OF_SERVER.contains(name);
  }

  private static void checkHeader(ListBuilder list, SourceLine line) {
    if (!line.text().endsWith("]") || !line.text().equals(line.value())) {
      list.warnOfEntry(
          line.place(),
          "rippled would not take this for a section's header, since a comment follows it");
    } else if (line.hadOddSpaces()) {
      list.warnOfEntry(
          line.place(),
          "rippled would not take this for a section's header, since it has an invisible space");
    }
  }

  /** rippled reads bytes. To it, a byte-order mark is part of the first line. */
  private static void checkEncoding(ListBuilder list, Path file, SourceLine first) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = HexFormat.of().formatHex(in.readNBytes(3));
      boolean wide = start.matches("(fffe|feff|00|..00).*");
      boolean hidesHeader =
          first.number() == 1 && first.section().filter(ConfigSections::isKept).isPresent();
      if (wide || (start.equals("efbbbf") && hidesHeader)) {
        list.warnOfEntry(
            first.file(), "rippled would misread it; save it as UTF-8 with no byte-order mark");
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
