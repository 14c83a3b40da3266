package org.ripplespec.core.internal.rippled.validations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.Place;

/**
 * The validations of the UNL (Validations.h).
 *
 * @param arrivals each validator's latest, as the event that all nodes of a network share
 * @param irregular the few that need more than that: orphans, and those out of order
 */
public record Validations(
    NodeMap<Event.Delivery> arrivals, NodeMap<Latest> irregular, Tallies tallies) {
  public static final Validations EMPTY =
      new Validations(NodeMap.empty(), NodeMap.empty(), Tallies.EMPTY);

  private static Validation validationIn(Event.Delivery arrival) {
    return (Validation) arrival.message();
  }

  private @Nullable Latest latestOf(NodeId validator, LedgerStore store) {
    Event.Delivery arrival = arrivals.get(validator);
    return arrival == null ? null : latest(arrival, store);
  }

  private Latest latest(Event.Delivery arrival, LedgerStore store) {
    Validation validation = validationIn(arrival);
    Latest latest = irregular.get(validation.node());
    return latest != null
        ? latest
        : new Latest(validation, arrival.now(), store.find(validation.ledger().id()), null);
  }

  /** Whether a validation is in time and in order, as far as the node cares. */
  public boolean admits(Setup setup, LedgerStore store, Validation validation, long now) {
    if (setup.uses(Mechanism.VALIDATION_EXPIRY)
        && !Latest.isCurrent(validation.signedAt().orElse(now), now, setup.parameters())) {
      return false;
    }
    Latest old = latestOf(validation.node(), store);
    SeqEnforcer enforcer = old == null ? SeqEnforcer.UNUSED : old.enforcer();
    return !setup.uses(Mechanism.ORDERED_VALIDATIONS)
        || enforcer.allows(validation.ledger().seq(), now, setup.parameters());
  }

  /** Records the arrival of a validation of the UNL, whose ledger the store has been given. */
  public Validations plus(Setup setup, LedgerStore store, Event.Delivery arrival) {
    Validation validation = validationIn(arrival);
    NodeId validator = validation.node();
    long now = arrival.now();
    Tallies counted =
        isPartial(setup, validation)
            ? tallies
            : tallies.plus(validation.ledger().id(), validator, now, setup.parameters());
    Latest old = latestOf(validator, store);
    if (old != null && setup.uses(Mechanism.ORDERED_VALIDATIONS) && old.outdates(validation)) {
      SeqEnforcer further = new SeqEnforcer(validation.ledger().seq(), now);
      Latest kept = new Latest(old.validation(), old.seenAt(), old.tip(), further);
      return new Validations(arrivals, irregular.plus(validator, kept), counted);
    }
    if (store.find(validation.ledger().id()) != null) {
      return new Validations(
          arrivals.plus(validator, arrival), irregular.minus(validator), counted);
    }
    // Nobody can tell which branch an orphan is on, so the support stays where it was.
    Place tip =
        old != null && setup.uses(Mechanism.PREFERRED_LEDGER) && counts(setup, old, now)
            ? old.tip()
            : null;
    Latest orphan = new Latest(validation, now, tip, null);
    return new Validations(
        arrivals.plus(validator, arrival), irregular.plus(validator, orphan), counted);
  }

  /** Moves support to the ledgers that are orphans no longer (Validations.h, checkAcquired). */
  public Validations relinked(LedgerStore store) {
    NodeMap<Latest> updated = irregular;
    for (Latest old : irregular.values()) {
      Place place = store.find(old.ledger().id());
      if (place != null) {
        Latest next = new Latest(old.validation(), old.seenAt(), place, old.further());
        updated = updated.plus(old.validation().node(), next);
      }
    }
    return new Validations(arrivals, updated, tallies);
  }

  /** The latest validations that have not expired, in the order of their nodes. */
  public List<Latest> current(Setup setup, LedgerStore store, long now) {
    List<Latest> current = new ArrayList<>(arrivals.size());
    for (Event.Delivery arrival : arrivals.values()) {
      Latest latest = latest(arrival, store);
      if (counts(setup, latest, now)) {
        current.add(latest);
      }
    }
    return current;
  }

  private static boolean counts(Setup setup, Latest latest, long now) {
    return !setup.uses(Mechanism.VALIDATION_EXPIRY) || latest.isCurrent(now, setup.parameters());
  }

  private static boolean isPartial(Setup setup, Validation validation) {
    return validation.partial() && setup.uses(Mechanism.PARTIAL_VALIDATIONS);
  }

  /** The paper's valCount (L145), which forgets a validator as soon as it signs again. */
  public int latestFor(Setup setup, Hash ledgerId) {
    int count = 0;
    for (Event.Delivery arrival : arrivals.values()) {
      Validation validation = validationIn(arrival);
      if (!isPartial(setup, validation) && validation.ledger().id().equals(ledgerId)) {
        count++;
      }
    }
    return count;
  }
}
