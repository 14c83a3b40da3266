package org.ripplespec.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Runs a command that loads a jar in a second JVM. Nothing inside a JVM can hear it being halted,
 * as by reflection or native code. So the inner kit leaves its status in a file, the receipt, and
 * an end without a receipt is no verdict.
 */
final class Supervisor {
  private static final String RECEIPT = "ripple-spec.receipt";

  /** Those of a JVM that is ended by Ctrl-C or TERM. */
  private static final Set<Integer> SIGNALLED = Set.of(130, 143);

  /** What these hold is among this JVM's options already. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Supervisor() {}

  /** Not under a debugger, which could not follow into the second JVM. */
  static boolean isNeeded(List<String> args) {
    return System.getProperty(RECEIPT) == null
        && args.stream().anyMatch(arg -> arg.matches("(?s)--jar(=.*)?"))
        && jvmOptions().stream().noneMatch(option -> option.matches("-(agentlib:|Xrun)jdwp.*"));
  }

  private static List<String> jvmOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  /** Returns the exit status. */
  static int run(List<String> args, PrintWriter err) {
    String cause;
    try {
      Path receipt = Files.createTempFile("ripple-spec-", ".status");
      receipt.toFile().deleteOnExit();
      Process kit = start(args, receipt);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> end(kit)));
      int status = kit.onExit().join().exitValue();
      if (SIGNALLED.contains(status)) {
        return status;
      }
      if (Files.size(receipt) > 0) {
        return Integer.parseInt(Files.readString(receipt));
      }
      cause =
          "the JVM was halted with status %s before the run had a verdict; a node must not exit"
              .formatted(status);
    } catch (IOException e) {
      cause = "cannot run a JVM for the jar: " + e.getMessage();
    }
    Main.print(err, cause);
    ReportOptions.retractFor(args, cause);
    return Exit.WRONG_INPUT;
  }

  private static Process start(List<String> args, Path receipt) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(jvmOptions());
    words.add("-D" + RECEIPT + "=" + receipt);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    // Only the standard streams are inherited, and not a pipe such as the shell's <(...) makes.
    Path pipes = Path.of("/proc/" + ProcessHandle.current().pid() + "/fd");
    for (String arg : args) {
      words.add(Files.exists(pipes) ? arg.replaceFirst("(^|=)/dev/fd/", "$1" + pipes + "/") : arg);
    }
    ProcessBuilder kit = new ProcessBuilder(words).inheritIO();
    OPTION_VARIABLES.forEach(kit.environment()::remove);
    return kit.start();
  }

  /** Passes on a signal, and lets the inner kit say its last words. */
  private static void end(Process kit) {
    kit.destroy();
    kit.onExit().completeOnTimeout(kit, SuddenEnd.GRACE.toSeconds(), TimeUnit.SECONDS).join();
    kit.destroyForcibly();
  }

  /** For the inner kit, which must not outlive an outer one that is killed. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing comes after a halt.
  static void follow() {
    if (System.getProperty(RECEIPT) != null) {
      ProcessHandle.current()
          .parent()
          .ifPresent(
              outer -> outer.onExit().thenRun(() -> Runtime.getRuntime().halt(Exit.WRONG_INPUT)));
    }
  }

  /** For the inner kit, which is about to end with that status. */
  static void sign(int status) {
    String receipt = System.getProperty(RECEIPT);
    try {
      if (receipt != null) {
        Files.writeString(Path.of(receipt), Integer.toString(status));
      }
    } catch (IOException unwritable) {
      // Then there is no verdict, and the outer kit says so.
      return;
    }
  }
}
