package org.ripplespec.analyze.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ripplespec.analyze.internal.Fixtures.assertRefused;
import static org.ripplespec.analyze.internal.Fixtures.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.keys.Encodings;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.keys.SampleKey;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.analyze.internal.keys.Signatures;
import org.ripplespec.analyze.internal.lists.Dates;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.analyze.internal.lists.TrustList;

class PublishedListsTest {
  private static final SampleSigner PUBLISHER = SampleSigner.ed25519("publisher.example");
  private static final List<SampleSigner> VALIDATORS = SampleSigner.validators(1, 5);
  private static final ObjectNode LIST = PUBLISHER.version1(content(1, 3));

  static Stream<SampleSigner> publishers() {
    return Stream.of(
        PUBLISHER, SampleSigner.secp256k1("k.example"), SampleSigner.named("mixed.example"));
  }

  @ParameterizedTest
  @MethodSource("publishers")
  void verifiesEachKindOfKeyAndRefusesAnotherBlob(SampleSigner publisher) {
    ObjectNode signed = publisher.version1(content(7, 3));
    TrustList list = read(signed);
    assertThat(list.publication())
        .contains(
            new Publication(
                publisher.key(),
                publisher.signing().key(),
                1,
                7,
                Optional.empty(),
                Instant.parse("2040-01-01T00:00:00Z")));
    assertThat(list.size()).isEqualTo(3);
    assertThat(list.domains()).containsEntry(VALIDATORS.get(1).key(), "v2.example");
    assertThat(list.warnings()).isEmpty();

    signed.set("blob", publisher.sign(content(7, 4)).get("blob"));
    assertRefused(signed, "list: bad signature");
  }

  @Property(seed = "3")
  void anyFlippedBitIsRefused(
      @ForAll @IntRange(max = 2) int part, @ForAll @IntRange(max = 99_999) int bit) {
    String field = List.of("manifest", "blob", "signature").get(part);
    String text = LIST.get(field).asText();
    byte[] bytes = part == 2 ? Encodings.hex(text) : Encodings.base64(text);
    bytes[bit / 8 % bytes.length] ^= (byte) (1 << (bit % 8));
    String changed =
        part == 2 ? HexFormat.of().formatHex(bytes) : Base64.getEncoder().encodeToString(bytes);
    assertRefused(LIST.deepCopy().put(field, changed), "list: ");
  }

  @Property(seed = "4")
  void anyTruncationIsNamed(@ForAll @IntRange(min = 4, max = 1000) int length) {
    ObjectNode cut = LIST.deepCopy().put("blob", LIST.get("blob").asText().substring(0, length));
    assertThatThrownBy(() -> read(cut)).hasMessageMatching("list: blob: .* is truncated.*");
    assertRefused(LIST.toString().substring(0, length), "list:1: the JSON is truncated");
  }

  @Property(seed = "5")
  void arbitraryBytesAreNoManifest(@ForAll byte[] bytes) {
    assertThatThrownBy(() -> Manifest.read("2400000001" + HexFormat.of().formatHex(bytes)))
        .isInstanceOf(MalformedException.class);
  }

  @Test
  void refusesTheHighFormOfAnEcdsaSignature() {
    SampleKey signer = SampleKey.secp256k1("signer");
    byte[] message = {1, 2, 3};
    assertThat(Signatures.verify(signer.key(), message, signer.ecdsa(message, false))).isTrue();
    assertThat(Signatures.verify(signer.key(), message, signer.ecdsa(message, true))).isFalse();
  }

  @Test
  void warnsOfAListThatClaimsAnotherPublisher() {
    TrustList list = read(LIST.deepCopy().put("public_key", Fixtures.key(1).hex()));
    assertThat(list.publication().orElseThrow().publisher()).isEqualTo(PUBLISHER.key());
    assertThat(list.warnings()).singleElement().asString().contains("is not the key that signed");
  }

