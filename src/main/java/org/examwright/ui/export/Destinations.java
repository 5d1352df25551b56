package org.examwright.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.FileNames;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.file.BadFileException;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;

/** Where an export goes. */
final class Destinations {
  private Destinations() {}

  static Optional<Path> ask(ExportRequest request, Dialogs dialogs) {
    Format kind = request.format();
    return request.isFolder()
        ? dialogs.chooseFolder(Texts.get("export.folder"))
        : dialogs.saveFile(
            Texts.get("export.title"),
            nameOf(request) + "." + kind.extension(),
            List.of(Dialogs.FileFilter.of(Texts.of("export.kind", kind), kind.extension())));
  }

  /** A folder's many files must not land among the officer's others, so they may get their own. */
  static Path within(Path chosen, ExportRequest request) throws BadFileException {
    if (!request.isFolder() || chosen.endsWith(nameOf(request))) {
      return chosen;
    }
    try (Stream<Path> files = Files.list(chosen)) {
      boolean ours =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .allMatch(file -> file.startsWith(".") || isPartOf(request, file));
      return ours ? chosen : chosen.resolve(nameOf(request));
    } catch (IOException e) {
      throw BadFileException.unwritable(chosen, e);
    }
  }

  private static boolean isPartOf(ExportRequest request, String file) {
    return !request.byDepartment()
        && file.matches(
            request.report() == Report.SITE
                ? "index\\.html|students|examwright-logo\\..*"
                : ".*\\.ics");
  }

  private static String nameOf(ExportRequest request) {
    return FileNames.suggestion(request.title(), request.report(), request.department())
        + (request.byDepartment() ? " " + Texts.get("export.by-department-name") : "")
        + (request.day() == null ? "" : " " + request.day());
  }
}
