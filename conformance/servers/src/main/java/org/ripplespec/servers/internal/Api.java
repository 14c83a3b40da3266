package org.ripplespec.servers.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One WebSocket connection to a server's client API. */
final class Api implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private static final int MAX_MESSAGE = 16 << 20;

  private final Consumer<JsonNode> validations;
  private final long patience;
  private final Map<Long, CompletableFuture<JsonNode>> open = new ConcurrentHashMap<>();
  private final StringBuilder message = new StringBuilder();

  /** A WebSocket takes one message at a time, so each is sent when the last has gone. */
  private CompletableFuture<WebSocket> line;

  private final CompletableFuture<WebSocket> socket;
  private long requests;
  private volatile boolean closed;

  Api(int port, long patience, Consumer<JsonNode> validations) {
    this.validations = validations;
    this.patience = patience;
    this.socket =
        CLIENT
            .newWebSocketBuilder()
            .connectTimeout(Duration.ofMillis(patience))
            .buildAsync(URI.create("ws://" + Ports.HOST + ":" + port + "/"), this);
    this.line = socket;
  }

  /** The result, which is a missing node if the server refused or did not answer. */
  JsonNode call(String command, Map<String, ?> parameters) {
    return ask(command, parameters).join().path("result");
  }

  /** The whole answer, or a missing node if none comes. */
  synchronized CompletableFuture<JsonNode> ask(String command, Map<String, ?> parameters) {
    long id = ++requests;
    String request =
        JSON.<ObjectNode>valueToTree(parameters).put("id", id).put("command", command).toString();
    CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    open.put(id, answer);
    line =
        line.thenCompose(to -> to.sendText(request, true))
            .whenComplete(
                (unused, failure) -> {
                  if (failure != null || closed) {
                    close();
                  }
                });
    return answer
        .completeOnTimeout(MissingNode.getInstance(), patience, TimeUnit.MILLISECONDS)
        .whenComplete((unused, never) -> open.remove(id));
  }

  boolean isClosed() {
    return closed;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A socket that never opened needs no closing.
  void close() {
    closed = true;
    socket.thenAccept(WebSocket::abort);
    open.values().forEach(answer -> answer.complete(MissingNode.getInstance()));
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (message.length() > MAX_MESSAGE) {
      close();
    } else if (last) {
      receive(message.toString());
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  private void receive(String text) {
    try {
      JsonNode json = JSON.readTree(text);
      CompletableFuture<JsonNode> answer = open.get(json.path("id").asLong());
      if (json.path("type").asText().equals("validationReceived")) {
        validations.accept(json);
      } else if (answer != null) {
        answer.complete(json);
      }
    } catch (JsonProcessingException notAnAnswer) {
      close();
    }
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    close();
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    close();
  }
}
