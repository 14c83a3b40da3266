package org.ripplespec.explore.internal.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.explore.internal.plan.Plan;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.Tracer;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.run.LedgerAt;
import org.ripplespec.simulator.internal.run.RunRecord;

/** Tests a run that went wrong for each {@link Cause} in turn. */
public final class Diagnosis {
  /** Longer than any round. */
  private static final long RECENTLY = 130_000;

  /** A stall is looked at this long before its deadline, since some end just after that. */
  private static final long BEFORE_DEADLINE = 60_000;

  /** For how long a validation counts (E23). */
  private static final long CURRENT = 180_000;

  private final Plan plan;
  private final Setting setting;
  private final NodeSet correct;
  private final long end;
  private final RunRecord run;
  private final List<Stand> stands;
  private final Map<Hash, Set<Hash>> branches = new HashMap<>();

  private Diagnosis(Plan plan, Setting setting, RunRecord run, long end) {
    this.plan = plan;
    this.setting = setting;
    this.run = run;
    this.correct = run.correct();
    this.end = end;
    this.stands = Stand.in(run, end);
  }

  /** For a run that has broken a safety property. */
  public static Cause ofBreach(Plan plan, Setting setting, RunRecord run) {
    return new Diagnosis(plan, setting, run, run.until()).cause();
  }

  public static Cause ofStall(Plan plan, Setting setting, RunRecord run, long deadline) {
    return new Diagnosis(plan, setting, run, deadline - BEFORE_DEADLINE).cause();
  }

  private List<LedgerAt> validated(NodeId node) {
    return run.validated(node).stream().filter(at -> at.time() <= end).toList();
  }

  private Cause cause() {
    List<Hash> finals =
        correct.stream()
            .flatMap(node -> validated(node).stream())
            .sorted(Comparator.comparingLong(LedgerAt::time))
            .map(validated -> validated.ledger().id())
            .distinct()
            .toList();
    for (int later = 1; later < finals.size(); later++) {
      for (Hash earlier : finals.subList(0, later)) {
        if (conflict(earlier, finals.get(later))) {
          return Stream.of(earlier, finals.get(later))
              .flatMap(side -> whyLeft(side).stream())
              .findFirst()
              .orElse(Cause.SEPARATE_QUORUMS);
        }
      }
    }
    return whyStalled(finals);
  }

  private Cause whyStalled(List<Hash> finals) {
    if (correct.stream().allMatch(this::stillValidates)) {
      return Cause.LOST_TRANSACTION;
    }
    Map<NodeId, Hash> last = new TreeMap<>();
    stands.stream()
        .filter(stand -> correct.contains(stand.node()))
        .forEachOrdered(stand -> last.put(stand.node(), stand.ledger()));
    Predicate<Hash> isLeft =
        ledger -> last.values().stream().allMatch(top -> conflict(ledger, top));
    // Such a node signs no more (S14).
    Predicate<Hash> strands =
        ledger ->
            last.entrySet().stream()
                .anyMatch(
                    top -> conflict(ledger, top.getValue()) && hasValidated(top.getKey(), ledger));
    Optional<Cause> abandoned = finals.stream().filter(strands).findFirst().flatMap(this::whyLeft);
    if (abandoned.isPresent()) {
      return abandoned.get();
    }
    if (withQuorum().anyMatch(isLeft)) {
      return Cause.LOST_QUORUM;
    }
    boolean apart =
        last.values().stream()
            .anyMatch(one -> last.values().stream().anyMatch(other -> conflict(one, other)));
    if (!apart) {
      IntSummaryStatistics heights =
          last.values().stream().mapToInt(top -> branch(top).size()).summaryStatistics();
      // Nodes that are in step differ by at most the ledger that is being built.
      return heights.getMax() - heights.getMin() > 1 ? Cause.TRAILING : Cause.UNEXPLAINED;
    }
    if (correct.stream().anyMatch(node -> validated(node).isEmpty())) {
      return Cause.RUNNING_AHEAD;
    }
    boolean oneList = correct.stream().map(plan::lastUnl).distinct().count() == 1;
    return oneList ? Cause.OUT_OF_STEP : Cause.DIFFERENT_LISTS;
  }

  private boolean hasValidated(NodeId node, Hash ledger) {
    return validated(node).stream().anyMatch(at -> at.ledger().id().equals(ledger));
  }

