package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ripplespec.analyze.internal.keys.Encodings;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.keys.Signatures;
import org.ripplespec.analyze.internal.lists.Dates;
import org.ripplespec.analyze.internal.lists.Publication;
import org.ripplespec.support.internal.Text;

/**
 * One version of a publisher's list, whose signature has been verified.
 *
 * @param objections why rippled would refuse it all the same
 */
record SignedBlob(Publication publication, JsonNode validators, List<String> objections) {
  /** The entry holds "blob" and "signature". */
  static SignedBlob read(JsonNode entry, Manifest signer) {
    List<String> objections = new ArrayList<>();
    signer.objections().forEach(each -> objections.add("the publisher's manifest: " + each));
    String blob = StrictJson.text(entry, "blob");
    String hex = StrictJson.text(entry, "signature");
    byte[] signature = MalformedException.within("signature", () -> Encodings.hex(hex.strip()));
    if (!hex.equals(hex.strip())) {
      objections.add("signature: it has spaces around it");
    }
    JsonNode content =
        Encodings.readBase64(
            blob,
            bytes -> verified(bytes, signer.signingKey(), signature),
            each -> objections.add("blob: " + each));
    return MalformedException.within(
        "blob",
        () ->
            new SignedBlob(
                publication(content, signer, objections),
                StrictJson.array(content, "validators"),
                objections));
  }

  long sequence() {
    return publication.sequence();
  }

  private static JsonNode verified(byte[] blob, Key signingKey, byte[] signature) {
    // Parsed first only because "truncated" helps more than "bad signature" does.
    JsonNode content = MalformedException.within("blob", () -> StrictJson.parseEmbedded(blob));
    if (!Signatures.verify(signingKey, blob, signature)) {
      throw new MalformedException("bad signature: the blob is not what its publisher signed");
    }
    return content;
  }

  private static Publication publication(
      JsonNode content, Manifest signer, List<String> objections) {
    Optional<Instant> effective =
        content.has("effective")
            ? Optional.of(date(content, "effective", objections))
            : Optional.empty();
    Instant expiration = date(content, "expiration", objections);
    if (!expiration.isAfter(effective.orElse(Dates.sinceRippleEpoch(0)))) {
      throw new MalformedException("it expires before it takes effect");
    }
    long sequence = StrictJson.unsigned(content, "sequence");
    if (sequence == 0 || sequence > Integer.MAX_VALUE) {
      objections.add("its sequence is not from 1 to " + Integer.MAX_VALUE);
    }
    return new Publication(
        signer.masterKey(),
        signer.signingKey(),
        signer.sequence(),
        sequence,
        effective,
        expiration);
  }

  /** rippled wants a signed 32-bit number. */
  private static Instant date(JsonNode content, String field, List<String> objections) {
    long seconds = StrictJson.unsigned(content, field);
    if (seconds > Integer.MAX_VALUE) {
      objections.add(
          Text.quote(field)
              + " is after "
              + Dates.format(Dates.sinceRippleEpoch(Integer.MAX_VALUE)));
    }
    return Dates.sinceRippleEpoch(seconds);
  }
}
