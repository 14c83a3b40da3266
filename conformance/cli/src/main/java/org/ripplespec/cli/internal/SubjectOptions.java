package org.ripplespec.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Implementation;
import org.ripplespec.api.Profile;
import org.ripplespec.api.internal.Hosted;
import org.ripplespec.bridge.internal.Jars;
import org.ripplespec.bridge.internal.Program;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.steps.internal.difference.AcceptFile;
import org.ripplespec.steps.internal.difference.Acceptance;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that choose the implementation under test. */
@Command
final class SubjectOptions {
  @Option(
      names = "--exec",
      paramLabel = "COMMAND",
      description =
          "Test the program that this shell command starts. It speaks JSON lines: see docs/wire-protocol.md.")
  private @Nullable String command;

  @Option(
      names = "--exec-timeout",
      paramLabel = "TIME",
      description =
          "How long a program or jar may take over one answer, its first too. Default: 15s.")
  private @Nullable String timeout;

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description =
          "Test the org.ripplespec.api.Implementation that this jar declares as a service.")
  private @Nullable Path jar;

  @Option(
      names = "--accept",
      paramLabel = "FILE",
      description =
          "Known differences from the reference, which do not fail the run: see docs/implementers.md.")
  private @Nullable Path accepted;

  boolean isGiven() {
    return command != null || jar != null;
  }

  boolean isAnyGiven() {
    return isGiven() || timeout != null || accepted != null;
  }

  Optional<Acceptance> acceptance() {
    return Optional.ofNullable(accepted).map(AcceptFile::read).map(Acceptance::new);
  }

  /** A new one for each call. The caller closes the result if it is {@link Hosted}. */
  Implementation open(Profile profile, Scheme scheme) {
    Implementation subject = chosen(scheme);
    if (subject.profiles().contains(profile)) {
      return subject;
    }
    if (subject instanceof Hosted hosted) {
      hosted.close();
    }
    List<String> declared = subject.profiles().stream().sorted().map(Profile::toString).toList();
    // Paper is the default on both sides, so only a user who named no profile may want another.
    String hint =
        profile == Profile.PAPER && !declared.isEmpty()
            ? "try --profile " + String.join(" or ", declared)
            : "if it implements it, list \"%s\" in %s"
                .formatted(
                    profile, jar == null ? "the \"profiles\" of its ready line" : "its profiles()");
    throw new InputException(
        "%s does not declare the %s profile; %s".formatted(subject.name(), profile, hint));
  }

  private Implementation chosen(Scheme scheme) {
    if (command == null) {
      if (timeout != null && jar == null) {
        throw new InputException("--exec-timeout needs --exec or --jar");
      }
      return jar == null ? new Reference() : Jars.load(jar, patience(), SuddenEnd::giveUp);
    }
    if (jar != null) {
      throw new InputException("give --exec or --jar, not both");
    }
    if (command.isBlank()) {
      throw new InputException("--exec: the command is empty");
    }
    return new Program(command, scheme, patience());
  }

  private Duration patience() {
    Duration patience;
    try {
      patience =
          timeout == null ? Program.DEFAULT_PATIENCE : Duration.ofMillis(Times.parse(timeout));
    } catch (InputException e) {
      throw InputException.in("--exec-timeout", String.valueOf(e.getMessage()));
    }
    if (patience.isZero()) {
      throw InputException.in("--exec-timeout", "must be more than 0");
    }
    return patience;
  }
}
