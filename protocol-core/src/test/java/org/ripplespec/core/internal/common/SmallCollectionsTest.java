package org.ripplespec.core.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.crypto.internal.Sha512Half;

class SmallCollectionsTest {
  @Property(seed = "1")
  void anIdMapActsAsAMap(@ForAll @Size(max = 30) List<@IntRange(max = 40) Integer> values) {
    IdMap<Integer> map = IdMap.empty();
    Map<Hash, Integer> model = new HashMap<>();
    for (int value : values) {
      Hash id = Sha512Half.INSTANCE.txId("" + value % 10);
      assertThat(map.get(id)).isEqualTo(model.put(id, value));
      map = map.plus(id, value);
    }
    Hash gone = Sha512Half.INSTANCE.txId("3");
    model.remove(gone);
    map = map.minus(gone);
    model.values().removeIf(value -> value > 20);
    assertThat(map.retaining(value -> value <= 20).values())
        .containsExactlyInAnyOrderElementsOf(model.values());
  }

  @Property(seed = "2")
  void nodeBitsActAsASet(
      @ForAll @Size(max = 60) List<@IntRange(min = 1, max = 140) Integer> toggled) {
    NodeBits bits = NodeBits.NONE;
    NodeSet model = NodeSet.EMPTY;
    for (int number : toggled) {
      NodeId node = NodeId.of(number);
      assertThat(bits.contains(node)).isEqualTo(model.contains(node));
      bits = bits.set(node, !model.contains(node));
      model =
          model.contains(node) ? model.minus(NodeSet.of(number)) : model.union(NodeSet.of(number));
    }
    NodeSet among = NodeSet.range(30, 100);
    assertThat(bits.countIn(NodeBits.of(among))).isEqualTo(model.intersection(among).size());
  }

  @Property(seed = "3")
  void theCandidateIsWhatOverHalfOfTheVotesName(
      @ForAll @Size(max = 9) List<@IntRange(max = 3) Integer> others,
      @ForAll @IntRange(max = 3) int abstentions,
      @ForAll long seed) {
    List<Integer> votes = new ArrayList<>(others);
    votes.addAll(Collections.nCopies(others.size() + 1, 7));
    votes.addAll(Collections.nCopies(4 * abstentions, -1));
    Collections.shuffle(votes, new Random(seed));
    assertThat(
            Majority.candidate(
                votes, vote -> vote < 0 ? null : Sha512Half.INSTANCE.txId("" + vote)))
        .isEqualTo(Sha512Half.INSTANCE.txId("7"));
  }
}
