package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.check.Verdict;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.support.internal.Text;

/** A run, read once for everything that is drawn or told of it. */
final class RunAnalysis {
  final Verdict noFork;
  final boolean hasCloseTimes;
  final Lanes lanes;
  final LedgerTree ledgers;
  final List<Frame> frames;
  final TrustPicture trust;
  final TreePicture tree;

  private final Trace trace;
  private final int moments;
  private final boolean ofServers;

  RunAnalysis(ScenarioResult result) {
    RunRecord run = result.record().orElseThrow();
    trace = run.trace();
    ofServers = run.isOfServers();
    noFork = Judge.noFork(run);
    List<Verdict> violations =
        Stream.concat(
                Stream.of(noFork), result.findings().stream().map(ScenarioResult.Finding::verdict))
            .filter(Verdict::isViolated)
            .toList();
    NodeSet witnesses =
        violations.stream().map(Verdict::witnesses).reduce(NodeSet.EMPTY, NodeSet::union);
    List<Happening> happenings = TraceReader.read(trace, run.topology(), run.contents());
    hasCloseTimes = Traits.of(run.header().profile()).has(Trait.CLOSE_TIMES);
    lanes = new Lanes(run.topology(), happenings, witnesses);
    ledgers = new LedgerTree(run, happenings);
    List<Moment> all = Moments.of(happenings, lanes);
    moments = all.size();
    // A missed deadline has no moment of its own, so only a fork gets its lead-up shown.
    long forkTime = noFork.isViolated() ? noFork.time() : -1;
    Narrator narrator = new Narrator(ledgers, run.topology().nodes());
    frames = Frame.replay(all, Moments.choose(all, forkTime), lanes, narrator);
    Map<NodeId, Integer> sides = sides(happenings);
    trust = new TrustPicture(run.topology(), node -> sides.getOrDefault(node, 0));
    tree = new TreePicture(ledgers, noFork.isViolated());
  }

  /** For each node, the colour of the first transactions that it proposed, or a server signed. */
  private Map<NodeId, Integer> sides(List<Happening> happenings) {
    Map<NodeId, Integer> sides = new HashMap<>();
    for (Happening what : happenings) {
      for (Action action : what.actions()) {
        if (action.kind() == (ofServers ? Action.Kind.SIGN : Action.Kind.PROPOSE)
            && !action.txs().isEmpty()) {
          sides.computeIfAbsent(what.actor().node(), unused -> ledgers.tone(action));
        }
      }
    }
    return sides;
  }

  Timeline timeline(int from, int to) {
    return new Timeline(lanes, ledgers, frames.subList(from, to), hasCloseTimes);
  }

  /** The index of the frame in which the ledger forks, or -1. */
  int forkFrame() {
    for (int i = 0; i < frames.size() && noFork.isViolated(); i++) {
      Moment moment = frames.get(i).moment();
      if (moment.from() <= noFork.time() && noFork.time() <= moment.to()) {
        return i;
      }
    }
    return -1;
  }

  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    if (ofServers) {
      notes.add(
          "A server's clients see no proposals, phases or lost messages, so a running node is drawn as open. Genesis stands for the ledger at time 0.");
    }
    if (trace.leftOut() > 0) {
      long end = trace.entries().get(trace.entries().size() - 1).time();
      notes.add(
          "The record stops during %s, after %s; %s followed. Only who fully validated what is complete."
              .formatted(
                  Words.time(end),
                  Text.count(trace.entries().size(), "event"),
                  Text.count(trace.leftOut(), "event")));
    }
    if (frames.size() < moments) {
      notes.add(
          "Of %s, %s are shown: the first of each kind as far as there is room, and the last."
              .formatted(Text.count(moments, "moment"), frames.size()));
    }
    notes.addAll(lanes.omissions());

    return notes;
  }
}
