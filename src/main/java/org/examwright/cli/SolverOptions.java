package org.examwright.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that steer the solver, whichever method it runs. */
final class SolverOptions {
  static final String METHODS =
      "auto (default), hc, sa, egd, megd, a chain such as hc,sa,megd, or the paper's mth1 to mth4.";

  @Option(
      names = "--time",
      paramLabel = "S",
      description =
          "Wall-clock seconds; may be a fraction. Default 10, or no limit with --iterations.")
  private @Nullable Double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "A budget in moves. The same input, seed and thread count then give the same timetable.")
  private @Nullable Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Default 1.")
  private long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one a core for solve, otherwise 1.")
  private @Nullable Integer threads;

  @Option(
      names = "--moves",
      paramLabel = "SET",
      description =
          "paper, all, or names separated by commas. Default: paper for mth1 to mth4, otherwise all.")
  private @Nullable String moves;

  @Option(
      names = "--construction",
      paramLabel = "HOW",
      description =
          "Tabu search with the conflicts dictionary (dictionary, the default) or without (tabu).")
  private Settings.Construction construction = Settings.DEFAULT.construction();

  @Option(
      names = "--preprocessing",
      negatable = true,
      description = "Path consistency and hc weighting together, on or off.")
  private @Nullable Boolean preprocessing;

  @Option(
      names = "--path-consistency",
      negatable = true,
      description = "Narrow the periods by implied rules. Default: the method's own.")
  private @Nullable Boolean pathConsistency;

  @Option(
      names = "--weighting",
      paramLabel = "HOW",
      description = "Conflict weighting: none, hc or aco. Default: the method's own.")
  private Settings.@Nullable Weighting weighting;

  private final Map<Parameter, OptionSpec> parameters = new EnumMap<>(Parameter.class);

  /** Picocli calls this, so that there is one flag for each {@link Parameter}. */
  @Spec
  void addParametersTo(CommandSpec command) {
    for (Parameter parameter : Parameter.values()) {
      String help = parameter.label() + " (" + parameter.stage().key() + "). " + parameter.help();
      OptionSpec option =
          OptionSpec.builder("--" + parameter.key())
              .type(Double.class)
              .paramLabel("X")
              .description(help.replace("%", "%%"))
              .build();
      parameters.put(parameter, option);
      command.addOption(option);
    }
  }

  Settings.Builder settings(int usualThreads) {
    Settings.Builder builder =
        Settings.DEFAULT.toBuilder()
            .seed(seed)
            .threads(Objects.requireNonNullElse(threads, usualThreads))
            .construction(construction);
    if (seconds != null || iterations != null) {
      builder.seconds(seconds).iterations(iterations);
    }
    if (moves != null) {
      builder.moves(MoveKind.parse(moves));
    }
    if (preprocessing != null) {
      builder
          .pathConsistency(preprocessing)
          .weighting(preprocessing ? Settings.Weighting.HC : Settings.Weighting.NONE);
    }
    if (pathConsistency != null) {
      builder.pathConsistency(pathConsistency);
    }
    if (weighting != null) {
      builder.weighting(weighting);
    }
    parameters.forEach((parameter, option) -> builder.parameter(parameter, option.getValue()));
    return builder;
  }
}
