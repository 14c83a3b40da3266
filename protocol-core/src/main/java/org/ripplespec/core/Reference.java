package org.ripplespec.core;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.paper.PaperNode;
import org.ripplespec.core.internal.rippled.RippledNode;
import org.ripplespec.core.internal.rippled3.Rippled3Node;

/** The reference nodes, which are the specification. */
public final class Reference implements Implementation {
  public Reference() {}

  @Override
  public Node create(NodeConfig config) {
    return switch (config.profile()) {
      case PAPER -> PaperNode.create(config);
      case RIPPLED -> RippledNode.create(config, Parameters.RIPPLED_1_4);
      case RIPPLED_3_0 -> Rippled3Node.create(config, Parameters.RIPPLED_3_0);
    };
  }

  @Override
  public String name() {
    return "the reference";
  }

  @Override
  public Set<Profile> profiles() {
    return Collections.unmodifiableSet(EnumSet.allOf(Profile.class));
  }

  @Override
  public Set<String> switchableMechanisms() {
    Set<String> names = new LinkedHashSet<>();
    profiles().forEach(profile -> names.addAll(Traits.of(profile).mechanisms()));
    return Collections.unmodifiableSet(names);
  }
}
