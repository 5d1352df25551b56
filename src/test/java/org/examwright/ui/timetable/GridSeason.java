package org.examwright.ui.timetable;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;

/** Two days of two periods in three rooms. PHY and CHE share four students and are back to back. */
public final class GridSeason {
  private GridSeason() {}

  public static Project project() {
    LocalDate monday = LocalDate.of(2027, 1, 11);
    List<Period> periods =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    new Period(
                        "p" + i,
                        monday.plusDays(i / 2 * 3L),
                        LocalTime.of(9 + i % 2 * 5, 0),
                        180,
                        0))
            .toList();
    List<Exam> exams =
        List.of(
            exam("PHY", "Science", 0, 30),
            exam("CHE", "Science", 26, 46),
            exam("ART", "Arts", 50, 60),
            exam("LAW", "Law", 60, 75));
    List<Room> rooms = List.of(Room.of("Hall", 60), Room.of("Gym", 40), Room.of("Lab", 20));
    return Project.of(
            "Small",
            Problem.of(exams, rooms, periods, List.of(), Weights.DEFAULT).withSplitting(true))
        .withTimetable(
            Timetable.of(
                Map.of(
                    "PHY",
                    Placement.of("p0", "Hall", 30),
                    "CHE",
                    Placement.of("p1", "Gym", 20),
                    "ART",
                    Placement.of("p2", "Hall", 10))));
  }

  private static Exam exam(String id, String department, int first, int end) {
    return Exam.of(id, 120, IntStream.range(first, end).mapToObj(i -> "s" + i).toList())
        .withDepartment(department);
  }

  /** Three periods a day, and an exam with no candidates in every room of each. */
  public static Project large(int periods, int rooms) {
    LocalDate first = LocalDate.of(2027, 1, 11);
    Map<String, Placement> places = new HashMap<>();
    int count = Math.min(periods * rooms, 2000);
    IntStream.range(0, count)
        .forEach(i -> places.put("E" + i, Placement.of("p" + i / rooms, "R" + i % rooms, 0)));
    Problem problem =
        Problem.of(
            IntStream.range(0, count).mapToObj(i -> Exam.of("E" + i, 60, List.of())).toList(),
            IntStream.range(0, rooms).mapToObj(i -> Room.of("R" + i, 50)).toList(),
            IntStream.range(0, periods)
                .mapToObj(
                    i ->
                        new Period(
                            "p" + i, first.plusDays(i / 3), LocalTime.of(9 + i % 3 * 3, 0), 120, 0))
                .toList(),
            List.of(),
            Weights.DEFAULT);
    return Project.of("Large", problem).withTimetable(Timetable.of(places));
  }

  /**
   * Periods at 09:00 and 11:00 that overlap, a hall, and three reserved offices. ALG runs on, s0
   * has a room of their own, s5 clashes in BIO, and WEB needs no room.
   */
  public static Project byTheClock() {
    LocalDate monday = LocalDate.of(2027, 1, 11);
    List<Period> periods =
        List.of(
            new Period("p0", monday, LocalTime.of(9, 0), 150, 0),
            new Period("p1", monday, LocalTime.of(11, 0), 120, 0),
            new Period("p2", monday, LocalTime.of(14, 0), 180, 0));
    List<Room> rooms = new ArrayList<>(List.of(Room.of("Hall", 20)));
    IntStream.range(1, 4)
        .forEach(
            i ->
                rooms.add(
                    Room.of("Office " + i, 4).withFeatures(List.of("quiet")).withReserved(true)));
    List<Exam> exams =
        List.of(
            exam("ALG", "", 0, 6).withMinutes(180),
            exam("BIO", "", 5, 12),
            exam("WEB", "", 20, 50).withNeeds(List.of(Exam.NO_ROOM)));
    List<Rule> rules =
        List.of(
            Rule.Policy.of(RuleKind.MAY_RUN_ON, 0), Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0));
    Problem problem =
        Problem.of(exams, rooms, periods, rules, Weights.DEFAULT)
            .withByClock(true)
            .withArrangements(
                Map.of("s0", Arrangements.NONE.withNeeds(List.of("quiet")).withRoomLimit(1)));
    Timetable timetable =
        Timetable.of(
            Map.of(
                "ALG",
                Placement.of("p0", "Hall", 5),
                "BIO",
                Placement.of("p1", "Hall", 7),
                "WEB",
                new Placement("p2", List.of())));
    return Project.of("Clock", problem).withTimetable(timetable.fittedTo(problem));
  }
}
