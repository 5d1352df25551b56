package org.examwright.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** A timetable laid over its problem, for looking up who is where. */
final class Layout {
  static final int UNPLACED = -1;

  /** A room in a period, by their ids. */
  record Cell(String period, String room) {}

  private final Problem problem;
  private final Timetable timetable;
  private final int[] periods;
  private final long[] days;
  private final Map<Cell, List<Exam>> cells = new LinkedHashMap<>();

  Layout(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
    days = problem.periods().stream().mapToLong(period -> period.date().toEpochDay()).toArray();
    periods = new int[problem.exams().size()];
    for (int position = 0; position < periods.length; position++) {
      Exam exam = problem.exams().get(position);
      Placement placement = timetable.placements().get(exam.id());
      periods[position] = placement == null ? UNPLACED : problem.periodPosition(placement.period());
      if (placement != null) {
        for (Seating seating : placement.seatings()) {
          cells
              .computeIfAbsent(
                  new Cell(placement.period(), seating.room()), cell -> new ArrayList<>())
              .add(exam);
        }
      }
    }
  }

  Problem problem() {
    return problem;
  }

  /** The position of the period of the exam at this position, or {@link #UNPLACED}. */
  int periodPosition(int exam) {
    return periods[exam];
  }

  /** The calendar days between the placed exams at these positions. */
  long daysApart(int exam, int other) {
    return Math.abs(days[periods[exam]] - days[periods[other]]);
  }

  boolean isPlaced(String exam) {
    return timetable.placements().containsKey(exam);
  }

  Placement placement(String exam) {
    return timetable.placementOf(exam).orElseThrow();
  }

  Period period(String exam) {
    return problem.period(placement(exam).period());
  }

  /** The exams in each cell that has any. */
  Map<Cell, List<Exam>> cells() {
    return cells;
  }
}
