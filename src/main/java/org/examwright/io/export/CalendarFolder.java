package org.examwright.io.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.FolderDraft;
import org.examwright.model.Words;

/** Writes a calendar for each person into a folder: all of them, or none. */
final class CalendarFolder {
  private static final String EXTENSION = ".ics";

  private CalendarFolder() {}

  static void write(Map<String, Supplier<byte[]>> calendars, Path folder, ExportProgress progress)
      throws BadFileException {
    Map<String, String> names = FileNames.of(calendars.keySet());
    progress.expect(calendars.size() + 1L);
    try (FolderDraft draft = new FolderDraft(folder)) {
      for (Map.Entry<String, Supplier<byte[]>> calendar : calendars.entrySet()) {
        draft.add(
            names.get(calendar.getKey()) + EXTENSION, out -> out.write(calendar.getValue().get()));
        progress.step();
      }
      progress.step();
      draft.publish();
    }
    warnOfOlder(folder, names.size(), progress);
    warnOfAltered(names, progress);
    progress.wrote(calendars.size(), "calendar");
  }

  private static void warnOfOlder(Path folder, int written, ExportProgress progress)
      throws BadFileException {
    try (Stream<Path> files = Files.list(folder)) {
      long older = files.filter(file -> file.toString().endsWith(EXTENSION)).count() - written;
      if (older > 0) {
        progress.warn(
            "The folder also holds "
                + Words.count(older, "older calendar")
                + " that this export did not replace");
      }
    } catch (IOException e) {
      throw BadFileException.unreadable(folder, e);
    }
  }

  private static void warnOfAltered(Map<String, String> names, ExportProgress progress) {
    List<String> altered = names.keySet().stream().filter(id -> !id.equals(names.get(id))).toList();
    if (!altered.isEmpty()) {
      progress.warn(
          Words.count(altered.size(), "id")
              + " cannot serve unchanged as a file name: "
              + BadFileException.quote(altered.get(0))
              + " has "
              + names.get(altered.get(0))
              + EXTENSION);
    }
  }
}