  @Test
  void refusesARevokedPublisher() {
    assertRefused(
        LIST.deepCopy().put("manifest", PUBLISHER.revocation()),
        "list: the publisher's manifest: it revokes");
  }

  @Test
  void readsBase64AsFarAsRippledDoesAndWrappedBase64WithAWarning() {
    assertThat(read(LIST.deepCopy().put("manifest", PUBLISHER.manifest() + " junk")))
        .isEqualTo(read(LIST));
    for (String field : List.of("manifest", "blob", "signature")) {
      TrustList list = read(LIST.deepCopy().put(field, "\n" + LIST.get(field).asText()));
      assertThat(list.keys()).isEqualTo(read(LIST).keys());
      assertThat(list.warnings())
          .singleElement()
          .asString()
          .contains("rippled would refuse", field);
    }
  }

  @Test
  void aBlobThatRippledAcceptsComesBeforeANewerOneThatItRefuses() {
    ObjectNode tooLate = SampleSigner.content(2, "2070-01-01", VALIDATORS);
    TrustList list =
        read(PUBLISHER.version2(PUBLISHER.sign(content(1, 2)), PUBLISHER.sign(tooLate)));
    assertThat(list.size()).isEqualTo(2);
    assertThat(list.warnings()).singleElement().asString().contains("would refuse sequence 2");
    assertThat(read(PUBLISHER.version1(content(0, 2))).warnings())
        .singleElement()
        .asString()
        .contains("its sequence");
  }

  @Test
  void leavesOutAMalformedKeyAsRippledDoes() {
    ObjectNode content = content(1, 3);
    ((ObjectNode) content.at("/validators/0"))
        .put("validation_public_key", VALIDATORS.get(0).key().base58());
    TrustList list = read(PUBLISHER.version1(content));
    assertThat(list.size()).isEqualTo(2);
    assertThat(list.warnings()).first().asString().contains("leaving out validator 1");
  }

  @Test
  void aRevocationInAnEarlierBlobStands() {
    ObjectNode earlier = content(1, 3);
    ((ObjectNode) earlier.at("/validators/0")).put("manifest", VALIDATORS.get(0).revocation());
    TrustList list =
        read(PUBLISHER.version2(PUBLISHER.sign(earlier), PUBLISHER.sign(content(2, 4))));
    assertThat(list.keys()).hasSize(3).doesNotContain(VALIDATORS.get(0).key());
  }

  @Test
  void aBlobsManifestCanRevokeThePublisher() {
    ObjectNode last = PUBLISHER.sign(content(2, 1)).put("manifest", PUBLISHER.revocation());
    assertRefused(
        PUBLISHER.version2(PUBLISHER.sign(content(1, 2)), last),
        "list: the publisher's manifest: it revokes");
  }

  @Test
  void warnsOfAKeyThatALaterBlobReplaces() {
    SampleSigner rotated =
        new SampleSigner("publisher.example", PUBLISHER.master(), SampleKey.ed25519("new"));
    ObjectNode next =
        rotated.sign(from("2035-01-01", content(2, 1))).put("manifest", rotated.manifest(2));
    TrustList list = read(PUBLISHER.version2(PUBLISHER.sign(content(1, 2)), next));
    assertThat(list.size()).isEqualTo(2);
    assertThat(list.warnings())
        .first()
        .asString()
        .contains("has replaced the key that signed sequence 1");
  }

  @Test
  void refusesWhatRippledWouldNotLoad() {
    assertRefused(LIST.deepCopy().put("version", 3), "list: the list has version 3");
    assertRefused(LIST.deepCopy().put("version", 2), "list: a list of version 2 cannot have");
    assertRefused(LIST.deepCopy().without("signature"), "list: \"signature\" is missing");
    assertRefused(PUBLISHER.version2(), "list: \"blobs_v2\" holds 0 blobs");
    assertRefused(PUBLISHER.version1(content(1, 0)), "list: the list is empty");
    assertRefused(PUBLISHER.version1(content(-1, 1)), "list: blob: \"sequence\" is not a whole");
    assertRefused(
        PUBLISHER.version1(from("2041-01-01", content(1, 1))), "list: blob: it expires before");
  }

