package org.examwright.io.itc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.model.Exam;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/**
 * ITC 2007 {@code .sln} files: one {@code period, room} line an exam, all counted from 0. The
 * format has no unplaced exams, so ours are written {@code -1, -1}.
 */
public final class ItcSolution {
  private static final List<String> UNPLACED = List.of("-1", "-1");
  private static final String OTHER_PROBLEM = ". Is this a solution to another problem?";

  private ItcSolution() {}

  public static Timetable read(Path file, Problem problem) throws BadFileException {
    return parse(file.toString(), TextFiles.read(file), problem);
  }

  /** Reads text; {@code file} names it in messages. */
  public static Timetable parse(String file, String text, Problem problem) throws BadFileException {
    List<ItcLine> lines = lines(file, text);
    int exams = problem.exams().size();
    if (lines.size() != exams) {
      throw BadFileException.atLine(
          file,
          lines.isEmpty() ? 1 : lines.get(Math.min(exams, lines.size() - 1)).number(),
          "The file places "
              + Words.count(lines.size(), "exam")
              + ", but the problem has "
              + Words.number(exams)
              + OTHER_PROBLEM);
    }
    Map<String, Placement> placements = new HashMap<>();
    for (int position = 0; position < exams; position++) {
      ItcLine line = lines.get(position);
      if (!line.cells().equals(UNPLACED)) {
        Exam exam = problem.exams().get(position);
        Period period = problem.periods().get(line.position(0, "period", problem.periods().size()));
        Room room = problem.rooms().get(line.position(1, "room", problem.rooms().size()));
        placements.put(exam.id(), Placement.of(period.id(), room.id(), exam.size()));
      }
    }
    return Timetable.of(placements);
  }

  private static List<ItcLine> lines(String file, String text) throws BadFileException {
    List<ItcLine> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
      String words = rest.next().strip();
      // Some solvers separate the two numbers by spaces alone.
      ItcLine line =
          ItcLine.of(file, ++number, words.contains(",") ? words : words.replaceAll("\\s+", ","));
      if (!line.cells().isEmpty()) {
        line.requireCells(2, "period, room");
        lines.add(line);
      }
      if (lines.size() > Limits.EXAMS) {
        throw line.fault("There are more than the limit of " + Words.count(Limits.EXAMS, "exam"));
      }
    }
    return lines;
  }

  /** Returns a warning for each thing that the format cannot hold. */
  public static List<String> write(Path file, Problem problem, Timetable timetable)
      throws BadFileException {
    StringBuilder text = new StringBuilder();
    List<String> unplaced = new ArrayList<>();
    List<String> split = new ArrayList<>();
    for (Exam exam : problem.exams()) {
      Placement placement = timetable.placements().get(exam.id());
      if (placement == null || placement.seatings().isEmpty()) {
        unplaced.add(exam.id());
        text.append(String.join(", ", UNPLACED));
      } else {
        Seating largest =
            Collections.max(placement.seatings(), Comparator.comparingInt(Seating::seats));
        text.append(problem.periodPosition(placement.period()))
            .append(", ")
            .append(problem.roomPosition(largest.room()));
        if (placement.seatings().size() > 1 || !placement.bookings().isEmpty()) {
          split.add(exam.id());
        }
      }
      text.append('\n');
    }
    AtomicFiles.write(file, text.toString());
    List<String> warnings = new ArrayList<>();
    if (!unplaced.isEmpty()) {
      warnings.add(
          "An ITC solution has no unplaced exams, so \"-1, -1\" stands for "
              + Words.exams(unplaced));
    }
    if (!split.isEmpty()) {
      warnings.add(
          "An ITC solution has one room an exam, so only the main room is kept for "
              + Words.exams(split)
              + "; a .csv or .json file keeps them all");
    }
    return warnings;
  }
}
