package org.ripplespec.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TimelineTest {
  @Property(seed = "1", tries = 200)
  void eachValueKeepsItsTime(@ForAll @Size(max = 60) List<@IntRange(max = 2) Integer> gaps) {
    Timeline<Integer, String> timeline = new Timeline<>((time, value) -> value + " at " + time);
    List<String> expected = new ArrayList<>();
    long time = 0;
    for (int gap : gaps) {
      time += gap;
      timeline.append(time, expected.size());
      expected.add(expected.size() + " at " + time);
    }
    assertThat(timeline).containsExactlyElementsOf(expected);
  }
}
