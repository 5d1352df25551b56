package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.examwright.io.export.AwkwardSeason.FORMULA;
import static org.examwright.io.export.ReadBack.columns;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Seating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every list, read back from CSV and from a workbook. */
class ReportsTest {
  @TempDir Path folder;
  private Project project = AwkwardSeason.project();
  private UnaryOperator<ExportRequest> options = request -> request;

  private List<List<String>> read(Report report, Format format, String sheet) throws Exception {
    Path file = ReadBack.export(options.apply(ExportRequest.of(project, report, format)), folder);
    return format == Format.CSV ? ReadBack.csv(file) : ReadBack.sheet(file, sheet);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void theTimetableHasARowForEachExamAndRoom(Format format) throws Exception {
    assertThat(
            columns(
                read(Report.TIMETABLE, format, "By day"),
                "exam",
                "date",
                "start",
                "minutes",
                "room",
                "seats"))
        .containsExactly(
            List.of("MATH", "2027-01-11", "09:00", "120", "HALL", "9"),
            List.of("MATH", "2027-01-11", "09:00", "120", "+B;2", "3"),
            List.of(FORMULA, "2027-01-11", "13:00", "60", "HALL", "3"),
            List.of("'=LAW", "2027-01-11", "16:00", "90", "+B;2", "4"),
            List.of("ART", "2027-01-12", "09:00", "60", "HALL", "6"),
            List.of("ORAL", "2027-01-12", "09:00", "30", "HALL", "3"));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void theGridHasPeriodsDownAndRoomsAcross(Format format) throws Exception {
    assertThat(read(Report.GRID, format, "Grid").subList(1, 5))
        .containsExactly(
            List.of("2027-01-11", "09:00", "MATH (9)", "MATH (3)"),
            List.of("2027-01-11", "13:00", "=1+1 (3)", ""),
            List.of("2027-01-11", "16:00", "", "'=LAW (4)"),
            List.of("2027-01-12", "09:00", "ART (6)\nORAL (3)", ""));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void studentsListsAndDoorSheetsAgreeOnWhoSitsWhere(Format format) throws Exception {
    String[] names = {"student", "exam", "date", "start", "room"};
    List<List<String>> students = columns(read(Report.STUDENTS, format, "Students"), names);
    List<List<String>> doors = columns(read(Report.ROOMS, format, "Candidates"), names);

    assertThat(students)
        .hasSize(project.problem().enrolments().count())
        .doesNotHaveDuplicates()
        .contains(List.of("007", FORMULA, "2027-01-11", "13:00", "HALL"))
        .containsExactlyInAnyOrderElementsOf(
            doors.stream().filter(row -> !row.get(0).isEmpty()).toList());
    assertThat(
            students.stream()
                .filter(row -> row.get(1).equals("MATH") && row.get(4).equals("+B;2"))
                .map(row -> row.get(0)))
        .containsExactly("S10", "S11", "S12");
    assertThat(columns(read(Report.ROOMS, format, "Candidates"), "exam", "student", "seats"))
        .contains(List.of("ART", "", "2"), List.of("ORAL", "", "3"));
  }

  @Test
  void csvHeadingsAreThoseOfTheContract() throws Exception {
    assertThat(read(Report.STUDENTS, Format.CSV, "").get(0))
        .containsExactly("student", "exam", "date", "start", "minutes", "room");
    assertThat(read(Report.TIMETABLE, Format.CSV, "").get(0))
        .containsExactly("exam", "date", "start", "minutes", "room", "seats");
  }

  @Test
  void theMailMergeHasOneRowAStudent() throws Exception {
    List<List<String>> rows =
        columns(read(Report.STUDENTS, Format.XLSX, "Mail merge"), "student", "name", "timetable");
    assertThat(rows)
        .hasSameSizeAs(project.problem().enrolments().students())
        .contains(
            List.of(
                "S2",
                "=cmd",
                "Mon 11 Jan 2027 09:00–11:00, Great Hall, North: MATH Álgebra – Ωμέγα – Жизнь\n"
                    + "Mon 11 Jan 2027 13:00–14:00, Great Hall, North: =1+1 @SUM(A1)"));
  }

  @Test
  void noStudentIsLostForWantOfAPeriodOrASeat() throws Exception {
    project =
        project.withTimetable(
            project
                .timetable()
                .without(List.of(FORMULA))
                .with("MATH", Placement.of("mon1", "HALL", 10)));
    assertThat(read(Report.STUDENTS, Format.CSV, ""))
        .contains(
            List.of("007", FORMULA, "", "", "60", ""),
            List.of("S12", "MATH", "2027-01-11", "09:00", "120", ""));
    assertThat(columns(read(Report.TIMETABLE, Format.XLSX, "To be arranged"), "exam"))
        .containsExactly(List.of(FORMULA));
  }

  @Test
  void hardshipListsEachFigureWithItsStudentsAndExams() throws Exception {
    assertThat(columns(read(Report.HARDSHIP, Format.CSV, ""), "hardship", "student", "exams"))
        .containsExactly(
            List.of("Back to back", "S1", "MATH|=1+1|'=LAW"),
            List.of("Back to back", "S2", "MATH|=1+1"),
            List.of("Two in a day", "S1", "MATH|=1+1|'=LAW"),
            List.of("Two in a day", "S2", "MATH|=1+1"),
            List.of("Three in a day", "S1", "MATH|=1+1|'=LAW"),
            List.of("Three in 27 hours", "S1", "MATH|=1+1|'=LAW"));
    assertThat(columns(read(Report.HARDSHIP, Format.XLSX, "Figures"), "students"))
        .extracting(row -> row.get(0))
        .containsExactly("0", "2", "2", "1", "1");
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void clashesListBothExamsOfEachStudent(Format format) throws Exception {
    assertThat(read(Report.CLASHES, format, "Clashes")).hasSize(1);
    project = AwkwardSeason.withClash();
    assertThat(columns(read(Report.CLASHES, format, "Clashes"), "student", "exam"))
        .containsExactly(
            List.of("S1", FORMULA),
            List.of("S1", "MATH"),
            List.of("S2", FORMULA),
            List.of("S2", "MATH"));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void changesNameOnlyTheStudentsWhoseOwnTimeOrRoomDiffers(Format format) throws Exception {
    Edition earlier = Edition.of(project);
    options = request -> request.withEarlier(earlier);
    project =
        project.withTimetable(
            project
                .timetable()
                .with(
                    "MATH",
                    new Placement("mon1", List.of(new Seating("HALL", 10), new Seating("+B;2", 2))))
                .with(FORMULA, Placement.of("fri1", "HALL", 3))
                .without(List.of("ORAL")));
    assertThat(
            columns(
                read(Report.CHANGES, format, "Students"),
                "student",
                "exam",
                "change",
                "old_date",
                "old_room",
                "new_date",
                "new_room"))
        .containsExactly(
            List.of("", "ORAL", "Withdrawn", "2027-01-12", "HALL", "", ""),
            List.of("007", FORMULA, "New time", "2027-01-11", "HALL", "2027-01-15", "HALL"),
            List.of("S1", FORMULA, "New time", "2027-01-11", "HALL", "2027-01-15", "HALL"),
            List.of("S2", FORMULA, "New time", "2027-01-11", "HALL", "2027-01-15", "HALL"),
            List.of("S10", "MATH", "New room", "2027-01-11", "+B;2", "2027-01-11", "HALL"));
  }

  @Test
  void aPeriodThatStartsLaterChangesItsExams() throws Exception {
    Edition earlier = Edition.of(project);
    options = request -> request.withEarlier(earlier);
    List<Period> periods = new ArrayList<>(project.problem().periods());
    periods.set(0, new Period("mon1", AwkwardSeason.MONDAY, LocalTime.of(9, 30), 180, 0));
    project = project.withProblem(project.problem().withPeriods(periods));
    assertThat(
            columns(
                read(Report.CHANGES, Format.XLSX, "Exams"),
                "exam",
                "old_start",
                "new_start",
                "students"))
        .containsExactly(List.of("MATH", "09:00", "09:30", "12"));
  }

  @Test
  void aDepartmentSeesItsOwnExamsAndTheHardshipThatTheyArePartOf() throws Exception {
    options = request -> request.withDepartment("arts");
    assertThat(columns(read(Report.TIMETABLE, Format.CSV, ""), "exam"))
        .extracting(row -> row.get(0))
        .containsExactly("'=LAW", "ART", "ORAL");
    assertThat(columns(read(Report.STUDENTS, Format.CSV, ""), "exam"))
        .extracting(row -> row.get(0))
        .containsOnly("'=LAW", "ART");
    assertThat(columns(read(Report.HARDSHIP, Format.CSV, ""), "student", "exams"))
        .containsOnly(List.of("S1", "=1+1|'=LAW"), List.of("S1", "MATH|=1+1|'=LAW"));
    assertThatThrownBy(
            () -> ExportRequest.of(project, Report.ROOMS, Format.PDF).withDepartment("Law"))
        .hasMessage("There is no department called Law. There are Arts, Science");
  }
}
