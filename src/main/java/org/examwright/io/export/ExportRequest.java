package org.examwright.io.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.examwright.io.export.content.Wording;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.jspecify.annotations.Nullable;

/**
 * What to publish.
 *
 * @param title the name of the exam season, which heads each page
 * @param department the only department whose exams are shown, or empty for all
 * @param earlier what the changes are measured from; calendars cancel the events that it alone has
 * @param series keeps apart the calendar events of seasons that share exam codes, or empty
 * @param issued printed on each page; a later issue of a calendar event replaces an earlier
 * @param day the only date that is shown, or null for all
 */
public record ExportRequest(
    String title,
    Edition edition,
    Report report,
    Format format,
    String department,
    @Nullable Edition earlier,
    String series,
    ZonedDateTime issued,
    @Nullable LocalDate day,
    Stationery stationery) {

  public ExportRequest {
    if (!report.formats().contains(format)) {
      throw new InvalidValueException(
          "The report " + report.key() + " cannot be written as " + format.extension());
    }
    if (!department.isEmpty()) {
      department = spelling(department, edition.departments());
    }
    if (day != null) {
      requireInSeason(day, edition.problem());
    }
  }

  /** For every day, on plain A4. */
  public ExportRequest(
      String title,
      Edition edition,
      Report report,
      Format format,
      String department,
      @Nullable Edition earlier,
      String series,
      ZonedDateTime issued) {
    this(
        title,
        edition,
        report,
        format,
        department,
        earlier,
        series,
        issued,
        null,
        Stationery.PLAIN);
  }

  /** The whole of a project's timetable, issued now. */
  public static ExportRequest of(Project project, Report report, Format format) {
    return new ExportRequest(
        project.name(),
        Edition.of(project),
        report,
        format,
        "",
        null,
        "",
        ZonedDateTime.now(ZoneId.systemDefault()));
  }

  private static void requireInSeason(LocalDate day, Problem problem) {
    List<LocalDate> days = problem.periods().stream().map(Period::date).sorted().toList();
    if (!days.contains(day)) {
      throw new InvalidValueException(
          "There is no period on "
              + day
              + (days.isEmpty()
                  ? ""
                  : ". The season runs from " + days.get(0) + " to " + days.get(days.size() - 1)));
    }
  }

  private static String spelling(String department, List<String> known) {
    if (known.contains(department)) {
      return department;
    }
    List<String> alike = known.stream().filter(department::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw new InvalidValueException(
          "There is no department called "
              + department
              + (known.isEmpty()
                  ? ": no exam has a department"
                  : ". There are " + String.join(", ", known)));
    }
    return alike.get(0);
  }

  public ExportRequest withDepartment(String department) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  public ExportRequest withEarlier(@Nullable Edition earlier) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  public ExportRequest withSeries(String series) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  public ExportRequest withIssued(ZonedDateTime issued) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  public ExportRequest withDay(@Nullable LocalDate day) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  public ExportRequest withStationery(Stationery stationery) {
    return new ExportRequest(
        title, edition, report, format, department, earlier, series, issued, day, stationery);
  }

  /** The title, and what the report is limited to. */
  String fullTitle() {
    return Wording.joined(
        title,
        department.isEmpty() ? "" : "Department " + department,
        day == null ? "" : Wording.day(day) + " only");
  }
}
