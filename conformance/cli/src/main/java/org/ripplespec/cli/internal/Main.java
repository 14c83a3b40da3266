package org.ripplespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place where failures become messages and exit codes. */
@Command(
    name = "ripple-spec",
    description = "The executable specification of Ripple (XRP Ledger) consensus.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = Main.Version.class,
    subcommands = {
      VerifyCommand.class,
      StepsCommand.class,
      AuditCommand.class,
      ExploreCommand.class,
      AnalyzeCommand.class,
      JudgeCommand.class,
      VectorsCommand.class,
      ServeCommand.class
    })
public final class Main {
  static final String OUTPUT_LOST = "cannot write to standard output";

  private Main() {}

  public static void main(String[] args) {
    // System.out would swallow a failure to write.
    OutputStream stdout = new FileOutputStream(FileDescriptor.out);
    PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    if (Supervisor.isNeeded(List.of(args))) {
      System.exit(Supervisor.run(List.of(args), err));
    }
    Supervisor.follow();
    SuddenEnd.guard(err);
    SuddenEnd.exit(run(out, err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            // "@attack" is a tag, not a file of arguments.
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Main::refuseCall)
            .setExecutionExceptionHandler((failure, command, unused) -> refuse(err, failure));
    try {
      if (args.length == 0) {
        commands.usage(err);
        return Exit.WRONG_INPUT;
      }
      int status = commands.execute(args);
      return out.checkError() ? refuse(err, new InputException(OUTPUT_LOST)) : status;
    } catch (Error e) {
      return refuse(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int refuseCall(ParameterException wrong, String[] args) {
    ReportOptions.retractFor(List.of(args), String.valueOf(wrong.getMessage()));
    CommandLine command = wrong.getCommandLine();
    print(command.getErr(), String.valueOf(wrong.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.WRONG_INPUT;
  }

  private static int refuse(PrintWriter err, Throwable failure) {
    print(err, describe(failure));
    return failure instanceof NodeFault ? Exit.FOUND : Exit.WRONG_INPUT;
  }

  static String describe(Throwable failure) {
    if (failure instanceof InputException || failure instanceof NodeFault) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: make the run smaller, or raise the heap with JAVA_OPTS=-Xmx4g";
    }
    StackTraceElement[] frames = failure.getStackTrace();
    return "a fault in ripple-spec: " + failure + (frames.length == 0 ? "" : " in " + frames[0]);
  }

  static void print(PrintWriter to, String message) {
    message.lines().map(Text::printable).forEach(to::println);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ripple-spec " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
