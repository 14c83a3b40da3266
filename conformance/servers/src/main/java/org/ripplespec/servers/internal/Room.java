package org.ripplespec.servers.internal;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * What may run at once. One scenario may always run, if it fits in the memory at all.
 *
 * @param freeMb the memory that was free at the start
 */
record Room(long freeMb, int jobs, int servers) {
  /** A server's round is mostly waiting, but its work comes in bursts. */
  private static final int SERVERS_PER_CORE = 16;

  private static final long LEAST_RESERVE_MB = 512;

  /** A number of jobs that the user chose is bounded by the memory alone. */
  static Room ofThisMachine(OptionalInt jobs) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Room(
        measureFreeMb(),
        jobs.orElse(Integer.MAX_VALUE),
        jobs.isPresent() ? Integer.MAX_VALUE : SERVERS_PER_CORE * cores);
  }

  /** Linux also counts the caches that it can give up. The JVM knows of a container's limit. */
  private static long measureFreeMb() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long totalMb = system.getTotalMemorySize() >> 20;
    try {
      Matcher available =
          Pattern.compile("MemAvailable: +(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/meminfo")));
      return Math.min(
          totalMb, available.find() ? Long.parseLong(available.group(1)) >> 10 : totalMb);
    } catch (IOException notLinux) {
      return totalMb / 2;
    }
  }

  void requireFor(Cast cast, String scenario) {
    if (cast.memoryMb() + LEAST_RESERVE_MB > freeMb) {
      throw InputException.in(
          scenario,
          "too little memory: its %s and the kit need %s MB, and %s MB are free"
              .formatted(
                  Text.count(cast.servers().size(), "server"),
                  cast.memoryMb() + LEAST_RESERVE_MB,
                  freeMb));
    }
  }

  /** Side by side, scenarios leave a third of the memory alone. */
  boolean holds(List<Cast> casts) {
    return casts.size() == 1
        || (casts.size() <= jobs
            && casts.stream().mapToInt(cast -> cast.servers().size()).sum() <= servers
            && casts.stream().mapToLong(Cast::memoryMb).sum() <= freeMb * 2 / 3);
  }
}
