package org.ripplespec.steps.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Prefetching;
import org.ripplespec.steps.internal.difference.Difference;
import org.ripplespec.steps.internal.difference.Parting;
import org.ripplespec.steps.internal.difference.Rules;
import org.ripplespec.steps.internal.difference.WrongIds;

/**
 * The implementation under test, with a reference node beside each of its nodes that gets the same
 * events. It remembers the first event that the two answer differently, and since that one may be
 * harmless, the first of each other kind of difference too.
 */
@SuppressWarnings("NullAway") // A null is passed on, for the simulator to report.
public final class Shadow implements Implementation {
  private static final int MAX_LATER = 6;

  private final Implementation subject;
  private final Implementation reference;
  private final Traits traits;
  private final Map<String, Parting> partings = new LinkedHashMap<>();
  private @Nullable Divergence first;
  private long divergences;

  /** The call into the subject that has not returned an answer. */
  private @Nullable Divergence unanswered;

  private boolean creating;

  public Shadow(RunOptions options) {
    this.subject = options.setting().subject();
    this.reference = options.setting().reference();
    this.traits = Traits.of(options.setting().profile());
  }

  @Override
  public Node create(NodeConfig config) {
    creating = true;
    Node theirs = subject.create(config);
    if (theirs == null) {
      return theirs;
    }
    creating = false;
    Pair pair = new Pair(config, theirs, reference.create(config));
    return pair.theirs instanceof Prefetching ? new PrefetchingPair(pair) : pair;
  }

  public Optional<Divergence> divergence() {
    return Optional.ofNullable(first);
  }

  List<Parting> partings() {
    List<Parting> all = new ArrayList<>(partings.values());
    if (unanswered != null) {
      Difference difference = Difference.unanswered(unanswered.event());
      all.add(new Parting(divergences + 1, unanswered.place(), difference, List.of(), Set.of()));
    } else if (creating) {
      Difference difference = new Difference(Difference.NO_ANSWER, "creation", "");
      all.add(new Parting(divergences + 1, "a new node", difference, List.of(), Set.of()));
    }
    return all;
  }

  /** The differences, and the rules that the scenario's tags name. */
  List<String> explain(List<String> tags) {
    List<String> lines = new ArrayList<>();
    List<Parting> all = partings();
    if (first != null) {
      lines.addAll(first.explain(subject.name()));
      List<Parting> later = all.stream().filter(parting -> parting.number() > 1).toList();
      later.stream().limit(MAX_LATER).map(Shadow::later).forEach(lines::add);
      if (later.size() > MAX_LATER) {
        lines.add("... and " + (later.size() - MAX_LATER) + " more kinds of difference");
      }
    } else if (all.isEmpty()) {
      lines.add(subject.name() + " answered every event as the reference does");
    } else {
      lines.add("first difference from the reference: " + all.get(0).place() + ", got no answer");
    }
    List<String> names = tags.stream().map(tag -> tag.substring(1)).toList();
    List<String> papers = names.stream().filter(name -> name.matches("[LR]\\d+")).toList();
    if (!papers.isEmpty() && traits.mechanisms().isEmpty()) {
      lines.add("this scenario tests " + String.join(", ", papers));
    }
    names.stream()
        .distinct()
        .filter(name -> traits.has(Trait.NUMBERED_RULES) || traits.mechanisms().contains(name))
        .flatMap(name -> Rules.cite(name).stream())
        .forEach(rule -> lines.add("this scenario tests " + rule));
    return lines;
  }

  private static String later(Parting parting) {
    String detail = parting.difference().detail().lines().findFirst().map(": "::concat).orElse("");
    return "later difference: " + parting.kind() + " (" + parting.place() + ")" + detail;
  }

  private void note(Divergence divergence, boolean onGenesis, Set<String> past) {
    first = first == null ? divergence : first;
    divergences++;
    Optional<Difference> wrongId = WrongIds.in(divergence.node(), divergence.actual(), onGenesis);
    wrongId.ifPresent(
        one ->
            partings.putIfAbsent(
                one.kind(),
                new Parting(divergences, divergence.place(), one, List.of(), Set.copyOf(past))));
    for (Difference one : divergence.differences()) {
      partings.computeIfAbsent(
          one.kind(),
          unused ->
              new Parting(
                  divergences,
                  divergence.place(),
                  one,
                  divergence.rulesBehind(one),
                  Set.copyOf(past)));
    }
  }

  private final class Pair implements Node {
    private final NodeConfig config;
    private final Set<String> past = new HashSet<>();
    private Node theirs;
    private @Nullable Node ours;
    private boolean onGenesis = true;

    Pair(NodeConfig config, Node theirs, Node ours) {
      this.config = config;
      this.theirs = theirs;
      this.ours = ours;
    }

    @Override
    public Transition on(Event event) {
      Transition actual = null;
      try {
        actual = theirs.on(event);
      } finally {
        if (actual == null || actual.next() == null) {
          unanswered = new Divergence(config, event, List.of(), List.of());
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
      past.add(Difference.name(event));
      Transition expected;
      try {
        expected = reference.on(event);
      } catch (RuntimeException e) {
        if (first == null) {
          throw e;
        }
        // Once the two have parted, the kit may hand over what only the other node asked for.
        ours = null;
        return;
      }
      ours = expected.next();
      if (!Divergence.equivalent(expected.effects(), effects)) {
        note(new Divergence(config, event, expected.effects(), effects), onGenesis, past);
      }
      for (int i = 0; onGenesis && i < effects.size(); i++) {
        // A node that has closed once may build its next ledger without signing it.
        onGenesis =
            !(effects.get(i) instanceof Effect.Broadcast sent
                && !(sent.message() instanceof Message.Submit));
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
