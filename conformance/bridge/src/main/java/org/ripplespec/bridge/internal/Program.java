package org.ripplespec.bridge.internal;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.support.internal.Text;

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
    Conversation.Exchange greeting = conversation.ask(Hello.request(scheme == Scheme.ED25519));
    this.hello = conversation.await(greeting, "ready", line -> Hello.read(line, command));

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
    conversation.await(conversation.ask(JsonLines.typed("reset")), "done", Function.identity());
  }

  @Override
  public void close() {
    conversation.close();
  }

  private final class RemoteNode implements Prefetching {
    private final long instance;
    private final NodeConfig config;
    private boolean asked;
    private Conversation.@Nullable Exchange exchange;

    RemoteNode(long instance, NodeConfig config) {
      this.instance = instance;
      this.config = config;
    }

    @Override
    public void prefetch(Event event) {
      asked = true;
      exchange = notary.request(instance, config, event).map(conversation::ask).orElse(null);
    }

    @Override
    public Transition on(Event event) {
      if (!asked) {
        prefetch(event);
      }
      asked = false;
      List<Effect> effects =
          exchange == null ? List.of() : conversation.await(exchange, "effects", this::effects);
      return new Transition(this, notary.effects(config, effects));
    }

    private List<Effect> effects(Field answer) {
      if (answer.type().equals("error")) {
        throw new ReportedError(answer.get("message").text());
      }
      return Wire.effects(
          answer.get("effects"),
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
