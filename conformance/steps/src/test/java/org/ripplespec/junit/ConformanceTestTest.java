package org.ripplespec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.core.Reference;

class ConformanceTestTest {
  /** The reference, as a node that leaves signing to the kit. */
  private static final class Unsigned implements Hosted {
    @Override
    public Node create(NodeConfig config) {
      return new Reference().create(config);
    }

    @Override
    public Set<Profile> profiles() {
      return Set.of(Profile.PAPER);
    }

    @Override
    public boolean handlesSignatures() {
      return false;
    }

    @Override
    public void endRun() {}

    @Override
    public void close() {}
  }

  private static Stream<DynamicTest> tests(String tags) {
    ConformanceTest test =
        new ConformanceTest() {
          @Override
          protected Implementation implementation() {
            return new Unsigned();
          }

          @Override
          protected String tags() {
            return tags;
          }
        };
    return test.conforms()
        .flatMap(feature -> ((DynamicContainer) feature).getChildren())
        .map(DynamicTest.class::cast);
  }

  @Test
  void aMistypedTagFails() {
    assertThatThrownBy(() -> tests("@L126 or @atack"))
        .hasMessageContaining("the nearest is @attack");
  }

  @Test
  void skippingEveryScenarioFails() {
    List<Throwable> endings =
        tests("@signatures").map(test -> catchThrowable(test.getExecutable()::execute)).toList();
    assertThat(endings.subList(0, endings.size() - 1))
        .allMatch(TestAbortedException.class::isInstance);
    assertThat(endings.get(endings.size() - 1))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("nothing was verified");
  }
}
