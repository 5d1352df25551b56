package org.examwright.io.export;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;

/** The season of exam day, with notes and awkward text, in a second edition that moved LAB. */
final class SiteSeason {
  static final String SCRIPT =
      "</template></script><script>document.title='x'</script> & {{title}}";
  static final String ADDRESS = "https://example.edu/exams";

  private SiteSeason() {}

  static Project first() {
    Project day = ExamDaySeason.project();
    Problem problem = day.problem();
    List<Exam> exams =
        List.of(
            problem
                .exam("ALG")
                .withName("Álgebra")
                .withDepartment("Mathematics")
                .withNotes("Open book")
                .withInvigilatorNotes("Hand out the tables"),
            problem.exam("BIO").withDepartment("Life Sciences").withPaper("ALG"),
            problem.exam("LAB").withName(SCRIPT).withDepartment("Life Sciences"),
            problem.exam("WEB").withName("Take-home").withMinutes(26 * 60));
    return day.withProblem(
            problem.withExams(exams).withStudentEmails(Map.of("S1", "one@example.edu")))
        .publishing(PublishedEdition.Status.FINAL, "", Instant.EPOCH);
  }

  static Project second() {
    Project first = first();
    Placement elsewhere =
        Placement.of("mon", "S101", 2)
            .withBookings(first.timetable().placementOf("LAB").orElseThrow().bookings());
    return first
        .withTimetable(first.timetable().with("LAB", elsewhere))
        .publishing(PublishedEdition.Status.FINAL, "", Instant.EPOCH);
  }

  static StudentPages pages(Project project) {
    return new StudentPages(project.secret(), ADDRESS);
  }

  /** With each student's page, and what changed. */
  static ExportRequest request(Project project, Report report, Format format) {
    return ExportRequest.of(project, report, format)
        .withEarlier(Edition.before(project).orElse(null))
        .withStudentPages(pages(project));
  }
}
