package org.ripplespec.analyze.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A made-up validator or publisher, which writes and signs what a real one would. */
public record SampleSigner(String domain, SampleKey master, SampleKey signing) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** An Ed25519 master key and a secp256k1 signing key, as real validators have. */
  public static SampleSigner named(String domain) {
    return new SampleSigner(
        domain, SampleKey.ed25519(domain), SampleKey.secp256k1(domain + " signing"));
  }

  public static SampleSigner ed25519(String domain) {
    return new SampleSigner(
        domain, SampleKey.ed25519(domain), SampleKey.ed25519(domain + " signing"));
  }

  public static SampleSigner secp256k1(String domain) {
    return new SampleSigner(
        domain, SampleKey.secp256k1(domain), SampleKey.secp256k1(domain + " signing"));
  }

  public static List<SampleSigner> validators(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> named("v" + i + ".example")).toList();
  }

  public Key key() {
    return master.key();
  }

  public String manifest() {
    return manifest(1);
  }

  public String manifest(int sequence) {
    String head =
        "24%08X".formatted(sequence)
            + field("71", key().bytes())
            + field("73", signing.key().bytes());
    String tail = field("77", domain.getBytes(UTF_8));
    byte[] signed = HexFormat.of().parseHex("4D414E00" + head + tail);
    return base64(
        head + field("76", signing.sign(signed)) + tail + field("7012", master.sign(signed)));
  }

  public String revocation() {
    String head = "24FFFFFFFF" + field("71", key().bytes());
    return base64(head + field("7012", master.sign(HexFormat.of().parseHex("4D414E00" + head))));
  }

  public static ObjectNode content(int sequence, String expiration, List<SampleSigner> validators) {
    ObjectNode content = JSON.createObjectNode();
    content.put("sequence", sequence).put("expiration", rippleTime(expiration));
    ArrayNode entries = content.putArray("validators");
    for (SampleSigner each : validators) {
      entries
          .addObject()
          .put("validation_public_key", each.key().hex())
          .put("manifest", each.manifest());
    }
    return content;
  }

  public static long rippleTime(String date) {
    return Instant.parse(date + "T00:00:00Z").getEpochSecond() - 946_684_800;
  }

  public ObjectNode sign(ObjectNode content) {
    byte[] blob = content.toString().getBytes(UTF_8);
    return JSON.createObjectNode()
        .put("blob", Base64.getEncoder().encodeToString(blob))
        .put("signature", HexFormat.of().withUpperCase().formatHex(signing.sign(blob)));
  }

  public ObjectNode version1(ObjectNode content) {
    return envelope(1).setAll(sign(content));
  }

  public ObjectNode version2(ObjectNode... signedBlobs) {
    ObjectNode list = envelope(2);
    list.putArray("blobs_v2").addAll(List.of(signedBlobs));
    return list;
  }

  /** What stands under [validator_token]: the secret comes first, to be the easier to leak. */
  public String token() {
    ObjectNode token =
        JSON.createObjectNode()
            .put("validation_secret_key", HexFormat.of().formatHex(signing.secret()))
            .put("manifest", manifest());
    return Base64.getMimeEncoder(72, new byte[] {'\n'})
        .encodeToString(token.toString().getBytes(UTF_8));
  }

  private ObjectNode envelope(int version) {
    return JSON.createObjectNode()
        .put("version", version)
        .put("public_key", key().hex())
        .put("manifest", manifest());
  }

  private static String field(String code, byte[] value) {
    return code + HexFormat.of().toHexDigits((byte) value.length) + HexFormat.of().formatHex(value);
  }

  private static String base64(String hex) {
    return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
  }
}
