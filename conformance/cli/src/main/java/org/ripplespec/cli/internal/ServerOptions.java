package org.ripplespec.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ripplespec.servers.internal.Servers;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.support.internal.InputException;
import picocli.CommandLine.Option;

/** The flags with which verify tests whole servers. */
final class ServerOptions {
  @Option(
      names = "--server",
      paramLabel = "KIND=PROGRAM",
      description =
          "Test this server on a private network, in real time. KIND is rippled, go-xrpl or a file: see docs/servers.md. Repeat it for a mix.")
  private List<String> servers = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Play at most N scenarios at once on servers. Default: as memory allows.")
  private @Nullable Integer jobs;

  @Option(names = "--keep", description = "Keep the servers' folders of scenarios that pass, too.")
  private boolean keep;

  boolean isGiven() {
    return !servers.isEmpty();
  }

  /** Refuses flags that would have no effect. */
  void check(boolean flagsForNodes) {
    if (!isGiven() && (jobs != null || keep)) {
      throw new InputException((keep ? "--keep" : "--jobs") + " needs --server");
    }
    if (isGiven() && flagsForNodes) {
      throw new InputException(
          "--server goes with none of --exec, --exec-timeout, --jar, --accept, --mixed and --crypto ideal");
    }
    if (jobs != null && jobs < 1) {
      throw InputException.in("--jobs", "must be 1 or more");
    }
  }

  /** They are at work on the features when this returns. The caller closes them. */
  Servers start(List<FeatureFile> features, Setting setting, PrintWriter err) {
    Servers opened = new Servers(servers, keep, line -> Main.print(err, line));
    try {
      opened.start(features, setting, jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs));
      return opened;
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }
}
