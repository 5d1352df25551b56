package org.examwright.io.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.examwright.io.export.content.Wording;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.score.Reply;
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
 * @param byDepartment whether the report is written once for each department, into a folder
 * @param seatsOnDoors whether door sheets give seats even if that shows who has extra time
 * @param studentPages the pages that a site has, and that mail merges link to; null for none
 * @param replies finds the reasons for the report of requests, when it is written; null for no
 *     reasons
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
    Stationery stationery,
    boolean byDepartment,
    boolean seatsOnDoors,
    @Nullable StudentPages studentPages,
    @Nullable Supplier<List<Reply>> replies) {

  public ExportRequest {
    if (!report.formats().contains(format)) {
      throw new InvalidValueException(
          "The report " + report.key() + " cannot be written as " + format.extension());
    }
    if (!department.isEmpty()) {
      department = spelling(department, departmentsOf(edition, report));
    }
    if (day != null) {
      requireInSeason(day, edition.problem());
    }
    if (byDepartment && !department.isEmpty()) {
      throw new InvalidValueException("A report is for one department or for each, and not both");
    }
    if (byDepartment && departmentsOf(edition, report).isEmpty()) {
      throw new InvalidValueException("No exam has a department, so there is no report for each");
    }
    if (report == Report.SITE
        && studentPages != null
        && (byDepartment || !department.isEmpty() || day != null)) {
      throw new InvalidValueException(
          "A student's page must have all their exams, so it cannot go with one department or day");
    }
  }

  /** Written once, with no students' pages. */
  public ExportRequest(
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
    this(
        title,
        edition,
        report,
        format,
        department,
        earlier,
        series,
        issued,
        day,
        stationery,
        false,
        false,
        null,
        null);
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

  /** The whole of a project's timetable, issued now. A summary counts from the first final. */
  public static ExportRequest of(Project project, Report report, Format format) {
    return new ExportRequest(
        project.name(),
        Edition.of(project),
        report,
        format,
        "",
        report == Report.SUMMARY ? firstFinal(project) : null,
        "",
        ZonedDateTime.now(ZoneId.systemDefault()));
  }

  private static @Nullable Edition firstFinal(Project project) {
    return project.editions().stream()
        .filter(edition -> !edition.isDraft())
        .findFirst()
        .map(Edition::of)
        .orElse(null);
  }

  /** Whoever made a request gets a reply, even if they have no exam. */
  private static List<String> departmentsOf(Edition edition, Report report) {
    List<String> departments = new ArrayList<>(edition.departments());
    for (Rule rule : report == Report.REQUESTS ? edition.problem().rules() : List.<Rule>of()) {
      if (rule.isRequest() && departments.stream().noneMatch(rule.from()::equalsIgnoreCase)) {
        departments.add(rule.from());
      }
    }
    return departments;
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

  public ExportRequest withDepartment(String next) {
    return edited(fields -> fields.department = next);
  }

  public ExportRequest withEarlier(@Nullable Edition next) {
    return edited(fields -> fields.earlier = next);
  }

  public ExportRequest withSeries(String next) {
    return edited(fields -> fields.series = next);
  }

  public ExportRequest withIssued(ZonedDateTime next) {
    return edited(fields -> fields.issued = next);
  }

  public ExportRequest withDay(@Nullable LocalDate next) {
    return edited(fields -> fields.day = next);
  }

  public ExportRequest withStationery(Stationery next) {
    return edited(fields -> fields.stationery = next);
  }

  public ExportRequest withByDepartment(boolean next) {
    return edited(fields -> fields.byDepartment = next);
  }

  public ExportRequest withSeatsOnDoors(boolean next) {
    return edited(fields -> fields.seatsOnDoors = next);
  }

  public ExportRequest withStudentPages(@Nullable StudentPages next) {
    return edited(fields -> fields.studentPages = next);
  }

  public ExportRequest withReplies(Supplier<List<Reply>> next) {
    return edited(fields -> fields.replies = next);
  }

  /** A copy of the components, to change before a new record is made of them. */
  private final class Fields {
    String title = ExportRequest.this.title;
    Edition edition = ExportRequest.this.edition;
    Report report = ExportRequest.this.report;
    Format format = ExportRequest.this.format;
    String department = ExportRequest.this.department;
    @Nullable Edition earlier = ExportRequest.this.earlier;
    String series = ExportRequest.this.series;
    ZonedDateTime issued = ExportRequest.this.issued;
    @Nullable LocalDate day = ExportRequest.this.day;
    Stationery stationery = ExportRequest.this.stationery;
    boolean byDepartment = ExportRequest.this.byDepartment;
    boolean seatsOnDoors = ExportRequest.this.seatsOnDoors;
    @Nullable StudentPages studentPages = ExportRequest.this.studentPages;
    @Nullable Supplier<List<Reply>> replies = ExportRequest.this.replies;
  }

  private ExportRequest edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    edit.accept(next);
    return new ExportRequest(
        next.title,
        next.edition,
        next.report,
        next.format,
        next.department,
        next.earlier,
        next.series,
        next.issued,
        next.day,
        next.stationery,
        next.byDepartment,
        next.seatsOnDoors,
        next.studentPages,
        next.replies);
  }

  /** Whether it is written to a folder rather than a file. */
  public boolean isFolder() {
    return byDepartment || report.isFolder();
  }

  /** One for each department, and one for any exams that have none. */
  List<ExportRequest> forEachDepartment() {
    Edition named = edition.withBlankDepartmentsNamed();
    ExportRequest whole =
        edited(
            fields -> {
              fields.edition = named;
              fields.earlier = earlier == null ? null : earlier.withBlankDepartmentsNamed();
              fields.byDepartment = false;
            });
    return departmentsOf(named, report).stream().map(whole::withDepartment).toList();
  }

  /** The title, and what the report is limited to. */
  String fullTitle() {
    return Wording.joined(
        title,
        department.isEmpty() || department.equals(Edition.NO_DEPARTMENT)
            ? department
            : "Department " + department,
        day == null ? "" : Wording.day(day) + " only");
  }
}
