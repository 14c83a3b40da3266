package org.ripplespec.support.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** The one place that reads users' text files. */
public final class TextFiles {
  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final int MIB = 1 << 20;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextFiles() {}

  /** The file's text, with no byte-order mark and with LF line ends. Refuses an empty file. */
  public static String read(Path file, int maxMebibytes) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxMebibytes * MIB + 1);
      if (bytes.length > maxMebibytes * MIB) {
        throw InputException.in(file, "is larger than the limit of " + maxMebibytes + " MiB");
      }
      return decode(file.toString(), bytes);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** For a file that is too large to hold, and may be gzipped. It keeps its byte-order mark. */
  public static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      if (Arrays.equals(peek(in, GZIP.length), GZIP)) {
        in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
      }
      return new InputStreamReader(in, detect(peek(in, 4)));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] first = in.readNBytes(count);
    in.reset();
    return first;
  }

  /** As {@link #read}, for bytes already in memory. */
  public static String decode(String name, byte[] bytes) {
    Charset charset = detect(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true);
    String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw InputException.at(
          name, lineAt(text, text.length()), "is not valid " + charset + "; save it as UTF-8");
    }
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw InputException.at(name, lineAt(text, nul), "holds binary data, not text");
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    String content = text.substring(start);
    if (content.isBlank()) {
      throw InputException.at(name, 1, "the file is empty");
    }
    return content;
  }

  /** The number, from 1, of the line that holds the character at {@code offset}. */
  public static long lineAt(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** Goes by the byte-order mark, or else by the zero bytes around a first ASCII character. */
  private static Charset detect(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int firstTwo = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean nextTwoZero = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
    if (firstTwo == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return nextTwoZero ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (firstTwo == 0) {
      return Charset.forName("UTF-32BE");
    }
    return firstTwo == 0xFEFF || bytes[0] == 0 ? UTF_16BE : UTF_8;
  }
}
