package org.ripplespec.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  private static final Hasher BY_NUMBER =
      new Hasher() {
        @Override
        public Hash txId(String text) {
          byte[] bytes = new byte[Hash.LENGTH];
          // Groups of four share their first bytes, so that a sort must look past them.
          bytes[0] = (byte) (Integer.parseInt(text) / 4 * 64);
          bytes[9] = (byte) (Integer.parseInt(text) % 4 * 64);
          return Hash.of(bytes);
        }

        @Override
        public Hash ledgerId(long seq, Hash parentId, TxSet txns) {
          throw new UnsupportedOperationException();
        }
      };

  private static Tx tx(int number) {
    return Tx.of(Integer.toString(number), BY_NUMBER);
  }

  private static TxSet set(List<Integer> numbers) {
    return TxSet.of(numbers.stream().map(CollectionsTest::tx).toList());
  }

  private static void assertHolds(TxSet actual, Predicate<Integer> member) {
    List<Integer> expected = IntStream.range(0, 16).boxed().filter(member).toList();
    assertThat(actual.stream().map(tx -> Integer.valueOf(tx.text()))).isEqualTo(expected);
    assertThat(actual).isEqualTo(set(expected)).hasSameHashCodeAs(set(expected));
  }

  @Property(seed = "1")
  void transactionSetsAreSetsInAscendingUnsignedId(
      @ForAll List<@IntRange(max = 15) Integer> a,
      @ForAll @Size(max = 12) List<@IntRange(max = 15) Integer> b,
      @ForAll @IntRange(max = 15) int one) {
    assertHolds(set(a).union(set(b)), n -> a.contains(n) || b.contains(n));
    assertHolds(set(a).minus(set(b)), n -> a.contains(n) && !b.contains(n));
    assertHolds(set(a).symmetricDifference(set(b)), n -> a.contains(n) != b.contains(n));
    assertHolds(set(b).plus(tx(one)), n -> b.contains(n) || n == one);
    assertHolds(set(b).minus(tx(one)), n -> b.contains(n) && n != one);
    assertThat(set(b).contains(tx(one))).isEqualTo(b.contains(one));
  }

  @Property(seed = "2")
  void nodeMapsAreMapsThatKeepTheirOldVersions(
      @ForAll List<@IntRange(min = -700, max = 700) Integer> changes) {
    NodeMap<Integer> map = NodeMap.empty();
    TreeMap<NodeId, Integer> model = new TreeMap<>();
    for (int change : changes) {
      NodeId node = NodeId.of(Math.abs(change) + 1);
      NodeMap<Integer> before = map;
      Integer old = change < 0 ? model.remove(node) : model.put(node, change);
      map = change < 0 ? map.minus(node) : map.plus(node, change);
      assertThat(before.get(node)).isEqualTo(old);
      assertThat(map.get(node)).isEqualTo(model.get(node));
    }
    assertThat(map.keys()).containsExactlyElementsOf(model.keySet());
    assertThat(map.values()).containsExactlyElementsOf(model.values());
    assertThat(map.size()).isEqualTo(model.size());
    NodeMap<Integer> even = map.retaining(value -> value % 2 == 0);
    assertThat(map).containsExactlyElementsOf(model.values());
    model.values().removeIf(value -> value % 2 != 0);
    assertThat(even.keys()).containsExactlyElementsOf(model.keySet());
    assertThat(even).containsExactlyElementsOf(model.values());
  }

  @Property(seed = "3")
  void hashesAreOrderedAsUnsignedNumbers(
      @ForAll @Size(32) byte[] bytes, @ForAll @IntRange(max = 31) int at, @ForAll byte value) {
    byte[] changed = bytes.clone();
    changed[at] = value;
    assertThat(Integer.signum(Hash.of(bytes).compareTo(Hash.of(changed))))
        .isEqualTo(new BigInteger(1, bytes).compareTo(new BigInteger(1, changed)));
    assertThat(Hash.fromHex(Hash.of(bytes).hex()).bytes()).isEqualTo(bytes);
  }

  @Property(seed = "4")
  void nodeSetsAreSets(
      @ForAll @Size(max = 6) Set<@IntRange(min = 1, max = 200) Integer> a,
      @ForAll @Size(max = 6) Set<@IntRange(min = 1, max = 200) Integer> b,
      @ForAll @IntRange(min = 1, max = 200) int one) {
    NodeSet first = nodes(a::contains);
    NodeSet both = nodes(n -> a.contains(n) || b.contains(n));
    assertThat(first.stream().map(NodeId::value)).isEqualTo(a.stream().sorted().toList());
    assertThat(first.size()).isEqualTo(a.size());
    assertThat(first.contains(NodeId.of(one))).isEqualTo(a.contains(one));
    assertEquals(both, first.union(nodes(b::contains)));
    assertEquals(first, first.intersection(both));
    assertEquals(first, both.intersection(first));
    assertEquals(nodes(n -> b.contains(n) && !a.contains(n)), both.minus(first));
    assertEquals(nodes(n -> a.contains(n) || n == one), first.plus(NodeId.of(one)));
    assertEquals(
        nodes(n -> a.contains(n) && n != one), first.plus(NodeId.of(one)).minus(NodeId.of(one)));
  }

  private static NodeSet nodes(IntPredicate member) {
    return NodeSet.of(IntStream.rangeClosed(1, 200).filter(member).toArray());
  }

  @Test
  void nodeSetsAreSpelledWithRanges() {
    assertThat(NodeSet.of(7, 1, 2, 3, 5, 8)).hasToString("1-3, 5, 7-8");
  }
}
