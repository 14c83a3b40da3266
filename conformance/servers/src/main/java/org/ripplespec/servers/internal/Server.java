package org.ripplespec.servers.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.AtomicFiles;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** One server of a network, over all its restarts. A thread of its own runs it and watches it. */
final class Server {
  static final String VALIDATIONS = "validations.jsonl";
  static final String UNL = "unl.txt";
  static final Set<String> OWN_FILES = Set.of(VALIDATIONS, UNL, Child.LOG);
  static final long POLL = 200;

  private static final int FETCHES_PER_POLL = 3;
  private static final int LOG_LINES = 12;

  final Actor actor;
  final int peerPort = Ports.free();
  private final int wsPort = Ports.free();
  private final int rpcPort = Ports.free();
  private final Binary binary;
  private final Path folder;
  private final Ledgers ledgers;
  private final Consumer<Sighting> sightings;
  private Template.Values values = new Template.Values(Map.of(), Map.of());

  private volatile Life life = new Life();
  private volatile boolean closed;
  private volatile @Nullable RuntimeException failure;
  private volatile Sighting.State state = new Sighting.State("not answering", 0);
  private volatile Sighting.@Nullable Validated validated;

  /** From a start to the next stop. */
  private static final class Life {
    final long began = Clock.millis();
    volatile boolean wanted;
    volatile @Nullable Thread thread;
    volatile @Nullable Child child;
    volatile @Nullable Api api;
    volatile boolean answered;
    volatile long lastAnswer = began;
  }

  Server(Actor actor, Binary binary, Path parent, Ledgers ledgers, Consumer<Sighting> sightings) {
    this.actor = actor;
    this.binary = binary;
    this.folder =
        parent.resolve("node-" + actor.node() + (actor.face() == 0 ? "" : "-face-" + actor.face()));
    this.ledgers = ledgers;
    this.sightings = sightings;
  }

  void configure(List<Integer> peers, List<ValidatorKey> unl, Optional<ValidatorKey> own) {
    values =
        new Template.Values(
            Map.of(
                "peer_port", Integer.toString(peerPort),
                "ws_port", Integer.toString(wsPort),
                "rpc_port", Integer.toString(rpcPort),
                "folder", folder.toString()),
            Map.of(
                "peers", peers.stream().map(port -> Map.of("port", port.toString())).toList(),
                "unl", unl.stream().map(ValidatorKey::publicTags).toList(),
                "validator", own.map(ValidatorKey::allTags).stream().toList()));
    binary
        .kind()
        .files()
        .forEach((name, text) -> AtomicFiles.write(folder.resolve(name), text.fill(values)));
    AtomicFiles.write(
        folder.resolve(UNL),
        unl.stream().map(key -> key.key() + "\n").collect(Collectors.joining()));
  }

  /** Returns at once. The new process begins when the last has gone. */
  synchronized void start() {
    Life last = life;
    Life next = new Life();
    next.wanted = true;
    life = next;
    next.thread = Clock.background(actor.toString(), () -> live(last, next));
  }

  /** Asks it to stop, as an operator would, or kills it. */
  void stop(boolean gently) {
    Life ending = life;
    synchronized (this) {
      ending.wanted = false;
    }
    Optional.ofNullable(ending.child).ifPresent(gently ? Child::terminate : Child::kill);
    Optional.ofNullable(ending.api).ifPresent(Api::close);
  }

