package org.ripplespec.servers.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.scenario.Scenario;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioParser;
import org.ripplespec.steps.internal.Suite;
import org.ripplespec.support.internal.AtomicFiles;

/** Kinds, programs and scenarios for the stand-in. */
final class Fixtures {
  static final Setting SETTING = Setting.of(new Reference(), Profile.RIPPLED_3_0, Scheme.ED25519);

  private Fixtures() {}

  /** A kind that is named after the stand-in's fault. It bears with a very slow machine. */
  static String kind(String fault, String answer) {
    return """
        version = 1
        name = "FAULT"
        memory_mb = 50
        ask_version = ["--version"]
        says = ["stand-in version"]
        start = ["--start"]
        restart = ["--load"]

        [patience]
        answer = "ANSWER"
        establish = "2 min"
        lag = "1 min"

        [files]
        "stand-in.cfg" = '''
        fault=FAULT
        peer={{peer_port}}
        ws={{ws_port}}
        key={{#validator}}{{key}}{{/validator}}
        unl={{#unl}}{{key}} {{/unl}}
        peers={{#peers}}{{port}} {{/peers}}
        '''
        """
        .replace("FAULT", fault)
        .replace("ANSWER", answer);
  }

  /** The value of --server for a stand-in. */
  static String option(Path folder, String fault, String answer) {
    Path kind = folder.resolve(fault + ".toml");
    AtomicFiles.write(kind, kind(fault, answer));
    Path program = folder.resolve("the stand-in's $program");
    if (!Files.exists(program)) {
      script(
          program,
          """
          [ "$1" = --version ] && exec echo stand-in version 7.1
          exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx32m -cp '%s' %s "$@"
          """
              .formatted(
                  System.getProperty("java.home"),
                  StandIn.class.getProtectionDomain().getCodeSource().getLocation().getPath(),
                  StandIn.class.getName()));
    }
    return kind + "=" + program;
  }

  static Path script(Path file, String body) {
    AtomicFiles.write(file, "#!/bin/sh\n" + body + "\n");
    if (!file.toFile().setExecutable(true)) {
      throw new IllegalStateException("cannot make " + file + " executable");
    }
    return file;
  }

  static List<FeatureFile> features(Path folder, String gherkin) {
    Path file = folder.resolve("test.feature");
    AtomicFiles.write(file, gherkin);
    return Suite.named(List.of(file.toString())).features();
  }

  /** From steps with semicolons between them. */
  static Scenario scenario(Path folder, String steps) {
    FeatureFile feature =
        features(folder, "Feature: F\nScenario: S\n* " + steps.replace("; ", "\n* ")).get(0);
    return ScenarioParser.parse(feature, feature.scenarios().get(0));
  }

  /** A program that is never run. */
  static Binary binary(String kind, String version) {
    return new Binary(KindReader.read(kind, kind(kind, "1 s")), Path.of(kind), version);
  }
}
