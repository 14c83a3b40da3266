package org.ripplespec.bridge.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Prefetching;
import org.ripplespec.simulator.internal.forms.Dialect;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** An implementation in another process, which hosts all of its nodes. For one thread. */
public final class Program implements Hosted {
  /** Leaves time to explain a hang and clean up within 30 s. */
  public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(15);

  private final Conversation conversation;
  private final Hello hello;

  private final Notary notary;
  private long instances;

  /** Starts the command in the system's shell, and greets it. The scheme is that of every run. */
  public Program(String command, Scheme scheme, Duration patience) {
    Channel channel = new Channel(command, patience);
    this.conversation = new Conversation(channel);
    this.hello =
        conversation.call(
            Hello.request(scheme == Scheme.ED25519), "ready", line -> Hello.read(line, command));

    this.notary = new Notary(hello.signatures(), scheme);
    channel.survey();
  }

  @Override
  public Node create(NodeConfig config) {
    return new RemoteNode(++instances, config);
  }

  @Override
  public String name() {
    return hello.name();
  }

  @Override
  public Set<Profile> profiles() {
    return hello.profiles();
  }

  @Override
  public Set<String> switchableMechanisms() {
    return hello.mechanisms();
  }

  @Override
  public boolean handlesSignatures() {
    return notary.isTransparent();
  }

  @Override
  public void endRun() {
    instances = 0;
    notary.endRun();
    conversation.call(JsonLines.typed("reset"), "done", Function.identity());
  }

  @Override
  public void close() {
    conversation.close();
  }

  private final class RemoteNode implements Prefetching {
    private final long instance;
    private final NodeConfig config;
    private boolean asked;
    private final List<Conversation.Exchange> exchanges = new ArrayList<>();

    RemoteNode(long instance, NodeConfig config) {
      this.instance = instance;
      this.config = config;
    }

    @Override
    public void prefetch(Event event) {
      asked = true;
      exchanges.clear();
      ask(event);
    }

    /** A branch that is too long for a line arrives in parts, the oldest first. */
    private void ask(Event event) {
      Conversation.Exchange exchange =
          notary.request(instance, config, event).map(Conversation.Exchange::new).orElse(null);
      if (exchange == null) {
        return;
      }
      int limit = event instanceof Event.Boot ? Wire.MAX_BOOT_MEBIBYTES : Wire.MAX_MEBIBYTES;
      if (exchange.fits(limit)) {
        exchanges.add(conversation.ask(exchange));
      } else if (event instanceof Event.LedgerAcquired arrival && arrival.ledgers().size() > 1) {
        List<ClosedLedger> branch = arrival.ledgers();
        int half = branch.size() / 2;
        ask(new Event.LedgerAcquired(event.now(), branch.subList(0, half)));
        ask(new Event.LedgerAcquired(event.now(), branch.subList(half, branch.size())));
      } else {
        throw new InputException(
            "the kit cannot send node %s its %s event at %s: the line would pass the limit of %s MiB. That is no fault of the program"
                .formatted(
                    config.self(),
                    EventForms.name(event.type()),
                    Times.format(event.now()),
                    limit));
      }
    }

    @Override
    public Transition on(Event event) {
      if (!asked) {
        prefetch(event);
      }
      asked = false;
      List<Effect> effects = new ArrayList<>();
      exchanges.forEach(one -> effects.addAll(conversation.await(one, "effects", this::effects)));
      return new Transition(this, notary.effects(config, effects));
    }

    private List<Effect> effects(Field answer) {
      if (answer.type().equals("error")) {
        throw new ReportedError(answer.get("message").text());
      }
      return Wire.effects(
          answer.array("effects"),
          new Dialect(hello.signatures(), Traits.of(config.profile()).has(Trait.NAMES_BY_ID)));
    }
  }

  /** The program's own exception, which fails one scenario. No Java frame has a part in it. */
  private static final class ReportedError extends RuntimeException {
    ReportedError(String message) {
      super(Text.shorten(message, 2_000), null, false, false);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // The class's name means nothing to the reader.
    public String toString() {
      return String.valueOf(getMessage());
    }
  }
}
