package org.ripplespec.steps.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Validation;
import org.ripplespec.crypto.internal.OwnCaches;
import org.ripplespec.simulator.internal.Prefetching;
import org.ripplespec.steps.internal.difference.Difference;
import org.ripplespec.steps.internal.difference.Parting;
import org.ripplespec.steps.internal.difference.Parting.Account;
import org.ripplespec.steps.internal.difference.WrongIds;

/**
 * The implementation under test, with a reference node beside each of its nodes that gets the same
 * events. It remembers each node's first difference of every kind.
 */
@SuppressWarnings("NullAway") // A null is passed on, for the simulator to report.
final class Shadow implements Implementation {
  private final Implementation subject;
  private final Implementation reference;
  private final OwnCaches caches = new OwnCaches();
  private final List<Parting> partings = new ArrayList<>();
  private final Map<String, Account> accounts = new HashMap<>();
  private List<Difference> latest = List.of();
  private long divergences;
  private int created;
  private boolean miscounted;

  Shadow(RunOptions options) {
    this.subject = options.setting().subject();
    this.reference = options.setting().reference();
  }

  @Override
  public Node create(NodeConfig config) {
    Node theirs = null;
    try {
      theirs = subject.create(caches.of(config));
    } finally {
      if (theirs == null) {
        Difference none = new Difference(Difference.NO_ANSWER, "creation", "");
        Account account = new Account(none, "a new node", List.of(), List.of());
        partings.add(new Parting(++divergences, ++created, Set.of(), account));
      }
    }
    if (theirs == null) {
      return theirs;
    }
    Pair pair = new Pair(config, theirs, reference.create(config));
    return pair.theirs instanceof Prefetching ? new PrefetchingPair(pair) : pair;
  }

  List<Parting> partings() {
    return List.copyOf(partings);
  }

  /** Whether a node made a ledger final with no quorum behind it. */
  boolean miscounted() {
    return miscounted;
  }

  /** The kinds of difference in the last answer that any node gave. */
  Set<String> latest() {
    return latest.stream().map(Difference::kind).collect(Collectors.toSet());
  }

  private final class Pair implements Node {
    private final NodeConfig config;
    private final int number = ++created;
    private final Set<String> kinds = new HashSet<>();
    private final Set<String> past = new HashSet<>();
    private final Signers signers;
    private Node theirs;
    private @Nullable Node ours;
    private boolean onGenesis = true;

    Pair(NodeConfig config, Node theirs, Node ours) {
      this.config = config;
      this.signers = new Signers(config.unl());
      this.theirs = theirs;
      this.ours = ours;
    }

    @Override
    public Transition on(Event event) {
      latest = List.of();
      past.add(Difference.name(event));
      Transition actual = null;
      try {
        actual = theirs.on(event);
      } finally {
        if (actual == null || actual.next() == null) {
          noteEnd(event, Difference.NO_ANSWER);
        }
      }
      if (actual == null || actual.next() == null) {
        return actual;
      }
      theirs = actual.next();
      if (ours != null) {
        compare(ours, event, actual.effects());
      }
      return new Transition(this, actual.effects());
    }

    private void compare(Node reference, Event event, List<Effect> effects) {
      onGenesis &= !(event instanceof Event.Delivery got && showsLedger(got.message()));
      Transition expected;
      try {
        expected = reference.on(event);
      } catch (RuntimeException e) {
        if (partings.isEmpty()) {
          throw e;
        }
        // Once the two have parted, the kit may hand over what only the other node asked for.
        ours = null;
        noteEnd(event, "the reference cannot follow");
        return;
      }
      ours = expected.next();
      boolean unbacked = signers.fallShort(event, effects);
      if (!Divergence.equivalent(expected.effects(), effects)) {
        Divergence divergence = new Divergence(config, event, expected.effects(), effects);
        miscounted |= unbacked;
        latest = new ArrayList<>(divergence.differences());
        WrongIds.in(config, effects, onGenesis).ifPresent(latest::add);
        note(one -> divergence.account(one, subject.name()));
      }
      for (int i = 0; onGenesis && i < effects.size(); i++) {
        // A node that has closed once may build its next ledger without signing it.
        onGenesis =
            !(effects.get(i) instanceof Effect.Broadcast sent
                && !(sent.message() instanceof Message.Submit));
      }
    }

    private void noteEnd(Event event, String what) {
      String place = new Divergence(config, event, List.of(), List.of()).place();
      latest = List.of(new Difference(what, Difference.name(event), ""));
      note(one -> new Account(one, place, List.of(), List.of()));
    }

    private void note(Function<Difference, Account> teller) {
      divergences++;
      for (Difference one : latest) {
        if (kinds.add(one.kind())) {
          Account account = accounts.computeIfAbsent(one.kind(), unused -> teller.apply(one));
          partings.add(new Parting(divergences, number, Set.copyOf(past), account));
        }
      }
    }

    private static boolean showsLedger(Message message) {
      return message instanceof Validation || message instanceof Message.LedgerReply;
    }
  }

  private record PrefetchingPair(Pair pair) implements Prefetching {
    @Override
    public void prefetch(Event event) {
      if (pair.theirs instanceof Prefetching remote) {
        remote.prefetch(event);
      }
    }

    @Override
    public Transition on(Event event) {
      Transition made = pair.on(event);
      return made == null ? made : new Transition(this, made.effects());
    }
  }
}
