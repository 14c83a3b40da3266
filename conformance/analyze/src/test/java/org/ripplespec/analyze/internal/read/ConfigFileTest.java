package org.ripplespec.analyze.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ripplespec.analyze.internal.Fixtures.key;
import static org.ripplespec.analyze.internal.Fixtures.plain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplespec.analyze.internal.Fixtures;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.SampleSigner;
import org.ripplespec.analyze.internal.lists.TrustList;
import org.ripplespec.support.internal.InputException;

class ConfigFileTest {
  private static final String SITES =
      "[validator_list_sites]\nhttps://me:secret@vl.example\n[validator_list_keys]\n"
          + key(99).hex()
          + "\n";
  private static final SampleSigner SELF = SampleSigner.named("self.example");

  @TempDir Path folder;

  @Test
  void saysWhichListToDownloadAndRepeatsNoSecret() {
    assertThatThrownBy(() -> read("[validation_seed]\nsecret\n" + SITES))
        .hasMessageContainingAll(
            "download https://vl.example and", "publisher should be " + key(99).hex())
        .hasMessageNotContaining("secret");
  }

  @Test
  void warnsThatPublishedListsAreNotCounted() throws IOException {
    TrustList list = read("[validators]\n" + plain(1, 2) + SITES);
    assertThat(list.size()).isEqualTo(2);
    assertThat(list.warnings()).singleElement().asString().contains("only its own keys");
  }

  @Test
  void addsTheKeysOfTheValidatorsFile() throws IOException {
    Files.writeString(folder.resolve("more.txt"), "[validators]\n" + plain(2, 3));
    TrustList list = read("[validators]\n" + plain(1, 1) + "[validators_file]\nmore.txt");
    assertThat(list.keys()).containsExactly(key(1), key(2), key(3));
  }

  @Test
  void aFaultInTheValidatorsFileNamesThatFile() throws IOException {
    Path more = Files.writeString(folder.resolve("more.txt"), "[validators]\nnonsense");
    assertThatThrownBy(() -> read("[validators_file]\nmore.txt"))
        .hasMessageStartingWith(more + ":2: ");
  }

  @Test
  void saysWhenTheValidatorsFileIsMissing() throws IOException {
    String config = "[validators_file]\ngone.txt\n";
    assertThatThrownBy(() -> read(config)).hasMessageContaining("gone.txt, which is not there");
    assertThat(read(config + "[validators]\n" + plain(1, 1)).warnings())
        .singleElement()
        .asString()
        .contains("gone.txt, which is not there");
  }

  @Test
  void takesTheFileBesideItOnlyIfItIsAConfigurationThatNamesNoOther() throws IOException {
    Path beside =
        Files.writeString(folder.resolve("validators.txt"), "[validators]\n" + plain(2, 3));
    Path other = Files.writeString(folder.resolve("other.txt"), "[validators]\n" + plain(4, 4));
    Path renamed = Files.writeString(folder.resolve("backup"), "[server]\npeer\n");
    assertThat(new ListReader(Fixtures.NOW).readAll(List.of(beside, other, renamed)))
        .map(TrustList::size)
        .containsExactly(2, 1, 2);
    assertThat(read("[validators_file]\nother.txt").keys()).containsExactly(key(4));
    assertThat(read("[validators_file]\nother.txt\nother.txt").keys())
        .containsExactly(key(2), key(3));
  }

  /** ONE and TWO stand for keys, HEX for the first in hex, and / for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [validators]/HEX                              | it wants the key as
          [validators]/ONE;a                            | only a space may follow
          [validators]/ONE = a                          | makes it a setting
          [validators]/ONE TWO                          | the second key is a comment
          [validators]/ONE\u00a0a                       | no-break
          [validators]/ONE/[ips] # peers                | a comment follows it
          \ufeff[validators]/ONE                        | byte-order mark
          [validators]/ONE/[validator_list_sites]/x     | no [validator_list_keys]
          [validators]/ONE/[validator_list_keys]/TWO    | only the key, in hex
          [validators]/ONE/[validator_list_keys]/x      | no publisher's key
          [validators]/ONE/[validators_file]/gone # x   | part of the path
          [validators]/ONE/[validator_token]/x          | ignoring [validator_token]
          [validators]/ONE/[validation_seed]/x          | ignoring [validation_seed]
          [validators]/ONE/[validator_key_revocation]/x | ignoring [validator_key_revocation]
          """)
  void readsWithAWarningWhatRippledWouldNot(String config, String warning) throws IOException {
    TrustList list =
        read(
            config
                .replace('/', '\n')
                .replace("HEX", key(1).hex())
                .replace("TWO", key(2).base58())
                .replace("ONE", key(1).base58()));
    assertThat(list.keys()).containsExactly(key(1));
    assertThat(list.warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void aValidatorCountsItselfOnceHoweverItIsListed() throws IOException {
    String token = "\n[validator_token]\n" + SELF.token();
    for (String own : List.of("", SELF.key().base58(), SELF.signing().key().base58())) {
      TrustList list = read("[validators]\n" + plain(1, 1) + own + token);
      assertThat(list.keys()).containsExactly(key(1), SELF.key());
      assertThat(list.warnings()).isEmpty();
    }
  }

  @Test
  void aValidatorThatListsNobodyTrustsItself() throws IOException {
    TrustList list = read("[validator_token]\n" + SELF.token());
    assertThat(list.keys()).containsExactly(SELF.key());
    assertThat(list.warnings()).singleElement().asString().contains("trusts only itself");
  }

  /** The seed of "masterpassphrase" and its node key, as rippled's Seed_test.cpp has them. */
  @Test
  void theOwnKeyFollowsFromASeed() throws IOException {
    assertThat(
            read("[validators]\n"
                    + plain(1, 1)
                    + "[validation_seed]\nsnoPBrXtMeMyMHUVTgbuqAfg1SUTb")
                .keys())
        .containsExactly(key(1), Key.parse("n94a1u4jAz288pZLtw6yFWVbi89YamiC6JBXPVUj5zmExe5fTVg9"));
  }

  @Test
  void aRevocationInTheConfigurationRemovesItsKey() throws IOException {
    String listed = "[validators]\n" + plain(1, 1) + SELF.key().base58();
    assertThat(read(listed + "\n[validator_key_revocation]\n" + SELF.revocation()).keys())
        .containsExactly(key(1));
  }

  /** Under any header or none, wrapped or not, whole or cut short. */
  @Test
  void noTokenReachesAMessageWhereverItStands() throws IOException {
    String flat = SELF.token().replace("\n", "");
    String secret = HexFormat.of().formatHex(SELF.signing().secret());
    List<String> places =
        List.of(
            "",
            "[validators]\n",
            "[validators]\n" + key(2).base58() + " ",
            "[validators_file]\n",
            "[validator_list_sites]\n",
            "[validator_list_keys]\n",
            "[validator_list_threshold]\n",
            "[validator_token]\n",
            "[validator_token\n",
            "[validation_seed]\n",
            "[validator_key_revocation]\n");
    for (String place : places) {
      for (String token : List.of(SELF.token(), flat, flat.substring(0, 100))) {
        for (String rest : List.of("", "\n[validators]\n" + plain(1, 1))) {
          String said;
          try {
            said = read(place + token + rest).toString();
          } catch (InputException e) {
            said = e.getMessage();
          }
          assertThat(said).doesNotContain(flat.substring(40, 52), secret.substring(0, 12));
        }
      }
    }
  }

  private TrustList read(String config) throws IOException {
    return Fixtures.readFile(Files.writeString(folder.resolve("rippled.cfg"), config));
  }
}
