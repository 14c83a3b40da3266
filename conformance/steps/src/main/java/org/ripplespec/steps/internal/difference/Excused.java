package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.Event;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Transition;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;
import org.ripplespec.steps.internal.Divergence;

/**
 * The implementation under test as a search sees it: where it differs only in accepted ways, it
 * gives the reference's answer. So the search goes on, and finds the next difference.
 */
@SuppressWarnings("NullAway") // A null is passed on, for the simulator to report.
public record Excused(Hosted subject, Acceptance acceptance) implements Hosted {
  @Override
  public Node create(NodeConfig config) {
    Node theirs = subject.create(config);
    return theirs == null ? theirs : pair(config, theirs, new Reference().create(config), Set.of());
  }

  private Node pair(NodeConfig config, Node theirs, Node ours, Set<String> past) {
    return event ->
        answer(config, event, theirs.on(event), ours.on(event), with(past, Difference.name(event)));
  }

  private static Set<String> with(Set<String> past, String name) {
    return past.contains(name)
        ? past
        : Stream.concat(past.stream(), Stream.of(name)).collect(Collectors.toSet());
  }

  private Transition answer(
      NodeConfig config, Event event, Transition actual, Transition expected, Set<String> past) {
    if (actual == null || actual.next() == null) {
      return actual;
    }
    Node next = pair(config, actual.next(), expected.next(), past);
    if (Divergence.equivalent(expected.effects(), actual.effects())) {
      return new Transition(next, actual.effects());
    }
    List<AcceptFile.Entry> excuses =
        acceptance.excuse(
            new Divergence(config, event, expected.effects(), actual.effects()).differences(),
            past);
    if (excuses.isEmpty()) {
      return new Transition(next, actual.effects());
    }
    return excuses.get(0).stops() ? expected : new Transition(next, expected.effects());
  }

  @Override
  public String name() {
    return subject.name();
  }

  @Override
  public Set<Profile> profiles() {
    return subject.profiles();
  }

  @Override
  public Set<String> switchableMechanisms() {
    return subject.switchableMechanisms();
  }

  @Override
  public void endRun() {
    subject.endRun();
  }

  @Override
  public boolean handlesSignatures() {
    return subject.handlesSignatures();
  }

  @Override
  public void close() {
    subject.close();
  }
}
