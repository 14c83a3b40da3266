package org.ripplespec.crypto.internal;

import java.util.IdentityHashMap;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Verifier;

/**
 * Hashing and signing for the nodes under comparison in one run. With a cache in common, they could
 * agree with the reference just because one had left its result there for the other.
 */
public final class OwnCaches {
  private record Tools(Hasher hasher, Keyring keyring, Verifier verifier) {}

  private final IdentityHashMap<Verifier, Tools> byOriginal = new IdentityHashMap<>();

  /** The same node with the same keys. The configuration must be one that the kit made. */
  public NodeConfig of(NodeConfig shared) {
    Tools own =
        byOriginal.computeIfAbsent(
            shared.verifier(),
            original -> {
              Keyring keyring = ((LastVerified) original).keyring().withEmptyCache();
              return new Tools(new CachingHasher(shared.profile()), keyring, keyring.verifier());
            });
    return shared
        .withHasher(own.hasher)
        .withSigner(own.keyring.signer(shared.self()))
        .withVerifier(own.verifier);
  }
}
