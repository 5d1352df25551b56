package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Also the other things that spare an office work: folders, partial seasons, a short account. */
class RecipeTest {
  private static final String DAYS = " --days 2027-01-08..2027-01-11 --starts 09:00,14:00-16:00 ";

  @TempDir Path folder;

  private void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name), rows.replace(';', '\n'));
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  private Problem written() throws BadFileException {
    return ProjectFiles.open(folder.resolve("p.json")).value().problem();
  }

  private List<String> exams() throws BadFileException {
    return written().exams().stream()
        .map(exam -> exam.id() + " " + exam.minutes() + " " + exam.students())
        .toList();
  }

  @Test
  void anOfficeAnswersOnce() throws Exception {
    write("a.csv", "K1,K2,K3;11,70,2;12,70,2;12,71,3");
    write("b.csv", "Who,What;11,scribe");
    run("import --enrolments ~/a.csv --students ~/b.csv --header-row 1 --columns student=K1,exam=K2,duration=K3 --durations hours --header-row students:1 --columns students:student=A,provisions=B --wording scribe=50%"
            + DAYS
            + "-o ~/p.json --save-recipe ~/r.json")
        .exiting(0);

    write("late.csv", "Late entries;k3,K2,K1;1,72,13");
    run("import ~/late.csv --into ~/p.json --add").exiting(0);
    assertThat(exams()).containsExactly("70 120 [11, 12]", "71 180 [12]", "72 60 [13]");

    write("b.csv", "What,Who;Scribe,13");
    run("import ~/late.csv ~/b.csv --recipe ~/r.json -o ~/p.json" + DAYS).exiting(0);
    assertThat(exams()).containsExactly("72 60 [13]");
    assertThat(written().arrangementsOf("13").minutesFor(60)).isEqualTo(90);

    run("import ~/late.csv --recipe ~/p.json --columns student=K2,exam=K1 -o ~/p.json" + DAYS)
        .exiting(0);
    assertThat(exams()).containsExactly("13 60 [72]");
  }

  @Test
  void aTableThatWasLeftOutIsKnownByItsNameToo() throws Exception {
    write("new.csv", "student,exam;S1,MA101");
    write("old.csv", "student,exam;S9,ZZ999");
    run("import ~/*.CSV --ignore old.csv -o ~/p.json --save-recipe ~/r.json" + DAYS).exiting(0);

    write("more.csv", "student,exam;S2,MA101");
    write("~$new.csv", "a lock");
    run("import ~/ --recipe ~/r.json -o ~/p.json" + DAYS).exiting(0);

    assertThat(exams()).containsExactly("MA101 120 [S1, S2]");
  }

  @Test
  void aColumnThatSaidNothingAtFirstIsStillHeardLater() throws Exception {
    write("e.csv", "student,exam,status;S1,MA101,Enrolled;S2,MA101,Enrolled");
    run("import ~/e.csv -o ~/p.json" + DAYS).exiting(0);

    write("e.csv", "student,exam,status;S1,MA101,Enrolled;S2,MA101,Withdrawn");
    run("import ~/e.csv --into ~/p.json").exiting(0);

    assertThat(exams()).containsExactly("MA101 120 [S1]");
  }

  @Test
  void aTableOfExamsAndPeriodsIsBothOnlyInANewProject() throws Exception {
    write(
        "x.csv",
        "exam,head count,date,start,duration;MA101,5,2027-01-11,09:00,120;PH102,6,2027-01-12,09:00,120");
    run("import --exams ~/x.csv --periods ~/x.csv -o ~/p.json").exiting(0);

    write("y.csv", "exam,head count,date,start,duration;HI203,7,2027-01-13,09:00,120");
    run("import ~/y.csv --into ~/p.json").exiting(0);
    assertThat(written().periods()).hasSize(2);
    assertThat(written().exams()).hasSize(3);

    assertThat(run("import ~/y.csv --recipe ~/p.json -o ~/p.json").exiting(0).out())
        .contains("y.csv: exams", "y.csv: periods");
  }

  @Test
  void aMistakeInARecipeIsNamedWithItsLine() throws Exception {
    write("e.csv", "student,exam;S1,MA101");
    write(
        "r.json",
        "{\"format\":\"examwright-recipe\",\"tables\":[;{\"role\":\"rooms\",\"columns\":[{\"heading\":\"a\",\"field\":\"exam\"}]}]}");

    assertThat(run("import ~/e.csv --recipe ~/r.json -o ~/p.json" + DAYS).exiting(2).err())
        .contains("r.json", "line 2", "\"exam\" is not one of room, seats");
  }

  @Test
  void enrolmentsAloneMakeASeasonThatCanBeSolvedAndGivenRoomsLater() throws Exception {
    write("e.csv", "student,exam;S1,MA101;S1,PH102");
    assertThat(run("import ~/e.csv -o ~/p.json").exiting(2).err()).contains("--days", "--starts");

    assertThat(run("import ~/e.csv -o ~/p.json" + DAYS).exiting(0).out())
        .contains("the exams need none");
    assertThat(written().periods())
        .extracting(period -> period.startsAt().toString())
        .containsExactly(
            "2027-01-08T09:00", "2027-01-08T14:00", "2027-01-11T09:00", "2027-01-11T14:00");
    run("solve ~/p.json --iterations 500 --threads 1 -o ~/p.json").exiting(0);

    write("r.csv", "room,seats;Hall,9");
    run("import ~/r.csv --into ~/p.json").exiting(0);
    assertThat(written().exams()).allMatch(Exam::needsRoom);
    assertThat(ProjectFiles.open(folder.resolve("p.json")).value().timetable().placements())
        .hasSize(2);
    run("solve ~/p.json --repair --iterations 500 --threads 1 -o ~/p.json").exiting(0);
  }

  @Test
  void theAccountGroupsSkippedRowsUnlessAllAreWanted() throws Exception {
    write("x.csv", "exam,duration;MA101,90");
    write(
        "e.csv",
        "student,exam"
            + IntStream.range(0, 900)
                .mapToObj(n -> ";S" + n + (n % 3 == 0 ? ",ZZ" + n : ",MA101"))
                .collect(Collectors.joining()));
    String line =
        "import --enrolments ~/e.csv --exams ~/x.csv --unlisted-exams skip -o ~/p.json" + DAYS;

    assertThat(run(line).exiting(0).out())
        .startsWith("Check that this is your season")
        .contains("e.csv: Skipped 300 rows, such as row 2: \"ZZ0\"", "row 8: \"ZZ6\"")
        .doesNotContain("ZZ897")
        .hasSizeLessThan(2500);
    assertThat(run(line + "--all").exiting(0).out()).contains("row 899: \"ZZ897\"");
  }
}