  @ParameterizedTest
  @CsvSource({
    "2031-12-31T23:59:59Z, 1, sequence 2 takes over on 2032-01-01",
    "2032-01-01, 2, sequence 3 takes over on 2034-01-01",
    "2032-01-01T00:30+01:00, 1, sequence 2 takes over",
    "2040-01-01 00:00, 3, the list expired on 2040-01-01"
  })
  void theDateChoosesTheBlob(String at, int sequence, String warning) {
    ObjectNode signed =
        PUBLISHER.version2(
            PUBLISHER.sign(from("2034-01-01", content(3, 3))),
            PUBLISHER.sign(content(1, 1)),
            PUBLISHER.sign(from("2032-01-01", content(2, 2))));
    TrustList list = new ListReader(Dates.parse(at)).read(Path.of("list"), signed.toString());
    assertThat(list.size()).isEqualTo(sequence);
    assertThat(list.warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void saysWhenAFutureListTakesEffect() {
    assertRefused(
        PUBLISHER.version2(PUBLISHER.sign(from("2032-01-01", content(1, 1)))),
        "list: the list is not yet effective at 2030-01-01; to analyse it, add --at 2032-01-01");
  }

  @Test
  void aBlobMayBringANewSigningKeyButNotANewPublisher() {
    SampleSigner rotated =
        new SampleSigner("publisher.example", PUBLISHER.master(), SampleKey.ed25519("new"));
    SampleSigner stranger = SampleSigner.ed25519("stranger.example");
    assertThat(
            read(PUBLISHER.version2(
                    rotated.sign(content(1, 2)).put("manifest", rotated.manifest())))
                .size())
        .isEqualTo(2);
    assertRefused(
        PUBLISHER.version2(stranger.sign(content(1, 2)).put("manifest", stranger.manifest())),
        "list: blobs_v2[0]: its manifest is of another publisher");
  }

  @Test
  void aBrokenEntryCostsOnlyItself() {
    ObjectNode unsigned = PUBLISHER.sign(content(2, 1)).without("signature");
    TrustList list = read(PUBLISHER.version2(unsigned, PUBLISHER.sign(content(1, 2))));
    assertThat(list.size()).isEqualTo(2);
    assertThat(list.warnings())
        .singleElement()
        .asString()
        .contains("blobs_v2[0]", "would refuse the whole file");
  }

  @Test
  void aValidatorsManifestCanRevokeItButABrokenOneOnlyLosesItsName() {
    ObjectNode content = content(1, 3);
    ((ObjectNode) content.at("/validators/0")).put("manifest", VALIDATORS.get(0).revocation());
    SampleSigner second = VALIDATORS.get(1);
    SampleKey forged = new SampleKey(second.key(), PUBLISHER.master().secret());
    ((ObjectNode) content.at("/validators/1"))
        .put("manifest", new SampleSigner("bank.example", forged, second.signing()).manifest());
    TrustList list = read(PUBLISHER.version1(content));
    assertThat(list.keys()).containsExactly(second.key(), VALIDATORS.get(2).key());
    assertThat(list.domains()).containsOnlyKeys(VALIDATORS.get(2).key());
    assertThat(list.warnings())
        .satisfiesExactlyInAnyOrder(
            first -> assertThat(first).contains("has revoked its key"),
            next -> assertThat(next).contains("bad signature by its master key"));
  }

  private static ObjectNode content(int sequence, int size) {
    return SampleSigner.content(sequence, "2040-01-01", VALIDATORS.subList(0, size));
  }

  private static ObjectNode from(String date, ObjectNode content) {
    return content.put("effective", SampleSigner.rippleTime(date));
  }
}
