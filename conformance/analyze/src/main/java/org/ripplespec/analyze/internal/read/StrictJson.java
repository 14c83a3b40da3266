package org.ripplespec.analyze.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Reads JSON strictly, and says in plain words what is wrong with it. */
public final class StrictJson {
  private static final long MAX_UNSIGNED_32 = 0xFFFFFFFFL;
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private StrictJson() {}

  public static JsonNode parseFile(String file, String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      throw where == null || where.getLineNr() < 1
          ? InputException.in(file, explain(e))
          : InputException.at(file, where.getLineNr(), explain(e));
    }
  }

  public static JsonNode parseEmbedded(byte[] bytes) {
    try {
      return MAPPER.readTree(new String(bytes, UTF_8));
    } catch (JsonProcessingException e) {
      throw new MalformedException(explain(e));
    }
  }

  public static String text(JsonNode object, String field) {
    if (!object.path(field).isTextual()) {
      throw wrong(object, field, "a string");
    }
    return object.path(field).asText();
  }

  static long unsigned(JsonNode object, String field) {
    JsonNode value = object.path(field);
    if (!value.isIntegralNumber()
        || !value.canConvertToLong()
        || value.asLong() < 0
        || value.asLong() > MAX_UNSIGNED_32) {
      throw wrong(object, field, "a whole number from 0 to " + MAX_UNSIGNED_32);
    }
    return value.asLong();
  }

  public static JsonNode array(JsonNode object, String field) {
    if (!object.path(field).isArray()) {
      throw wrong(object, field, "an array");
    }
    return object.path(field);
  }

  private static MalformedException wrong(JsonNode object, String field, String expected) {
    return new MalformedException(
        Text.quote(field) + (object.has(field) ? " is not " + expected : " is missing"));
  }

  private static String explain(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? "the JSON is nested deeper than the limit of " + Limits.NESTING + " levels"
          : "the JSON holds an oversized number or name";
    }
    if (message.contains("end-of-input")) {
      return "the JSON is truncated";
    }
    if (message.startsWith("Trailing token")) {
      return "more text follows the JSON";
    }
    String gist = message.replaceAll(" \\(code [^)]*\\)", "").split(": | \\(for ")[0];
    // A long stray word could be a secret.
    return "not valid JSON: "
        + Text.printable(Text.shorten(gist.replaceAll(" '[^']{11,}'", ""), 80));
  }
}
