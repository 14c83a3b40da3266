package org.ripplespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.core.gherkin.Pickle;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.Profile;
import org.ripplespec.bridge.internal.Server;
import org.ripplespec.core.Reference;
import org.ripplespec.steps.internal.Suite;

/** Replays the vectors as a stranger would: with the JDK's cryptography, and over the wire. */
class VectorsCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HexFormat HEX = HexFormat.of();
  private static final String HELLO = "{\"type\":\"hello\",\"version\":1,\"signatures\":true}\n";

  @TempDir static Path out;
  private static final Map<String, JsonNode> FILES = new TreeMap<>();

  @BeforeAll
  static void write() throws IOException {
    Call call = Call.of("vectors", "--out", out.toString());
    assertThat(call.status()).as(call.err()).isZero();
    for (String path : JSON.readTree(out.resolve("index.json").toFile()).findValuesAsText("path")) {
      FILES.put(path, JSON.readTree(out.resolve(path).toFile()));
    }
    assertThat(FILES.values()).allMatch(file -> file.get("version").asInt() == 1);
  }

  private static List<JsonNode> cases(String kind) {
    List<JsonNode> cases = FILES.get(kind + ".json").get("cases").valueStream().toList();
    assertThat(cases).isNotEmpty();
    return cases;
  }

  /** It is here and not in {@link StoredFilesTest}, so that the vectors are written only once. */
  @ParameterizedTest
  @CsvSource({
    "v1, transactions",
    "v1, transaction-sets",
    "v1, ledgers",
    "v1, keys",
    "v1, signatures",
    "6fa3d9a, closed-ledgers",
    "6fa3d9a, signed-messages"
  })
  void everyCaseThatAReleaseWroteIsStillThere(String release, String kind) throws IOException {
    Path file = Stored.ROOT.resolve(release + "/vectors/" + kind + ".json");
    ObjectNode stored = (ObjectNode) JSON.readTree(file.toFile());
    assertThat(cases(kind)).containsAll(stored.remove("cases"));
    assertThat(FILES.get(kind + ".json").properties()).containsAll(stored.properties());
  }

  private static String hex(String text) {
    return HEX.formatHex(text.getBytes(UTF_8));
  }

  private static byte[] bytes(JsonNode vector, String field) {
    return HEX.parseHex(vector.get(field).asText());
  }

  private static String hash(String hex) {
    try {
      return HEX.formatHex(MessageDigest.getInstance("SHA-512").digest(HEX.parseHex(hex)), 0, 32);
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private static String set(JsonNode txns) {
    return hex("SET\0")
        + HEX.toHexDigits(txns.size())
        + txns.valueStream()
            .map(tx -> hash(hex("TXN\0" + tx.asText())))
            .sorted()
            .collect(Collectors.joining());
  }

  private static void check(String kind, String hashField, Function<JsonNode, String> encoding) {
    for (JsonNode vector : cases(kind)) {
      assertThat(vector.get("encoding").asText()).isEqualTo(encoding.apply(vector));
      assertThat(vector.get(hashField).asText()).isEqualTo(hash(encoding.apply(vector)));
    }
  }

  @Test
  void encodingsAndHashesFollowThePage() {
    check("transactions", "id", tx -> hex("TXN\0" + tx.get("tx").asText()));
    check("transaction-sets", "id", vector -> set(vector.get("txns")));
    check(
        "ledgers",
        "id",
        ledger ->
            hex("LGR\0")
                + HEX.toHexDigits(ledger.get("seq").asLong())
                + ledger.get("parentId").asText()
                + hash(set(ledger.get("txns"))));
    check(
        "keys",
        "secretKey",
        key ->
            hex("KEY\0")
                + HEX.toHexDigits(key.get("seed").asLong())
                + HEX.toHexDigits(key.get("node").asInt()));
  }

  private static boolean verifies(JsonNode vector, byte[] signature)
      throws GeneralSecurityException {
    byte[] x509 = HEX.parseHex("302a300506032b6570032100" + vector.get("publicKey").asText());
    Signature ed25519 = Signature.getInstance("Ed25519");
    ed25519.initVerify(
        KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(x509)));
    ed25519.update(bytes(vector, "encoding"));
    try {
      return ed25519.verify(signature);
    } catch (SignatureException malformed) {
      return false;
    }
  }

  @Test
  void eachPublicKeyBelongsToItsSecret() throws GeneralSecurityException {
    for (JsonNode key : cases("keys")) {
      byte[] pkcs8 =
          HEX.parseHex("302e020100300506032b657004220420" + key.get("secretKey").asText());
      Signature signer = Signature.getInstance("Ed25519");
      signer.initSign(
          KeyFactory.getInstance("Ed25519").generatePrivate(new PKCS8EncodedKeySpec(pkcs8)));
      signer.update(bytes(key, "encoding"));
      assertThat(verifies(key, signer.sign())).isTrue();
    }
  }

  @Test
  void signaturesHoldOrFailAsMarked() throws GeneralSecurityException {
    for (JsonNode vector : cases("signatures")) {
      boolean timed = vector.has("signedAt");
      String flags = "0" + ((timed ? 1 : 0) + (vector.get("partial").asBoolean() ? 2 : 0));
      String time = timed ? HEX.toHexDigits(vector.get("signedAt").asLong()) : "";
      assertThat(vector.get("encoding").asText())
          .isEqualTo(hex("VAL\0") + vector.get("ledgerId").asText() + flags + time);
      assertThat(verifies(vector, bytes(vector, "signature")))
          .isEqualTo(vector.get("valid").asBoolean());
    }
    assertThat(cases("signatures"))
        .map(vector -> vector.get("valid").asBoolean())
        .contains(true, false);
  }

  private static List<JsonNode> transcripts(Profile profile) {
    return FILES.values().stream()
        .filter(file -> file.path("profile").asText().equals(profile.toString()))
        .toList();
  }

  private static byte[] input(Profile profile) {
    StringBuilder lines = new StringBuilder(HELLO);
    for (JsonNode transcript : transcripts(profile)) {
      transcript.get("steps").forEach(step -> lines.append(step.get("event")).append('\n'));
      lines.append("{\"type\":\"reset\"}\n");
    }
    return lines.toString().getBytes(UTF_8);
  }

  private static void compare(Profile profile, String output) throws IOException {
    Iterator<String> answers =
        output.lines().filter(line -> line.startsWith("{\"type\":\"effects\"")).iterator();
    for (JsonNode transcript : transcripts(profile)) {
      for (JsonNode step : transcript.get("steps")) {
        assertThat(JSON.readTree(answers.next()).get("effects").equals(step.get("effects")))
            .as("%s: %s", transcript.get("scenario"), step)
            .isTrue();
      }
    }
    assertThat(answers).isExhausted();
  }

  @ParameterizedTest
  @EnumSource
  void theReferenceReplaysEveryTranscript(Profile profile) throws IOException {
    StringWriter output = new StringWriter();
    new Server(new Reference())
        .serve(new ByteArrayInputStream(input(profile)), new PrintWriter(output));
    compare(profile, output.toString());
  }

  @Test
  void theJavaScriptNodeReplaysThePapersTranscripts(@TempDir Path folder) throws IOException {
    File input = Files.write(folder.resolve("in.jsonl"), input(Profile.PAPER)).toFile();
    Process node = new ProcessBuilder(Call.javaScriptNode()).redirectInput(input).start();
    compare(Profile.PAPER, new String(node.getInputStream().readAllBytes(), UTF_8));
  }

  @Test
  void theTranscriptsHoldEveryKindOfLineAndEveryRuleScenario() {
    Set<String> types = new HashSet<>();
    FILES.values().forEach(file -> types.addAll(file.findValuesAsText("type")));
    assertThat(types)
        .containsExactlyInAnyOrder(
            "start submission delivery timeout broadcast send startTimer fullyValidated execute submit proposal validation ledgerRequest ledgerReply"
                .concat(
                    " boot alarm setAcquired ledgerAcquired acquireFailed trust clockJump setTimer announceSet announceLedger acquireSet acquireLedger note propose validate status")
                .split(" "));
    List<String> recorded =
        transcripts(Profile.PAPER).stream().map(file -> file.get("scenario").asText()).toList();
    Suite.bundled().select(Profile.PAPER, "").stream()
        .filter(feature -> feature.path().startsWith("features/rules/"))
        .forEach(
            feature -> assertThat(feature.scenarios()).map(Pickle::getName).isSubsetOf(recorded));
  }

  @Test
  void refusesAFileForAFolder() {
    Call.of("vectors", "--out", out.resolve("index.json").toString())
        .wasRefused("is a file, not a folder");
  }
}
