package org.examwright.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/**
 * Replaces a file in one step. The new content reaches the disk under another name first, so a full
 * disk, a failure or a kill leaves the old file or the new one, whole.
 */
public final class AtomicFiles {
  /** Produces a file's bytes. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What becomes of a full draft. */
  private interface Ending<T> {
    T finish(PendingFile draft) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) throws BadFileException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** If {@code content} throws, for instance to cancel, the file stays as it was. */
  public static void write(Path file, Content content) throws BadFileException {
    replace(file, content, PendingFile::replaceTarget);
  }

  /** Writes the file, and keeps what it held as {@link #backupOf}. */
  public static void writeWithBackup(Path file, Content content) throws BadFileException {
    writeWithBackup(file, content, old -> true);
  }

  /**
   * Writes the file, and keeps what it held as {@link #backupOf}. But a file that is not sound
   * never takes the place of a backup: it is kept as {@code winter.json.damaged}.
   */
  public static void writeWithBackup(Path file, Content content, Predicate<Path> isSound)
      throws BadFileException {
    replace(file, content, draft -> draft.replaceTarget(backupFor(draft.target, isSound)));
  }

  /**
   * As {@link #writeWithBackup(Path, Content, Predicate)}, unless someone else has written the file
   * since it was seen, or it cannot be replaced, as when another program holds it. Then it stays as
   * it is, and the content goes beside it under a free name.
   *
   * @return the file that was written
   */
  public static WatchedFile writeOrKeepBoth(
      WatchedFile file, Content content, Predicate<Path> isSound) throws BadFileException {
    return replace(
        file.path(),
        content,
        draft -> {
          String stamp = WatchedFile.of(draft.path).stamp();
          Path backup = backupFor(draft.target, isSound);
          // As late as can be, since making the content and judging the old file take a while.
          boolean replaced = !file.hasChanged() && draft.replacesTarget(backup);
          return new WatchedFile(
              replaced ? file.path() : Files.move(draft.path, file.freeNameBeside()), stamp);
        });
  }

  private static <T> T replace(Path file, Content content, Ending<T> ending)
      throws BadFileException {
    try (PendingFile draft = new PendingFile(target(file))) {
      draft.fill(content);
      return ending.finish(draft);
    } catch (IOException e) {
      throw BadFileException.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw BadFileException.unwritable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Path backupFor(Path target, Predicate<Path> isSound) {
    return Files.exists(backupOf(target)) && !isSound.test(target)
        ? target.resolveSibling(target.getFileName() + ".damaged")
        : backupOf(target);
  }

  /** {@code winter.json.bak} for {@code winter.json}. */
  public static Path backupOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".bak");
  }

  /** Fails now if a write would, so that no long job is wasted. Changes nothing. */
  public static void requireWritable(Path file) throws BadFileException {
    replace(file, out -> out.write(0), draft -> file);
  }

  /** The file that is really replaced: a link stays a link. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path target = FileAccess.followLinks(file);
      Path folder = target.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      return target;
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    return file.toRealPath();
  }

  /** A hidden file beside the target, removed on closing unless it has taken a name. */
  private static final class PendingFile implements AutoCloseable {
    private final Path target;
    private final Path path;

    PendingFile(Path target) {
      this.target = target;
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      path = target.resolveSibling(".examwright-" + unique + ".tmp");
    }

    void fill(Content content) throws IOException {
      try (FileChannel channel = FileAccess.createLike(path, target)) {
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
              @Override
              public void close() throws IOException {
                flush();
              }
            };
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
    }

    boolean replacesTarget(Path backup) {
      try {
        replaceTarget(backup);
        return true;
      } catch (IOException refused) {
        return false;
      }
    }

    /** The backup changes only if the target does. */
    Path replaceTarget(Path backup) throws IOException {
      if (!Files.exists(target)) {
        return replaceTarget();
      }
      try (PendingFile old = new PendingFile(target)) {
        old.fill(out -> Files.copy(target, out));
        if (FileAccess.locksOutGroup(path, target)) {
          // Writing into the file itself may fail half way, so here the backup must come first.
          old.becomeBackup(backup);
          return replaceTarget();
        }
        replaceTarget();
        old.becomeBackup(backup);
        return target;
      }
    }

    private void becomeBackup(Path backup) throws IOException {
      try {
        Renaming.rename(path, backup);
      } catch (FileSystemException held) {
        Files.move(path, new WatchedFile(backup, "").freeNameBeside());
      }
    }

    Path replaceTarget() throws IOException {
      if (!FileAccess.locksOutGroup(path, target)) {
        Renaming.rename(path, target);
        return target;
      }
      // Someone outside the file's group can keep that group only by writing into the file itself.
      try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
        channel.truncate(Files.copy(path, Channels.newOutputStream(channel))).force(true);
      }
      return target;
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }
}
