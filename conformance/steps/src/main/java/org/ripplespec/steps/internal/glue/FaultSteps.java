package org.ripplespec.steps.internal.glue;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.util.Collections;
import java.util.Set;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.simulator.internal.MessageKind;
import org.ripplespec.steps.internal.World;
import org.ripplespec.steps.internal.faults.Change;
import org.ripplespec.steps.internal.faults.ForLedger;
import org.ripplespec.steps.internal.faults.Tampering;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/** Steps for faults that are aimed at one round, and for tampering by Byzantine nodes. */
public final class FaultSteps {
  private final World world;
  private final Network network;

  public FaultSteps(World world, Network network) {
    this.world = world;
    this.network = network;
  }

  @ParameterType("[a-z].*")
  public Change change(String text) {
    return Change.parse(text);
  }

  @Given("{messages} for ledger {count} from {nodes} to {nodes} is/are lost until {time}")
  public void lose(Values.Kinds which, int seq, NodeSet from, NodeSet to, long end) {
    aim(which, seq, from, to, end, false);
  }

  @Given("{messages} for ledger {count} from {nodes} to {nodes} is/are held until {time}")
  public void hold(Values.Kinds which, int seq, NodeSet from, NodeSet to, long end) {
    aim(which, seq, from, to, end, true);
  }

  private void aim(Values.Kinds which, int seq, NodeSet from, NodeSet to, long end, boolean held) {
    requireOfARound(which, "belong to a ledger");
    if (seq == 0) {
      throw new InputException("no round builds ledger 0, which is genesis");
    }
    network.existing(from.union(to));
    network.schedule(
        simulation -> {
          simulation.requireFuture(end);
          ForLedger aimed = new ForLedger(which, seq, simulation.history().lineage());
          if (held) {
            network.links().hold(from, to, aimed, 0, end);
          } else {
            network.links().lose(from, to, aimed, 0, end);
          }
        });
  }

  @Given("node(s) {nodes} tamper(s) with {messages} to {nodes} from {time} to {time}, {change}")
  public void tamper(
      NodeSet who, Values.Kinds which, NodeSet to, long start, long end, Change change) {
    requireOfARound(which, "can be tampered with");
    Times.requireInOrder(start, end);
    network.existing(who.union(to));
    if (change.kind() == Change.Kind.SLIP_IN && world.traits().has(Trait.NAMES_BY_ID)) {
      throw new InputException(
          "a rippled-3.0 validation carries no ledger to slip anything into, and the kit hands over no ledger with a false ID");
    }
    if (change.kind() == Change.Kind.IMPERSONATE) {
      network.existing(NodeSet.of((int) change.amount()));
    }
    network.schedule(
        simulation -> {
          simulation.requireFuture(start);
          who.forEach(
              node ->
                  simulation.tamper(
                      node,
                      new Tampering(
                          which, to, start, end, change, simulation.history().lineage())));
        });
  }

  private static void requireOfARound(Values.Kinds which, String verb) {
    if (Collections.disjoint(which.kinds(), Set.of(MessageKind.PROPOSAL, MessageKind.VALIDATION))) {
      throw new InputException("only proposals and validations " + verb);
    }
  }
}
