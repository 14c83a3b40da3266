package org.ripplespec.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PersistentMapTest {
  private record Version(PersistentMap<Long, Integer> map, Map<Long, Integer> model) {}

  /** Keys with one remainder by 7 share a hash code. */
  private static long key(int number) {
    return ((long) number << Integer.SIZE) | (number ^ (number % 7));
  }

  @Property(seed = "1", tries = 100)
  void everyVersionStaysTheMapThatItWas(@ForAll long seed) {
    Random random = new Random(seed);
    int keys = 1 + random.nextInt(60);
    List<Version> versions = new ArrayList<>(List.of(new Version(PersistentMap.empty(), Map.of())));
    for (int i = 0; i < 150; i++) {
      Version old = versions.get(random.nextInt(8) == 0 ? random.nextInt(i + 1) : i);
      Map<Long, Integer> model = new HashMap<>(old.model);
      long key = key(random.nextInt(keys));
      int value = random.nextInt(5);
      if (random.nextInt(12) == 0) {
        model.entrySet().removeIf(entry -> entry.getKey() == key || entry.getValue() == value);
        versions.add(new Version(old.map.retaining((k, v) -> k != key && v != value), model));
      } else {
        model.put(key, value);
        versions.add(new Version(old.map.plus(key, value), model));
      }
    }
    Version last = versions.get(versions.size() - 1);
    for (Version version : versions) {
      for (int number = 0; number < keys; number++) {
        assertThat(version.map.get(key(number))).isEqualTo(version.model.get(key(number)));
      }
      assertThat(version.map.keys().stream().sorted().toList())
          .isEqualTo(version.model.keySet().stream().sorted().toList());
      assertThat(version.map.isEmpty()).isEqualTo(version.model.isEmpty());
      assertThat(version.map.hashCode()).isEqualTo(version.model.hashCode());
      assertThat(version.map.equals(last.map)).isEqualTo(version.model.equals(last.model));
    }
  }

  @Test
  void threadsThatAddToOneVersionDoNotSeeEachOther() {
    for (int size = 0; size < 200; size++) {
      List<Integer> shared = IntStream.range(0, size).boxed().toList();
      PersistentSet<Integer> base = PersistentSet.<Integer>empty().plusAll(shared);
      IntStream.of(1_000, 2_000, 3_000)
          .parallel()
          .forEach(
              from -> {
                List<Integer> own = IntStream.range(from, from + 20).boxed().toList();
                assertThat(base.plusAll(own).members().stream().sorted().toList())
                    .isEqualTo(Stream.concat(shared.stream(), own.stream()).toList());
              });
    }
  }
}
