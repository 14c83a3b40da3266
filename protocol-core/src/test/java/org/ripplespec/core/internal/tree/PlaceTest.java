package org.ripplespec.core.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Sha512Half;

class PlaceTest {
  @Property(seed = "1", tries = 200)
  void jumpsFindWhatWalkingFinds(
      @ForAll @Size(max = 40) List<@IntRange(max = 3) Integer> stepsBack) {
    List<Place> places = new ArrayList<>(List.of(new Place(Sha512Half.INSTANCE.genesis())));
    for (int back : stepsBack) {
      Place parent = places.get(Math.max(0, places.size() - 1 - back));
      TxSet txns = TxSet.of(Tx.of("tx" + places.size(), Sha512Half.INSTANCE));
      places.add(new Place(Sha512Half.INSTANCE.child(parent.ledger(), txns), parent));
    }
    Place last = places.get(places.size() - 1);
    List<Place> branch = branch(last);
    for (Place other : places) {
      List<Place> shared = branch(other);
      shared.retainAll(branch);
      assertThat(last.commonAncestor(other)).isSameAs(shared.get(shared.size() - 1));
      assertThat(other.commonAncestor(last)).isSameAs(shared.get(shared.size() - 1));
      assertThat(other.leadsTo(last)).isEqualTo(branch.contains(other));
      assertThat(last.atDepth(other.depth()))
          .isSameAs(branch.get(Math.min(other.depth(), last.depth())));
    }
  }

  private static List<Place> branch(Place tip) {
    List<Place> branch = tip.depth() == 0 ? new ArrayList<>() : branch(tip.parent());
    branch.add(tip);
    return branch;
  }
}
