package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.io.export.ReadBack.squeezed;

import java.nio.file.Path;
import java.util.List;
import org.examwright.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes, shared papers and closing days, in the reports that should have them and no other. */
class NotesTest {
  @TempDir Path folder;
  private final Project project = SiteSeason.first();

  private Path export(Report report, Format format) throws Exception {
    return ReadBack.export(ExportRequest.of(project, report, format), folder);
  }

  private List<String> pages(Report report) throws Exception {
    return ReadBack.pages(export(report, Format.PDF));
  }

  @ParameterizedTest
  @CsvSource({"TIMETABLE, By day", "STUDENTS, Students"})
  void aTimetableHasTheNotesAndTheClosingDay(Report report, String sheet) throws Exception {
    assertThat(String.join("", pages(report)))
        .contains("Openbook", squeezed("09:00 to Tue 30 Mar 11:00"))
        .doesNotContain("tables");
    assertThat(
            ReadBack.columns(
                ReadBack.sheet(export(report, Format.XLSX), sheet), "exam", "end_date", "notes"))
        .contains(List.of("ALG", "", "Open book"), List.of("WEB", "2027-03-30", ""));
  }

  @Test
  void calendarsHaveTheNotesForCandidates() throws Exception {
    for (Path file :
        List.of(
            export(Report.TIMETABLE, Format.ICS),
            export(Report.CALENDARS, Format.ICS).resolve("S1.ics"))) {
      assertThat(ReadBack.values(ReadBack.events(file), "DESCRIPTION").get(0))
          .startsWith("Open book\n")
          .doesNotContain("tables");
    }
  }

  @Test
  void notesForInvigilatorsAreOnCoversThatNoCandidateSigns() throws Exception {
    List<String> pages = pages(Report.PACK);
    assertThat(pages)
        .filteredOn(page -> page.contains(squeezed("Hand out the tables")))
        .hasSize(3)
        .allSatisfy(page -> assertThat(page).contains("Roompack").doesNotContain("Register"));
    assertThat(pages.get(0))
        .contains("·1paper·", squeezed("The same paper as BIO"), squeezed("The same paper as ALG"));
  }
}
