package org.ripplespec.core.internal.rippled.validations;

import java.util.List;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.Validation;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Place;

/** The validations of the UNL (Validations.h). */
public record Validations(NodeMap<Latest> latest, Tallies tallies) {
  public static final Validations EMPTY = new Validations(NodeMap.empty(), Tallies.EMPTY);

  /** Whether a validation is in time and in order, as far as the node cares. */
  public boolean admits(Setup setup, Validation validation, long now) {
    if (setup.uses(Mechanism.VALIDATION_EXPIRY)
        && !Latest.isCurrent(validation.signedAt().orElse(now), now, setup.parameters())) {
      return false;
    }
    Latest old = latest.get(validation.node());
    SeqEnforcer enforcer = old == null ? SeqEnforcer.UNUSED : old.enforcer();
    return !setup.uses(Mechanism.ORDERED_VALIDATIONS)
        || enforcer.allows(validation.ledger().seq(), now, setup.parameters());
  }

  /** Records a validation of the UNL, whose ledger the store has been given. */
  public Validations plus(Setup setup, LedgerStore store, Validation validation, long now) {
    NodeId validator = validation.node();
    Tallies counted =
        isPartial(setup, validation)
            ? tallies
            : tallies.plus(validation.ledger().id(), validator, now, setup.parameters());
    SeqEnforcer enforcer = new SeqEnforcer(validation.ledger().seq(), now);
    Latest old = latest.get(validator);
    if (old != null && setup.uses(Mechanism.ORDERED_VALIDATIONS) && old.outdates(validation)) {
      Latest kept = new Latest(old.validation(), old.seenAt(), old.tip(), enforcer);
      return new Validations(latest.plus(validator, kept), counted);
    }
    Place tip = store.find(validation.ledger().id());
    // Nobody can tell which branch an orphan is on, so the support stays where it was.
    if (tip == null
        && old != null
        && setup.uses(Mechanism.PREFERRED_LEDGER)
        && counts(setup, old, now)) {
      tip = old.tip();
    }
    return new Validations(
        latest.plus(validator, new Latest(validation, now, tip, enforcer)), counted);
  }

  /** Moves support to the ledgers that are orphans no longer (Validations.h, checkAcquired). */
  public Validations relinked(LedgerStore store) {
    NodeMap<Latest> updated = latest;
    for (Latest old : latest) {
      Place place = store.find(old.ledger().id());
      if (place != null) {
        Latest next = new Latest(old.validation(), old.seenAt(), place, old.enforcer());
        updated = updated.plus(old.validation().node(), next);
      }
    }
    return new Validations(updated, tallies);
  }

  /** The latest validations that have not expired, in the order of their nodes. */
  public List<Latest> current(Setup setup, long now) {
    List<Latest> current = latest.values();
    current.removeIf(each -> !counts(setup, each, now));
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
    return Bag.of(latest, each -> isPartial(setup, each.validation()) ? null : each.ledger().id())
        .countOf(ledgerId);
  }
}
