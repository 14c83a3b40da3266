package org.ripplespec.simulator.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;

/**
 * What happened in a run: all that a check, a report or a trace file may know. Nothing in it
 * presumes that the run was simulated.
 *
 * @param crashing the nodes that are set to crash, in this run or after its end
 * @param until how far the network has run; negative before it has
 * @param traffic empty if nobody saw the messages
 */
public record RunRecord(
    Header header,
    Topology topology,
    NodeSet crashing,
    long until,
    Outcomes outcomes,
    Contents.Known contents,
    Optional<Traffic> traffic,
    Trace trace,
    Work work) {
  /** What the nodes were configured with. */
  public record Header(Profile profile, Set<String> mechanismsOff, Scheme scheme, long seed) {}

  /** How many events nodes handled, how many of those were messages, and when the last one came. */
  public record Work(long events, long deliveries, long latest) {
    public static final Work NONE = new Work(0, 0, 0);
  }

  /** For a single node, and for a network that never started. */
  public static RunRecord withoutNetwork(Header header, Trace trace) {
    return new RunRecord(
        header,
        Topology.NONE,
        NodeSet.EMPTY,
        -1,
        Outcomes.NONE,
        new Contents.Known(Map.of(), Map.of()),
        Optional.empty(),
        trace,
        Work.NONE);
  }

  /** Whether it ran in real time, and was seen only as a server's clients see it. */
  public boolean isOfServers() {
    return outcomes.gaps().contains(Outcomes.Gap.PROPOSALS);
  }

  public boolean hasNetwork() {
    return !topology.nodes().isEmpty();
  }

  /** The nodes that are not Byzantine and are not set to crash. */
  public NodeSet correct() {
    return topology.nodes().minus(topology.byzantine()).minus(crashing);
  }

  public List<TxAt> executed(NodeId node) {
    return Objects.requireNonNullElse(outcomes.executed().get(node), List.of());
  }

  public List<LedgerAt> validated(NodeId node) {
    return Objects.requireNonNullElse(outcomes.validated().get(node), List.of());
  }
}
