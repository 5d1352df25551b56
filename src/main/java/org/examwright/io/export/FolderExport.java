package org.examwright.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.FolderDraft;
import org.examwright.model.Words;

/**
 * Writes the exports that are many files: calendars, the site, and a report for each department.
 */
final class FolderExport {
  private FolderExport() {}

  static void write(ExportRequest request, Path out, ExportProgress progress)
      throws BadFileException {
    progress.expect(1);
    try (FolderDraft draft = new FolderDraft(out)) {
      fill(new PendingFolder(draft, out, ""), request, progress);
      // The last chance to cancel.
      progress.step();
      draft.publish();
    }
  }

  private static void fill(PendingFolder folder, ExportRequest request, ExportProgress progress)
      throws BadFileException {
    if (request.byDepartment()) {
      fillByDepartment(folder, request, progress);
    } else if (request.report() == Report.SITE) {
      new SiteFolder(request, folder, progress).write();
    } else {
      CalendarFolder.write(new Contents(request, progress), folder, progress);
    }
  }

  private static void fillByDepartment(
      PendingFolder folder, ExportRequest whole, ExportProgress progress) throws BadFileException {
    List<ExportRequest> requests = whole.forEachDepartment();
    Map<String, String> names =
        FileNames.readable(requests.stream().map(ExportRequest::department).toList());
    progress.expect(requests.size());
    Map<String, List<String>> warned = new LinkedHashMap<>();
    int written = 0;
    for (ExportRequest request : requests) {
      String name = Objects.requireNonNull(names.get(request.department()));
      ExportProgress own = progress.part();
      if (request.isFolder()) {
        fill(folder.inside(name), request, own);
        written++;
      } else if (request.format() != Format.ICS || new Contents(request, own).hasPlacedExam()) {
        folder.draft().add(name + "." + request.format().extension(), Exporter.file(request, own));
        written++;
      } else {
        own.warn("There is no calendar, since no exam is placed");
      }
      own.warnings()
          .forEach(
              warning ->
                  warned
                      .computeIfAbsent(warning, text -> new ArrayList<>())
                      .add(request.department()));
      progress.step();
    }
    warned.forEach(
        (warning, departments) ->
            progress.warn(
                departments.size() == requests.size()
                    ? warning
                    : warning + " (" + Words.list(departments) + ")"));
    progress.wrote(written, whole.report().isFolder() ? "folder" : "file");
  }
}
