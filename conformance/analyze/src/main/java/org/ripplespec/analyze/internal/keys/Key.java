package org.ripplespec.analyze.internal.keys;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.Text;

/** A validator's or publisher's public key. Equal however the file spelled it. */
public record Key(String hex, String base58) {
  private static final int BYTES = 33;
  private static final int BASE58_LENGTH = 52;
  private static final byte NODE_PUBLIC_KEY = 28;
  private static final byte ED25519 = (byte) 0xED;
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");
  private static final Pattern SHAPE = Pattern.compile("n\\p{Alnum}{51}|\\p{XDigit}{66}");

  /** Too little to give away a secret that was pasted in a key's place. */
  private static final int SHOWN_CHARACTERS = 10;

  public static Key of(byte[] bytes) {
    if (bytes.length != BYTES || (bytes[0] != ED25519 && bytes[0] != 2 && bytes[0] != 3)) {
      throw new MalformedException("a key is 33 bytes and starts with ED, 02 or 03");
    }
    byte[] typed = ByteBuffer.allocate(1 + BYTES).put(NODE_PUBLIC_KEY).put(bytes).array();
    return new Key(HexFormat.of().withUpperCase().formatHex(bytes), Base58.encode(typed));
  }

  public static Key parse(String text) {
    return MalformedException.within(
        abbreviate(text) + " is not a public key", () -> of(decode(text)));
  }

  /** Quotes the start of what stands where a key should. */
  public static String abbreviate(String text) {
    return Text.quote(Text.shorten(text, SHOWN_CHARACTERS));
  }

  /** Whether the text has a key's length and letters, valid or not. */
  public static boolean resembles(String text) {
    return SHAPE.matcher(text).matches();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Key key && hex.equals(key.hex);
  }

  /** Written out because comparing many lists hashes keys a million times, in a cold JVM. */
  @Override
  public int hashCode() {
    return hex.hashCode();
  }

  byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }

  public boolean isEd25519() {
    return hex.startsWith("ED");
  }

  private static byte[] decode(String text) {
    if (text.length() == 2 * BYTES && HEX.matcher(text).matches()) {
      return HexFormat.of().parseHex(text);
    }
    if (text.length() != BASE58_LENGTH || !text.startsWith("n")) {
      throw new MalformedException(
          "expected 52 base58 characters that start with n, or 66 hex digits; found "
              + Text.count(text.length(), "character"));
    }
    byte[] typed = Base58.decode(text);
    if (typed[0] != NODE_PUBLIC_KEY) {
      throw new MalformedException("it encodes something other than a node's key");
    }
    return Arrays.copyOfRange(typed, 1, typed.length);
  }
}
