package org.ripplespec.simulator.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.api.internal.UnlVote;

/**
 * The sets and ledgers that one rippled-3.0 node holds. It checks the node's effects against them,
 * and executes what the node fully validates.
 */
public final class Holdings {

  /** Which nodes of a run hold each ID. One row of bits for an ID keeps a long run small. */
  public static final class Register {
    private record Completion(Event of, Event is) {}

    private final Lineage lineage;
    private final Hasher hasher;
    private final Map<Hash, BitSet> holders = new HashMap<>();
    private int nodes;
    private @Nullable Hash lastHeld;
    private BitSet lastHolders = new BitSet();
    private TxSet executedLast = TxSet.EMPTY;
    private List<Tx> executions = List.of();
    private @Nullable Completion completion;

    public Register(Lineage lineage, Hasher hasher) {
      this.lineage = lineage;
      this.hasher = hasher;
    }

    /** The nodes execute a ledger one after the other, so they share its list. */
    private List<Tx> executions(Ledger ledger) {
      if (!ledger.txns().equals(executedLast)) {
        executedLast = ledger.txns();
        executions = executedLast.stream().filter(tx -> !UnlVote.isReserved(tx)).toList();
      }
      return executions;
    }

    /** The receivers of a status share one event, and so they share the completed one. */
    @SuppressWarnings("ReferenceEquality")
    private Event completed(Event.Delivery got, Message.Status status) {
      Completion last = completion;
      if (last != null && last.of == got) {
        return last.is;
      }
      Optional<Message.Status.Place> place =
          status
              .ledgerId()
              .map(lineage::find)
              .map(ledger -> new Message.Status.Place(ledger.seq(), ledger.parentId()));
      Event whole =
          new Event.Delivery(got.now(), got.from(), new Message.Status(status.ledgerId(), place));
      completion = place.isPresent() ? new Completion(got, whole) : null;
      return whole;
    }

    /** The nodes get a set or a ledger one after the other. */
    private BitSet holdersOf(Hash id) {
      if (!id.equals(lastHeld)) {
        lastHeld = id;
        lastHolders = holders.computeIfAbsent(id, unused -> new BitSet());
      }
      return lastHolders;
    }

    /** For a node that is about to boot. */
    public Holdings open(Actor actor) {
      return new Holdings(this, nodes++, actor);
    }
  }

  private final Register register;
  private final Lineage lineage;
  private final int index;
  private final Actor actor;
  private Ledger valid;

  private Holdings(Register register, int index, Actor actor) {
    this.register = register;
    this.lineage = register.lineage;
    this.index = index;
    this.actor = actor;
    this.valid = register.hasher.genesis();
    hold(lineage.learn(TxSet.EMPTY));
  }

  public boolean holds(Hash id) {
    BitSet holders = id.equals(register.lastHeld) ? register.lastHolders : register.holders.get(id);
    return holders != null && holders.get(index);
  }

  private void hold(Hash id) {
    register.holdersOf(id).set(index);
  }

  /** The node's last fully validated ledger, or the one that it booted on. */
  public Ledger valid() {
    return valid;
  }

  /** The ledger, which the lineage must know, after those of its ancestors that the node lacks. */
  public List<ClosedLedger> branchTo(Hash id) {
    List<ClosedLedger> branch = new ArrayList<>();
    Ledger at = lineage.find(id);
    while (at instanceof ClosedLedger ledger && (branch.isEmpty() || !holds(ledger.id()))) {
      branch.add(ledger);
      at = lineage.find(ledger.parentId());
    }
    Collections.reverse(branch);
    return branch;
  }

  /**
   * The event as the node gets it: a status gains its ledger's number and parent. A trace keeps the
   * message as it was sent.
   */
  public Event completed(Event event) {
    if (event instanceof Event.Delivery got && got.message() instanceof Message.Status status) {
      return register.completed(got, status);
    }
    return event;
  }

