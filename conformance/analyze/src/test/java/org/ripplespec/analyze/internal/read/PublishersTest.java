package org.ripplespec.analyze.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.keys.SampleKey;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.analyze.internal.lists.TrustList;

/** A configuration together with its publishers' lists. */
class PublishersTest {
  private static final List<SampleSigner> VALIDATORS = SampleSigner.validators(0, 9);
  private static final List<SampleSigner> PUBLISHERS =
      Stream.of("a.example", "b.example", "c.example").map(SampleSigner::ed25519).toList();

  @TempDir Path folder;
  private final List<Path> published = new ArrayList<>();

  /** Validators 2 and 3 are on all three lists, 1 and 4 on two, and 0 and 5 on one. */
  @ParameterizedTest
  @CsvSource({
    "3, '', 1234",
    "3, 0, 1234",
    "3, 1, 012345",
    "3, 3, 23",
    "2, '', 01234",
    "2, 2, 123",
    "3, 4, 1234",
    "3, two, 1234"
  })
  void aValidatorMustBeOnAsManyListsAsTheThresholdSays(
      int publishers, String threshold, String expected) throws IOException {
    for (int i = 0; i < publishers; i++) {
      publish(i, 1, "2040-01-01", "012345".substring(i, i + 4));
    }
    TrustList list = read(publishers, "[validator_list_threshold]\n" + threshold);
    assertThat(members(list)).isEqualTo(expected);
    assertThat(list.isComplete()).isTrue();
    assertThat(list.warnings()).hasSize(List.of("4", "two").contains(threshold) ? 1 : 0);
  }

  @Test
  void ownKeysNeedNoPublisher() throws IOException {
    publish(0, 1, "2040-01-01", "012");
    publish(1, 1, "2040-01-01", "123");
    String own =
        "[validators]\n"
            + VALIDATORS.get(0).key().base58()
            + "\n[validator_token]\n"
            + VALIDATORS.get(9).token();
    TrustList list = read(2, own + "\n[validator_list_threshold]\n2");
    assertThat(members(list)).isEqualTo("0129");
    assertThat(list.describeOrigin(Fixtures.NOW)).contains("on at least 2 of");
  }

  @Test
  void aPublisherCountsOnceWithItsNewestListButARepeatedKeyTwice() throws IOException {
    publish(0, 2, "2040-01-01", "0155");
    publish(0, 1, "2040-01-01", "012");
    publish(1, 1, "2040-01-01", "123");
    assertThat(members(read(2, "[validator_list_threshold]\n2"))).isEqualTo("15");
  }

  @Test
  void aNewSigningKeyOutranksAHigherSequenceUnderTheOldOne() throws IOException {
    publish(0, 9, "2040-01-01", "789");
    SampleSigner rotated =
        new SampleSigner("a.example", PUBLISHERS.get(0).master(), SampleKey.ed25519("new"));
    ObjectNode list =
        rotated.version1(SampleSigner.content(2, "2040-01-01", VALIDATORS.subList(0, 3)));
    published.add(
        Files.writeString(
            folder.resolve("new.json"), list.put("manifest", rotated.manifest(2)).toString()));
    assertThat(members(read(1, ""))).isEqualTo("012");
    assertThat(new ListReader(Fixtures.NOW).readAll(published).get(0).warnings())
        .singleElement()
        .asString()
        .contains("replaces its publisher's key");
  }

  @Test
  void aListOfAnotherPublisherIsNotTakenIn() throws IOException {
    publish(2, 1, "2040-01-01", "789");
    String stranger = PUBLISHERS.get(2).key().hex() + ", is not under [validator_list_keys]";
    assertThatThrownBy(() -> read(2, "")).hasMessageContaining(stranger);
    publish(0, 1, "2040-01-01", "012");
    TrustList list = read(2, "");
    assertThat(members(list)).isEqualTo("012");
    assertThat(list.isComplete()).isFalse();
    assertThat(list.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains(stranger),
            next ->
                assertThat(next).contains("no list of publisher " + PUBLISHERS.get(1).key().hex()));
  }

  @Test
  void aPublishersKeyThatCannotBeReadLeavesTheListIncomplete() throws IOException {
    publish(0, 1, "2040-01-01", "012");
    assertThat(read(1, "").isComplete()).isTrue();
    assertThat(read(1, "ED12").isComplete()).isFalse();
  }

  @Test
  void refusesFewerListsThanTheThreshold() throws IOException {
    publish(0, 1, "2040-01-01", "012");
    assertThatThrownBy(() -> read(3, "")).hasMessageContaining("too few of its publishers' lists");
  }

  @Test
  void anExpiredListIsLeftOutUnlessTheServerCannotDoWithoutIt() throws IOException {
    publish(0, 1, "2020-01-01", "0123");
    publish(1, 1, "2040-01-01", "1234");
    assertThat(read(2, "").validates()).isFalse();
    publish(2, 1, "2040-01-01", "2345");
    TrustList list = read(3, "");
    assertThat(list.validates()).isTrue();
    assertThat(members(list)).isEqualTo("234");
    assertThat(list.isComplete()).isFalse();
  }

  private void publish(int publisher, int sequence, String expiration, String digits)
      throws IOException {
    List<SampleSigner> members =
        digits.chars().mapToObj(digit -> VALIDATORS.get(digit - '0')).toList();
    ObjectNode list =
        PUBLISHERS.get(publisher).version1(SampleSigner.content(sequence, expiration, members));
    published.add(Files.writeString(folder.resolve(published.size() + ".json"), list.toString()));
  }

  private TrustList read(int publishers, String rest) throws IOException {
    StringBuilder config = new StringBuilder("[validator_list_keys]\n");
    PUBLISHERS.subList(0, publishers).forEach(each -> config.append(each.key().hex()).append('\n'));
    List<Path> files = new ArrayList<>(published);
    files.add(0, Files.writeString(folder.resolve("rippled.cfg"), config + rest));
    return new ListReader(Fixtures.NOW).readAll(files).get(0);
  }

  private static String members(TrustList list) {
    return IntStream.range(0, VALIDATORS.size())
        .filter(i -> list.keys().contains(VALIDATORS.get(i).key()))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining());
  }
}
