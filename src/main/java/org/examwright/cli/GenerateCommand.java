package org.examwright.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sample.Season;
import org.examwright.io.sample.SeasonGenerator;
import org.examwright.model.Limits;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {"Invent an exam season of any size.", "It always has a feasible timetable."},
    footerHeading = "%nExample:%n",
    footer =
        "  examwright generate --exams 2000 --students 30000 --periods 45 --rooms 80 -o large.json")
final class GenerateCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "Required. A project .json, or an ITC .exam with a warning for what that cannot hold.")
  private Path output = Path.of("");

  @Option(names = "--exams", paramLabel = "N", description = "Default ${DEFAULT-VALUE}.")
  private int exams = 200;

  @Option(names = "--students", paramLabel = "N", description = "Default: 15 an exam.")
  private @Nullable Integer students;

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "Three each weekday. Default ${DEFAULT-VALUE}.")
  private int periods = 30;

  @Option(
      names = "--rooms",
      paramLabel = "N",
      description =
          "Those open to all; reserved rooms are added. Default: follows the exams and periods.")
  private @Nullable Integer rooms;

  @Option(names = "--first-day", paramLabel = "DATE", description = "Default ${DEFAULT-VALUE}.")
  private LocalDate firstDay = LocalDate.of(2027, 1, 11);

  @Option(names = "--seed", paramLabel = "N", description = "Default ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The project's name. Default: the file's.")
  private @Nullable String name;

  @Option(
      names = "--plain",
      description =
          "Leave out arrangements, reserved rooms, seat plans, groups, staff and invigilators, as a .exam does.")
  private boolean plain;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    if (FileKind.of(output) != FileKind.PROJECT && FileKind.of(output) != FileKind.ITC_INSTANCE) {
      throw new BadFileException(output, "A problem's file must end in .json or .exam");
    }
    AtomicFiles.requireWritable(output);
    Season season =
        new Season(
            exams,
            Objects.requireNonNullElse(students, 15 * exams),
            periods,
            Objects.requireNonNullElse(
                rooms, Math.min(Limits.ROOMS, 3 + exams / Math.max(1, periods))),
            firstDay,
            seed);
    Problem problem =
        (plain || FileKind.of(output) == FileKind.ITC_INSTANCE
                ? SeasonGenerator.generate(season)
                : SeasonGenerator.generateInFull(season))
            .problem();
    Project project = Project.of(Objects.requireNonNullElse(name, FileKind.stem(output)), problem);
    console.warnAbout(output, ProjectFiles.write(output, project));
    console.print(
        "Wrote "
            + output
            + ": "
            + Words.list(
                List.of(
                    Words.count(season.exams(), "exam"),
                    Words.count(season.students(), "student"),
                    Words.count(season.periods(), "period"),
                    Words.count(problem.rooms().size(), "room"),
                    Words.count(problem.rules().size(), "rule")))
            + ".");
    return ExitCode.DONE;
  }
}
