package org.examwright.io.toronto;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/**
 * Toronto {@code .sol} files: an {@code exam period} line for each placed exam, with periods
 * counted from 0.
 */
public final class TorontoSolution {
  private TorontoSolution() {}

  /** Whether such a file can hold the problem's timetable: no rooms, and exams that are numbers. */
  public static boolean suits(Problem problem) {
    return problem.exams().stream().noneMatch(Exam::needsRoom)
        && examsByNumber(problem).size() == problem.exams().size();
  }

  private static Map<Integer, String> examsByNumber(Problem problem) {
    Map<Integer, String> ids = new HashMap<>();
    problem.exams().stream()
        .map(Exam::id)
        .filter(NumberLine::isWhole)
        .forEach(id -> ids.put(Integer.parseInt(id), id));
    return ids;
  }

  /** An exam in a period that the problem lacks is left unplaced, with a warning. */
  public static Loaded<Timetable> read(Path file, Problem problem) throws BadFileException {
    Map<Integer, String> ids = examsByNumber(problem);
    Map<String, Placement> placements = new HashMap<>();
    Set<String> seen = new HashSet<>();
    List<String> outside = new ArrayList<>();
    int periods = problem.periods().size();
    for (NumberLine line : NumberLine.read(file)) {
      line.requireTwo("an exam's number and its period");
      String exam = ids.get(line.exam(0));
      if (exam == null) {
        throw line.fault(
            "There is no exam " + line.words().get(0) + ". Is this a solution to another problem?");
      }
      if (!seen.add(exam)) {
        throw line.fault("Exam " + exam + " is listed twice");
      }
      int period = line.whole(1, "a period's number");
      if (period < 0 || period >= periods) {
        outside.add(exam);
      } else {
        placements.put(exam, new Placement(problem.periods().get(period).id(), List.of()));
      }
    }
    return new Loaded<>(
        Timetable.of(placements),
        outside.isEmpty()
            ? List.of()
            : List.of(
                "The periods are numbered from 0 to "
                    + (periods - 1)
                    + ", which leaves unplaced "
                    + Words.exams(outside)));
  }

  /** Fails unless the problem {@link #suits} the format. */
  public static void requireSuited(Path file, Problem problem) throws BadFileException {
    if (!suits(problem)) {
      throw new BadFileException(
          file,
          "A Toronto solution holds only numbered exams that need no room; write a .sln, .csv or .json file instead");
    }
  }

  /** Returns a warning for each thing that the format cannot hold. */
  public static List<String> write(Path file, Problem problem, Timetable timetable)
      throws BadFileException {
    requireSuited(file, problem);
    StringBuilder text = new StringBuilder();
    List<String> later = new ArrayList<>();
    for (Exam exam : problem.exams()) {
      Placement placement = timetable.placements().get(exam.id());
      if (placement != null) {
        text.append(exam.id() + " " + problem.periodPosition(placement.period()) + "\n");
        if (!placement.bookings().isEmpty()) {
          later.add(exam.id());
        }
      }
    }
    AtomicFiles.write(file, text.toString());
    return later.isEmpty()
        ? List.of()
        : List.of(
            "A Toronto solution has one period an exam, so only the main sitting is kept for "
                + Words.exams(later));
  }
}
