package org.ripplespec.analyze.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.keys.Secrets;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Collects what one file says, whatever its format, until all files are read. */
final class ListBuilder {
  private static final int MAX_ENTRY_WARNINGS = 20;

  final String file;
  private final Intake intake;

  /** How often the file lists each key. */
  final Map<Key, Integer> listings = new LinkedHashMap<>();

  final Map<Key, Manifest> manifests = new LinkedHashMap<>();
  private final Map<Key, String> labels = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** The whole ledger's, which may name validators that are not on this list. */
  final Set<Key> negativeUnl = new HashSet<>();

  ListFormat format = ListFormat.KEYS;
  Optional<Publication> publication = Optional.empty();
  Optional<Publishers> publishers = Optional.empty();
  OptionalLong reportedQuorum = OptionalLong.empty();
  Optional<String> combination = Optional.empty();
  boolean isComplete = true;
  private boolean validates = true;
  private int entries;
  private int entryWarnings;

  ListBuilder(String file, Intake intake) {
    this.file = file;
    this.intake = intake;
  }

  boolean has(Key key) {
    return listings.containsKey(key);
  }

  /** The place is a file, with a line where the format has lines. The label may be empty. */
  void add(String place, Key key, String label) {
    requireRoomFor(++entries);
    intake.spend(Limits.Total.KEYS, 1);
    if (listings.merge(key, 1, Integer::sum) > 1) {
      warnOfEntry(place, key.base58() + " is repeated; it counts once");
    }
    String name = Text.shorten(label.strip(), Limits.NAME_LENGTH);
    if (!name.isEmpty() && !Secrets.mayHoldToken(name)) {
      labels.putIfAbsent(key, name);
    }
  }

  void requireRoomFor(int validators) {
    if (validators > Limits.VALIDATORS) {
      throw InputException.in(
          file, "has more than the limit of " + Text.count(Limits.VALIDATORS, "validator"));
    }
  }

  void remove(Key key) {
    listings.remove(key);
  }

  /** A manifest speaks for its own key, whichever entry carries it. The newest holds. */
  void apply(Manifest manifest) {
    manifests.merge(
        manifest.masterKey(),
        manifest,
        (old, next) -> next.sequence() > old.sequence() ? next : old);
  }

  void stopValidating(String cause) {
    validates = false;
    warn("this server validates nothing: " + cause);
  }

  /** For whatever shows that validators may be missing from the list. */
  void warnOfGap(String warning) {
    isComplete = false;
    warn(warning);
  }

  void warn(String warning) {
    warnings.add(file + ": " + warning);
  }

  /** For faults that a file can have on every line: only the first are named. */
  void warnOfEntry(String place, String warning) {
    if (++entryWarnings <= MAX_ENTRY_WARNINGS) {
      warnings.add(place + ": " + warning);
    }
  }

  void requireValidators() {
    if (listings.isEmpty()) {
      throw InputException.in(
          file,
          "the list is empty: it names no validators"
              + (format == ListFormat.REPLY ? ", so this server validates nothing" : ""));
    }
  }

  TrustList build() {
    requireValidators();
    if (entryWarnings > MAX_ENTRY_WARNINGS) {
      warn(Text.count(entryWarnings - MAX_ENTRY_WARNINGS, "more warning") + " about its entries");
    }
    Set<Key> disabled = new HashSet<>(listings.keySet());
    disabled.retainAll(negativeUnl);
    Quorum quorum = quorum(disabled.size());
    if (!quorum.isReachable()) {
      stopValidating("too many of its validators are on the negative UNL");
      disabled.clear();
      quorum = Quorum.usual(listings.size(), 0);
    }
    Map<Key, String> domains = new HashMap<>();
    manifests.forEach(
        (key, manifest) ->
            manifest
                .domain()
                .filter(name -> !name.isBlank())
                .ifPresent(name -> domains.put(key, name)));
    return new TrustList(
        file,
        format,
        publication,
        combination,
        listings.keySet(),
        disabled,
        quorum,
        validates,
        isComplete,
        domains,
        labels,
        warnings);
  }

  private Quorum quorum(int disabled) {
    Quorum usual = Quorum.usual(listings.size(), disabled);
    long reported = reportedQuorum.orElse(usual.signatures());
    if (reported == usual.signatures()) {
      return usual;
    }
    if (reported > usual.counted()) {
      if (usual.isReachable()) {
        stopValidating(
            "it reports a quorum that no ledger can reach, as rippled does while it lacks its"
                + " publishers' lists");
      }
      return usual;
    }
    warn(
        "the figures use the quorum that the server reports, %s; rippled's own rule gives %s"
            .formatted(reported, usual.signatures()));
    return new Quorum(usual.listed(), disabled, (int) reported);
  }
}
