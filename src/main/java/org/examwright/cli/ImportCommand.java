package org.examwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Templates;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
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
    Project existing = into == null ? null : console.accept(into, ProjectFiles.open(into));
    Problem known = existing == null ? Problem.EMPTY : existing.problem();
    Draft draft = overrides.applyTo(Guesser.complete(files.plans(known), known), known);
    Outcome outcome =
        existing == null ? draft.read(FileKind.stem(target)) : draft.readInto(existing, use);
    if (!isSettled(draft, outcome)) {
      return ExitCode.BAD_INPUT;
    }
    long skipped = outcome.account().skipped();
    if (strict && skipped > 0) {
      outcome.account().lines().forEach(console::note);
      console.error(
          Words.count(skipped, "row") + " would be skipped, so with --strict nothing was written");
      return ExitCode.BAD_INPUT;
    }
    console.warnAbout(target, ProjectFiles.write(watched, outcome.project()));
    report(outcome, target);
    return ExitCode.DONE;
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
    if (FileKind.of(target) != FileKind.PROJECT) {
      throw new BadFileException(target, "A project's file must end in .json. Name one with -o");
    }
    AtomicFiles.requireWritable(target);
    return target;
  }

  /** Prints whatever stands in the way, all at once. */
  private boolean isSettled(Draft draft, Outcome outcome) {
    for (Question question : outcome.questions()) {
      console.error(
          question.message()
              + (question.flag().isEmpty() ? "" : "\n  Settle it with " + question.flag()));
    }
    boolean undated = into == null && draft.missing(outcome).contains(Role.PERIODS);
    if (undated) {
      console.error("No table lists the periods. Name one with --periods FILE");
    }
    return outcome.questions().isEmpty() && !undated;
  }

  private void report(Outcome outcome, Path target) {
    outcome.losses().forEach(loss -> console.print(loss + "\n"));
    outcome.account().lines().forEach(console::print);
    if (into == null) {
      console.section(
          "The timetable will be judged by these weights, which you can change in the workbench:",
          Account.explain(outcome.project().problem().weights()));
    } else {
      console.section(
          "What changed:", outcome.changes().isEmpty() ? List.of("Nothing.") : outcome.changes());
    }
    console.section("Check that this is your season:", outcome.season());
    console.print("");
    console.print("Wrote " + target + ": " + outcome.summary() + ".");
    if (outcome.account().skipped() > 0) {
      console.warn(
          Words.count(outcome.account().skipped(), "row was", "rows were")
              + " skipped, in whole or in part. The account gives each one's reason.");
    }
    outcome.losses().forEach(loss -> console.warn(loss + " That is --add."));
    outcome.unplaced().ifPresent(console::warn);
  }
}
