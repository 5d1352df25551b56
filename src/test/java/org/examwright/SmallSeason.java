package org.examwright;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;

/**
 * A season small enough to score in one's head. Periods 0 to 2 are Monday 11 January 2027 at 09:00,
 * 13:00 and 16:00; 3 is Tuesday and 4 is Friday, at 09:00. Rooms H (10 seats) and L (2) are in one
 * building, and X (10) in another. Nothing has a cost.
 */
public final class SmallSeason {
  public static final Weights FREE =
      new Weights(
          0,
          0,
          new Weights.Spread(0, Weights.SpreadUnit.PERIODS, 0),
          0,
          new Weights.FrontLoad(0, 0, 0),
          0,
          List.of());

  private SmallSeason() {}

  /** Each text is an exam of an hour: its id, then its students. */
  public static Problem of(String... exams) {
    return Problem.of(
        Stream.of(exams)
            .map(text -> List.of(text.split(" ")))
            .map(words -> Exam.of(words.get(0), 60, words.subList(1, words.size())))
            .toList(),
        List.of(
            new Room("H", "", "Main", 10, 0),
            new Room("L", "", "Main", 2, 0),
            new Room("X", "", "Annexe", 10, 0)),
        List.of(
            period(0, 11, 9),
            period(1, 11, 13),
            period(2, 11, 16),
            period(3, 12, 9),
            period(4, 15, 9)),
        List.of(),
        FREE);
  }

  private static Period period(int id, int day, int hour) {
    return new Period(
        Integer.toString(id), LocalDate.of(2027, 1, day), LocalTime.of(hour, 0), 120, 0);
  }

  /** A place for each exam in order, such as {@code "0H 3L -"}, where a dash is unplaced. */
  public static Timetable placing(Problem problem, String places) {
    Map<String, Placement> placements = new HashMap<>();
    String[] words = places.split(" ");
    for (int at = 0; at < words.length; at++) {
      Exam exam = problem.exams().get(at);
      if (!words[at].equals("-")) {
        placements.put(
            exam.id(),
            Placement.of(words[at].substring(0, 1), words[at].substring(1), exam.size()));
      }
    }
    return Timetable.of(placements);
  }
}
