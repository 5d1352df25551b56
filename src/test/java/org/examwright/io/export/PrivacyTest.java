package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public papers must read the same whoever it is that has an arrangement. */
class PrivacyTest {
  private static final Arrangements EXTRA_TIME =
      Arrangements.NONE.withExtraTime(ExtraTime.parse("25%"));
  private static final ZonedDateTime ISSUED = ZonedDateTime.parse("2026-12-01T08:00Z");

  @TempDir Path folder;

  private static Problem sixInOneHall() {
    List<String> students =
        IntStream.rangeClosed(1001, 1006).mapToObj(number -> "S" + number).toList();
    return Problem.of(
        List.of(Exam.of("MATH1", 120, students)),
        List.of(Room.of("HALL1", 10), Room.of("HALL2", 10), Room.of("SNUG", 2)),
        List.of(new Period("mon", LocalDate.of(2027, 1, 11), LocalTime.of(9, 0), 180, 0)),
        List.of(),
        Weights.DEFAULT);
  }

  private static ExportRequest request(
      Problem problem, Placement placement, Report report, Format format) {
    Project project =
        Project.of("Season", problem)
            .withTimetable(Timetable.of(Map.of("MATH1", placement)).seated(problem));
    return ExportRequest.of(project, report, format).withIssued(ISSUED);
  }

  private List<String> pages(ExportRequest request) throws Exception {
    return ReadBack.pages(ReadBack.export(request, folder));
  }

  private List<Object> publicPapers(Problem problem, Placement placement) throws Exception {
    return List.of(
        pages(request(problem, placement, Report.ROOMS, Format.PDF)),
        pages(request(problem, placement, Report.TIMETABLE, Format.PDF)),
        ReadBack.sheet(
            ReadBack.export(request(problem, placement, Report.TIMETABLE, Format.XLSX), folder),
            "By day"),
        Files.readString(
            ReadBack.export(request(problem, placement, Report.TIMETABLE, Format.ICS), folder)),
        Files.readString(
            ReadBack.export(request(problem, placement, Report.SITE, Format.HTML), folder)
                .resolve("index.html")));
  }

  @Test
  void nothingShowsWhichCandidateInAHallHasExtraTime() throws Exception {
    Placement halls =
        new Placement("mon", List.of(new Seating("HALL1", 3), new Seating("HALL2", 3)));
    Set<List<Object>> versions = new HashSet<>();
    for (String student : List.of("S1002", "S1003", "S1004")) {
      versions.add(
          publicPapers(sixInOneHall().withArrangements(Map.of(student, EXTRA_TIME)), halls));
    }
    assertThat(versions)
        .singleElement()
        .asString()
        .contains("S1001S1002S1003", "11:00")
        .doesNotContain("11:30");
  }

  @Test
  void nothingShowsThatALoneCandidateEndsLate() throws Exception {
    Problem alone = sixInOneHall().withExams(List.of(Exam.of("MATH1", 120, List.of("S1"))));
    Placement hall = Placement.of("mon", "HALL1", 1);
    assertThat(publicPapers(alone.withArrangements(Map.of("S1", EXTRA_TIME)), hall))
        .isEqualTo(publicPapers(alone, hall));
  }

  @Test
  void nothingShowsWhoSitsApartOrHowManyDo() throws Exception {
    Arrangements apart = EXTRA_TIME.withRoomLimit(2);
    Problem two = sixInOneHall().withArrangements(Map.of("S1005", apart, "S1006", apart));
    Problem one =
        two.withExams(
            List.of(two.exam("MATH1").withStudents(two.exam("MATH1").students().subList(0, 5))));
    Booking fifth = new Booking("S1005", 0, "SNUG", false);
    Placement hall = Placement.of("mon", "HALL1", 4);
    List<Object> papers = publicPapers(one, hall.withBookings(List.of(fifth)));
    assertThat(papers)
        .isEqualTo(
            publicPapers(
                two, hall.withBookings(List.of(fifth, new Booking("S1006", 0, "SNUG", false)))));
    assertThat(papers).asString().contains("S10044").doesNotContain("S1005", "11:30");
  }

  @Test
  void rangesOfIdsAreDroppedWhereOneWouldStandAlone() throws Exception {
    Problem problem =
        sixInOneHall().withExams(List.of(sixInOneHall().exam("MATH1").withSittings(2)));
    Placement waves =
        Placement.of("mon", "HALL1", 3)
            .withBookings(
                Stream.of("S1002", "S1005", "S1006")
                    .map(id -> new Booking(id, 180, "HALL1", false))
                    .toList());
    Arrangements away = Arrangements.NONE.withUnavailable(When.parse("Mon 09:00-10:00"));
    assertThat(pages(request(problem, waves, Report.TIMETABLE, Format.PDF)).get(0))
        .contains("S1002");
    assertThat(
            pages(
                    request(
                        problem.withArrangements(Map.of("S1002", away)),
                        waves,
                        Report.TIMETABLE,
                        Format.PDF))
                .get(0))
        .doesNotContain("S100");
  }

  @Test
  void anOfficeThatAsksForSeatsOnDoorsGetsThemWithAWarning() throws Exception {
    ExportRequest doors =
        request(
            sixInOneHall().withArrangements(Map.of("S1002", EXTRA_TIME)),
            Placement.of("mon", "HALL1", 6),
            Report.ROOMS,
            Format.PDF);
    assertThat(Exporter.preview(doors, 1).warnings())
        .singleElement()
        .asString()
        .startsWith("Seats are left off");
    assertThat(pages(doors.withSeatsOnDoors(true)).get(0))
        .contains("S10011S10026")
        .doesNotContain("11:30");
    assertThat(Exporter.preview(doors.withSeatsOnDoors(true), 1).warnings())
        .singleElement()
        .asString()
        .contains("show who has extra time");
  }
}
