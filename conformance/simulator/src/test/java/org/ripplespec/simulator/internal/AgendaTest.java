package org.ripplespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;

class AgendaTest {
  @Property(seed = "1", tries = 200)
  void entriesComeByTimeThenKindThenAdding(
      @ForAll @Size(max = 60) List<@IntRange(max = 17) Integer> choices) {
    Agenda agenda = new Agenda();
    Packet packet = new Packet(Actor.of(NodeId.of(1)), 0, new Message.Status(Optional.empty()));
    for (int choice : choices) {
      switch (choice % 3) {
        case 0 -> agenda.addSubmission(choice / 3, null, null);
        case 1 -> agenda.addDelivery(choice / 3, null, packet, null, List.of());
        default -> agenda.addTask(choice / 3, Agenda.Kind.DELIVERY, null, () -> {});
      }
    }
    List<Agenda.Entry> taken = new ArrayList<>();
    for (int until : List.of(2, 5)) {
      for (Agenda.Entry entry = agenda.next(until); entry != null; entry = agenda.next(until)) {
        taken.add(entry);
      }
      assertThat(taken)
          .hasSize((int) choices.stream().filter(choice -> choice / 3 <= until).count());
    }
    assertThat(taken).isSorted();
  }
}
