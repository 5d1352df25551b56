package org.examwright.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.importing.RecipeFile;
import org.examwright.io.importing.Recipes;
import org.examwright.io.importing.ShortAccount;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.Roomless;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Templates;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Recipe;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "import",
    description = "Make a project from spreadsheets: CSV files, or xlsx, xls or ods workbooks.",
    footerHeading =
        "%nA TABLE is a role such as rooms, a file's name or a sheet's name. Examples:%n",
    footer = {
      "  examwright import --enrolments e.csv --rooms r.csv --periods p.csv -o winter.json",
      "  examwright import season.xlsx --dates dmy -o winter.json",
      "  examwright import season.xlsx --columns enrolments:student=C,exam=A+B -o winter.json",
      "  examwright import --enrolments e.csv --timetable ours.xlsx -o winter.json",
      "  examwright import --enrolments late.csv --into winter.json --add",
      "  examwright import lists --days 2027-01-11..2027-01-22 --starts 09:00,14:00 -o winter.json",
      "  examwright import --templates blank"
    })
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private ImportFiles files = new ImportFiles();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PROJECT.json",
      description = "The project to write.")
  private @Nullable Path output;

  @Option(
      names = "--into",
      paramLabel = "PROJECT.json",
      description =
          "Replace this project's lists of the kinds given, keeping all else. It is rewritten unless -o is given.")
  private @Nullable Path into;

  @Option(names = "--add", description = "With --into: add the rows to the project's lists.")
  private boolean add;

  @Option(
      names = "--remove",
      description = "With --into: take the rows out of the project's lists.")
  private boolean remove;

  @Option(
      names = "--templates",
      paramLabel = "FOLDER",
      description = "Write blank tables to fill in, and import nothing.")
  private @Nullable Path templates;

  @Option(
      names = "--save-recipe",
      paramLabel = "FILE",
      description = "Write how the tables were read, for --recipe. The project keeps it anyway.")
  private @Nullable Path saveRecipe;

  @Option(
      names = "--first-day",
      paramLabel = "DATE",
      description = "For periods that have only a weekday, a day's number or no year.")
  private @Nullable String firstDay;

  @Option(names = "--strict", description = "Write nothing if any row is skipped.")
  private boolean strict;

  @Mixin private ImportOverrides overrides = new ImportOverrides();

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    if (templates != null) {
      if (!files.isEmpty() || output != null || into != null) {
        throw new InvalidValueException(
            "--templates only writes blank tables. Import in a command of its own");
      }
      Templates.writeAll(templates).forEach(file -> console.print("Wrote " + file));
      return ExitCode.DONE;
    }
    Path target = target();
    ListUse use = use();
    WatchedFile watched = WatchedFile.of(target);
    if (saveRecipe != null) {
      requireApart(saveRecipe, target);
    }
    Project existing = into == null ? null : console.accept(into, ProjectFiles.open(into));
    Recipe recipe = overrides.recipe(existing == null ? Recipe.NONE : existing.recipe());
    Draft draft =
        new ImportTables(files.byRole(), files.guessed(), overrides, console)
            .draft(
                existing == null ? Problem.EMPTY : existing.problem(),
                recipe,
                spareRoles(use),
                files.madePeriods());
    LocalDate first = firstDay == null ? null : Dates.parse(firstDay);
    draft = draft.withPlans(draft.plans().stream().map(plan -> plan.withFirstDay(first)).toList());
    Outcome outcome =
        existing == null ? draft.read(FileKind.stem(target)) : draft.readInto(existing, use);
    ImportReport report = new ImportReport(outcome, console, overrides.all());
    boolean asks = report.asks();
    boolean undated = into == null && draft.missing(outcome).contains(Role.PERIODS);
    if (undated) {
      console.error(
          "No table lists the periods. Name one with --periods FILE, or make them with --days 2027-01-11..2027-01-22 --starts 09:00,14:00");
    }
    if (asks || undated) {
      return ExitCode.BAD_INPUT;
    }
    long skipped = outcome.account().skipped();
    if (strict && skipped > 0) {
      new ShortAccount(outcome.account(), overrides.all()).doubts().forEach(console::note);
      console.error(
          Words.count(skipped, "row") + " would be skipped, so with --strict nothing was written");
      return ExitCode.BAD_INPUT;
    }
    Recipe learned = Recipes.learned(recipe, draft, use);
    console.warnAbout(target, ProjectFiles.write(watched, outcome.project().withRecipe(learned)));
    if (saveRecipe != null) {
      RecipeFile.write(saveRecipe, learned);
    }
    print(report, outcome, target);
    return ExitCode.DONE;
  }

  private static void requireApart(Path recipe, Path project) throws BadFileException {
    if (recipe.toAbsolutePath().normalize().equals(project.toAbsolutePath().normalize())) {
      throw new BadFileException(recipe, "The recipe needs another name than the project");
    }
    RecipeFile.requireWritable(recipe);
  }

  /** Naming one list of a workbook must not cost a project the rules that were made in it since. */
  private Set<Role> spareRoles(ListUse use) {
    Set<Role> roles =
        EnumSet.of(Role.ENROLMENTS, Role.EXAMS, Role.STUDENTS, Role.GROUPS, Role.INVIGILATORS);
    if (into == null) {
      roles.addAll(Set.of(Role.ROOMS, Role.PERIODS, Role.RULES));
    }
    return use == ListUse.REPLACE ? roles : Set.of();
  }

  private ListUse use() {
    if (add && remove) {
      throw new InvalidValueException(
          "Give --add or --remove, not both. Import the two lists one after the other");
    }
    if ((add || remove) && into == null) {
      throw new InvalidValueException(
          (add ? "--add" : "--remove")
              + " changes a project's lists. Name the project with --into PROJECT.json");
    }
    return add ? ListUse.ADD : remove ? ListUse.REMOVE : ListUse.REPLACE;
  }

  private Path target() throws BadFileException {
    if (files.isEmpty()) {
      throw new InvalidValueException(
          "Name the files to import: --enrolments, --rooms and --periods, or a workbook that has them");
    }
    Path target = output == null ? into : output;
    if (target == null) {
      throw new InvalidValueException("Say where to write the project, with -o PROJECT.json");
    }
    requireProjectName(target);
    return target;
  }

  static void requireProjectName(Path target) throws BadFileException {
    if (FileKind.of(target) != FileKind.PROJECT) {
      throw new BadFileException(target, "A project's file must end in .json. Name one with -o");
    }
    AtomicFiles.requireWritable(target);
  }

  private void print(ImportReport report, Outcome outcome, Path target) {
    report.printSeason();
    report.printDoubts();
    if (into != null) {
      report.printChanges();
    }
    report.printTables();
    if (into == null) {
      console.section(
          "The timetable will be judged by these weights, which you can change in the workbench:",
          Account.explain(outcome.project().problem().weights()));
    }
    console.print("");
    console.print("Wrote " + target + ": " + outcome.summary() + ".");
    report.warn();
    if (into == null && Roomless.is(outcome.project().problem())) {
      console.warn("No table lists the rooms, so the exams are timetabled without any.");
    }
    outcome.losses().forEach(loss -> console.warn(loss + " That is --add."));
    int faults = report.faults().size();
    if (faults > 0) {
      console.warn(
          Words.count(faults, "thing no longer fits", "things no longer fit")
              + ". To mend the timetable, run solve with --repair.");
    }
  }
}
