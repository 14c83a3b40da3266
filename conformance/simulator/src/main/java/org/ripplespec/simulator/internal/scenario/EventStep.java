package org.ripplespec.simulator.internal.scenario;

import java.util.List;
import java.util.stream.Collectors;
import org.ripplespec.api.NodeSet;
import org.ripplespec.support.internal.Times;

/** A step for something that happens to the network. It may also come between two runs. */
public sealed interface EventStep extends Step {
  /** For a step that begins to apply wherever it stands. */
  long AT_ONCE = -1;

  /** When it happens, or begins to. */
  default long time() {
    return AT_ONCE;
  }

  /** Each message takes a time in that range. With no nodes named, that is so on every link. */
  record Delay(Messages which, NodeSet from, NodeSet to, long least, long most)
      implements EventStep {
    public Delay(Messages which, long millis) {
      this(which, NodeSet.EMPTY, NodeSet.EMPTY, millis, millis);
    }

    @Override
    public String text() {
      String link = from.isEmpty() ? "" : Words.link(from, to);
      String range = least == most ? "" : "between " + Times.format(least) + " and ";
      return which + link + " take " + range + Times.format(most);
    }
  }

  /** What is sent from {@code time} up to but not at {@code end} is lost, or held until then. */
  record Outage(Messages which, NodeSet from, NodeSet to, boolean held, long time, long end)
      implements EventStep {
    @Override
    public String text() {
      return which + Words.link(from, to) + Words.fate(held) + Words.period(time, end);
    }
  }

  /** The same for the messages of the round that builds one ledger. */
  record RoundOutage(Messages which, long ledger, NodeSet from, NodeSet to, boolean held, long end)
      implements EventStep {
    @Override
    public String text() {
      return which
          + " for ledger "
          + ledger
          + Words.link(from, to)
          + Words.fate(held)
          + "until "
          + Times.format(end);
    }
  }

  /** The sides do not hear each other. */
  record Partition(List<NodeSet> sides, long time, long end) implements EventStep {
    @Override
    public String text() {
      String divider = sides.size() == 2 ? " and " : "; ";
      return "the network is partitioned into "
          + sides.stream().map(NodeSet::toString).collect(Collectors.joining(divider))
          + " "
          + Words.period(time, end);
    }
  }

  /** They keep running, and all messages to and from them are lost. */
  record Offline(NodeSet who, long time, long end) implements EventStep {
    @Override
    public String text() {
      return Words.act(who, "is", "are") + "offline " + Words.period(time, end);
    }
  }

  /** They stop for good, and are not correct. */
  record Crash(NodeSet who, long time) implements EventStep {
    @Override
    public String text() {
      return Words.act(who, "crashes", "crash") + "at " + Times.format(time);
    }
  }

  /** They stop, and start again with what is on their disks. They stay correct. */
  record Down(NodeSet who, long time, long end) implements EventStep {
    @Override
    public String text() {
      return time == end
          ? Words.act(who, "restarts", "restart") + "at " + Times.format(time)
          : Words.act(who, "is", "are") + "down " + Words.period(time, end);
    }
  }

  /** They get another UNL. */
  record NewList(NodeSet who, NodeSet unl, long time) implements EventStep {
    @Override
    public String text() {
      return Words.act(who, "trusts", "trust") + unl + " from " + Times.format(time);
    }
  }

  /** Their wall clocks jump, back if the amount is negative. */
  record ClockJump(NodeSet who, long by, long time) implements EventStep {
    @Override
    public String text() {
      return Words.clocks(who, "jumps", "jump")
          + Times.format(Math.abs(by))
          + (by < 0 ? " back at " : " ahead at ")
          + Times.format(time);
    }
  }

  /** Byzantine nodes alter what they send. */
  record Tamper(NodeSet who, Messages which, NodeSet to, long time, long end, Change change)
      implements EventStep {
    @Override
    public String text() {
      return Words.act(who, "tampers", "tamper")
          + "with %s to %s %s, %s".formatted(which, to, Words.period(time, end), change);
    }
  }

  /** Clients submit: to the face that the audience sees or, with no audience, to every face. */
  record Submit(NodeSet who, List<String> txs, NodeSet audience, long time) implements EventStep {
    public Submit(NodeSet who, String tx, long time) {
      this(who, List.of(tx), NodeSet.EMPTY, time);
    }

    @Override
    public Keyword keyword() {
      return Keyword.WHEN;
    }

    @Override
    public String text() {
      return Words.act(who, "submits", "submit")
          + Words.quoted(txs)
          + (audience.isEmpty() ? "" : " to " + audience)
          + " at "
          + Times.format(time);
    }
  }
}
