package org.ripplespec.core.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.core.internal.rippled3.Building;
import org.ripplespec.crypto.internal.CachingHasher;
import org.ripplespec.crypto.internal.Sha512Half;

/** Holds each small structure to the plain list that it stands for. */
class CollectionsBeneathTest {
  @Property(seed = "1")
  void aBagCountsAsAListDoes(@ForAll @Size(max = 30) List<@IntRange(max = 8) Integer> items) {
    List<Integer> model = new ArrayList<>(items);
    Bag<Integer> bag = Bag.of(items);
    for (int i = 0; i < items.size(); i++) {
      int next = items.get(items.size() - 1 - i) + 2;
      bag = bag.minus(model.set(i, next)).plus(next);
      assertThat(bag)
          .isEqualTo(Bag.of(model))
          .hasSameHashCodeAs(Bag.of(model))
          .isNotEqualTo(bag.plus(next));
      assertThat(bag.distinct()).containsExactlyInAnyOrderElementsOf(new HashSet<>(model));
      assertThat(bag.countOf(4)).isEqualTo(Collections.frequency(model, 4));
      assertThat(bag.count(n -> n < 5)).isEqualTo(model.stream().filter(n -> n < 5).count());
    }
    Function<Integer, Integer> halved = n -> n == 3 ? null : n / 2;
    assertThat(bag.map(halved)).isEqualTo(Bag.of(model, halved));
    assertThat(bag.map(halved).size()).isEqualTo(model.size() - Collections.frequency(model, 3));
  }

  @Property(seed = "2")
  void theLastFewAreTheEndOfAList(
      @ForAll @Size(max = 40) List<@IntRange(max = 9) Integer> items,
      @ForAll @IntRange(min = 1, max = 13) int kept) {
    List<LastFew<Integer>> versions = new ArrayList<>(List.of(LastFew.by(n -> id(n / 2))));
    items.forEach(item -> versions.add(versions.get(versions.size() - 1).plus(item, kept)));
    for (int end = 0; end <= items.size(); end++) {
      for (int half : List.of(0, 1, 2, 3, 4)) {
        assertThat(versions.get(end).naming(id(half)))
            .isEqualTo(
                items.subList(Math.max(0, end - kept), end).stream()
                    .filter(n -> n / 2 == half)
                    .toList());
      }
    }
  }

  /** Numbers with one remainder by 3 share a hash code. */
  private static Hash id(int number) {
    return Hash.fromHex(number + "0".repeat(62) + number % 3);
  }

  @Property(seed = "3", tries = 60)
  void aBranchHasWhatItsLedgersHaveWhetherOrNotTheHasherRemembers(
      @ForAll long seed, @ForAll boolean remembers) {
    Random random = new Random(seed);
    Hasher hasher = remembers ? new CachingHasher(Profile.RIPPLED_3_0) : Sha512Half.INSTANCE;
    List<Tx> all = IntStream.range(0, 40).mapToObj(i -> Tx.of("tx" + i, hasher)).toList();
    List<Branch> branches = new ArrayList<>(List.of(Branch.root(ClosedLedger.genesis(hasher))));
    for (int i = 0; i < 30; i++) {
      Branch parent = branches.get(Math.max(0, i - random.nextInt(3)));
      TxSet txns = TxSet.of(all.stream().filter(tx -> random.nextInt(30) == 0).toList());
      ClosedLedger child = Building.child(parent.ledger(), txns, 0, hasher);
      assertThat(child.id()).isEqualTo(Sha512Half.INSTANCE.idOf(child));
      Branch branch = parent.extendedBy(child, hasher);
      assertThat(List.of(branch.ledger(), branch.parent())).containsExactly(child, parent);
      branches.add(branch);
    }
    for (Branch branch : branches) {
      TxSet lacking = TxSet.of(all);
      for (Branch at = branch; at.number() > 0; at = at.parent()) {
        lacking = lacking.minus(at.ledger().txns());
      }
      assertThat(branch.lacking(TxSet.of(all))).isEqualTo(lacking);
    }
  }
}
