package org.ripplespec.analyze.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.OptionalLong;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.ListFormat;
import org.ripplespec.support.internal.Text;

/** Reads what a server answers to the admin method {@code validators}. */
final class ValidatorsReply {
  private static final String TRUSTED = "trusted_validator_keys";
  private static final String NEGATIVE_UNL = "NegativeUNL";
  private static final String QUORUM = "validation_quorum";

  private ValidatorsReply() {}

  static boolean recognises(JsonNode root) {
    return result(root).has(TRUSTED) || result(root).has("error");
  }

  static void read(ListBuilder list, JsonNode root, Intake intake) {
    JsonNode result = result(root);
    if (result.has("error")) {
      throw new MalformedException(
          "is a server's error reply, not a validator list: "
              + Text.quote(Text.shorten(result.path("error").asText(), 60)));
    }
    list.format = ListFormat.REPLY;
    PlainKeys.addAll(list, StrictJson.array(result, TRUSTED));
    if (result.hasNonNull(NEGATIVE_UNL)) {
      JsonNode disabled = StrictJson.array(result, NEGATIVE_UNL);
      intake.spend(Limits.Total.KEYS, disabled.size());
      try {
        PlainKeys.forEach(disabled, list.negativeUnl::add);
      } catch (MalformedException e) {
        throw new MalformedException(NEGATIVE_UNL + ": " + e.reason());
      }
    }
    JsonNode quorum = result.path(QUORUM);
    if (quorum.isIntegralNumber() && quorum.bigIntegerValue().signum() > 0) {
      list.reportedQuorum =
          OptionalLong.of(quorum.canConvertToLong() ? quorum.asLong() : Long.MAX_VALUE);
    } else if (result.has(QUORUM)) {
      list.warn(
          Text.quote(QUORUM) + " is not a number above 0; the figures use rippled's own rule");
    }
    if (result.path("validator_list").path("status").asText().equals("expired")) {
      list.warnOfGap("the server reports that its list has expired");
    } else if (result.path("publisher_lists").findValuesAsText("available").contains("false")) {
      list.warnOfGap("the server reports that it lacks a publisher's list");
    }
  }

  private static JsonNode result(JsonNode root) {
    return root.has("result") ? root.path("result") : root;
  }
}
