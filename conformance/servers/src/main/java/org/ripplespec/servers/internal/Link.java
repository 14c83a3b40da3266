package org.ripplespec.servers.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ripplespec.api.NodeId;

/** A TCP proxy between two servers, of which the first dials. Its switchboard's thread runs it. */
final class Link {
  /** Past this much that is held, the sender has to wait, as on a real link. */
  private static final int MAX_HELD = 16 << 20;

  private static final int MAX_READ = 1 << 16;

  final Server caller;
  final Server called;
  final int port;
  private final ServerSocketChannel door;
  private final LinkRules rules;
  private final Clock clock;
  private final List<Direction> directions = new CopyOnWriteArrayList<>();
  private final ByteBuffer buffer = ByteBuffer.allocate(MAX_READ);

  /** With no bytes, it is the end of the stream. */
  private record Parcel(long due, ByteBuffer bytes) {}

  Link(Server caller, Server called, LinkRules rules, Clock clock, Selector selector)
      throws IOException {
    this.caller = caller;
    this.called = called;
    this.rules = rules;
    this.clock = clock;
    this.door = ServerSocketChannel.open(StandardProtocolFamily.INET);
    Runnable onCall = this::accept;
    door.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, onCall);
    this.port = door.bind(Ports.address(0)).socket().getLocalPort();
  }

  /** Whether the scenario lets the two talk now. */
  boolean isAllowed() {
    long now = clock.now();
    return caller.isUp()
        && called.isUp()
        && !rules.loses(caller.node(), called.node(), now)
        && !rules.loses(called.node(), caller.node(), now);
  }

  boolean isConnected() {
    return !directions.isEmpty();
  }

  boolean joins(Server server) {
    return server == caller || server == called;
  }

  private void accept() {
    SocketChannel in = null;
    SocketChannel out = null;
    try {
      in = door.accept();
      if (in != null && isAllowed() && !isConnected()) {
        out = SocketChannel.open(StandardProtocolFamily.INET);
        out.configureBlocking(false);
        out.connect(Ports.address(called.peerPort));
        directions.add(new Direction(in, out, caller, called));
        directions.add(new Direction(out, in, called, caller));
        return;
      }
    } catch (IOException refused) {
      cut();
    }
    Switchboard.closeQuietly(in);
    Switchboard.closeQuietly(out);
  }

  /** Passes on what is due, and returns when the next thing is. */
  long deliver(Selector selector) {
    long next = Long.MAX_VALUE;
    try {
      if (isConnected() && !isAllowed()) {
        cut();
      }
      for (Direction direction : directions) {
        next = Math.min(next, direction.deliver(selector));
      }
    } catch (IOException broken) {
      cut();
    }
    return next;
  }

  void cut() {
    directions.forEach(direction -> Switchboard.closeQuietly(direction.source));
    directions.clear();
  }

  /** The bytes on their way from one end to the other, which keep their order. */
  private final class Direction implements Runnable {
    private final SocketChannel source;
    private final SocketChannel sink;
    private final NodeId from;
    private final NodeId to;
    private final Deque<Parcel> parcels = new ArrayDeque<>();
    private long held;
    private boolean ended;

    Direction(SocketChannel source, SocketChannel sink, Server from, Server to) throws IOException {
      this.source = source;
      this.sink = sink;
      this.from = from.node();
      this.to = to.node();
      source.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
    }

    /** Takes what the source has sent. */
    @Override
    public void run() {
      try {
        ended = source.read(buffer.clear()) < 0;
      } catch (IOException reset) {
        ended = true;
      }
      if (ended || buffer.position() > 0) {
        byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
        long due = Clock.millis() + rules.transit(from, to, clock.now());
        parcels.add(new Parcel(due, ByteBuffer.wrap(bytes)));
        held += bytes.length;
      }
    }

    long deliver(Selector selector) throws IOException {
      if (!source.finishConnect() || !sink.finishConnect()) {
        return Long.MAX_VALUE;
      }
      source.register(selector, ended || held > MAX_HELD ? 0 : SelectionKey.OP_READ, this);
      while (!parcels.isEmpty() && parcels.element().due <= Clock.millis()) {
        ByteBuffer bytes = parcels.element().bytes;
        if (bytes.capacity() == 0) {
          throw new EOFException();
        }
        held -= sink.write(bytes);
        if (bytes.hasRemaining()) {
          return Long.MAX_VALUE;
        }
        parcels.remove();
      }
      return parcels.isEmpty() ? Long.MAX_VALUE : parcels.element().due;
    }
  }
}
