package org.ripplespec.judge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.ripplespec.analyze.internal.keys.Key;

/** Made-up validators, and lines as rippled's stream has them. Ledger n is signed at 3n seconds. */
final class SampleStream {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Map<Integer, Key> KEYS = new HashMap<>();

  private SampleStream() {}

  /** Writes the benchmark's million lines and their list of 35 into a folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("list.txt"), list(1, 35));
    try (Writer out = Files.newBufferedWriter(folder.resolve("stream.jsonl"))) {
      for (int i = 0; i < 1_000_000; i++) {
        out.write(line(1 + i % 35, 90_000_000 + i / 35, 'A', true) + "\n");
      }
    }
  }

  private static byte[] secret(int validator) {
    return Arrays.copyOf(("validator " + validator).getBytes(UTF_8), Ed25519.SECRET_KEY_SIZE);
  }

  static synchronized Key key(int validator) {
    return KEYS.computeIfAbsent(
        validator,
        unused -> {
          byte[] bytes = new byte[33];
          bytes[0] = (byte) 0xED;
          Ed25519.generatePublicKey(secret(validator), 0, bytes, 1);
          return Key.of(bytes);
        });
  }

  static String list(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> key(i).base58() + "\n")
        .collect(Collectors.joining());
  }

  private static String hash(long number, char branch) {
    return ("" + branch).repeat(56) + HEX.toHexDigits((int) number);
  }

  static String line(int validator, long number, char branch, boolean full) {
    return ("{\"cookie\":\"1234567890123456789\",\"flags\":%d,\"full\":%s,\"ledger_hash\":\"%s\",\"ledger_index\":\"%d\","
            + "\"signature\":\"%s\",\"signing_time\":%d,\"type\":\"validationReceived\",\"validated_hash\":\"%s\",\"validation_public_key\":\"%s\"}")
        .formatted(
            full ? 0x80000001L : 0x80000000L,
            full,
            hash(number, branch),
            number,
            "5A".repeat(70),
            3 * number,
            hash(number - 1, branch),
            key(validator).base58());
  }

  /** The same with its data, which the validator {@code signer} signed. */
  static String signedLine(int validator, long number, char branch, boolean full, int signer) {
    String fields =
        "228000000%d26%08X29%08X51%s7321%s"
            .formatted(
                full ? 1 : 0, number, 3 * number, hash(number, branch), key(validator).hex());
    byte[] message = HEX.parseHex("56414C00" + fields);
    byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
    Ed25519.sign(secret(signer), 0, message, 0, message.length, signature, 0);
    return line(validator, number, branch, full)
        .replace("{", "{\"data\":\"" + fields + "7640" + HEX.formatHex(signature) + "\",");
  }
}
