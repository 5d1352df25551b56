package org.examwright.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that completes a Toronto problem. */
final class PeriodsOption {
  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "How many periods a Toronto .stu problem has, which its files do not say.")
  private @Nullable Integer count;

  @Nullable Integer count() {
    return count;
  }
}
