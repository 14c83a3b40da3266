package org.ripplespec.analyze.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.analyze.internal.margin.Analysis;
import org.ripplespec.analyze.internal.margin.Overlap;
import org.ripplespec.analyze.internal.read.ListReader;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Lists and places that several tests use. */
public final class Fixtures {
  public static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
  public static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path SAMPLES = ROOT.resolve("conformance/examples/lists");

  private Fixtures() {}

  /** A well-formed key that nobody holds. */
  public static Key key(int number) {
    return Key.of(ByteBuffer.allocate(33).put((byte) 0xED).putInt(number).array());
  }

  public static String plain(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> key(number).base58() + "\n")
        .collect(Collectors.joining());
  }

  public static TrustList read(Object content) {
    return new ListReader(NOW).read(Path.of("list"), content.toString());
  }

  public static TrustList readFile(Path file) {
    return new ListReader(NOW).readAll(List.of(file)).get(0);
  }

  public static void assertRefused(Object content, String message) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  public static Analysis analysis(Overlap overlap) {
    int firstOfB = overlap.a().listed() - overlap.shared() + 1;
    return new Analysis(
        List.of(
            read(plain(1, overlap.a().listed())),
            read(plain(firstOfB, firstOfB + overlap.b().listed() - 1))),
        NOW);
  }

  /** What a server with these validators answers, the first ones being on the negative UNL. */
  public static String reply(int first, int last, int disabled, long quorum) {
    return "{\"trusted_validator_keys\": %s, \"NegativeUNL\": %s, \"validation_quorum\": %s}"
        .formatted(array(first, last), array(first, first + disabled - 1), quorum);
  }

  private static List<String> array(int first, int last) {
    return plain(first, last).lines().map(Text::quote).toList();
  }

  /** Skips the test where the real lists are not at hand. */
  static Path realList(String name) {
    String shared = System.getProperty("shared.dir", "");
    assumeTrue(!shared.isEmpty(), "shared.dir is not set");
    return ROOT.resolve(shared).resolve("data/validator-lists").resolve(name);
  }
}
