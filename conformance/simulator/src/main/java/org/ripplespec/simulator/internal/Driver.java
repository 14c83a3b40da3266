package org.ripplespec.simulator.internal;

import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** Feeds events to one node, and turns whatever it does wrong into a {@link NodeFault}. */
public final class Driver {
  private final Actor actor;
  private final Profile profile;
  private final Traits traits;
  private Node node;

  public Driver(Actor actor, Implementation implementation, NodeConfig config) {
    this.actor = actor;
    this.profile = config.profile();
    this.traits = Traits.of(profile);
    Node created;
    try {
      created = implementation.create(config);
    } catch (InputException | OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      throw NodeFault.threw(actor, "as it was created", e);
    }
    if (created == null) {
      throw new NodeFault("create returned null for " + actor);
    }
    this.node = created;
  }

  public List<Effect> on(Event event) {
    Transition transition;
    try {
      transition = node.on(event);
    } catch (InputException | OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      throw NodeFault.threw(actor, when(event), e);
    }
    if (transition == null || transition.next() == null) {
      String what = transition == null ? "null" : "null as its next state";
      throw new NodeFault(actor + " returned " + what + " " + when(event));
    }
    node = transition.next();
    List<Effect> effects = transition.effects();
    for (int i = 0; i < effects.size(); i++) {
      requireOfProfile(effects.get(i));
    }
    return effects;
  }

  private static String when(Event event) {
    return "at " + Times.format(event.now()) + ", on " + EventForms.words(event);
  }

  private void requireOfProfile(Effect effect) {
    // Every profile has the two commonest, so they are spared the look-up.
    boolean common = effect instanceof Effect.StartTimer || effect instanceof Effect.Broadcast;
    if (!common && !traits.effects().contains(effect.type())) {
      throw foreign("effect", EffectForms.name(effect.type()));
    }
    Message message = Trace.sentBy(effect);
    if (message != null && !traits.messages().contains(message.type())) {
      throw foreign("message", MessageForms.name(message.type()));
    }
  }

  private NodeFault foreign(String what, String name) {
    return new NodeFault(
        "%s emitted the %s \"%s\", which the %s profile does not have"
            .formatted(actor, what, name, profile));
  }

  /** The timer's duration, if time would move on with it. */
  public long checked(Effect.StartTimer timer) {
    return checked(timer.duration());
  }

  long checked(long duration) {
    if (duration < 1 || duration > Times.MAX) {
      throw new NodeFault(
          "%s started a timer of %s ms; it must be from 1 ms to %s"
              .formatted(actor, duration, Times.format(Times.MAX)));
    }
    return duration;
  }

  Actor actor() {
    return actor;
  }

  boolean prefetches() {
    return node instanceof Prefetching;
  }

  void prefetch(Event event) {
    if (node instanceof Prefetching remote) {
      remote.prefetch(event);
    }
  }
}
