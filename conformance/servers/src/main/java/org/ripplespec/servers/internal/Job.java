package org.ripplespec.servers.internal;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.simulator.internal.scenario.Stage;
import org.ripplespec.simulator.internal.scenario.Step;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;

/**
 * One scenario, played to its end on a thread of its own. Its checks read the record afterwards, so
 * that they hold up no clock.
 */
final class Job {
  final Cast cast;
  final Path folder;
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private volatile @Nullable ServerCluster cluster;
  private volatile boolean cancelled;
  private volatile @Nullable RuntimeException failure;
  private volatile long failedAt = -1;

  Job(Cast cast, Path folder) {
    this.cast = cast;
    this.folder = folder;
  }

  void play() {
    if (cancelled) {
      done.complete(null);
      return;
    }
    try (ServerCluster servers = new ServerCluster(cast, folder, () -> cancelled)) {
      cluster = servers;
      try {
        cast.scenario().steps().forEach(servers::take);
        servers.finish();
      } catch (NodeFault fault) {
        failedAt = Math.min(servers.now(), cast.duration());
        failure =
            new NodeFault(
                (failedAt < 0 ? "before time 0, " : "by " + Times.format(failedAt) + ", ")
                    + fault.getMessage());
      }
      if (servers.now() >= 0) {
        servers.requirePunctual();
      }
    } catch (RuntimeException | Error e) {
      failedAt = -1;
      failure = noVerdict(e, failure);
    } finally {
      done.complete(null);
    }
  }

  /** What a server did wrong in a run that is undecided is still worth telling. */
  private static InputException noVerdict(Throwable cause, @Nullable RuntimeException fault) {
    if (!(cause instanceof InputException known)) {
      String place = Stream.of(cause.getStackTrace()).findFirst().map(at -> " in " + at).orElse("");
      return new AbortException("a fault in ripple-spec: " + cause + place);
    }
    return fault == null
        ? known
        : new InputException(known.getMessage() + "\nalso, " + fault.getMessage());
  }

  void cancel() {
    cancelled = true;
  }

  void await() {
    done.join();
  }

  boolean isDone() {
    return done.isDone();
  }

  /** How long it will run after its network is established, or from now if it is. */
  long timeLeft() {
    return Math.max(0, cast.duration() - (isEstablished() ? now() : 0));
  }

  boolean isEstablished() {
    return now() >= 0;
  }

  private long now() {
    ServerCluster servers = cluster;
    return servers == null ? -1 : servers.now();
  }

  /** A cluster that goes through the same steps, and tells what the servers had done by each. */
  Cluster replay() {
    Stage stage = new Stage(cast.setting().profile());
    return new Cluster() {
      @Override
      public void take(Step step) {
        stage.admit(step);
        await();
        RuntimeException known = failure;
        if (known != null && stage.hasRun() && stage.now() >= failedAt) {
          throw known;
        }
      }

      @Override
      public RunRecord record() {
        ServerCluster servers = cluster;
        long until = failedAt >= 0 ? Math.min(failedAt, stage.now()) : stage.now();
        return servers == null
            ? RunRecord.withoutNetwork(cast.setting().header(), Trace.NONE)
            : servers.recordUntil(until);
      }
    };
  }
}
