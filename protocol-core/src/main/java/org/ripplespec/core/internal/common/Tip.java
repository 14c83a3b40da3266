package org.ripplespec.core.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.core.internal.tree.Place;

/** A ledger and the number of validators whose latest validation supports it. */
public record Tip(Place place, int support) {
  /** The distinct ledgers that the validations support. */
  public static <V> List<Tip> of(Iterable<V> validations, Function<V, @Nullable Place> tipOf) {
    List<Tip> tips = new ArrayList<>(2);
    // Most validators agree, so counting runs of them saves nearly all searches.
    Place run = null;
    int length = 0;
    for (V validation : validations) {
      Place place = tipOf.apply(validation);
      if (!Objects.equals(place, run)) {
        add(tips, run, length);
        run = place;
        length = 0;
      }
      length++;
    }
    add(tips, run, length);
    return tips;
  }

  private static void add(List<Tip> tips, @Nullable Place place, int support) {
    if (place == null) {
      return;
    }
    for (int i = 0; i < tips.size(); i++) {
      Tip tip = tips.get(i);
      if (tip.place.ledger().id().equals(place.ledger().id())) {
        tips.set(i, new Tip(tip.place, tip.support + support));
        return;
      }
    }
    tips.add(new Tip(place, support));
  }

  public static int support(List<Tip> tips) {
    int support = 0;
    for (Tip tip : tips) {
      support += tip.support;
    }
    return support;
  }

  /** The tips that descend from a ledger, which does not descend from itself. */
  public static List<Tip> after(Place ancestor, List<Tip> tips) {
    List<Tip> after = new ArrayList<>(tips.size());
    for (Tip tip : tips) {
      if (tip.place.depth() > ancestor.depth() && ancestor.leadsTo(tip.place)) {
        after.add(tip);
      }
    }
    return after;
  }
}
