package org.ripplespec.core.internal.rippled;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.internal.Mechanism;
import org.ripplespec.core.internal.common.BestSupported;
import org.ripplespec.core.internal.rippled.ledgers.LedgerStore;
import org.ripplespec.core.internal.rippled.setup.Setup;
import org.ripplespec.core.internal.rippled.validations.Latest;
import org.ripplespec.core.internal.tree.Bag;
import org.ripplespec.core.internal.tree.Place;

/** The ledger that a node should build on (Validations.h, getPreferred). */
final class PreferredLedger {
  private PreferredLedger() {}

  /** Its ID. The node may not have all its ancestors yet. */
  static Hash of(RippledNode node, Place current, long now) {
    Setup setup = node.setup();
    Place valid = node.ledgers().valid();
    List<Latest> validations = node.currentValidations(now);
    Bag<Place> tips = Bag.of(validations, Latest::tip);
    if (!setup.uses(Mechanism.PREFERRED_LEDGER)) {
      return choose(node, current, byThePaper(valid, tips, validations, setup.validators()));
    }
    if (tips.size() > 0) {
      return choose(
          node, current, new BestSupported(tips, node.signing().enforcer().largest()).ledger());
    }
    Ledger orphan = mostValidatedOrphan(validations, node.ledgers().store());
    return orphan != null
            && orphan.seq() >= valid.depth()
            && setup.uses(Mechanism.WRONG_LEDGER_MODES)
        ? orphan.id()
        : current.ledger().id();
  }

  /** L151-L161. A validator that has not been heard from stands at genesis (R8). */
  private static Place byThePaper(
      Place valid, Bag<Place> tips, List<Latest> validations, int validators) {
    Bag<Long> heights = Bag.of(validations, latest -> latest.ledger().seq());
    ToIntFunction<Place> uncommitted =
        child -> validators - heights.count(height -> height >= child.depth());
    ToIntFunction<Place> support = child -> tips.count(child::leadsTo);
    Place at = valid.endOfStretch(tips, uncommitted);
    for (List<Place> children = at.childrenToward(tips);
        !children.isEmpty();
        children = at.childrenToward(tips)) {
      Place best = Collections.max(children, Comparator.comparingInt(support));
      children.remove(best);
      int rival = children.stream().mapToInt(support).max().orElse(0);
      if (rival + uncommitted.applyAsInt(best) >= support.applyAsInt(best)) {
        break;
      }
      at = best.endOfStretch(tips, uncommitted);
    }
    return at;
  }

  /**
   * A node may be about to build its child, and should sign it. Those on an ancestor are only
   * behind. A height below the valid ledger is settled.
   */
  private static Hash choose(RippledNode node, Place current, Place best) {
    Setup setup = node.setup();
    boolean isChild = best.depth() == current.depth() + 1 && best.parent().equals(current);
    boolean stays =
        best.depth() < node.ledgers().valid().depth()
            || (setup.uses(Mechanism.STAY_ON_PARENT) && isChild)
            || (setup.uses(Mechanism.STAY_AHEAD) && best.leadsTo(current));
    return stays ? current.ledger().id() : best.ledger().id();
  }

  private static @Nullable Ledger mostValidatedOrphan(List<Latest> validations, LedgerStore store) {
    Bag<Ledger> orphans =
        Bag.of(
            validations,
            latest -> store.gapBelow(latest.ledger().id()) == null ? null : latest.ledger());
    return orphans.distinct().stream()
        .max(orphans.byCountThen(Comparator.comparing(Ledger::id)))
        .orElse(null);
  }
}
