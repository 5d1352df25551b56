package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.When;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void saveProjects() throws BadFileException {
    ProjectFiles.write(folder.resolve("good.json"), AwkwardSeason.project());
    ProjectFiles.write(folder.resolve("clash.json"), AwkwardSeason.withClash());
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  @Test
  void anExportedTimetableReadsBackUnchanged() throws BadFileException {
    assertThat(run("export ~/good.json --report timetable -o ~/t.csv").exiting(0).err()).isEmpty();
    Project project = AwkwardSeason.project();
    assertThat(ProjectFiles.readTimetable(folder.resolve("t.csv"), project.problem()).value())
        .isEqualTo(project.timetable());
  }

  @Test
  void aTimetableThatBreaksAHardRuleIsWrittenWithAWarning() {
    assertThat(run("export ~/good.json ~/clash.json --report rooms -o ~/r.PDF").exiting(1).err())
        .contains("breaks hard rules", "clashes: 1");
    assertThat(folder.resolve("r.PDF")).isNotEmptyFile();
  }

  @Test
  void changesCanBeNarrowedToADepartment() {
    String line =
        "export ~/good.json --report changes --since ~/clash.json -o ~/c.csv --department ";
    assertThat(run(line + "Science").exiting(0).out()).contains("(3 rows)");
    assertThat(run(line + "Arts").exiting(0).out()).contains("(0 rows)");
  }

  @ParameterizedTest
  @CsvSource({
    "--report doors -o ~/x.pdf, There is no report called doors",
    "--report rooms -o ~/x.ics, needs a file ending in",
    "--report calendars -o ~/x.ics, needs a folder",
    "--report calendars -o ~/clash.json, it is not a folder",
    "--report changes -o ~/x.csv, needs --since",
    "--report rooms --since ~/clash.json -o ~/x.pdf, --since applies only",
    "--report rooms --day 11/1/27 -o ~/x.pdf, --day needs a date",
    "--report rooms --day 2027-01-13 -o ~/x.pdf, There is no period on 2027-01-13",
    "--report rooms --paper a3 -o ~/x.pdf, --paper is a4 or letter",
    "--report rooms --institution X -o ~/x.csv, apply only to PDF",
    "--report rooms --logo ~/good.json -o ~/x.pdf, must be a PNG or JPEG",
    "--report rooms --series a -o ~/x.pdf, --series applies only",
    "--report rooms --department Law -o ~/x.pdf, There is no department called Law",
    "--report rooms -o ~/no/x.pdf, there is no folder",
    "--report rooms --by room -o ~/x, --by takes only department",
    "--report rooms --by department -o ~/x.pdf, --by needs a folder",
    "--report rooms --by department --format ics -o ~/x, cannot be written as ics",
    "--report rooms --by department --department Arts -o ~/x, and not both",
    "--report rooms --format csv -o ~/x.csv, --format applies only",
    "--report rooms --student-pages -o ~/x.pdf, --student-pages applies only",
    "--report grid --seats-on-doors -o ~/x.pdf, --seats-on-doors applies only",
    "--report site --address https://a.edu -o ~/x, --address applies only",
    "--report site --student-pages --address a.edu -o ~/x, address like https",
    "--report site --student-pages --department Arts -o ~/x, must have all their exams"
  })
  void badUsageIsExplainedAndWritesNothing(String flags, String message) {
    assertThat(run("export ~/good.json " + flags).exiting(2).err()).contains(message);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("good.json", "clash.json");
  }

  @Test
  void eachDepartmentGetsItsOwnFileAndNoExamIsLeftOut() throws BadFileException {
    Project project = AwkwardSeason.project();
    List<Exam> exams = new ArrayList<>(project.problem().exams());
    exams.set(3, exams.get(3).withDepartment("../Fine art: "));
    exams.set(4, exams.get(4).withDepartment(""));
    ProjectFiles.write(
        folder.resolve("unsolved.json"),
        Project.of("Unsolved", project.problem().withExams(exams)));

    Invocation sheets =
        run("export ~/unsolved.json --report exams --by department --format csv -o ~/out")
            .exiting(0);
    assertThat(sheets.out()).contains("(4 files)");
    assertThat(sheets.err()).isEmpty();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("Science.csv", "Arts.csv", "Fine art.csv", "No department.csv");
    assertThat(folder.resolve("out/Fine art.csv"))
        .hasContent(
            "exam,title,duration,notes,not-before,not-after,when,same-time-as,cancelled,reason\nART,Drawing,60,,,,,,,");

    run("export ~/good.json --report calendars --by department -o ~/calendars").exiting(0);
    assertThat(folder.resolve("calendars/Arts/S1.ics"))
        .content()
        .contains("LAW")
        .doesNotContain("MATH");
  }

  @Test
  void whoeverMadeARequestGetsAReplyOfTheirOwn() throws BadFileException {
    Project project = AwkwardSeason.project();
    Rule request = new Rule.OnlyWhen(List.of("ART"), When.parse("Tue"), 10).withFrom("Estates");
    ProjectFiles.write(
        folder.resolve("asked.json"),
        project.withProblem(project.problem().withRules(List.of(request))));
    run("export ~/asked.json --report requests --by department --format csv -o ~/out").exiting(0);
    assertThat(folder.resolve("out/Estates.csv")).content().contains("ART", "yes");
    assertThat(folder.resolve("out/Science.csv")).content().doesNotContain("ART");
  }

  @Test
  void studentsPagesKeepTheirNamesFromOneExportToTheNext() {
    assertThat(
            run("export ~/good.json ~/clash.json --report site --student-pages -o ~/one")
                .exiting(1)
                .err())
        .contains("new secret");
    // Only the secret was saved, and not the other timetable.
    assertThat(run("export ~/good.json --report site --student-pages -o ~/two").exiting(0).err())
        .doesNotContain("secret");
    assertThat(folder.resolve("two/students").toFile().list())
        .hasSizeGreaterThan(30)
        .containsExactlyInAnyOrder(folder.resolve("one/students").toFile().list());
    assertThat(run("export sample:college --report site --student-pages -o ~/x").exiting(2).err())
        .contains("need a saved project");
  }

  @Test
  void aReportNeverReplacesTheTimetableThatItIsMadeFrom() {
    run("export ~/good.json --report timetable -o ~/t.csv").exiting(0);
    assertThat(run("export ~/good.json ~/t.csv --report students -o ~/t.csv").exiting(2).err())
        .contains("would replace");
  }

  @Test
  void aProjectWithNoZoneIsToldHowToGiveOne() {
    String line = "export ~/good.json --report timetable -o ~/t.ics";
    assertThat(run(line).exiting(0).err()).contains("--zone");
    assertThat(run(line + " --zone Cork").exiting(2).err()).contains("no time zone called Cork");
    assertThat(run(line + " --zone europe/dublin").exiting(0).err()).isEmpty();
    assertThat(folder.resolve("t.ics"))
        .content()
        .contains("DTSTART;TZID=Europe/Dublin:20270111T090000");
  }
}