  private boolean stillValidates(NodeId node) {
    List<LedgerAt> validated = validated(node);
    return !validated.isEmpty() && validated.get(validated.size() - 1).time() > end - RECENTLY;
  }

  private Stream<Hash> withQuorum() {
    Map<Hash, Set<NodeId>> signers = new HashMap<>();
    for (Stand stand : stands) {
      if (stand.kind() == Stand.Kind.SIGNED) {
        signers.computeIfAbsent(stand.ledger(), unused -> new HashSet<>()).add(stand.node());
      }
    }
    return signers.entrySet().stream()
        .filter(
            signed ->
                correct.stream()
                    .map(plan::lastUnl)
                    .anyMatch(
                        unl ->
                            5 * unl.intersection(NodeSet.of(signed.getValue())).size()
                                >= 4 * unl.size()))
        .map(Map.Entry::getKey);
  }

  /** Goes by the first of the ledger's signers to stand on another branch afterwards. */
  private Optional<Cause> whyLeft(Hash ledger) {
    Map<NodeId, Stand> signatures = new HashMap<>();
    for (Stand stand : stands) {
      Stand signature = signatures.get(stand.node());
      if (stand.kind() == Stand.Kind.SIGNED && stand.ledger().equals(ledger)) {
        signatures.put(stand.node(), stand);
      } else if (signature != null && conflict(ledger, stand.ledger())) {
        return Optional.of(whyLeft(signature, stand));
      }
    }
    return Optional.empty();
  }

  private Cause whyLeft(Stand signature, Stand elsewhere) {
    Event.Boot life = elsewhere.life();
    boolean restarted = !life.equals(signature.life());
    if (restarted
        && !life.ledgers().stream().anyMatch(kept -> kept.id().equals(signature.ledger()))) {
      return Cause.FORGOTTEN_SIGNATURE;
    }
    NodeId node = elsewhere.node();
    NodeSet unheard =
        run.topology().unl(node).minus(heardBy(elsewhere)).minus(NodeSet.of(node.value()));
    if (unheard.isEmpty()) {
      return signedAgainstItsPast(signature.ledger()) ? Cause.FORGOTTEN_SIGNATURE : Cause.OUTVOTED;
    }
    return restarted ? Cause.ALONE_AFTER_RESTART : Cause.UNHEARD_VALIDATORS;
  }

  /** Of whom the node had a current validation. No trace is kept of all that, so it runs again. */
  private NodeSet heardBy(Stand stand) {
    Trace.Handled until = stand.answer();
    Tracer own =
        Tracer.only(
            entry -> entry instanceof Trace.Handled got && got.actor().equals(until.actor()));
    Map<NodeId, Long> sentAt = new HashMap<>();
    RunRecord again = new Simulator(setting, own).run(plan.until(until.time()).scenario());
    for (Trace.Handled got : again.trace().handled()) {
      Packet packet = got.packet();
      if (got.event() instanceof Event.Boot) {
        sentAt.clear();
      } else if (packet != null && packet.message() instanceof Message.Validate heard) {
        sentAt.put(heard.node(), packet.sentAt());
      }
      if (got.equals(until)) {
        break;
      }
    }
    sentAt.values().removeIf(time -> time <= until.time() - CURRENT);
    return NodeSet.of(sentAt.keySet());
  }

  /** Whether a signer of the ledger had, before a restart, signed as high on another branch. */
  private boolean signedAgainstItsPast(Hash ledger) {
    Map<NodeId, Event.Boot> rivals = new HashMap<>();
    for (Stand stand : stands) {
      if (stand.kind() == Stand.Kind.BUILDS_ON) {
        continue;
      }
      if (stand.ledger().equals(ledger)
          && !rivals.getOrDefault(stand.node(), stand.life()).equals(stand.life())) {
        return true;
      }
      if (conflict(ledger, stand.ledger())
          && branch(stand.ledger()).size() >= branch(ledger).size()) {
        rivals.putIfAbsent(stand.node(), stand.life());
      }
    }
    return false;
  }

  private boolean conflict(Hash one, Hash other) {
    return !branch(one).contains(other) && !branch(other).contains(one);
  }

  private Set<Hash> branch(Hash top) {
    return branches.computeIfAbsent(
        top,
        unused -> {
          Set<Hash> ids = new HashSet<>();
          Contents contents = run.contents();
          for (Ledger at = contents.find(top); at != null; at = contents.find(at.parentId())) {
            ids.add(at.id());
          }
          return ids;
        });
  }
}
