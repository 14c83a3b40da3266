package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.keys.Manifest;
import org.ripplespec.support.internal.InputException;

/**
 * Verifies the blobs of one published file in their order, as rippled's ValidatorList::verify does:
 * each alone, under the newest of the publisher's manifests that the blobs so far have brought.
 */
final class BlobVerifier {
  private final ListBuilder list;
  private final Intake intake;
  private final JsonNode root;
  private @Nullable Key publisher;
  private @Nullable Manifest newest;
  private long highestKeySequence;

  BlobVerifier(ListBuilder list, Intake intake, JsonNode root) {
    this.list = list;
    this.intake = intake;
    this.root = root;
  }

  /** Those that verify, with a warning for each other one. Refuses the file if none does. */
  List<SignedBlob> verifyAll(JsonNode entries) {
    List<SignedBlob> blobs = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    try {
      manifestOf(root);
    } catch (MalformedException e) {
      // It matters only to the blobs that bring no manifest of their own.
      if (!root.path("manifest").isTextual() || entries.findValues("manifest").isEmpty()) {
        throw e;
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      JsonNode entry = entries.path(i);
      try {
        blobs.add(MalformedException.within("blobs_v2[" + i + "]", () -> verify(entry)));
      } catch (MalformedException e) {
        faults.add(e.reason());
        list.warn(
            "ignoring "
                + e.reason()
                + (isComplete(entry) ? "" : "; rippled would refuse the whole file"));
      }
    }
    if (blobs.isEmpty()) {
      throw new MalformedException(faults.get(0));
    }
    return blobs;
  }

  SignedBlob verify(JsonNode entry) {
    Manifest own = manifestOf(entry.has("manifest") ? entry : root);
    Manifest signer = newest != null && newest.sequence() >= own.sequence() ? newest : own;
    newest = signer;
    boolean replaced = !signer.signingKey().equals(own.signingKey());
    try {
      return SignedBlob.read(
          entry, signer.sequence() == own.sequence() && !replaced ? own : signer);
    } catch (MalformedException e) {
      if (!replaced) {
        throw e;
      }
      throw new MalformedException(
          "sequence %s is signed by a key that the publisher has replaced"
              .formatted(SignedBlob.read(entry, own).sequence()));
    }
  }

  /** Whether some manifest in the file is newer than the one under which the blob verified. */
  boolean isKeyReplaced(SignedBlob blob) {
    return blob.publication().keySequence() < highestKeySequence;
  }

  private Manifest manifestOf(JsonNode holder) {
    String text = StrictJson.text(holder, "manifest");
    Manifest manifest =
        MalformedException.within("the publisher's manifest", () -> intake.manifest(text));
    Key master = manifest.masterKey();
    if (publisher != null && !publisher.equals(master)) {
      throw new MalformedException("its manifest is of another publisher, " + master.hex());
    }
    publisher = master;
    if (manifest.revokesMasterKey()) {
      // No fault of one blob: it ends them all.
      throw InputException.in(
          list.file, "the publisher's manifest: it revokes the key " + master.hex());
    }
    highestKeySequence = Math.max(highestKeySequence, manifest.sequence());
    return manifest;
  }

  private static boolean isComplete(JsonNode entry) {
    return entry.path("blob").isTextual()
        && entry.path("signature").isTextual()
        && (!entry.has("manifest") || entry.path("manifest").isTextual());
  }
}
