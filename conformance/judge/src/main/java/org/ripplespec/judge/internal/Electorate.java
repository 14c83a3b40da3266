package org.ripplespec.judge.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.TrustList;

/**
 * A list by which quorums are counted.
 *
 * @param validators those whose signatures count
 */
record Electorate(String name, Set<String> validators, int quorum) {
  static Electorate of(TrustList list) {
    Set<String> counted = new LinkedHashSet<>();
    list.keys().stream()
        .filter(key -> !list.negativeUnl().contains(key))
        .map(Key::base58)
        .forEachOrdered(counted::add);
    return new Electorate(list.file(), counted, list.quorum().signatures());
  }
}
