package org.examwright.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.examwright.io.export.TimetableCsv;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.file.TextFiles;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.itc.ItcInstance;
import org.examwright.io.itc.ItcSolution;
import org.examwright.io.project.ProjectFile;
import org.examwright.io.sheet.TimetableSheet;
import org.examwright.io.toronto.TorontoInstance;
import org.examwright.io.toronto.TorontoSolution;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;

/** Opens and writes projects and timetables, in the format that a file's extension names. */
public final class ProjectFiles {
  private static final String TIMETABLE_KINDS =
      "A timetable's file must end in .sln, .json or .csv, or .sol for a Toronto problem";

  private ProjectFiles() {}

  /** Opens a project or an ITC instance. Under another extension, its first letter tells which. */
  public static Loaded<Project> open(Path file) throws BadFileException {
    return switch (FileKind.of(file)) {
      case PROJECT -> ProjectFile.read(file);
      case ITC_INSTANCE -> named(file, ItcInstance.read(file));
      case TORONTO_INSTANCE ->
          throw new BadFileException(
              file, "A Toronto problem cannot be opened without its number of periods");
      case ITC_SOLUTION ->
          throw new BadFileException(
              file, "This is a timetable. Open its problem first: an .exam file or a project");
      case TORONTO_SOLUTION ->
          throw new BadFileException(
              file, "This is a timetable. Open its problem first: a .stu file or a project");
      case CSV, WORKBOOK ->
          throw new BadFileException(
              file, "This is a spreadsheet, not a project. Import it to make a project");
      case OTHER -> {
        byte[] bytes = TextFiles.bytes(file);
        String text = TextFiles.decode(file.toString(), bytes).text();
        yield text.stripLeading().startsWith("{")
            ? ProjectFile.parse(file.toString(), bytes)
            : named(file, ItcInstance.parse(file.toString(), text));
      }
    };
  }

  /** Opens a Toronto problem, whose files do not say how many periods it has. */
  public static Loaded<Project> openToronto(Path file, int periods) throws BadFileException {
    return named(file, TorontoInstance.read(file, periods));
  }

  private static Loaded<Project> named(Path file, Loaded<Problem> instance) {
    return instance.map(problem -> Project.of(FileKind.stem(file), problem));
  }

  /** Reads a timetable of this problem from a benchmark's solution, a CSV file or a project. */
  public static Loaded<Timetable> readTimetable(Path file, Problem problem)
      throws BadFileException {
    return switch (FileKind.of(file)) {
      case ITC_SOLUTION -> Loaded.of(ItcSolution.read(file, problem));
      // Some solvers end an ITC solution in .sol too, so the problem tells which it is.
      case TORONTO_SOLUTION, OTHER ->
          TorontoSolution.suits(problem)
              ? TorontoSolution.read(file, problem)
              : Loaded.of(ItcSolution.read(file, problem));
      case PROJECT -> BorrowedTimetable.read(file, problem);
      case CSV, WORKBOOK -> TimetableSheet.read(file, problem);
      case ITC_INSTANCE, TORONTO_INSTANCE -> throw new BadFileException(file, TIMETABLE_KINDS);
    };
  }

  /** Fails now if {@link #write} could not put a timetable in this file. Changes nothing. */
  public static void requireTimetableTarget(Path file) throws BadFileException {
    if (!Set.of(FileKind.ITC_SOLUTION, FileKind.TORONTO_SOLUTION, FileKind.PROJECT, FileKind.CSV)
        .contains(FileKind.of(file))) {
      throw new BadFileException(file, TIMETABLE_KINDS);
    }
    AtomicFiles.requireWritable(file);
  }

  /** Fails now if the file's format has no way to say where this problem's exams are. */
  public static void requireFormatSuits(Path file, Problem problem) throws BadFileException {
    if (FileKind.of(file) == FileKind.TORONTO_SOLUTION) {
      TorontoSolution.requireSuited(file, problem);
    } else if (FileKind.of(file) == FileKind.ITC_SOLUTION && TorontoInstance.isOne(problem)) {
      throw new BadFileException(
          file,
          "An ITC solution gives each exam a room, and this problem has none; write a .sol, .csv or .json file instead");
    }
  }

  /**
   * Writes the whole project ({@code .json}, keeping a backup), its timetable ({@code .sln}, {@code
   * .sol}, {@code .csv}) or its problem ({@code .exam}), atomically.
   *
   * @return a warning for each thing that the format cannot hold
   */
  public static List<String> write(Path file, Project project) throws BadFileException {
    Problem problem = project.problem();
    requireFormatSuits(file, problem);
    return switch (FileKind.of(file)) {
      case PROJECT -> {
        ProjectFile.save(file, project);
        yield List.of();
      }
      case CSV -> {
        AtomicFiles.write(file, out -> TimetableCsv.write(problem, project.timetable(), out));
        yield project.timetable().placements().values().stream()
                .allMatch(at -> at.bookings().isEmpty())
            ? List.of()
            : List.of(
                "A CSV timetable has only each exam's halls, and not the candidates who sit apart or later. A project keeps them");
      }
      case ITC_SOLUTION -> ItcSolution.write(file, problem, project.timetable());
      case ITC_INSTANCE -> ItcInstance.write(file, problem);
      case TORONTO_SOLUTION -> TorontoSolution.write(file, problem, project.timetable());
      case WORKBOOK, TORONTO_INSTANCE, OTHER ->
          throw new BadFileException(
              file,
              "The file must end in .json, .sln, .csv or .exam, or .sol for a Toronto problem");
    };
  }

  /**
   * As {@link #write(Path, Project)}, for the end of a job that began by watching the file.
   *
   * @throws BadFileException also if someone else has written the file meanwhile, or it cannot be
   *     replaced. It is then left as it is, and the message names the file beside it that holds
   *     this project.
   */
  public static List<String> write(WatchedFile file, Project project) throws BadFileException {
    Path written;
    try {
      if (FileKind.of(file.path()) == FileKind.PROJECT) {
        written = ProjectFile.save(file, project).path();
      } else if (file.hasChanged()) {
        written = writeBeside(file, project);
      } else {
        return write(file.path(), project);
      }
    } catch (BadFileException refused) {
      if (!Files.exists(file.path())) {
        throw refused;
      }
      written = writeBeside(file, project);
    }
    if (written.equals(file.path())) {
      return List.of();
    }
    throw new BadFileException(
        file.path(),
        file.hasChanged()
            ? "It was changed elsewhere while this ran, so both versions are kept. It is left as it is,"
                + " and the result, which lacks those changes, is in "
                + written
            : "It could not be replaced: another program may have it open. It is left as it is, and the result is in "
                + written);
  }

  private static Path writeBeside(WatchedFile file, Project project) throws BadFileException {
    Path beside = file.freeNameBeside();
    write(beside, project);
    return beside;
  }
}
