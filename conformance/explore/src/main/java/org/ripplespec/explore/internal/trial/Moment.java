package org.ripplespec.explore.internal.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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

  private record Burst(long time, Messages messages, long ledger) {}

  /** In the order of time. A long run is thinned out, though never at its beginning. */
  static List<Moment> in(List<Outline.Act> acts, Contents contents) {
    Map<Burst, List<NodeId>> bursts = new LinkedHashMap<>();
    for (Outline.Act act : acts) {
      Message message = act.message();
      if (message != null) {
        long ledger =
            message instanceof Message.Validate signed
                ? signed.seq()
                : Math.max(0, contents.roundOf(message));
        Burst burst = new Burst(act.time(), Messages.of(message), ledger);
        bursts.computeIfAbsent(burst, unused -> new ArrayList<>()).add(act.node());
      }
    }
    List<Moment> moments = new ArrayList<>();
    int stride = 1 + bursts.size() / MAX_KEPT;
    int index = 0;
    for (Burst burst : bursts.keySet()) {
      if (index < MAX_KEPT / 2 || index % stride == 0) {
        moments.add(
            new Moment(burst.time, burst.messages, burst.ledger, NodeSet.of(bursts.get(burst))));
      }
      index++;
    }
    return moments;
  }
}
