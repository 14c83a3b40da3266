package org.ripplespec.judge.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.simulator.internal.forms.WireException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.TextFiles;

/** Hands over the JSON objects of a file, one for each line, without holding the file. */
final class JsonLineReader {
  private static final int MAX_LINE = 16 << 20;

  /** Beside white space, a byte-order mark and the arrows of a WebSocket console. */
  private static final String MARGIN = "\uFEFF<>";

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Path file;
  private final ObjLongConsumer<JsonNode> sink;
  private final StringBuilder line = new StringBuilder();
  private long number = 1;

  /** A line that is no JSON, which is forgiven if it is the last. */
  private long broken;

  private JsonLineReader(Path file, ObjLongConsumer<JsonNode> sink) {
    this.file = file;
    this.sink = sink;
  }

  /** Returns whether the file was cut short, as it is when a recording is stopped. */
  static boolean read(Path file, ObjLongConsumer<JsonNode> sink) {
    JsonLineReader lines = new JsonLineReader(file, sink);
    boolean cut = false;
    try (Reader in = TextFiles.open(file)) {
      lines.split(in);
    } catch (EOFException gzipEndsEarly) {
      cut = true;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
    lines.endLine();
    return cut || lines.broken > 0;
  }

  private void split(Reader in) throws IOException {
    char[] chars = new char[1 << 13];
    char previous = 0;
    for (int count = in.read(chars); count >= 0; count = in.read(chars)) {
      int start = 0;
      for (int i = 0; i < count; previous = chars[i++]) {
        if (chars[i] == '\n' || chars[i] == '\r') {
          line.append(chars, start, i - start);
          start = i + 1;
          endLine();
          number += chars[i] == '\n' && previous == '\r' ? 0 : 1;
        }
      }
      if (line.append(chars, start, count - start).length() > MAX_LINE) {
        throw InputException.at(file, number, "the limit for a line is 16 MiB");
      }
    }
  }

  private void endLine() {
    int start = 0;
    while (start < line.length() && isMargin(line.charAt(start))) {
      start++;
    }
    String text = line.substring(start);
    line.setLength(0);
    if (text.isEmpty()) {
      return;
    }
    if (broken > 0 || !text.startsWith("{")) {
      throw InputException.at(
          file,
          broken > 0 ? broken : number,
          "this is no JSON object; a recording has a whole one on each line");
    }
    try {
      sink.accept(JSON.readTree(text), number);
    } catch (JsonProcessingException e) {
      broken = number;
    } catch (MalformedException | WireException e) {
      throw InputException.at(file, number, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isMargin(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || MARGIN.indexOf(c) >= 0;
  }
}
