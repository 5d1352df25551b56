package org.examwright.io.export;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.ExamDay;
import org.examwright.model.ExtraTime;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatPlan;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;

/**
 * A small season with one of everything that exam day brings. S2 has extra time in the hall, S3 a
 * room of their own, and S4 sits ALG at 13:00, since BIO is at the same time as its main sitting.
 * LAB has two planned sittings, and WEB has no room.
 */
final class ExamDaySeason {
  static final LocalDate FRIDAY = LocalDate.of(2027, 3, 26);

  /** The clocks have gone forward since Friday. */
  static final LocalDate MONDAY = FRIDAY.plusDays(3);

  private ExamDaySeason() {}

  private static Problem problem() {
    List<Exam> exams =
        List.of(
            Exam.of("ALG", 120, List.of("S1", "S2", "S3", "S4", "S5", "S6"))
                .withName("Algebra")
                .withStaff(List.of("Lecturer A")),
            Exam.of("BIO", 90, List.of("S4", "S7")).withName("Biology").withUnnamedCandidates(1),
            Exam.of("LAB", 60, List.of("S1", "S5", "S6", "S7")).withSittings(2),
            Exam.of("WEB", 45, List.of("S2", "S8")).withNeeds(List.of(Exam.NO_ROOM)));
    List<Room> rooms =
        List.of(
            new Room("HALL", "Great Hall", "Main", 12, 0)
                .withPlan(new SeatPlan(3, 4, List.of("B2"))),
            new Room("N101", "Room 101", "North", 2, 0),
            new Room("S101", "Room 101", "South", 2, 0),
            new Room("SNUG", "The Snug", "", 2, 0)
                .withFeatures(List.of("wheelchair"))
                .withReserved(true));
    List<Period> periods =
        List.of(
            new Period("fri", FRIDAY, LocalTime.of(9, 0), 180, 0),
            new Period("mon", MONDAY, LocalTime.of(9, 0), 180, 0));
    return Problem.of(
            exams,
            rooms,
            periods,
            List.of(
                new Rule.Policy(RuleKind.SECOND_SITTINGS, List.of(), List.of(), 0, 1, Rule.MUST)),
            Weights.DEFAULT)
        .withStudentNames(Map.of("S2", "Second Student", "S3", "Third Student"))
        .withArrangements(
            Map.of(
                "S2", Arrangements.NONE.withExtraTime(ExtraTime.parse("25%")),
                "S3",
                    Arrangements.NONE
                        .withRestBreaks(ExtraTime.parse("10 min/h"))
                        .withNeeds(List.of("wheelchair"))
                        .withRoomLimit(1)))
        .withInvigilators(
            List.of(
                new Invigilator("I1", "First Watcher", "", true, 1, null, When.NEVER),
                Invigilator.of("I2"),
                Invigilator.of("I3")))
        .withExamDay(ExamDay.DEFAULT.withZone(ZoneId.of("Europe/London")));
  }

  static Project project() {
    Problem problem = problem();
    Timetable timetable =
        Timetable.of(
                Map.of(
                    "ALG",
                        Placement.of("fri", "HALL", 4)
                            .withBookings(
                                List.of(
                                    new Booking("S3", 0, "SNUG", false),
                                    new Booking("S4", 240, "S101", false))),
                    "BIO", Placement.of("fri", "HALL", 3),
                    "LAB",
                        Placement.of("mon", "N101", 2)
                            .withBookings(
                                List.of(
                                    new Booking("S6", 75, "N101", false),
                                    new Booking("S7", 75, "N101", false))),
                    "WEB", new Placement("mon", List.of())))
            .seated(problem)
            .withDuties(
                List.of(
                    new Duty("I1", FRIDAY.atTime(9, 0), "HALL", false),
                    new Duty("I2", FRIDAY.atTime(9, 0), "SNUG", false),
                    new Duty("I2", FRIDAY.atTime(13, 0), "S101", false),
                    new Duty("I1", MONDAY.atTime(9, 0), "N101", false),
                    new Duty("I1", MONDAY.atTime(10, 15), "N101", false)));
    return Project.of("Spring 2027", problem).withTimetable(timetable);
  }
}
