package org.examwright.io.export;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.examwright.io.export.content.EventList;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.export.writer.IcsWriter;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Words;

/** Lays out a calendar for each person. */
final class CalendarFolder {
  private static final String EXTENSION = ".ics";

  private CalendarFolder() {}

  static void write(Contents contents, PendingFolder folder, ExportProgress progress)
      throws BadFileException {
    IcsWriter writer = contents.icsWriter();
    Map<String, Supplier<EventList>> calendars = contents.calendars();
    Map<String, String> names = FileNames.of(calendars.keySet());
    Set<String> older = new HashSet<>(folder.namesIn(""));
    older.removeIf(file -> !file.endsWith(EXTENSION));
    progress.expect(calendars.size());
    for (Map.Entry<String, Supplier<EventList>> calendar : calendars.entrySet()) {
      String file = names.get(calendar.getKey()) + EXTENSION;
      folder.add(file, writer.write(calendar.getValue().get()));
      older.remove(file);
      progress.step();
    }
    if (!older.isEmpty()) {
      progress.warn(
          "The folder also holds "
              + Words.count(older.size(), "older calendar")
              + " that this export did not replace");
    }
    warnOfAltered(names, progress);
    progress.wrote(calendars.size(), "calendar");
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
