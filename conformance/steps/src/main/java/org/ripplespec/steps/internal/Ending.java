package org.ripplespec.steps.internal;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.event.Result;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.ripplespec.simulator.internal.NodeFault;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.steps.internal.spelling.Hints;
import org.ripplespec.support.internal.AbortException;
import org.ripplespec.support.internal.InputException;

/** What stopped a scenario, and whose fault that was. */
record Ending(Status status, String message, @Nullable Throwable error) {
  static final Ending PASSED = new Ending(Status.PASSED, "", null);

  static Ending of(Result result, String step) {
    Throwable error = result.getError();
    if (result.getStatus() == io.cucumber.plugin.event.Status.UNDEFINED) {
      return new Ending(Status.INVALID, Hints.unknown(step), null);
    }
    return error == null ? new Ending(Status.SKIPPED, "", null) : of(error);
  }

  static Ending of(Throwable thrown) {
    for (Throwable error = thrown; error != null; error = error.getCause()) {
      Status status = statusOf(error);
      if (status != null) {
        return new Ending(status, String.valueOf(error.getMessage()).strip(), error);
      }
    }
    // Cucumber's own complaints, such as a table under a step that takes none.
    if (thrown instanceof io.cucumber.core.exception.CucumberException) {
      String first = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
      boolean arity = first.contains(" is defined with ");
      return new Ending(
          Status.INVALID,
          arity ? "the step has a table or text too many, or lacks one" : first,
          thrown);
    }
    return new Ending(Status.FAILED, thrown.toString(), thrown);
  }

  /** A failure also says where the servers' folder is. */
  Ending afterReleasing(WholeServers servers, Pickle scenario) {
    boolean failed = status == Status.FAILED || status == Status.INVALID;
    return servers
        .release(scenario, failed)
        .filter(unused -> failed)
        .map(
            kept ->
                new Ending(status, message + "\nconfigurations, logs and record: " + kept, error))
        .orElse(this);
  }

  private static @Nullable Status statusOf(Throwable error) {
    if (error instanceof AbortException) {
      return Status.ABORTED;
    }
    if (error instanceof InputException) {
      return Status.INVALID;
    }
    if (error instanceof TestAbortedException) {
      return Status.SKIPPED;
    }
    return error instanceof AssertionError || error instanceof NodeFault ? Status.FAILED : null;
  }
}
