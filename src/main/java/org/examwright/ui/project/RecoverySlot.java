package org.examwright.ui.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.project.ProjectFile;
import org.examwright.model.Project;

/**
 * One window's autosave. The window holds a lock beside it, which the system drops when the process
 * dies: so an autosave whose lock can be taken was left by a crash, and one in use is never
 * offered.
 */
final class RecoverySlot {
  private static final String PROJECT = ".json";

  // On POSIX, closing any channel to a file drops the process's lock on it: never open one twice.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path stem;
  private final FileChannel lock;

  private RecoverySlot(Path stem, FileChannel lock) {
    this.stem = stem;
    this.lock = lock;
  }

  static RecoverySlot create(Path folder) throws IOException {
    SettingsFolder.createPrivate(folder);
    return claim(folder.resolve(UUID.randomUUID().toString()))
        .orElseThrow(() -> new IOException("A new autosave is locked"));
  }

  /** Takes the newest autosave that no window holds. */
  static Optional<RecoverySlot> claimAbandoned(Path folder, Set<Path> passedOver)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    List<Path> saves;
    try (Stream<Path> files = Files.list(folder)) {
      saves =
          files
              .filter(file -> file.toString().endsWith(PROJECT) && !passedOver.contains(file))
              .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
              .toList();
    }
    for (Path save : saves) {
      String name = save.toString();
      Optional<RecoverySlot> slot =
          claim(Path.of(name.substring(0, name.length() - PROJECT.length())));
      if (slot.isPresent()) {
        return slot;
      }
    }
    return Optional.empty();
  }

  private static Optional<RecoverySlot> claim(Path stem) throws IOException {
    if (!HELD.add(stem)) {
      return Optional.empty();
    }
    RecoverySlot slot =
        new RecoverySlot(
            stem,
            FileChannel.open(
                Path.of(stem + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    if (slot.lock.tryLock() == null) {
      slot.release();
      return Optional.empty();
    }
    return Optional.of(slot);
  }

  Path projectFile() {
    return Path.of(stem + PROJECT);
  }

  private Path originFile() {
    return Path.of(stem + ".origin");
  }

  /**
   * @param origin the officer's own file as the window last saw it, if the project has one
   */
  void write(Project project, Optional<WatchedFile> origin) throws BadFileException {
    AtomicFiles.write(originFile(), origin.map(own -> own.path() + "\0" + own.stamp()).orElse(""));
    AtomicFiles.write(projectFile(), out -> ProjectFile.write(project, out));
  }

  Optional<WatchedFile> origin() throws IOException {
    String text = Files.exists(originFile()) ? Files.readString(originFile()) : "";
    // An older autosave has no stamp, so that saving it asks first.
    String[] parts = (text + "\0").split("\0", -1);
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(new WatchedFile(Path.of(parts[0]), parts[1]));
  }

  /** Lets go, leaving the autosave for another window to find. */
  void release() throws IOException {
    lock.close();
    HELD.remove(stem);
  }

  void delete() throws IOException {
    Files.deleteIfExists(projectFile());

    Files.deleteIfExists(originFile());
    release();
    Files.deleteIfExists(Path.of(stem + ".lock"));
  }
}
