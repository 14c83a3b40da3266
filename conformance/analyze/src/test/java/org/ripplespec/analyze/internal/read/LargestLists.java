package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.support.internal.AtomicFiles;

/**
 * Writes the costliest call that the limits allow, into the folder that its argument names: every
 * limit on all files together is nearly reached at once, and no two lists share a validator.
 */
final class LargestLists {
  private static final int SIZE = 40;

  private static final int YAML = 10;
  private static final int PADDED = 6;

  /** With its publisher's, each signed list has eight manifests: 1,872 in all. */
  private static final int MANIFESTS = 7;

  private LargestLists() {}

  public static void main(String[] args) {
    for (int i = 0; i < Limits.FILES; i++) {
      AtomicFiles.write(Path.of(args[0], "list-%03d".formatted(i)), list(i));
    }
  }

  private static String list(int index) {
    String keys = Fixtures.plain(index * SIZE + 1, (index + 1) * SIZE);
    if (index < YAML) {
      return "nodes:\n" + keys.replaceAll("(?m)^n", "- id: n") + "more:\n" + "- a\n".repeat(74_000);
    }
    if (index < YAML + PADDED) {
      return "[validators]\n" + keys + "[ips]\n" + ("\\#".repeat(36) + "\n").repeat(40_000);
    }
    List<SampleSigner> validators =
        IntStream.range(0, MANIFESTS)
            .mapToObj(i -> SampleSigner.secp256k1("v" + i + ".list" + index + ".example"))
            .toList();
    ObjectNode content = SampleSigner.content(1, "2060-01-01", validators);
    for (int i = MANIFESTS; i < SIZE; i++) {
      String key = Fixtures.key(index * SIZE + i).hex();
      content.withArray("validators").addObject().put("validation_public_key", key);
    }
    SampleSigner publisher = SampleSigner.secp256k1("list" + index + ".example");
    ObjectNode blob = publisher.sign(content);
    return publisher.version2(blob, blob, blob, blob, blob).toString();
  }
}
