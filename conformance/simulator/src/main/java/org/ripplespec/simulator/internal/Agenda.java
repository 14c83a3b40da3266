package org.ripplespec.simulator.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Tx;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** What is still to happen, in the order of the network's rules. */
final class Agenda {
  /** In their order within an instant. */
  enum Kind {
    CRASH,
    START,
    CHANGE,
    SUBMISSION,
    DELIVERY,
    ALARM,
    HEARTBEAT
  }

  /**
   * A delivery is one entry for all who get the message at that time; its host is the sender, or
   * the node that relays.
   */
  record Entry(
      long time,
      Kind kind,
      long order,
      Host host,
      @Nullable Tx tx,
      @Nullable Packet packet,
      @Nullable Flood flood,
      List<Host> receivers,
      @Nullable Runnable task)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      if (time != other.time) {
        return Long.compare(time, other.time);
      }
      return kind != other.kind ? kind.compareTo(other.kind) : Long.compare(order, other.order);
    }
  }

  private static final int MAX_WAITING = 4_000_000;

  /**
   * Most heartbeats, deliveries and submissions are added in the order in which they happen. Those
   * wait in a plain line for their kind, and only the others have to be sorted.
   */
  private final Deque<Entry> heartbeats = new ArrayDeque<>();

  private final Deque<Entry> deliveries = new ArrayDeque<>();
  private final Deque<Entry> submissions = new ArrayDeque<>();
  private final PriorityQueue<Entry> others = new PriorityQueue<>();
  private long added;

  /** A crash, start or heartbeat: within an instant, by node. */
  void add(long time, Kind kind, Host host) {
    Entry entry = new Entry(time, kind, host.index, host, null, null, null, List.of(), null);
    if (kind == Kind.HEARTBEAT) {
      add(entry, heartbeats);
    } else {
      others.add(entry);
    }
  }

  private void add(Entry entry, Deque<Entry> line) {
    if (line.isEmpty() || line.getLast().compareTo(entry) <= 0) {
      line.addLast(entry);
    } else {
      others.add(entry);
    }
  }

  /** Anything else: within an instant and a kind, in the order of adding. */
  void addTask(long time, Kind kind, Host host, Runnable task) {
    others.add(new Entry(time, kind, added++, host, null, null, null, List.of(), task));
  }

  void addSubmission(long time, Host host, Tx tx) {
    add(
        new Entry(time, Kind.SUBMISSION, added++, host, tx, null, null, List.of(), null),
        submissions);
  }

  void addDelivery(
      long time, Host sender, Packet packet, @Nullable Flood flood, List<Host> receivers) {
    if (deliveries.size() + others.size() >= MAX_WAITING) {
      throw new InputException(
          "more than " + Text.count(MAX_WAITING, "message") + " are on their way at once");
    }
    add(
        new Entry(time, Kind.DELIVERY, added++, sender, null, packet, flood, receivers, null),
        deliveries);
  }

  /** The next entry, or null if there is none up to that time. */
  @Nullable Entry next(long until) {
    Deque<Entry> line = earlier(earlier(heartbeats, deliveries), submissions);
    Entry first = line.peekFirst();
    Entry other = others.peek();
    if (comesFirst(first, other)) {
      return first == null || first.time > until ? null : line.pollFirst();
    }
    return other == null || other.time > until ? null : others.poll();
  }

  private static Deque<Entry> earlier(Deque<Entry> one, Deque<Entry> other) {
    return comesFirst(one.peekFirst(), other.peekFirst()) ? one : other;
  }

  private static boolean comesFirst(@Nullable Entry one, @Nullable Entry other) {
    return other == null || (one != null && one.compareTo(other) < 0);
  }
}
