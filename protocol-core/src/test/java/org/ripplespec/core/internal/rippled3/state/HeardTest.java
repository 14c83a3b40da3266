package org.ripplespec.core.internal.rippled3.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.crypto.internal.Sha512Half;

class HeardTest {
  @Property(seed = "1", tries = 100)
  void itKeepsTheLastTenProposals(
      @ForAll @Size(max = 50) List<@IntRange(max = 5) Integer> parents) {
    Hash wanted = Sha512Half.INSTANCE.txId("0");
    List<Message.Propose> all = new ArrayList<>();
    Heard heard = null;
    for (int parent : parents) {
      Hash id = Sha512Half.INSTANCE.txId("" + parent);
      Message.Propose proposal =
          new Message.Propose(
              NodeId.of(1), id, all.size(), Hash.ZERO, OptionalLong.empty(), Signature.NONE);
      all.add(proposal);
      heard = Heard.after(heard, proposal, 0);
      assertThat(heard.length()).isLessThanOrEqualTo(20);
      assertThat(heard.lastTenOn(wanted).stream().map(Heard::proposal))
          .containsExactlyElementsOf(
              all.stream()
                  .skip(Math.max(0, all.size() - 10))
                  .filter(each -> each.prevLedgerId().equals(wanted))
                  .toList());
    }
  }
}
