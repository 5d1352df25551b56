package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.io.export.ExamDaySeason.FRIDAY;
import static org.examwright.io.export.ExamDaySeason.MONDAY;
import static org.examwright.io.export.ReadBack.columns;
import static org.examwright.io.export.ReadBack.squeezed;
import static org.examwright.io.export.ReadBack.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.component.VEvent;
import org.examwright.RandomSeason;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.ExamDay;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each candidate's own sitting in every report, and who may learn of it. */
class ExamDayTest {
  @TempDir Path folder;
  private Project project = ExamDaySeason.project();
  private UnaryOperator<ExportRequest> options = request -> request;

  private Path export(Report report, Format format) throws Exception {
    return ReadBack.export(options.apply(ExportRequest.of(project, report, format)), folder);
  }

  private List<String> csv(Report report) throws Exception {
    return Files.readAllLines(export(report, Format.CSV));
  }

  private List<String> pages(Report report) throws Exception {
    return ReadBack.pages(export(report, Format.PDF));
  }

  private List<String> warnings(Report report, Format format) throws Exception {
    return Exporter.export(
            options.apply(ExportRequest.of(project, report, format)),
            folder.resolve("out"),
            ExportMonitor.NONE)
        .warnings();
  }

  private String seat(String student, String exam) {
    return Sittings.of(project.problem(), project.timetable()).ofStudent(student).stream()
        .filter(own -> own.exam().id().equals(exam))
        .findFirst()
        .orElseThrow()
        .seat();
  }

  private static String[] words(String... texts) {
    return Stream.of(texts).map(ReadBack::squeezed).toArray(String[]::new);
  }

  private void edit(UnaryOperator<Timetable> change) {
    Edition earlier = Edition.of(project);
    options = request -> request.withEarlier(earlier);
    project = project.withTimetable(change.apply(project.timetable()));
  }

  @Test
  void sittingsHaveARowForEachCandidateAndExam() throws Exception {
    List<String> rows = csv(Report.SITTINGS);
    assertThat(rows)
        .hasSize(1 + 6 + 3 + 4 + 2)
        .startsWith("student,exam,date,start,minutes,room,seat,sitting")
        .contains(
            "S2,ALG,2027-03-26,09:00,150,HALL," + seat("S2", "ALG") + ",1",
            "S3,ALG,2027-03-26,09:00,140,SNUG,1,1",
            "S4,ALG,2027-03-26,13:00,120,S101,1,2",
            "S2,WEB,2027-03-29,09:00,57,,,1")
        .anyMatch(row -> row.matches("\"*,BIO,2027-03-26,09:00,90,HALL,[A-C]\\d,1"));
    assertThat(
            ReadBack.sheet(export(Report.SITTINGS, Format.XLSX), "Sittings")
                .subList(1, rows.size()))
        .isEqualTo(ReadBack.csv(export(Report.SITTINGS, Format.CSV)).subList(1, rows.size()));
  }

  @Test
  void olderListsKeepTheirColumnsAndGiveEachStudentsOwnTimeAndRoom() throws Exception {
    assertThat(csv(Report.STUDENTS))
        .startsWith("student,exam,date,start,minutes,room")
        .containsSubsequence(
            "S3,ALG,2027-03-26,09:00,140,SNUG",
            "S4,BIO,2027-03-26,09:00,90,HALL",
            "S4,ALG,2027-03-26,13:00,120,S101",
            "S8,WEB,2027-03-29,09:00,45,");
    assertThat(csv(Report.ROOMS))
        .startsWith("date,start,room,exam,minutes,student,name,seats")
        .contains(
            "2027-03-26,09:00,HALL,ALG,150,S2,Second Student,1",
            "2027-03-29,10:15,N101,LAB,60,S7,,1");
    assertThat(csv(Report.TIMETABLE)).contains("WEB,2027-03-29,09:00,45,,0");
    assertThat(csv(Report.CLASHES)).as("a second sitting is no clash").hasSize(1);
  }

  @Test
  void aStudentsOwnPageAndCalendarHaveTheirSeatEndAndRoom() throws Exception {
    List<String> pages = pages(Report.STUDENTS);
    assertThat(pages.get(1))
        .contains(
            words(
                "25% extra time",
                "09:00–11:30", "Great Hall, Main " + seat("S2", "ALG"), "No room"));
    assertThat(pages.get(2))
        .contains(words("10 min/h rest breaks, wheelchair, own room", "The Snug"));
    assertThat(pages.get(3))
        .contains(words("13:00–15:00 Sitting 2", "Room 101, South"))
        .doesNotContain(words("at the same time", "arrangements"));

    Path file = export(Report.CALENDARS, Format.ICS).resolve("S2.ics");
    assertThat(values(ReadBack.events(file), "LOCATION"))
        .containsExactly("Great Hall, Main, seat " + seat("S2", "ALG"), "No room");
    assertThat(Files.readAllLines(file))
        .contains(
            "DTEND;TZID=Europe/London:20270326T113000",
            "DTSTART;TZID=Europe/London:20270329T090000",
            "BEGIN:DAYLIGHT");
  }

