package org.ripplespec.analyze.internal.keys;

import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Base64 and hex, as rippled decodes them. */
public final class Encodings {
  private static final Pattern BASE64_START = Pattern.compile("[A-Za-z0-9+/]*+");
  private static final Pattern WHITESPACE = Pattern.compile("\\s+");

  private Encodings() {}

  /** Stops at the first character that is no digit of base64, and ignores the rest. */
  public static byte[] base64(String text) {
    Matcher digits = BASE64_START.matcher(text);
    int end = digits.lookingAt() ? digits.end() : 0;
    return Base64.getDecoder().decode(text.substring(0, end % 4 == 1 ? end - 1 : end));
  }

  /** Reads base64 as rippled does or, with an objection, across spaces and line breaks. */
  public static <T> T readBase64(
      String text, Function<byte[], T> reader, Consumer<String> objections) {
    try {
      return reader.apply(base64(text));
    } catch (MalformedException e) {
      String joined = WHITESPACE.matcher(text).replaceAll("");
      if (joined.equals(text)) {
        throw e;
      }
      T value = reader.apply(base64(joined));
      objections.accept("a space or line break cuts its base64 short");
      return value;
    }
  }

  /** An odd number of digits lacks a leading zero. */
  public static byte[] hex(String text) {
    try {
      return HexFormat.of().parseHex(text.length() % 2 == 0 ? text : "0" + text);
    } catch (IllegalArgumentException e) {
      throw new MalformedException("it is not hex");
    }
  }
}
