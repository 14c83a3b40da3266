package org.ripplespec.core.internal.rippled;

import java.util.List;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.crypto.internal.Keyring;
import org.ripplespec.crypto.internal.Sha512Half;

/** Makes node 1. */
final class TestNodes {
  private TestNodes() {}

  static Node create(Keyring keys, NodeSet unl, List<String> mechanismsOff) {
    NodeId self = NodeId.of(1);
    return RippledNode.create(
        NodeConfig.builder()
            .self(self)
            .unl(unl)
            .profile(Profile.RIPPLED)
            .mechanismsOff(mechanismsOff)
            .seed(0)
            .hasher(Sha512Half.INSTANCE)
            .signer(keys.signer(self))
            .verifier(keys.verifier())
            .build(),
        Parameters.RIPPLED_1_4);
  }
}
