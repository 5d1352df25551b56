package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.examwright.SharedData;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  private static final String SAMPLES = flags("datasets/spreadsheets");
  private static final String SMALL =
      "import --enrolments ~/e.csv --rooms ~/r.csv --periods ~/p.csv -o ~/out.json ";

  @TempDir Path folder;

  private static String flags(String in) {
    return Stream.of("enrolments", "exams", "rooms", "periods", "rules")
        .map(role -> " --" + role + " " + in + "/" + role + ".csv")
        .collect(Collectors.joining());
  }

  @BeforeEach
  void writeSmallFiles() throws IOException {
    write("e.csv", "student,exam\n1001,MATH101\n1002,MATH101\n1002,PHYS102");
    write("r.csv", "room,capacity\nHall,50");
    write("p.csv", "date,start,duration\n2027-01-11,09:00,120\n2027-01-12,09:00,120");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  private Project written() throws BadFileException {
    return ProjectFiles.open(folder.resolve("out.json")).value();
  }

  @Test
  void theSampleSetImportsSolvesAndChecks() {
    assertThat(run("import -o ~/out.json" + SAMPLES).exiting(0).out())
        .contains("15 exams, 100 students", "10 rules", "back to back");
    run("solve ~/out.json --iterations 5000 --threads 1 -o ~/t.csv").exiting(0);
    run("check ~/out.json ~/t.csv").exiting(0);
  }

  @Test
  void takesNottinghamAsItIs() {
    Invocation done =
        run("import --strict -o ~/out.json" + flags(SharedData.file("nottingham").toString()))
            .exiting(0);
    assertThat(done.out()).contains("800 exams", "16 rooms, 32 periods and 53 rules");
    assertThat(done.err()).isEmpty();
  }

  @Test
  void anAmbiguityNamesItsFlagAndWritesNothing() throws IOException, BadFileException {
    write("p.csv", "date,start,duration\n7/1/2027,09:00,120");
    assertThat(run(SMALL).exiting(2).err()).contains("p.csv", "7/1/2027", "--dates dmy");
    assertThat(folder.resolve("out.json")).doesNotExist();
    run(SMALL + "--dates mdy").exiting(0);
    assertThat(written().problem().periods().get(0).date()).isEqualTo("2027-07-01");
  }

  @Test
  void flagsOverrideEveryGuess() throws IOException, BadFileException {
    Files.write(
        folder.resolve("e.csv"), "x\nA~B~C~D\n101~Ł~7~2\n102~Ł~7~3".getBytes("windows-1250"));
    write("r.csv", "Hall~50");
    write("p.csv", "Mon~9:00~200");
    run(SMALL
            + "--encoding windows-1250 --separator ~ --header-row e.csv:2 --header-row rooms:none --shape pairs --columns student=3,exam=B+A,duration=D"
            + " --durations enrolments:minutes --first-day 2027-01-09")
        .exiting(0);
    assertThat(written().problem().exams())
        .containsExactly(Exam.of("Ł101", 2, List.of("7")), Exam.of("Ł102", 3, List.of("7")));
    assertThat(written().problem().periods())
        .containsExactly(new Period("p1", LocalDate.of(2027, 1, 11), LocalTime.of(9, 0), 200, 0));
  }

  @Test
  void aWorkbookGivesEachFlagItsSheet() throws IOException, BadFileException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("b.xlsx"));
        var book = new Workbook(out, "Test", "1.0")) {
      for (String name : List.of("e", "r", "p")) {
        var sheet = book.newWorksheet(name);
        List<String> lines = Files.readAllLines(folder.resolve(name + ".csv"));
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    run(SMALL).exiting(0);
    Project clean = written();
    for (String files :
        List.of(
            "~/b.xlsx",
            "--enrolments ~/b.xlsx --rooms ~/b.xlsx --periods ~/b.xlsx",
            "--enrolments ~/b.xlsx#e --rooms ~/r.csv")) {
      run("import -o ~/out.json " + files).exiting(0);
      assertThat(written().problem()).isEqualTo(clean.problem());
    }
    assertThat(run("import -o ~/out.json --rules ~/b.xlsx").exiting(2).err())
        .contains("No sheet seems to list the rules");
  }

  @Test
  void freshEnrolmentsKeepTheTimetable() throws IOException, BadFileException {
    run(SMALL).exiting(0);
    run("solve ~/out.json --iterations 100 --threads 1 -o ~/out.json").exiting(0);
    Timetable before = written().timetable();
    write("late.csv", "student,exam\n1003,PHYS102");
    assertThat(
            run("import --enrolments ~/e.csv --enrolments ~/late.csv --into ~/out.json")
                .exiting(0)
                .out())
        .contains("PHYS102 gains 1 student (1003)");
    assertThat(written().timetable().movedSince(before, written().problem())).isEmpty();
  }

  @Test
  void theLossToAPartialListLeadsTheAccount() throws IOException {
    run(SMALL).exiting(0);
    assertThat(run("import --enrolments ~/e.csv --into ~/out.json").exiting(0).out())
        .doesNotContain("whole list");
    write("late.csv", "student,exam\n1003,PHYS102");
    Invocation late = run("import --enrolments ~/late.csv --into ~/out.json").exiting(0);
    assertThat(late.out())
        .startsWith("Is this the whole list? It removes 3 of the project's 3 enrolments");
    assertThat(late.err()).contains("Warning: Is this the whole list?");
  }

  @Test
  void skippedRowsAreAWarningUnlessStrict() throws IOException {
    write("r.csv", "room,capacity\nHall,50\nLab,lots");
    assertThat(run(SMALL + "--strict").exiting(2).err()).contains("row 3");
    assertThat(run(SMALL).exiting(0).err()).contains("1 row was skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shape round|takes one of",
        "--columns student=Z|has no column",
        "--columns halls:room=A|none of the tables",
        "--header-row 99|from 1 to 4",
        "--encoding klingon|--encoding takes",
        "--exams ~/absent.csv|no such file",
        "--default-duration long|is not a length"
      })
  void misuseIsExplained(String flags, String cause) {
    assertThat(run(SMALL + flags).exiting(2).err()).contains(cause);
  }

  @Test
  void writesTemplates() {
    run("import --templates ~/blank").exiting(0);
    assertThat(folder.resolve("blank/rules.csv"))
        .content()
        .startsWith("rule,exams,rooms,when,number");
  }
}
