package org.examwright.io.export;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.FileAccess;
import org.examwright.io.file.Renaming;
import org.examwright.model.Words;

/**
 * Writes a calendar for each person. They gather in a hidden folder and take their places only when
 * all are made, so a failure or a cancellation on the way leaves everything as it was.
 */
final class CalendarFolder {
  private static final String EXTENSION = ".ics";

  private CalendarFolder() {}

  static void write(Map<String, Supplier<byte[]>> calendars, Path folder, ExportProgress progress)
      throws BadFileException {
    Map<String, String> names = FileNames.of(calendars.keySet());
    progress.expect(calendars.size() + 1L);
    try (PendingFolder draft = new PendingFolder(FileAccess.followLinks(folder))) {
      for (Map.Entry<String, Supplier<byte[]>> calendar : calendars.entrySet()) {
        draft.add(names.get(calendar.getKey()) + EXTENSION, calendar.getValue().get());
        progress.step();
      }
      progress.step();
      draft.publish();
      long others =
          filesIn(folder).stream().filter(file -> file.toString().endsWith(EXTENSION)).count()
              - names.size();
      if (others > 0) {
        progress.warn(
            "The folder also holds "
                + Words.count(others, "older calendar")
                + " that this export did not replace");
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(folder, e);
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

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static final class PendingFolder implements AutoCloseable {
    private final Path target;
    private final boolean targetExists;
    private final Path path;

    PendingFolder(Path target) throws IOException {
      this.target = target;
      targetExists = Files.exists(target);
      Path home = targetExists ? target : target.getParent();
      if (home == null || !Files.isDirectory(home)) {
        throw new IOException(targetExists ? "it is not a folder" : "there is no folder " + home);
      }
      path = Files.createDirectory(home.resolve(".examwright-" + UUID.randomUUID() + ".tmp"));
    }

    void add(String name, byte[] content) throws IOException {
      if (targetExists && Files.isDirectory(target.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException(name + " is a folder");
      }
      try (FileChannel file = FileAccess.createLike(path.resolve(name), target.resolve(name))) {
        Channels.newOutputStream(file).write(content);
      }
    }

    void publish() throws IOException, BadFileException {
      if (!targetExists) {
        Renaming.rename(path, target);
        return;
      }
      for (Path file : filesIn(path)) {
        Path old = target.resolve(file.getFileName());
        if (Files.isSymbolicLink(old) || FileAccess.locksOutGroup(file, old)) {
          AtomicFiles.write(old, out -> Files.copy(file, out));
        } else {
          Renaming.rename(file, old);
        }
      }
    }

    @Override
    public void close() throws IOException {
      if (Files.exists(path)) {
        for (Path file : filesIn(path)) {
          Files.delete(file);
        }
        Files.delete(path);
      }
    }
  }
}
