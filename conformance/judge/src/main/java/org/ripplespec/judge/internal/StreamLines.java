package org.ripplespec.judge.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.ripplespec.analyze.internal.keys.Key;
import org.ripplespec.simulator.internal.forms.Field;

/** Reads the lines of rippled's {@code validations} stream. */
final class StreamLines {
  private static final long MAX_UINT32 = 0xFFFFFFFFL;

  private final Set<String> listed;
  private final Ballots ballots;
  private final Intake intake;

  StreamLines(Set<String> listed, Ballots ballots, Intake intake) {
    this.listed = listed;
    this.ballots = ballots;
    this.intake = intake;
  }

  void read(JsonNode json, Path file, long number) {
    if (!json.path("type").asText().equals("validationReceived")) {
      intake.count(Intake.Fate.OTHER);
      return;
    }
    Field line = new Field(json);
    String signer = line.get("validation_public_key").text();
    String validator =
        listed.contains(signer) ? signer : line.find("master_key").map(Field::text).orElse(signer);
    Vote vote =
        new Vote(
            validator,
            uint32(line.get("ledger_index")),
            line.get("ledger_hash").hash(),
            uint32(line.get("signing_time")) * 1_000,
            line.get("full").bool());
    if (!listed.contains(validator)) {
      intake.count(Intake.Fate.UNLISTED);
    } else if (ballots.has(vote)) {
      intake.count(Intake.Fate.REPEAT);
    } else {
      Optional<String> data = line.find("data").map(Field::text).filter(hex -> !hex.isEmpty());
      Optional<String> objection =
          data.flatMap(hex -> SignedData.objection(hex, Key.parse(signer), vote));
      if (objection.isPresent()) {
        intake.reject(file + ":" + number, objection.get());
      } else {
        ballots.add(vote);
        intake.count(data.isPresent() ? Intake.Fate.CHECKED : Intake.Fate.ON_TRUST);
        intake.trustedAMasterKey |= !validator.equals(signer);
      }
    }
  }

  /** Version 1 of rippled's API writes a ledger's number as a string. */
  private static long uint32(Field field) {
    String digits = field.json().isTextual() ? field.text() : Long.toString(field.integer());
    if (digits.isEmpty()
        || digits.length() > 10
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')
        || Long.parseLong(digits) > MAX_UINT32) {
      throw field.mustBe("a whole number from 0 to " + MAX_UINT32);
    }
    return Long.parseLong(digits);
  }
}
