package org.ripplespec.servers.internal;

import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioParser;
import org.ripplespec.steps.internal.WholeServers;
import org.ripplespec.support.internal.InputException;

/** The programs that --server names, as the subject of a run of verify. */
public final class Servers implements WholeServers {
  private static final int MAX_FOLDER_NAME = 50;

  private final Path root = Folders.temporary();
  private final Thread onShutdown = new Thread(this::end, "ripple-spec shutdown");
  private final List<Binary> binaries = new ArrayList<>();
  private final Map<Pickle, Job> jobs = Collections.synchronizedMap(new LinkedHashMap<>());
  private final Map<Pickle, RuntimeException> refusals = new HashMap<>();
  private final boolean keepAll;
  private final Consumer<String> progress;
  private volatile @Nullable Scheduler scheduler;

  /** Each option is KIND=PROGRAM. Refuses a program that is not of its kind. */
  public Servers(List<String> options, boolean keepAll, Consumer<String> progress) {
    this.progress = progress;
    this.keepAll = keepAll;
    Runtime.getRuntime().addShutdownHook(onShutdown);
    try {
      options.forEach(option -> binaries.add(Binary.of(option, root)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Begins to play all that servers can, once it is clear that each scenario fits in memory. */
  public void start(List<FeatureFile> features, Setting setting, OptionalInt atOnce) {
    start(features, setting, Room.ofThisMachine(atOnce));
  }

  void start(List<FeatureFile> features, Setting setting, Room room) {
    for (FeatureFile feature : features) {
      for (Pickle scenario : feature.scenarios()) {
        try {
          Cast cast = Cast.of(ScenarioParser.parse(feature, scenario), setting, binaries);
          jobs.put(scenario, new Job(cast, root.resolve(folderFor(scenario))));
        } catch (InputException | TestAbortedException e) {
          refusals.put(scenario, e);
          continue;
        }
        String place = feature.path() + ":" + scenario.getLocation().getLine();
        room.requireFor(Objects.requireNonNull(jobs.get(scenario)).cast, place);
      }
    }
    if (keepAll) {
      progress.accept("The servers' folders are kept in " + root);
    }
    scheduler = new Scheduler(jobs.values(), room, progress);
  }

  private String folderFor(Pickle scenario) {
    String words = scenario.getName().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String name = (jobs.size() + 1) + "-" + words;
    return name.substring(0, Math.min(name.length(), MAX_FOLDER_NAME)).replaceAll("-+$", "");
  }

  @Override
  public void requirePlayable(Pickle scenario) {
    if (refusals.get(scenario) instanceof TestAbortedException skip) {
      throw skip;
    }
  }

  @Override
  public Cluster clusterFor(Pickle scenario) {
    Job job = jobs.get(scenario);
    if (job == null) {
      throw Objects.requireNonNull(refusals.get(scenario));
    }
    return job.replay();
  }

  @Override
  public Optional<Path> release(Pickle scenario, boolean failed) {
    Job job = jobs.get(scenario);
    if (job == null) {
      return Optional.empty();
    }
    job.cancel();
    job.await();
    jobs.remove(scenario);
    if (failed || keepAll) {
      return Optional.of(job.folder).filter(Files::exists);
    }
    Folders.delete(job.folder);
    return Optional.empty();
  }

  @Override
  public String name() {
    return binaries.stream().map(Binary::toString).distinct().collect(Collectors.joining(" and "));
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
  }

  private synchronized void end() {
    Optional.ofNullable(scheduler).ifPresent(Scheduler::close);
    if (!keepAll) {
      List.copyOf(jobs.values()).forEach(job -> Folders.delete(job.folder));
    }
    String[] left = root.toFile().list();
    if (left != null && left.length == 0) {
      Folders.delete(root);
    }
  }
}
