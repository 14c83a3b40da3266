package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.Cluster;

/** A subject that has no single node to give, and plays whole scenarios on a network of its own. */
public interface WholeServers extends Implementation, AutoCloseable {
  /** Skips a scenario with a step that servers cannot do. */
  void requirePlayable(Pickle scenario);

  Cluster clusterFor(Pickle scenario);

  /** The scenario has its result. Returns its folder, if that is kept. */
  Optional<Path> release(Pickle scenario, boolean failed);

  @Override
  default Node create(NodeConfig config) {
    throw new UnsupportedOperationException("a server is no single node");
  }

  @Override
  default Set<Profile> profiles() {
    return Set.of(Profile.values());
  }

  @Override
  void close();
}