  private void live(Life last, Life own) {
    try {
      Optional.ofNullable(last.thread).ifPresent(Uninterruptibles::joinUninterruptibly);
      boolean again = last.thread != null;
      Child child = launch(own, again);
      if (child != null) {
        try {
          watch(own, child, again);
          for (long end = Clock.millis() + patience().answer(); Clock.millis() < end && !closed; ) {
            if (child.awaitExit(POLL)) {
              break;
            }
          }
        } finally {
          child.end();
          Optional.ofNullable(own.api).ifPresent(Api::close);
        }
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  /** Kills it, and returns when it has gone. */
  void close() {
    closed = true;
    stop(false);
    Optional.ofNullable(life.thread).ifPresent(Uninterruptibles::joinUninterruptibly);
  }

  private @Nullable Child launch(Life own, boolean again) {
    requirePorts();
    List<Template> arguments = again ? binary.kind().restart() : binary.kind().start();
    List<String> words = arguments.stream().map(word -> word.fill(values)).toList();
    synchronized (this) {
      if (own.wanted && !closed) {
        own.child = Child.start(binary.program(), words, folder);
      }
      return own.child;
    }
  }

  private void requirePorts() {
    Stream.of(peerPort, wsPort, rpcPort).forEach(port -> Ports.requireFree(port, toString()));
  }

  private void watch(Life own, Child child, boolean again) {
    own.lastAnswer = Clock.millis();
    Api api = null;
    while (own.wanted && !closed) {
      if (!child.isAlive() && own.wanted) {
        requirePorts();
        throw fault("exited with status " + child.status());
      }
      if (api == null || api.isClosed()) {
        api = new Api(wsPort, patience().answer(), this::hear);
        own.api = api;
        if (!own.wanted
            || api.call("subscribe", Map.of("streams", List.of("validations"))).isMissingNode()) {
          api.close();
        }
      }
      JsonNode info = api.call("server_info", Map.of()).path("info");
      if (info.isObject() && own.wanted) {
        if (again && !own.answered) {
          note(new Sighting.Restarted());
        }
        read(info);
        own.lastAnswer = Clock.millis();
        own.answered = true;
        fetch(api);
      } else if (own.wanted && child.isAlive()) {
        requireAnswer(own);
      }
      Clock.pause(POLL);
    }
  }

  private void requireAnswer(Life own) {
    long limit = own.answered ? patience().answer() : patience().establish();
    if (Clock.millis() - own.lastAnswer >= limit) {
      throw own.answered
          ? fault("stopped answering, and was silent for " + Times.format(limit))
          : neverAnswered();
    }
  }

  NodeFault neverAnswered() {
    return fault(
        "did not answer \"subscribe\" and \"server_info\" within %s of its start"
            .formatted(Times.format(patience().establish())));
  }

  private void read(JsonNode info) {
    Sighting.State now =
        new Sighting.State(
            Text.shorten(info.path("server_state").asText(), 40), info.path("peers").asInt());
    if (!now.equals(state)) {
      state = now;
      note(now);
    }
    JsonNode ledger = info.path("validated_ledger");
    Ledgers.hash(ledger.path("hash"))
        .map(id -> new Sighting.Validated(id, ledger.path("seq").asLong()))
        .filter(latest -> !latest.equals(validated))
        .ifPresent(
            latest -> {
              note(latest);
              ledgers.want(latest.id());
              validated = latest;
            });
  }

  private void fetch(Api api) {
    for (int i = 0; i < FETCHES_PER_POLL; i++) {
      Optional<Hash> id = ledgers.nextFor(actor);
      if (id.isEmpty()) {
        return;
      }
      String hex = id.get().hex().toUpperCase(Locale.ROOT);
      Map<String, ?> which = Map.of("ledger_hash", hex, "transactions", true, "expand", true);
      ledgers.learn(id.get(), api.call("ledger", which));
    }
  }

  private void hear(JsonNode line) {
    try {
      Folders.append(folder.resolve(VALIDATIONS), line.toString());
    } catch (InputException unwritable) {
      failure = new AbortException(String.valueOf(unwritable.getMessage()));
    }
    for (Hash id : Ledgers.hash(line.path("ledger_hash")).stream().toList()) {
      String key = line.path("validation_public_key").asText();
      String signature = line.path("signature").asText();
      note(new Sighting.Heard(key, id, line.path("full").asBoolean(), signature));
      ledgers.want(id);
    }
  }

  void note(Sighting.What what) {
    sightings.accept(new Sighting(Clock.millis(), actor, what));
  }

  /** The server's whole answer, or a missing node if it gives none. */
  CompletableFuture<JsonNode> ask(String command, Map<String, ?> parameters) {
    Api api = life.api;
    return api == null || !isUp()
        ? CompletableFuture.completedFuture(MissingNode.getInstance())
        : api.ask(command, parameters);
  }

  /** Throws what has gone wrong with it, if anything has. */
  void requireHealthy() {
    RuntimeException known = failure;
    if (known != null) {
      throw known;
    }
  }

  NodeFault fault(String what) {
    Child child = life.child;
    List<String> log = child == null ? List.of() : child.lastLines(LOG_LINES);
    return new NodeFault(
        this
            + " "
            + what
            + (log.isEmpty() ? "\nits log is empty" : "\nthe end of its log:\n  ")
            + String.join("\n  ", log));
  }

  /** Whether it should be running. */
  boolean isWanted() {
    return life.wanted;
  }

  /** Whether it should be running, and has begun to answer. */
  boolean isUp() {
    Life now = life;
    return now.wanted && now.answered;
  }

  boolean hasAnsweredSince(long millis) {
    return isUp() && life.lastAnswer > millis;
  }

  NodeId node() {
    return actor.node();
  }

  Sighting.State state() {
    return state;
  }

  Optional<Sighting.Validated> validated() {
    return Optional.ofNullable(validated);
  }

  Kind.Patience patience() {
    return binary.kind().patience();
  }

  @Override
  public String toString() {
    return actor + " (" + binary + ")";
  }
}
