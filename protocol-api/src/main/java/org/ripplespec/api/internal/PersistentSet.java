package org.ripplespec.api.internal;

import java.util.List;
import java.util.function.Predicate;

/** An immutable set that is cheap to add to, however large it is. */
public record PersistentSet<T>(PersistentMap<T, Boolean> map) {
  public static <T> PersistentSet<T> empty() {
    return new PersistentSet<>(PersistentMap.empty());
  }

  public boolean contains(T member) {
    return map.containsKey(member);
  }

  public boolean isEmpty() {
    return map.isEmpty();
  }

  public PersistentSet<T> plus(T member) {
    return new PersistentSet<>(map.plus(member, true));
  }

  public PersistentSet<T> plusAll(List<T> members) {
    PersistentSet<T> all = this;
    for (T member : members) {
      all = all.contains(member) ? all : all.plus(member);
    }
    return all;
  }

  public PersistentSet<T> retaining(Predicate<T> test) {
    return new PersistentSet<>(map.retaining((member, present) -> test.test(member)));
  }

  /** In no order. */
  public List<T> members() {
    return map.keys();
  }
}