  @Test
  void aPageOfOneDaySaysWhenItsStudentHasOtherExams() throws Exception {
    String other = squeezed("You have other exams");
    assertThat(pages(Report.STUDENTS)).noneMatch(page -> page.contains(other));
    options = request -> request.withDay(FRIDAY);
    List<String> pages = pages(Report.STUDENTS);
    assertThat(pages.get(1)).contains("S2", other);
    assertThat(pages.get(2)).contains("S3").doesNotContain(other);
  }

  @Test
  void anEarlierTimetableWithNoSeatsOrRotaCannotShowWhatChangedInThem() throws Exception {
    Timetable bare = Timetable.of(project.timetable().placements());
    options = request -> request.withEarlier(new Edition(project.problem(), bare));
    assertThat(warnings(Report.CHANGES, Format.XLSX))
        .singleElement()
        .asString()
        .contains("no seats");
    Files.delete(folder.resolve("out"));
    assertThat(warnings(Report.INVIGILATOR_CALENDARS, Format.ICS))
        .singleElement()
        .asString()
        .contains("no duty is cancelled");
  }

  @Test
  void publicPapersShowPlannedSittingsButNobodysArrangements() throws Exception {
    String printed = String.join("", pages(Report.TIMETABLE));
    assertThat(printed)
        .contains(
            words(
                "Room 101, North at 09:00: S1 to S5",
                "Room 101, North at 10:15: S6 to S7",
                "WEB No room"));
    List<String> texts = new ArrayList<>(List.of(printed, String.join("", pages(Report.GRID))));
    texts.add(ReadBack.sheet(export(Report.TIMETABLE, Format.XLSX), "By day").toString());
    texts.add(csv(Report.TIMETABLE).toString());
    texts.add(csv(Report.GRID).toString());
    List<VEvent> events = ReadBack.events(export(Report.TIMETABLE, Format.ICS));
    texts.add(values(events, "LOCATION").toString() + values(events, "DESCRIPTION"));
    assertThat(texts)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("101")
                    .doesNotContain(
                        "Snug", "SNUG", "South", "S101", "13:00", "11:30", "S2", "S3", "S4"));
  }

  @Test
  void doorsAndDesksGiveNoNamesOrReasons() throws Exception {
    List<String> doors = pages(Report.ROOMS);
    assertThat(doors).hasSize(5);
    assertThat(doors.get(0))
        .contains(words("11:00", "S1 S2 S5 S6", "Page 1 of 1"))
        .doesNotContain("S3", "Snug", "South", "11:30");
    assertThat(doors.get(1))
        .contains(words("The Snug", "ALG Algebra"))
        .doesNotContain("GreatHall", "S3", "11:", "andidate");
    assertThat(doors.get(2)).as("a second sitting may be for a belief").doesNotContain("S4");
    List<String> labels = pages(Report.LABELS);
    assertThat(labels).as("a sheet for each start").hasSize(4);
    assertThat(labels.get(0))
        .contains(words(seat("S2", "ALG") + " S2 ALG · Algebra Great Hall Fri 26 Mar 2027 09:00"))
        .doesNotContain("11:");
    assertThat(Stream.concat(doors.stream(), labels.stream()))
        .allSatisfy(
            page ->
                assertThat(page)
                    .doesNotContain(
                        words("extra", "rest", "wheelchair", "own room", "Second", "Third")));
  }

  @Test
  void aDoorGivesAClassWithNoIdsItsSeatsTogether() throws Exception {
    Problem problem =
        project
            .problem()
            .withExams(List.of(Exam.of("ECO", 60, List.of()).withUnnamedCandidates(2)));
    project =
        Project.of("Class", problem)
            .withTimetable(
                Timetable.of(Map.of("ECO", Placement.of("fri", "HALL", 2))).seated(problem));
    assertThat(pages(Report.ROOMS).get(0))
        .contains(words("2 candidates, in any of these seats A1 A3"));
  }

  @Test
  void aPackKeepsProvisionsOffThePagesThatCandidatesSee() throws Exception {
    options = request -> request.withDay(FRIDAY);
    List<String> pages = pages(Report.PACK);
    assertThat(pages).hasSize(4 + 2 + 1);
    assertThat(pages.get(0))
        .contains(
            words(
                "Friday 26 March 2027, 09:00–11:30",
                "Staff: Lecturer A",
                "10:30 BIO 3",
                "11:30 ALG 1",
                "First Watcher (senior)"));
    assertThat(pages.get(1)).contains(words("Seating plan", "S2 ALG", "×"));
    assertThat(pages.get(2))
        .containsSubsequence(
            Stream.of("S1", "S2", "S5", "S6").map(id -> seat(id, "ALG") + id).sorted().toList())
        .contains(words("Signature", "Second Student"));
    assertThat(pages.get(3))
        .contains(words("Confidential", "S2 Second Student ALG 11:30 30 min 25% extra time"));
    assertThat(pages.get(3)).contains(words("Page 4 of 4"));
    assertThat(pages.get(5)).contains(words("wheelchair", "Page 2 of 2"));
    assertThat(pages)
        .filteredOn(page -> !page.contains("Confidential"))
        .allSatisfy(page -> assertThat(page).doesNotContain("extra", "wheelchair"));
  }

  @Test
  void aDutyLastsUntilTheLastCandidateLeaves() throws Exception {
    assertThat(csv(Report.DUTIES))
        .containsExactly(
            "invigilator,date,start,minutes,room",
            "I1,2027-03-26,09:00,150,HALL",
            "I2,2027-03-26,09:00,140,SNUG",
            "I2,2027-03-26,13:00,120,S101",
            "I1,2027-03-29,09:00,60,N101",
            "I1,2027-03-29,10:15,60,N101");
    assertThat(String.join("", pages(Report.DUTIES)))
        .contains(words("I1 · First Watcher · 3 duties, 4 h 30 min"));
    assertThat(
            columns(
                ReadBack.sheet(export(Report.DUTIES, Format.XLSX), "Hours"),
                "invigilator",
                "days",
                "hours"))
        .containsExactly(
            List.of("I1", "2", "4.50"), List.of("I2", "1", "4.33"), List.of("I3", "0", "0.00"));
    assertThat(warnings(Report.DUTIES, Format.CSV)).isEmpty();
  }

  @Test
  void aRotaThatLagsBehindTheTimetableIsPointedOut() throws Exception {
    edit(
        timetable ->
            timetable.booking(project.problem(), "ALG", new Booking("S4", 300, "S101", false)));
    assertThat(warnings(Report.PACK, Format.PDF))
        .anyMatch(text -> text.contains("1 duty is left out"))
        .anyMatch(text -> text.contains("1 opened room is short"));
    assertThat(String.join("", pages(Report.DUTIES)))
        .contains(words("1 short", "older than the timetable", "where no exam is held"))
        .contains(words("has a duty in Room 101, South"));
    assertThat(pages(Report.PACK))
        .filteredOn(page -> page.contains(squeezed("Short of 1 of 1")))
        .hasSize(1);
    options = request -> request.withDay(MONDAY);
    assertThat(String.join("", pages(Report.DUTIES))).doesNotContain(words("short", "older"));
  }

  @Test
  void someoneInTwoRoomsAtOnceIsNamedOnBothCovers() throws Exception {
    edit(
        timetable ->
            timetable.withDuties(
                timetable.duties().stream()
                    .map(duty -> new Duty("I1", duty.start(), duty.room(), false))
                    .toList()));
    assertThat(warnings(Report.INVIGILATOR_CALENDARS, Format.ICS))
        .singleElement()
        .asString()
        .contains("two duties at once");
    assertThat(pages(Report.PACK))
        .filteredOn(page -> page.contains(squeezed("two duties at once")))
        .hasSize(2);
    assertThat(ReadBack.sheet(export(Report.DUTIES, Format.XLSX), "Faults")).hasSize(2);
  }

  @Test
  void missingReservesAreAShortfall() throws Exception {
    ExamDay day = project.problem().examDay();
    project =
        project.withProblem(
            project.problem().withExamDay(new ExamDay(day.zone(), true, 2, day.ownStaff())));
    assertThat(warnings(Report.DUTIES, Format.PDF))
        .containsExactly("4 starts are short of reserves");
    assertThat(String.join("", pages(Report.DUTIES))).contains(words("Reserves 2 short"));
  }

  @Test
  void aRoomNeedsAsManyPeopleAsItNeedsSeniors() throws Exception {
    List<Rule> rules = new ArrayList<>(project.problem().rules());
    rules.add(Rule.Policy.of(RuleKind.SENIORS_PER_ROOM, 2));
    project = project.withProblem(project.problem().withRules(rules));
    edit(timetable -> timetable.withDuties(List.of()));
    assertThat(pages(Report.DUTIES).get(0)).contains(words("10 duties in 5 opened rooms"));
    assertThat(pages(Report.PACK).get(0)).contains(words("2 needed"));
  }

  @Test
  void withNoRotaThePapersSaySoAndHowManyToHire() throws Exception {
    edit(timetable -> timetable.withDuties(List.of()));
    assertThat(pages(Report.DUTIES).get(0)).contains(words("There is no rota yet", "To hire"));
    assertThat(pages(Report.PACK).get(0)).contains(words("There is no rota yet", "1 needed"));
  }

  @Test
  void anInvigilatorsCalendarCancelsADutyThatHasPassedToAnother() throws Exception {
    Duty passed = new Duty("I3", FRIDAY.atTime(13, 0), "S101", false);
    edit(
        timetable ->
            timetable.withDuties(
                timetable.duties().stream()
                    .map(duty -> duty.room().equals("S101") ? passed : duty)
                    .toList()));
    Path out = export(Report.INVIGILATOR_CALENDARS, Format.ICS);
    assertThat(ReadBack.fileNames(out)).containsExactlyInAnyOrder("I1.ics", "I2.ics", "I3.ics");
    assertThat(values(ReadBack.events(out.resolve("I2.ics")), "STATUS"))
        .containsExactly("CONFIRMED", "CANCELLED");
    assertThat(values(ReadBack.events(out.resolve("I3.ics")), "SUMMARY"))
        .containsExactly("Invigilation: Room 101, South");
  }

  @Test
  void changesFollowOneStudentsRoomAndTellRoomsOfOneNameApart() throws Exception {
    edit(
        timetable ->
            timetable.booking(project.problem(), "ALG", new Booking("S4", 240, "N101", false)));
    assertThat(csv(Report.CHANGES))
        .hasSize(2)
        .contains("S4,,ALG,New room,2027-03-26,13:00,120,S101,2027-03-26,13:00,120,N101");
    assertThat(pages(Report.CHANGES).get(0))
        .containsSubsequence(words("Students to tell", "Room 101, South", "Room 101, North"));
    options = options.andThen(request -> request.withDay(MONDAY))::apply;
    assertThat(csv(Report.CHANGES)).hasSize(1);
  }

  @Test
  void changesNoticeNewExtraTime() throws Exception {
    edit(timetable -> timetable);
    Map<String, Arrangements> more = new HashMap<>(project.problem().arrangements());
    more.put("S8", Arrangements.NONE.withExtraTime(ExtraTime.parse("30 min")));
    project = project.withProblem(project.problem().withArrangements(more));
    assertThat(csv(Report.CHANGES))
        .hasSize(2)
        .contains("S8,,WEB,New length,2027-03-29,09:00,45,,2027-03-29,09:00,75,");
  }

  @Test
  void clashesGoByTheClockAndNameTheirRooms() throws Exception {
    edit(
        timetable ->
            timetable.booking(project.problem(), "ALG", new Booking("S4", 60, "S101", false)));
    project =
        project.withProblem(
            project.problem().withGroups(List.of(new Group("Year 1", 1, List.of("LAB", "WEB")))));
    assertThat(
            columns(
                ReadBack.csv(export(Report.CLASHES, Format.CSV)),
                "student",
                "exam",
                "start",
                "room"))
        .containsExactly(
            List.of("S4", "BIO", "09:00", "HALL"),
            List.of("S4", "ALG", "10:00", "S101"),
            List.of("Year 1", "LAB", "09:00", "N101"),
            List.of("Year 1", "WEB", "09:00", ""));
    assertThat(pages(Report.CLASHES).get(0))
        .contains(words("1 student and 1 group", "Great Hall", "Room 101, South"));
  }

  /**
   * Odd seasons, with unplaced, overfull and empty exams, find the cases that nobody thought of.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyReportCanBeMadeOfAnySeason(long seed) throws Exception {
    RandomSeason season = RandomSeason.withEverything(seed);
    project =
        Project.of("Random", season.problem())
            .withTimetable(season.timetable().seated(season.problem()));
    edit(timetable -> timetable.without(season.exams().subList(0, 1)));
    long candidates =
        Sittings.of(project.problem(), project.timetable())
            .all()
            .filter(own -> own.room() != null)
            .count();
    for (Report report : Report.values()) {
      for (Format format : report.formats()) {
        assertThat(
                Exporter.preview(options.apply(ExportRequest.of(project, report, format)), 1000)
                    .hasMore())
            .isFalse();
      }
    }
    assertThat(String.join("", pages(Report.PACK)).chars().filter(letter -> letter == '☐'))
        .as("a box on a register for each candidate")
        .hasSize((int) candidates);
  }
}
