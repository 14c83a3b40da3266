package org.ripplespec.analyze.internal.read;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** The publishers that a configuration follows, and how it combines their lists. */
final class Publishers {
  private static final int MAX_SHOWN = 10;
  private static final Pattern SITE = Pattern.compile("(https?|file)://\\S+");

  private final Set<Key> keys = new LinkedHashSet<>();
  private final List<String> sites;
  private final boolean hasOwnValidators;

  /** On how many lists a validator must be. */
  private final int threshold;

  Publishers(ListBuilder list, ConfigSections sections, Intake intake) {
    List<SourceLine> lines = sections.get(ConfigSections.PUBLISHERS);
    intake.spend(Limits.Total.KEYS, lines.size());
    lines.forEach(line -> addKey(list, line));
    if (lines.isEmpty()) {
      list.warn("rippled would not start: it has sites but no [validator_list_keys]");
    }
    sites =
        sections.get(ConfigSections.SITES).stream()
            .map(SourceLine::value)
            .filter(SITE.asMatchPredicate())
            .limit(MAX_SHOWN)
            // A site may hold a password.
            .map(site -> Text.shorten(site.replaceFirst("//[^/]*@", "//"), 200))
            .toList();
    hasOwnValidators = !list.listings.isEmpty();
    threshold = threshold(list, sections.get(ConfigSections.THRESHOLD));
  }

  /** Adds the validators that are on enough of the publishers' lists among the files. */
  void combine(ListBuilder config, List<ListBuilder> files, Instant at) {
    Map<Key, Source> given = new LinkedHashMap<>();
    List<String> strangers = new ArrayList<>();
    for (ListBuilder file : files) {
      file.publication.ifPresent(
          signed -> {
            if (keys.contains(signed.publisher())) {
              given.merge(signed.publisher(), new Source(file, signed), Source::newer);
            } else {
              strangers.add(
                  "the publisher of %s, %s, is not under [validator_list_keys]"
                      .formatted(file.file, signed.publisher().hex()));
            }
          });
    }
    strangers.forEach(stranger -> config.warnOfEntry(config.file, stranger));
    if (given.size() < threshold) {
      explainMissingLists(config, given.size(), strangers);
      return;
    }
    List<Key> missing = keys.stream().filter(key -> !given.containsKey(key)).toList();
    if (!missing.isEmpty()) {
      config.warnOfGap(
          "no list of publisher %s was given, so validators that the server trusts may be missing"
              .formatted(shown(missing)));
    }
    addListed(config, withoutExpired(config, given.values(), at));
  }

  private record Source(ListBuilder list, Publication signed) {
    /** A new signing key outranks any sequence under the old one. */
    private static final Comparator<Publication> AGE =
        Comparator.comparingLong(Publication::keySequence).thenComparingLong(Publication::sequence);

    Source newer(Source other) {
      return AGE.compare(other.signed, signed) > 0 ? other : this;
    }
  }

  /** As rippled's calculateQuorum: it does without some lists, and stops if it lacks too many. */
  private List<Source> withoutExpired(ListBuilder config, Collection<Source> given, Instant at) {
    List<Source> expired = given.stream().filter(each -> each.signed().isExpiredAt(at)).toList();
    if (expired.size() >= Math.min(threshold, keys.size() - threshold + 1)) {
      config.stopValidating(names(expired) + " expired; download anew, or give an earlier --at");
      return List.copyOf(given);
    }
    if (!expired.isEmpty()) {
      // The server may have fetched its successor.
      config.warnOfGap("leaving out what has expired, as rippled does: " + names(expired));
    }
    return given.stream().filter(each -> !each.signed().isExpiredAt(at)).toList();
  }

  private void addListed(ListBuilder config, List<Source> sources) {
    Map<Key, Integer> listings = new LinkedHashMap<>();
    Set<Key> signingKeys = new HashSet<>();
    for (Source source : sources) {
      // rippled counts a key as often as a list repeats it.
      source.list().listings.forEach((key, times) -> listings.merge(key, times, Integer::sum));
      if (!signingKeys.add(source.signed().signingKey())) {
        config.warnOfEntry(
            config.file,
            "rippled would refuse %s, whose signing key another publisher uses too"
                .formatted(source.list().file));
      }
    }
    listings.forEach(
        (key, times) -> {
          if (times >= threshold && !config.has(key)) {
            config.add(config.file, key, "");
          }
        });
    config.combination =
        Optional.of(
            "with the validators on at least %s of %s".formatted(threshold, names(sources)));
  }

  private void explainMissingLists(ListBuilder config, int given, List<String> strangers) {
    String advice =
        (sites.isEmpty()
                ? "download the publishers' lists"
                : "download " + String.join(", ", sites))
            + " and give them together with this file"
            + (keys.size() > 1
                ? ", which combines them: by [validator_list_threshold], a validator must be on "
                    + threshold
                    + " of the "
                    + keys.size()
                : "")
            + (keys.isEmpty() ? "" : " (the publisher should be " + shown(keys) + ")")
            + "; or analyse the output of \"rippled validators\"";
    if (hasOwnValidators) {
      config.warnOfGap(
          "only its own keys are counted, not the published lists that it follows: " + advice);
      return;
    }
    String cause =
        given == 0
            ? "names published lists but no validators, and nothing is fetched"
            : "too few of its publishers' lists were given";
    throw InputException.in(
        config.file, (strangers.isEmpty() ? cause : strangers.get(0)) + ": " + advice);
  }

  private void addKey(ListBuilder list, SourceLine line) {
    String word = PlainKeys.firstWord(line);
    try {
      Key key = Key.parse(word);
      keys.add(key);
      if (!line.value().equalsIgnoreCase(key.hex())) {
        list.warnOfEntry(line.place(), "rippled would not start: it wants only the key, in hex");
      }
    } catch (MalformedException mayQuoteASecret) {
      list.isComplete = false;
      list.warnOfEntry(
          line.place(), "ignoring what is no publisher's key; rippled would not start");
    }
  }

  /** Unless it is given, 1 of one or two lists, and a majority of more. */
  private int threshold(ListBuilder list, List<SourceLine> lines) {
    int usual = keys.size() < 3 ? 1 : keys.size() / 2 + 1;
    if (lines.isEmpty()) {
      return usual;
    }
    String text = lines.get(0).value();
    int given = text.matches("\\+?\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (lines.size() > 1 || given < 0 || given > keys.size()) {
      list.warnOfEntry(
          lines.get(0).place(),
          "rippled would not start: the threshold must be one number from 0 to %s; the figures use %s"
              .formatted(keys.size(), usual));
      return usual;
    }
    return given == 0 ? usual : given;
  }

  private static String shown(Collection<Key> keys) {
    return keys.stream().limit(MAX_SHOWN).map(Key::hex).collect(Collectors.joining(" or "));
  }

  private static String names(List<Source> sources) {
    return sources.stream()
            .limit(MAX_SHOWN)
            .map(source -> source.list().file)
            .collect(Collectors.joining(", "))
        + (sources.size() > MAX_SHOWN ? " and " + (sources.size() - MAX_SHOWN) + " more" : "");
  }
}
