package org.ripplespec.analyze.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.analyze.internal.Fixtures;

/** What shows that a server trusts validators that its files do not name. */
class IncompleteListsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "server, port_peer, true",
    "validators_file, more.txt, true",
    "validators_file, gone.txt, false",
    "validators_file, empty.txt, false",
    "validator_list_sites, https://a.example, false",
    "validator_token, cut short, false",
    "validation_seed, cut short, false"
  })
  void inAConfiguration(String section, String line, boolean isComplete) throws IOException {
    Files.writeString(folder.resolve("more.txt"), "[validators]\n" + Fixtures.plain(6, 6));
    Files.createFile(folder.resolve("empty.txt"));
    String text = "[%s]\n%s\n[validators]\n%s".formatted(section, line, Fixtures.plain(1, 5));
    Path config = Files.writeString(folder.resolve("rippled.cfg"), text);
    assertThat(new ListReader(Fixtures.NOW).readAll(List.of(config)).get(0).isComplete())
        .isEqualTo(isComplete);
  }

  @ParameterizedTest
  @CsvSource({"active, true, true", "unknown, false, false", "expired, true, false"})
  void inAServersReply(String status, boolean available, boolean isComplete) {
    String more =
        ", \"validator_list\": {\"status\": \"%s\"}, \"publisher_lists\": [{\"available\": %s}]}"
            .formatted(status, available);
    assertThat(Fixtures.read(Fixtures.reply(1, 5, 0, 4).replace("}", more)).isComplete())
        .isEqualTo(isComplete);
  }
}
