package org.ripplespec.core.internal.rippled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ripplespec.core.internal.common.BestSupported;
import org.ripplespec.core.internal.tree.Place;

class BestSupportedTest {
  @Provide
  Arbitrary<List<String>> latest() {
    return Arbitraries.strings()
        .withChars("aaaabc")
        .ofMaxLength(9)
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Property(seed = "5", tries = 500)
  void jumpingGivesWhatSingleStepsGive(
      @ForAll("latest") List<String> latest, @ForAll @IntRange(max = 6) int largestIssued) {
    BestSupported walk = Paths.walk(latest, largestIssued);
    Place at = walk.support().distinct().get(0).atDepth(0);
    while (walk.step(at) != null) {
      at = walk.step(at);
    }
    assertThat(walk.ledger()).isEqualTo(at);
    assertThat(at.id()).isEqualTo(Paths.id(stepByStep(latest, largestIssued)));
  }

  private static String stepByStep(List<String> latest, int largestIssued) {
    Function<String, Long> support =
        path -> latest.stream().filter(tip -> tip.startsWith(path)).count();
    String at = "";
    while (true) {
      List<String> children = new ArrayList<>(List.of(at + "c", at + "b", at + "a"));
      children.sort(Comparator.comparing(support).reversed());
      String best = children.get(0);
      String second = children.get(1);
      boolean winsTie = support.apply(second) > 0 && best.compareTo(second) > 0;
      long lead = support.apply(best) - support.apply(second) + (winsTie ? 1 : 0);
      int height = Math.max(best.length(), largestIssued);
      if (lead <= latest.stream().filter(tip -> tip.length() < height).count()) {
        return at;
      }
      at = best;
    }
  }
}
