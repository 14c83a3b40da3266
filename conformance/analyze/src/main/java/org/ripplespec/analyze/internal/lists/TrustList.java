package org.ripplespec.analyze.internal.lists;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * The validators that one file trusts, in the file's order.
 *
 * @param combination for a configuration, which published lists it takes in, in words
 * @param negativeUnl those that are known to be on it; empty if the quorum only supposes some
 * @param quorum for a server that validates nothing, what it needs once it validates again
 * @param isComplete false if the server is known to trust validators that the files do not tell
 * @param domains from manifests that the validators signed
 * @param labels names that the file's author gave
 */
public record TrustList(
    String file,
    ListFormat format,
    Optional<Publication> publication,
    Optional<String> combination,
    Set<Key> keys,
    Set<Key> negativeUnl,
    Quorum quorum,
    boolean validates,
    boolean isComplete,
    Map<Key, String> domains,
    Map<Key, String> labels,
    List<String> warnings) {

  public int size() {
    return keys.size();
  }

  public int failuresToHalt() {
    return validates ? quorum.slack() + 1 : 0;
  }

  /** The same list with that many of its validators, and no others, on the negative UNL. */
  public TrustList supposingNegativeUnl(int count) {
    Quorum supposed = quorum.withDisabled(count);
    if (!supposed.isReachable()) {
      throw InputException.in(
          file,
          "--negative-unl %s leaves too few of its %s for any quorum"
              .formatted(count, Text.count(size(), "validator")));
    }
    List<String> more = new ArrayList<>(warnings);
    int most = (size() + 3) / 4;
    if (count > most) {
      more.add(
          "%s: servers that follow it vote at most %s, a quarter, onto the negative UNL"
              .formatted(file, most));
    }
    return new TrustList(
        file,
        format,
        publication,
        combination,
        keys,
        Set.of(),
        supposed,
        validates,
        isComplete,
        domains,
        labels,
        more);
  }

  public String describeOrigin(Instant at) {
    return format.description()
        + publication.map(signed -> ", " + signed.describe(at)).orElse("")
        + combination.map(lists -> ", " + Text.printable(lists)).orElse("");
  }

  public String describeStrength() {
    String validators = Text.count(size(), "validator");
    if (!validates) {
      return validators + ", but this server validates nothing";
    }
    return "%s%s, quorum %s, halts if %s %s%s"
        .formatted(
            validators,
            quorum.disabled() == 0 ? "" : ", " + quorum.disabled() + " on the negative UNL",
            quorum.signatures(),
            failuresToHalt(),
            quorum.disabled() == 0 ? "" : "more ",
            failuresToHalt() == 1 ? "fails" : "fail");
  }

  public List<Key> keysNotIn(TrustList other) {
    return keys.stream().filter(key -> !other.keys.contains(key)).toList();
  }

  public List<Key> keysAlsoIn(TrustList other) {
    return keys.stream().filter(other.keys::contains).toList();
  }
}
