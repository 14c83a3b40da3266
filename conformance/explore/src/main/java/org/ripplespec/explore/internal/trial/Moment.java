package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.run.Contents;
import org.ripplespec.simulator.internal.scenario.Messages;

/**
 * An instant at which nodes sent messages of one kind: something to aim a fault at.
 *
 * @param ledger the number of the ledger whose round they belong to, or else 0
 */
public record Moment(long time, Messages messages, long ledger, NodeSet senders) {
  private static final int MAX_KEPT = 200;

  /** A moment whose senders are still being collected. */
  private record Burst(long time, Messages messages, long ledger, List<NodeId> senders) {}

  /** In the order of time. A long run is thinned out, though never at its beginning. */
  static List<Moment> in(List<Log.Act> acts, Contents contents) {
    List<Burst> bursts = new ArrayList<>();
    for (Log.Act act : acts) {
      Message message = act.message();
      if (message != null) {
        long ledger =
            message instanceof Message.Validate signed
                ? signed.seq()
                : Math.max(0, contents.roundOf(message));
        burst(bursts, act.time(), Messages.of(message), ledger).senders.add(act.node());
      }
    }
    List<Moment> moments = new ArrayList<>();
    Map<List<NodeId>, NodeSet> sets = new HashMap<>();
    int stride = 1 + bursts.size() / MAX_KEPT;
    for (int i = 0; i < bursts.size(); i++) {
      if (i < MAX_KEPT / 2 || i % stride == 0) {
        Burst burst = bursts.get(i);
        NodeSet senders = sets.computeIfAbsent(burst.senders, NodeSet::of);
        moments.add(new Moment(burst.time, burst.messages, burst.ledger, senders));
      }
    }
    return moments;
  }

  /** Finds or adds it. Acts are in the order of time, so only the last few can match. */
  private static Burst burst(List<Burst> bursts, long time, Messages messages, long ledger) {
    for (int i = bursts.size() - 1; i >= 0 && bursts.get(i).time == time; i--) {
      Burst burst = bursts.get(i);
      if (burst.messages == messages && burst.ledger == ledger) {
        return burst;
      }
    }
    Burst fresh = new Burst(time, messages, ledger, new ArrayList<>());
    bursts.add(fresh);
    return fresh;
  }
}
