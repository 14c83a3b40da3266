package org.ripplespec.analyze.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.support.internal.Text;

/**
 * Carries from one file to the others what holds for the whole network. Servers pass manifests on
 * to each other, and the negative UNL is part of the ledger. A server's reply stays as it is.
 */
final class NetworkFacts {
  private final Map<Key, ListBuilder> revokedIn = new HashMap<>();
  private final Map<Key, Key> masterOfSigningKey = new HashMap<>();
  private final Map<Key, Long> newestPublisherKey = new HashMap<>();
  private final Set<Key> negativeUnl = new HashSet<>();

  private NetworkFacts() {}

  static void share(List<ListBuilder> lists) {
    NetworkFacts facts = new NetworkFacts();
    lists.forEach(facts::learnFrom);
    lists.forEach(facts::tell);
  }

  private void learnFrom(ListBuilder list) {
    negativeUnl.addAll(list.negativeUnl);
    list.publication.ifPresent(
        signed -> newestPublisherKey.merge(signed.publisher(), signed.keySequence(), Math::max));
    for (Manifest manifest : list.manifests.values()) {
      if (manifest.revokesMasterKey()) {
        revokedIn.putIfAbsent(manifest.masterKey(), list);
      } else if (!manifest.signingKey().equals(manifest.masterKey())) {
        masterOfSigningKey.put(manifest.signingKey(), manifest.masterKey());
      }
    }
  }

  private boolean isKeyReplaced(Publication signed) {
    return signed.keySequence() < newestPublisherKey.getOrDefault(signed.publisher(), 0L);
  }

  private void tell(ListBuilder list) {
    if (list.publication.filter(this::isKeyReplaced).isPresent()) {
      list.warn("another of the files has a newer manifest, which replaces its publisher's key");
    }
    for (Key key : List.copyOf(list.listings.keySet())) {
      ListBuilder source = revokedIn.get(key);
      Key master = masterOfSigningKey.get(key);
      if (source != null) {
        revoke(list, key, source.file);
      } else if (master != null) {
        list.warnOfEntry(
            list.file,
            "%s is only the signing key of %s, which gets the credit for its validations; list that key"
                .formatted(key.base58(), master.base58()));
      }
    }
    long disabled = list.listings.keySet().stream().filter(negativeUnl::contains).count();
    if (list.format != ListFormat.REPLY && disabled > 0) {
      list.negativeUnl.addAll(negativeUnl.stream().filter(list::has).toList());
      list.warn(
          "the negative UNL that a server reports holds %s of this list, which lowers its quorum too"
              .formatted(Text.count(disabled, "validator")));
    }
  }

  private static void revoke(ListBuilder list, Key key, String source) {
    String fact =
        key.base58() + " has revoked its key" + (source.equals(list.file) ? "" : " in " + source);
    if (list.format == ListFormat.REPLY) {
      list.warn(fact + "; it counts only because the server still trusts it");
    } else {
      list.remove(key);
      list.warn(fact + "; it does not count");
    }
  }
}
