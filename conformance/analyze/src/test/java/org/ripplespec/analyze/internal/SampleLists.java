package org.ripplespec.analyze.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.support.internal.AtomicFiles;

/** Makes and signs the lists in conformance/examples/lists. Its argument is the folder. */
final class SampleLists {
  private static final String EXPIRATION = "2060-01-01";

  private SampleLists() {}

  public static void main(String[] args) {
    files().forEach((name, text) -> AtomicFiles.write(Path.of(args[0], name), text));
  }

  static Map<String, String> files() {
    SampleSigner alpha = SampleSigner.ed25519("alpha.example");
    SampleSigner beta = SampleSigner.secp256k1("beta.example");
    ObjectNode later =
        SampleSigner.content(2, EXPIRATION, SampleSigner.validators(8, 22))
            .put("effective", SampleSigner.rippleTime("2050-01-01"));
    return Map.of(
        "alpha.json",
        alpha.version1(SampleSigner.content(1, EXPIRATION, SampleSigner.validators(1, 10))) + "\n",
        "beta.json",
        beta.version2(
                beta.sign(SampleSigner.content(1, EXPIRATION, SampleSigner.validators(2, 12))),
                beta.sign(later))
            + "\n",
        "validators.txt",
        lines(
            "# An operator's own choice of made-up validators.\n[validators]\n",
            SampleSigner.validators(4, 13),
            party -> party.key().base58() + " " + party.domain()),
        "nodes.yaml",
        lines(
            "nodes:\n",
            SampleSigner.validators(1, 10),
            party -> "  - id: " + party.key().base58() + "\n    name: " + party.domain()));
  }

  private static String lines(
      String head, List<SampleSigner> parties, Function<SampleSigner, String> line) {
    return parties.stream().map(line).collect(Collectors.joining("\n", head, "\n"));
  }
}
