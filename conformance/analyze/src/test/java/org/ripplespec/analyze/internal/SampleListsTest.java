package org.ripplespec.analyze.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SampleListsTest {
  @Test
  void theCommittedSamplesAreWhatTheGeneratorMakes() {
    SampleLists.files()
        .forEach((name, text) -> assertThat(Fixtures.SAMPLES.resolve(name)).hasContent(text));
  }
}
