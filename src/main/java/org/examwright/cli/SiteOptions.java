package org.examwright.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Report;
import org.examwright.io.export.StudentPages;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import picocli.CommandLine.Option;

/** The flags of {@code export} that give each student a page on the site, and link to it. */
final class SiteOptions {
  @Option(
      names = "--student-pages",
      description = "Add a private page and a calendar for each student to the site.")
  private boolean studentPages;

  @Option(
      names = "--address",
      paramLabel = "URL",
      description =
          "Where the site will be. A mail merge then has each student's link, and their page a subscription to their calendar.")
  private String address = "";

  /** A project that has no secret yet is given one, and saved, so that the links last. */
  ExportRequest addTo(ExportRequest request, Project project, String input, Console console)
      throws BadFileException {
    if (!studentPages && address.isEmpty()) {
      return request;
    }
    boolean links = request.report().hasMailMerge(request.format()) && !address.isEmpty();
    if (request.report() == Report.SITE ? !studentPages : !links) {
      throw new InvalidValueException(
          address.isEmpty()
              ? "--student-pages applies only to the report site"
              : "--address applies only to a site with --student-pages, and to students and changes as xlsx");
    }
    // Made first, so that a request which is refused saves nothing.
    ExportRequest linked =
        request.withStudentPages(new StudentPages(project.withSecret().secret(), address));
    return project.secret().isEmpty()
        ? linked.withStudentPages(new StudentPages(newSecretIn(input, console), address))
        : linked;
  }

  private static String newSecretIn(String input, Console console) throws BadFileException {
    if (!input.toLowerCase(Locale.ROOT).matches(".*\\.(json|examwright)")) {
      throw new BadFileException(
          input,
          "Students' pages need a saved project, to keep the secret that their names come from");
    }
    WatchedFile file = WatchedFile.of(Path.of(input));
    Project saved = ProjectFiles.open(file.path()).value().withSecret();
    ProjectFiles.write(file, saved);
    console.note(
        "The names of students' pages come from a new secret, which is now in "
            + input
            + ". Go on from that file, and the links stay the same.");
    return saved.secret();
  }

  /** What to do next, after a site has been written. */
  void advise(ExportRequest request, Console console) {
    if (studentPages && request.report() == Report.SITE) {
      console.note(
          "For a mail merge with each student's link, export --report students --address "
              + (address.isEmpty() ? "URL" : address)
              + " -o links.xlsx. Keep that file off the site.");
    }
  }
}
