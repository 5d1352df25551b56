package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Project;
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
    "--report rooms -o ~/no/x.pdf, there is no folder"
  })
  void badUsageIsExplainedAndWritesNothing(String flags, String message) {
    assertThat(run("export ~/good.json " + flags).exiting(2).err()).contains(message);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("good.json", "clash.json");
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
