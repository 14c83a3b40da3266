package org.ripplespec.simulator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.EventStep;
import org.ripplespec.simulator.internal.scenario.SceneStep;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;

/** The cluster whose nodes run in virtual time. For one thread. */
public final class Simulator implements Cluster {
  private final Stage stage;
  private final @Nullable Tracer tracer;
  private final Observer observer;
  private final Links links = new Links();

  /** Until the scene is complete there are no nodes to which these could happen. */
  private final List<EventStep> waiting = new ArrayList<>();

  private Setting setting;
  private @Nullable Simulation simulation;

  /** Its records tell what nodes executed and fully validated, and nothing of messages. */
  public Simulator(Setting setting) {
    this(setting, null, Observer.NONE);
  }

  /** Its records also have the tracer's trace, and the traffic if it wants that. */
  public Simulator(Setting setting, Tracer tracer) {
    this(setting, tracer, tracer);
  }

  /** The observer hears of each event as it happens, and may end the run by throwing. */
  public static Simulator watchedBy(Observer observer, Setting setting) {
    return new Simulator(setting, null, observer);
  }

  private Simulator(Setting setting, @Nullable Tracer tracer, Observer observer) {
    this.stage = new Stage(setting.profile());
    this.setting = setting;
    this.tracer = tracer;
    this.observer = observer;
  }

  @Override
  public void take(Step step) {
    stage.admit(step);
    setting = setting.after(step);
    if (step instanceof SceneStep.Attack attack) {
      waiting.addAll(attack.attack().events());
    } else if (step instanceof EventStep event && simulation != null) {
      schedule(simulation.epoch().inward(event), simulation);
    } else if (step instanceof EventStep event) {
      waiting.add(event);
    } else if (step instanceof Step.Run || step instanceof Step.RunFor) {
      simulation = simulation == null ? begin() : simulation;
      simulation.runUntil(simulation.epoch().start() + stage.now());
    }
  }

  private Simulation begin() {
    Topology topology = stage.topology();
    if (topology.isEstablished()) {
      return establish(topology);
    }
    Simulation begun = new Simulation(topology, links, setting, observer, wantsTraffic());
    waiting.forEach(step -> schedule(step, begun));
    return begun;
  }

  /** The links have their delays from the first, and all else waits for time 0. */
  private Simulation establish(Topology topology) {
    Onlooker onlooker = new Onlooker(observer);
    Simulation begun = new Simulation(topology, links, setting, onlooker, wantsTraffic());
    Predicate<EventStep> isDelay = EventStep.Delay.class::isInstance;
    waiting.stream().filter(isDelay).forEach(step -> schedule(step, begun));
    begun.establish(onlooker);
    waiting.stream()
        .filter(isDelay.negate())
        .forEach(step -> schedule(begun.epoch().inward(step), begun));
    return begun;
  }

  private boolean wantsTraffic() {
    return tracer != null && tracer.wantsTraffic();
  }

  private void schedule(EventStep step, Simulation run) {
    NodeSet all = stage.topology().nodes();
    if (step instanceof EventStep.Submit submit) {
      for (NodeId node : submit.who()) {
        submit.txs().forEach(tx -> run.submit(node, tx, submit.audience(), submit.time()));
      }
    } else if (step instanceof EventStep.Delay delay) {
      links.add(delay, all);
    } else if (step instanceof EventStep.Outage outage) {
      links.add(outage, outage.which());
    } else if (step instanceof EventStep.RoundOutage aimed) {
      links.add(
          new EventStep.Outage(
              aimed.which(), aimed.from(), aimed.to(), aimed.held(), 0, aimed.end()),
          sent -> aimed.which().test(sent) && run.lineage().roundOf(sent) == aimed.ledger());
    } else if (step instanceof EventStep.Partition partition) {
      NodeSet named = partition.sides().stream().reduce(NodeSet.EMPTY, NodeSet::union);
      for (NodeSet side : partition.sides()) {
        links.cut(side, named.minus(side), partition.time(), partition.end());
      }
    } else if (step instanceof EventStep.Offline offline) {
      links.cut(offline.who(), all, offline.time(), offline.end());
      links.cut(all, offline.who(), offline.time(), offline.end());
    } else if (step instanceof EventStep.Crash crash) {
      run.crash(crash.who(), crash.time());
    } else if (step instanceof EventStep.Down down) {
      run.down(down.who(), down.time(), down.end());
    } else if (step instanceof EventStep.NewList list) {
      run.trust(list.who(), list.unl(), list.time());
    } else if (step instanceof EventStep.ClockJump jump) {
      run.jumpClocks(jump.who(), jump.by(), jump.time());
    } else if (step instanceof EventStep.Tamper tamper) {
      tamper.who().forEach(node -> run.tamper(node, new Tampering(tamper, run.lineage())));
    } else {
      throw new IllegalArgumentException("the simulator lacks the step: " + step.text());
    }
  }

  @Override
  public RunRecord record() {
    Trace trace = tracer == null ? Trace.NONE : tracer.trace();
    return simulation == null
        ? RunRecord.withoutNetwork(setting.header(), trace)
        : simulation.epoch().outward(simulation.record(setting.header(), stage.crashing(), trace));
  }
}
