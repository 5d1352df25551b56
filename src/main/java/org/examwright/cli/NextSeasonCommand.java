package org.examwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.importing.Recipes;
import org.examwright.io.importing.Resits;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.NextSeason;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Role;
import org.examwright.model.Project;
import org.examwright.model.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "next-season",
    description = "Start next year's season, or the resits, from a project.",
    footerHeading =
        "%nThe flags after --output are import's, for reading the enrolments. Examples:%n",
    footer = {
      "  examwright next-season winter.json --first-day 2028-01-10 -o next.json",
      "  examwright next-season winter.json --first-day 2027-08-16 --enrolments resits.csv -o resits.json"
    })
final class NextSeasonCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "PROJECT", description = "The season to start from. It is not changed.")
  private String input = "";

  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      required = true,
      description = "That of the first period. Every other date moves with it.")
  private String firstDay = "";

  @Option(
      names = "--enrolments",
      paramLabel = "FILE",
      description =
          "Who sits what. Only their exams and arrangements are kept; without it, no student is.")
  private List<String> enrolments = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NEW.json",
      required = true,
      description = "The project to write.")
  private Path output = Path.of("");

  @Mixin private ImportOverrides overrides = new ImportOverrides();

  NextSeasonCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    ImportCommand.requireProjectName(output);
    WatchedFile watched = WatchedFile.of(output);
    Project last = Inputs.project(input, console);
    if (isInput(output)) {
      throw new BadFileException(
          output, "This is the season to start from, which would be lost. Give -o another name");
    }
    NextSeason season = new NextSeason(last, Dates.parse(firstDay));
    ImportReport report = null;
    Project next = season.withNobody();
    if (!enrolments.isEmpty()) {
      Project moved = season.moved();
      Recipe recipe = overrides.recipe(moved.recipe());
      Draft draft =
          new ImportTables(Map.of(Role.ENROLMENTS, enrolments), List.of(), overrides, console)
              .draft(moved.problem(), recipe, Set.of(), Optional.empty());
      Outcome outcome = Resits.keepingAbsences(draft).readInto(moved);
      report = new ImportReport(outcome, console, overrides.all());
      if (report.asks()) {
        return ExitCode.BAD_INPUT;
      }
      next =
          NextSeason.finished(
              outcome.project().withRecipe(Recipes.learned(recipe, draft, ListUse.REPLACE)));
    }
    next = next.withName(FileKind.stem(output));
    console.warnAbout(output, ProjectFiles.write(watched, next));
    console.print("Wrote " + output + ": " + NextSeason.summary(next.problem()));
    console.section("Dates moved:", season.movedDates());
    console.section("Left behind:", season.dropped(next));
    if (report == null) {
      console.section(
          "Nobody is enrolled yet. When the lists come:",
          List.of("examwright import --enrolments FILE --students FILE --into " + output));
    } else {
      report.printDoubts();
      report.printTables();
      report.warn();
    }
    season.warnings(next).forEach(console::warn);
    return ExitCode.DONE;
  }

  private boolean isInput(Path file) {
    try {
      return Files.exists(file) && Files.isSameFile(file, Path.of(input));
    } catch (IOException | InvalidPathException aSample) {
      return false;
    }
  }
}
