package org.ripplespec.bridge.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.simulator.internal.forms.WireException;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.Text;

/** Pairs a program's answers with the kit's requests, which it answers in order. */
final class Conversation implements AutoCloseable {
  /** A request, and its answer once that has been read. */
  static final class Exchange {
    private final ObjectNode request;
    private final String sent;
    private byte @Nullable [] answer;

    Exchange(ObjectNode request) {
      this.request = request;
      this.sent = JsonLines.format(request);
    }

    boolean fits(int mebibytes) {
      return sent.length() < mebibytes << 20;
    }
  }

  private final Channel channel;
  private final Queue<Exchange> open = new ArrayDeque<>();
  private @Nullable AbortException failure;

  Conversation(Channel channel) {
    this.channel = channel;
  }

  <T> T call(ObjectNode request, String type, Function<Field, T> reader) {
    return await(ask(new Exchange(request)), type, reader);
  }

  Exchange ask(Exchange exchange) {
    if (failure != null) {
      throw failure;
    }

    channel.send(exchange.sent);
    open.add(exchange);
    return exchange;
  }

  /** Waits for the answer, which must be of that type, and reads it. */
  <T> T await(Exchange exchange, String type, Function<Field, T> reader) {
    if (failure != null) {
      throw failure;
    }
    try {
      while (exchange.answer == null) {
        Exchange oldest = open.remove();
        oldest.answer = channel.receive(oldest.sent);
      }
      return read(exchange, exchange.answer, type, reader);
    } catch (AbortException e) {
      failure = e;
      throw e;
    }
  }

  private <T> T read(Exchange exchange, byte[] line, String type, Function<Field, T> reader) {
    Field answer;
    try {
      answer = JsonLines.parse(line);
    } catch (WireException e) {
      throw channel.abort(unreadable(line, e), exchange.sent, line);
    }
    try {
      Optional<String> mismatch = mismatch(exchange.request, answer, type);
      if (mismatch.isPresent()) {
        throw channel.abort(mismatch.get(), exchange.sent, line);
      }
      return reader.apply(answer);
    } catch (WireException e) {
      throw channel.abort("broke the wire protocol: " + e.getMessage(), exchange.sent, line);
    }
  }

  private static String unreadable(byte[] line, WireException cause) {
    return JsonLines.excerpt(line).startsWith("{")
        ? "broke the wire protocol: " + cause.getMessage()
        : "printed something other than an answer: "
            + cause.getMessage()
            + "; logs belong on standard error";
  }

  private static Optional<String> mismatch(ObjectNode request, Field answer, String expected) {
    if (answer.find("type").isEmpty()) {
      return Optional.of(
          "printed a line with no type where \"%s\" was due; logs belong on standard error"
              .formatted(expected));
    }
    String type = answer.type();
    if (type.equals(request.get("type").textValue())) {
      return Optional.of("echoes its input, where \"%s\" was due".formatted(expected));
    }
    boolean toEvent = request.has("instance");
    if (type.equals("error") && !toEvent) {
      return Optional.of(
          "reported an error: " + Text.printable(Text.shorten(answer.get("message").text(), 300)));
    }
    if (!type.equals(expected) && !type.equals("error")) {
      return Optional.of(
          "answered %s where \"%s\" was due; each line gets exactly one answer"
              .formatted(Text.quote(Text.shorten(type, 40)), expected));
    }
    if (toEvent && answer.get("instance").integer() != request.get("instance").longValue()) {
      return Optional.of(
          "answered for the wrong node: instance %s, where instance %s was due; each line gets exactly one answer, in order"
              .formatted(answer.get("instance").integer(), request.get("instance")));
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    channel.close();
  }
}
