package org.examwright.io.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.content.WebPage;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.Site;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.export.writer.HtmlWriter;
import org.examwright.io.export.writer.IcsWriter;
import org.examwright.io.export.writer.Logo;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.model.Words;

/** Lays out the site: a front page, and perhaps a folder with each student's page and calendar. */
final class SiteFolder {
  private static final String FRONT_PAGE = "index.html";
  private static final Pattern STUDENT_FILE = Pattern.compile("\\p{XDigit}{32}\\.(html|ics)");

  private final ExportRequest request;
  private final Contents contents;
  private final PendingFolder folder;
  private final ExportProgress progress;

  SiteFolder(ExportRequest request, PendingFolder folder, ExportProgress progress) {
    this.request = request;
    this.folder = folder;
    this.progress = progress;
    contents = new Contents(request, progress);
  }

  void write() throws BadFileException {
    requireNoOtherFrontPage();
    HtmlWriter html =
        new HtmlWriter(
            new HtmlWriter.Letterhead(
                request.fullTitle(),
                request.stationery().institution(),
                addLogo(),
                request.edition().name(),
                request.edition().draft(),
                "Issued " + Wording.longMoment(request.issued().toLocalDateTime())));
    Site site = contents.site();
    WebPage timetable = site.timetable();
    String calendar =
        contents.hasPlacedExam()
            ? new String(
                contents.icsWriter().write(contents.wholeCalendar()), StandardCharsets.UTF_8)
            : "";
    folder.add(FRONT_PAGE, html.index(timetable, calendar));

    StudentPages pages = request.studentPages();
    Set<String> names = pages == null ? Set.of() : addStudents(pages, site, html);
    removeOtherStudents(names);
    progress.wrote(1L + names.size(), "page");
  }

  private void requireNoOtherFrontPage() throws BadFileException {
    Path old = folder.pathOf(FRONT_PAGE);
    if (Files.isRegularFile(old)
        && !new String(TextFiles.bytes(old), StandardCharsets.UTF_8)
            .contains(HtmlWriter.SIGNATURE)) {
      throw new BadFileException(
          old, "This is another site's front page. Choose a folder of its own for the timetable");
    }
  }

  /** Gives the name of the copy, or nothing. */
  private String addLogo() throws BadFileException {
    Path file = request.stationery().logo();
    if (file == null) {
      return "";
    }
    String name = "examwright-logo." + Logo.read(file).extension();
    folder.add(name, TextFiles.bytes(file));
    return name;
  }

  /** Gives the names of their pages. */
  private Set<String> addStudents(StudentPages pages, Site site, HtmlWriter html)
      throws BadFileException {
    folder.add(StudentPages.FOLDER + FRONT_PAGE, html.unlisted());
    folder.add(
        StudentPages.FOLDER + "style.css", HtmlWriter.STYLE.getBytes(StandardCharsets.UTF_8));
    IcsWriter ics = contents.icsWriter();
    Map<String, Supplier<EventList>> calendars = contents.calendars();
    List<String> students = site.students();
    progress.expect(students.size());
    Set<String> names = new HashSet<>();
    for (String student : students) {
      String name = pages.nameOf(student);
      names.add(name);
      Supplier<EventList> events = calendars.get(student);
      String calendar = events == null ? "" : name + ".ics";
      if (events != null) {
        folder.add(StudentPages.FOLDER + calendar, ics.write(events.get()));
      }
      folder.add(
          StudentPages.FOLDER + name + ".html",
          html.student(site.pageOf(student), calendar, pages.subscriptionTo(calendar)));
      progress.step();
    }
    return names;
  }

  /** A page that was left would go on giving its student the times of an older edition. */
  private void removeOtherStudents(Set<String> names) throws BadFileException {
    int removed = 0;
    for (String file : folder.namesIn(StudentPages.FOLDER)) {
      if (STUDENT_FILE.matcher(file).matches()) {
        folder.removeUnlessAdded(StudentPages.FOLDER + file);
        removed += file.endsWith(".html") && !names.contains(file.replace(".html", "")) ? 1 : 0;
      }
    }
    if (removed > 0) {
      progress.warn(
          Words.count(removed, "student's page", "students' pages")
              + " of an earlier export went, so the links to them no longer work"
              + (names.isEmpty() ? ". Export with students' pages to bring them back" : ""));
    }
  }
}
