package org.examwright.cli;

import java.util.function.Supplier;
import org.examwright.model.Method;
import org.examwright.model.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that runs one method: how it is steered, and what is shown of it. */
final class RunOptions {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  private boolean quiet;

  @Option(names = "--method", paramLabel = "M", description = SolverOptions.METHODS)
  private String method = Method.AUTO.name();

  @Mixin private SolverOptions steering = new SolverOptions();

  boolean json() {
    return json;
  }

  Settings.Builder settings(int usualThreads) {
    return steering.settings(usualThreads).method(Method.parse(method));
  }

  /** Does the job, and shows its status meanwhile unless told to be quiet. */
  <T> T follow(Supplier<T> job, Supplier<String> status, Console console) {
    if (quiet) {
      return job.get();
    }
    ProgressLine line = new ProgressLine(console, status);
    try (line) {
      return job.get();
    }
  }
}
