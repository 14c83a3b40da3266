package org.ripplespec.bridge.internal;

import java.util.Set;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.support.internal.Times;

/** A jar's implementation, with every call into it held to the time limit. For one thread. */
@SuppressWarnings("NullAway") // A null is passed on, for the simulator to report.
record WatchedJar(
    Implementation theirs,
    String name,
    Set<Profile> profiles,
    Set<String> switchableMechanisms,
    Watchdog watchdog)
    implements Hosted {

  @Override
  public Node create(NodeConfig config) {
    return watched(
        watchdog.timed(
            () -> "as node " + config.self() + " is created", () -> theirs.create(config)),
        config);
  }

  private Node watched(Node node, NodeConfig config) {
    return node == null ? node : event -> on(node, config, event);
  }

  private Transition on(Node node, NodeConfig config, Event event) {
    Transition made =
        watchdog.timed(
            () ->
                "node %s at %s, on %s"
                    .formatted(config.self(), Times.format(event.now()), EventForms.words(event)),
            () -> node.on(event));
    return made == null ? made : new Transition(watched(made.next(), config), made.effects());
  }

  @Override
  public void endRun() {}

  @Override
  public boolean handlesSignatures() {
    return true;
  }

  @Override
  public void close() {
    watchdog.close();
  }
}
