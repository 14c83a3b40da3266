package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ripplespec.analyze.internal.keys.Encodings;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.analyze.internal.lists.Dates;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.support.internal.Text;

/** Reads a signed list as a publisher's site serves it, in version 1 or 2. */
final class PublishedList {
  /** rippled's limit. */
  private static final int MAX_BLOBS = 5;

  private final ListBuilder list;
  private final Instant at;
  private final Intake intake;

  PublishedList(ListBuilder list, Instant at, Intake intake) {
    this.list = list;
    this.at = at;
    this.intake = intake;
  }

  static boolean recognises(JsonNode root) {
    return root.has("blob") || root.has("blobs_v2") || root.has("manifest");
  }

  void read(JsonNode root) {
    list.format = format(root);
    BlobVerifier verifier = new BlobVerifier(list, intake, root);
    List<SignedBlob> blobs =
        list.format == ListFormat.PUBLISHED_V1
            ? List.of(verifier.verify(root))
            : verifier.verifyAll(entries(root));
    SignedBlob current = inEffect(blobs, at).orElseThrow(() -> notYetEffective(blobs));
    list.publication = Optional.of(current.publication());
    checkClaimedPublisher(root, current.publication().publisher());
    for (SignedBlob blob : blobs) {
      blob.objections()
          .forEach(
              why -> list.warn("rippled would refuse sequence " + blob.sequence() + ": " + why));
    }
    if (verifier.isKeyReplaced(current)) {
      list.warn(
          "the publisher has replaced the key that signed sequence %s; a server that already knows the new key refuses it"
              .formatted(current.sequence()));
    }
    warnOfDates(current, blobs);
    addValidators(current.validators());
    // A server keeps the manifests of the versions that it has been through.
    blobs.stream()
        .filter(
            blob -> blob.publication().isEffectiveAt(at) && blob.sequence() < current.sequence())
        .forEach(blob -> applyManifests(blob.validators(), warning -> {}));
  }

  private static ListFormat format(JsonNode root) {
    long version = StrictJson.unsigned(root, "version");
    if (version != 1 && version != 2) {
      throw new MalformedException("the list has version " + version + "; only 1 and 2 are known");
    }
    for (String foreign : version == 1 ? List.of("blobs_v2") : List.of("blob", "signature")) {
      if (root.has(foreign)) {
        throw new MalformedException(
            "a list of version " + version + " cannot have " + Text.quote(foreign));
      }
    }
    return version == 1 ? ListFormat.PUBLISHED_V1 : ListFormat.PUBLISHED_V2;
  }

  private static JsonNode entries(JsonNode root) {
    JsonNode entries = StrictJson.array(root, "blobs_v2");
    if (entries.isEmpty() || entries.size() > MAX_BLOBS) {
      throw new MalformedException(
          "\"blobs_v2\" holds " + Text.count(entries.size(), "blob") + ", not 1 to " + MAX_BLOBS);
    }
    return entries;
  }

  /** rippled never looks at this field, but a reader of the file does. */
  private void checkClaimedPublisher(JsonNode root, Key publisher) {
    String claimed = root.path("public_key").asText(publisher.hex()).strip();
    if (!claimed.equalsIgnoreCase(publisher.hex()) && !claimed.equals(publisher.base58())) {
      list.warn("\"public_key\" is not the key that signed the list, which is " + publisher.hex());
    }
  }

  /** The newest that has taken effect, and one that rippled accepts before one that it refuses. */
  private static Optional<SignedBlob> inEffect(List<SignedBlob> blobs, Instant time) {
    return blobs.stream()
        .filter(blob -> blob.publication().isEffectiveAt(time))
        .max(
            Comparator.comparing((SignedBlob blob) -> blob.objections().isEmpty())
                .thenComparingLong(SignedBlob::sequence));
  }

  private MalformedException notYetEffective(List<SignedBlob> blobs) {
    Instant first = Collections.min(blobs.stream().map(PublishedList::start).toList());
    return new MalformedException(
        "the list is not yet effective at %s; to analyse it, add --at %s"
            .formatted(Dates.format(at), Dates.format(first)));
  }

  /** A later version takes over if it is the one chosen on its own first day. */
  private void warnOfDates(SignedBlob current, List<SignedBlob> blobs) {
    if (current.publication().isExpiredAt(at)) {
      list.warn("the list expired on " + Dates.format(current.publication().expiration()));
    }
    for (SignedBlob next : blobs) {
      if (start(next).isAfter(at) && inEffect(blobs, start(next)).equals(Optional.of(next))) {
        String date = Dates.format(start(next));
        list.warn(
            "sequence %s takes over on %s; to analyse it, add --at %s"
                .formatted(next.sequence(), date, date));
      }
    }
  }

  private static Instant start(SignedBlob blob) {
    return blob.publication().effective().orElse(Instant.MIN);
  }

  private void addValidators(JsonNode entries) {
    list.requireRoomFor(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      try {
        // Hex alone: rippled leaves out a validator that is spelled in any other way.
        String hex = StrictJson.text(entries.path(i), "validation_public_key");
        list.add(list.file, Key.of(Encodings.hex(hex)), "");
      } catch (MalformedException e) {
        list.warnOfEntry(
            list.file, "leaving out validator " + (i + 1) + ", as rippled does: " + e.reason());
      }
    }
    applyManifests(entries, warning -> list.warnOfEntry(list.file, warning));
  }

  private void applyManifests(JsonNode entries, Consumer<String> warnings) {
    list.requireRoomFor(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      JsonNode text = entries.path(i).path("manifest");
      String whose = "the manifest of validator " + (i + 1);
      try {
        if (text.isTextual() && !text.asText().isBlank()) {
          Manifest manifest = intake.manifest(text.asText());
          list.apply(manifest);
          if (!list.has(manifest.masterKey())) {
            warnings.accept(
                whose + " is for " + manifest.masterKey().base58() + ", which is not on the list");
          }
          manifest
              .objections()
              .forEach(why -> warnings.accept("rippled would ignore " + whose + ": " + why));
        }
      } catch (MalformedException e) {
        warnings.accept("ignoring " + whose + ": " + e.reason());
      }
    }
  }
}
