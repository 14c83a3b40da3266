package org.ripplespec.servers.internal;

import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ripplespec.support.internal.AbortException;

/** The ports of 127.0.0.1 on which servers are told to listen. */
final class Ports {
  static final String HOST = "127.0.0.1";

  /** Below those that a system hands to outgoing connections, which could take one at any time. */
  private static final int FIRST = 10_000;

  private static final int COUNT = 20_000;

  /** Two kits on one machine begin far apart. */
  private static final AtomicInteger NEXT = new AtomicInteger(new Random().nextInt(COUNT));

  private Ports() {}

  static int free() {
    for (int i = 0; i < COUNT; i++) {
      int port = FIRST + NEXT.getAndIncrement() % COUNT;
      if (isFree(port)) {
        return port;
      }
    }
    throw new AbortException(
        "cannot listen on any port from %s to %s of %s".formatted(FIRST, FIRST + COUNT - 1, HOST));
  }

  /** It waits a moment, since a process that is just ending or forking may still hold the port. */
  static void requireFree(int port, String forWhom) {
    for (int tries = 1; !isFree(port); tries++) {
      if (tries == 20) {
        throw new AbortException(
            "another program has taken port %s of %s, which was for %s; run again"
                .formatted(port, HOST, forWhom));
      }
      Clock.pause(50);
    }
  }

  private static boolean isFree(int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address(port));
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  static InetSocketAddress address(int port) {
    return new InetSocketAddress(InetAddresses.forString(HOST), port);
  }
}