  /** Takes note of an event and the node's answer, and returns that with the executions added. */
  public List<Effect> settle(Event event, List<Effect> effects) {
    if (!(event instanceof Event.Delivery)) {
      given(event);
    }
    if (effects.isEmpty()) {
      return effects;
    }
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      if (effect instanceof Effect.AnnounceSet set) {
        hold(lineage.learn(set.txns()));
      } else if (effect instanceof Effect.AnnounceLedger built) {
        announced(built.ledger());
      }
    }
    List<List<Tx>> executed = null;
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      if (effect instanceof Effect.Broadcast broadcast) {
        requireHeld(broadcast.message());
      } else if (effect instanceof Effect.FullyValidated full) {
        executed = executed == null ? new ArrayList<>(1) : executed;
        executed.add(execute(full.ledger()));
      }
    }
    return executed == null ? effects : new Settled(effects, executed);
  }

  private void given(Event event) {
    if (event instanceof Event.SetAcquired set) {
      hold(lineage.learn(set.txns()));
    } else if (event instanceof Event.LedgerAcquired arrival) {
      arrival.ledgers().forEach(this::keep);
    } else if (event instanceof Event.Boot boot) {
      boot.ledgers().forEach(this::keep);
      valid = boot.ledgers().get(boot.ledgers().size() - 1);
    }
  }

  private void keep(Ledger ledger) {
    lineage.learn(ledger);
    hold(ledger.id());
  }

  private void announced(ClosedLedger ledger) {
    requireIntact("announced", ledger);
    Ledger parent = held(ledger.parentId());
    if (parent == null || parent.seq() + 1 != ledger.seq()) {
      throw fault(
          "announced %s, whose parent [%s] is no ledger %s that it holds"
              .formatted(
                  Describe.ledger(ledger), Describe.id(ledger.parentId()), ledger.seq() - 1));
    }
    keep(ledger);
  }

  private @Nullable Ledger held(Hash id) {
    if (id.equals(valid.id())) {
      return valid;
    }
    return holds(id) ? lineage.find(id) : null;
  }

  private void requireIntact(String verb, Ledger ledger) {
    if (!ledger.equals(lineage.find(ledger.id())) && !register.hasher.isIntact(ledger)) {
      throw fault(
          "%s %s, whose ID is not its hash: the ledger's encoding (LG3 in docs/encoding.md) gives %s, with the set ID %s"
              .formatted(
                  verb,
                  Describe.ledger(ledger),
                  register.hasher.idOf(ledger),
                  register.hasher.setId(ledger.txns())));
    }
  }

  private void requireHeld(Message message) {
    if (message instanceof Message.Propose proposal
        && proposal.seq() != Proposal.BOW_OUT
        && !holds(proposal.setId())) {
      throw fault(
          "proposed set [%s], which is not the hash of any set that it announced or was given: see announceSet, and the set's encoding (SET in docs/encoding.md)"
              .formatted(Describe.id(proposal.setId())));
    }
    if (message instanceof Message.Validate validation && !holds(validation.ledgerId())) {
      throw fault(
          "signed ledger [%s], which it has neither announced nor been given"
              .formatted(Describe.id(validation.ledgerId())));
    }
  }

  /** The transactions that are on the new valid ledger's branch and were not on the last one's. */
  private List<Tx> execute(Ledger ledger) {
    requireIntact("fully validated", ledger);
    if (!holds(ledger.id())) {
      throw fault(
          "fully validated "
              + Describe.ledger(ledger)
              + ", which it has neither announced nor been given");
    }
    Ledger old = valid;
    valid = ledger;
    if (ledger.parentId().equals(old.id())) {
      return register.executions(ledger);
    }
    Deque<Ledger> fresh = new ArrayDeque<>();
    Ledger ours = ledger;
    while (!ours.id().equals(old.id())) {
      if (ours.seq() > old.seq()) {
        fresh.push(ours);
        ours = parentOf(ours);
      } else {
        old = parentOf(old);
      }
    }
    return fresh.stream().flatMap(next -> register.executions(next).stream()).toList();
  }

  private Ledger parentOf(Ledger ledger) {
    return Objects.requireNonNull(lineage.find(ledger.parentId()));
  }

  private NodeFault fault(String deed) {
    return new NodeFault(actor + " " + deed);
  }
}
