package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.ripplespec.analyze.internal.keys.Encodings;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.keys.Secrets;

/**
 * A validator always trusts itself. Its key is in its token, or follows from its seed. Both are
 * secret, so no message says anything of them but that they are wrong.
 */
final class OwnKey {
  private static final String LABEL = "this server";
  private static final int SECRET_DIGITS = 64;

  private final ListBuilder list;
  private final ConfigSections sections;
  private final Intake intake;

  private OwnKey(ListBuilder list, ConfigSections sections, Intake intake) {
    this.list = list;
    this.sections = sections;
    this.intake = intake;
  }

  static void apply(ListBuilder list, ConfigSections sections, Intake intake) {
    OwnKey own = new OwnKey(list, sections, intake);
    if (sections.has(ConfigSections.TOKEN)) {
      own.read(ConfigSections.TOKEN, own::token);
      if (sections.has(ConfigSections.SEED)) {
        list.warn("rippled would not start: it has both [validator_token] and [validation_seed]");
      }
    } else if (sections.has(ConfigSections.SEED)) {
      own.read(ConfigSections.SEED, unused -> own.seed());
    }
    if (!sections.get(ConfigSections.REVOCATION).isEmpty()) {
      own.read(ConfigSections.REVOCATION, own::revocation);
    }
  }

  private void read(String section, Consumer<String> reader) {
    try {
      reader.accept(sections.joined(section));
    } catch (MalformedException mayQuoteTheSecret) {
      list.warnOfGap("ignoring [" + section + "], which cannot be read; rippled would not start");
    }
  }

  private void token(String text) {
    JsonNode token = StrictJson.parseEmbedded(Encodings.base64(text));
    Manifest manifest = intake.manifest(StrictJson.text(token, "manifest"));
    Key signingKey = manifest.signingKey();
    if (!signingKey.equals(manifest.masterKey())) {
      // rippled takes the server's signing key under [validators] for the server itself.
      list.remove(signingKey);
    }
    trust(manifest.masterKey());
    apply(ConfigSections.TOKEN, manifest);
    String secret = token.path("validation_secret_key").asText();
    if (secret.length() != SECRET_DIGITS
        || !secret.chars().allMatch(HexFormat::isHexDigit)
        || !Secrets.publicKey(Encodings.hex(secret)).equals(Optional.of(signingKey))) {
      list.warn("rippled would not start: the two halves of [validator_token] do not match");
    }
  }

  private void seed() {
    String seed =
        sections.get(ConfigSections.SEED).stream().findFirst().map(SourceLine::value).orElse("");
    trust(Secrets.publicKeyOfSeed(seed));
  }

  private void revocation(String text) {
    Manifest manifest = intake.manifest(text);
    if (!manifest.revokesMasterKey()) {
      throw new MalformedException("it revokes nothing");
    }
    apply(ConfigSections.REVOCATION, manifest);
  }

  private void apply(String section, Manifest manifest) {
    list.apply(manifest);
    manifest
        .objections()
        .forEach(
            why -> list.warn("rippled would refuse the manifest in [" + section + "]: " + why));
  }

  private void trust(Key key) {
    if (!list.has(key)) {
      list.add(list.file, key, LABEL);
    }
  }
}
