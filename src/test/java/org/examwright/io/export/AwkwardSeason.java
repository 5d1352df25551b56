package org.examwright.io.export;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;

/** A small feasible season whose text is as awkward as an officer's can be. */
public final class AwkwardSeason {
  public static final String FORMULA = "=1+1";
  public static final String PUNCTUATED = "Law; \"torts\", part 1\nC:\\new";
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

  private AwkwardSeason() {}

  /** S1 has three exams on Monday, S2 two back to back, and MATH is split over two rooms. */
  public static Project project() {
    List<String> twelve =
        IntStream.iterate(12, n -> n - 1).limit(12).mapToObj(n -> "S" + n).toList();
    List<Exam> exams =
        List.of(
            new Exam("MATH", "Álgebra – Ωμέγα – Жизнь", "Science", 120, twelve, 0, true),
            new Exam(FORMULA, "@SUM(A1)", "Science", 60, List.of("S1", "S2", "007"), 0, false),
            new Exam(
                "'=LAW", PUNCTUATED, "Arts", 90, List.of("S1", "../x", "A/1", "a/1"), 0, false),
            new Exam("ART", "Drawing", "Arts", 60, List.of("S3", "CON", "s3", "-5"), 2, false),
            new Exam("ORAL", "", "Arts", 30, List.of(), 3, false));
    List<Room> rooms = List.of(new Room("HALL", "Great Hall", "North", 10, 0), Room.of("+B;2", 6));
    List<Period> periods =
        List.of(
            period("mon1", 0, 9),
            period("mon2", 0, 13),
            period("mon3", 0, 16),
            period("tue1", 1, 9),
            period("fri1", 4, 9));
    Problem problem =
        Problem.of(exams, rooms, periods, List.of(), Weights.DEFAULT)
            .withSplitting(true)
            .withStudentNames(Map.of("S1", "Zoë Ångström", "S2", "=cmd"));
    return Project.of("Winter, 2027", problem)
        .withTimetable(
            Timetable.of(
                Map.of(
                    "MATH",
                    new Placement("mon1", List.of(new Seating("HALL", 9), new Seating("+B;2", 3))),
                    FORMULA,
                    Placement.of("mon2", "HALL", 3),
                    "'=LAW",
                    Placement.of("mon3", "+B;2", 4),
                    "ART",
                    Placement.of("tue1", "HALL", 6),
                    "ORAL",
                    Placement.of("tue1", "HALL", 3))));
  }

  /** The same, but S1 and S2 have MATH and {@link #FORMULA} at once. */
  public static Project withClash() {
    return project()
        .withTimetable(project().timetable().with(FORMULA, Placement.of("mon1", "+B;2", 3)));
  }

  private static Period period(String id, int day, int hour) {
    return new Period(id, MONDAY.plusDays(day), LocalTime.of(hour, 0), 180, 0);
  }
}
