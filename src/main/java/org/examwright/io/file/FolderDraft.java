package org.examwright.io.file;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/**
 * Replaces files in a folder, all of them or none. They gather in a hidden folder until {@link
 * #publish}, which puts the old ones back if any cannot be replaced. Other files are left alone.
 *
 * <p>The folder itself is not swapped for a new one: Windows refuses that while anything shows it,
 * and it may hold other people's files and rights.
 */
public final class FolderDraft implements AutoCloseable {
  private static final int DELETED_AT_ONCE = 16;

  private interface Undo {
    void run() throws IOException, BadFileException;
  }

  private final Path folder;
  private final Path hidden;
  private final Set<String> names = new LinkedHashSet<>();
  private final Deque<Undo> undos = new ArrayDeque<>();

  /** The folder need not exist yet, but its parent must. */
  public FolderDraft(Path folder) throws BadFileException {
    try {
      this.folder = FileAccess.followLinks(folder);
      boolean exists = Files.exists(this.folder);
      Path home = exists ? this.folder : this.folder.getParent();
      if (home == null || !Files.isDirectory(home)) {
        throw new IOException(exists ? "it is not a folder" : "there is no folder " + home);
      }
      hidden = Files.createDirectory(home.resolve(".examwright-" + UUID.randomUUID() + ".tmp"));
      Files.createDirectory(fresh(""));
    } catch (IOException e) {
      throw BadFileException.unwritable(folder, e);
    }
  }

  /** Adds a file, by a name such as {@code index.html} or {@code pages/a.html}. */
  public void add(String name, AtomicFiles.Content content) throws BadFileException {
    Path target = include(name);
    try {
      Files.createDirectories(fresh(name).getParent());
      try (OutputStream out =
          new BufferedOutputStream(
              Channels.newOutputStream(FileAccess.createLike(fresh(name), target)))) {
        content.writeTo(out);
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(target, e);
    }
  }

  /** Has {@link #publish} delete an earlier file, unless one of that name is added. */
  public void remove(String name) throws BadFileException {
    include(name);
  }

  private Path include(String name) throws BadFileException {
    Path target = folder.resolve(name);
    if (!target.normalize().startsWith(folder.normalize())) {
      throw new IllegalArgumentException("A file's name leads out of its folder");
    }
    if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
      throw BadFileException.unwritable(folder, new IOException(name + " is a folder"));
    }
    names.add(name);
    return target;
  }

  /** Gives every file its place. If that fails, the message says what the folder now holds. */
  public void publish() throws BadFileException {
    Path current = folder;
    try {
      if (!Files.exists(folder)) {
        Renaming.rename(fresh(""), folder);
        return;
      }
      for (String name : names) {
        current = folder.resolve(name);
        replace(current, fresh(name), hidden.resolve("old").resolve(name));
      }
      undos.clear();
    } catch (IOException e) {
      throw undone(BadFileException.unwritable(current, e));
    } catch (BadFileException e) {
      throw undone(e);
    }
  }

  private void replace(Path target, Path fresh, Path aside) throws IOException, BadFileException {
    boolean added = Files.exists(fresh);
    Files.createDirectories(aside.getParent());
    if (added
        && Files.exists(target)
        && (Files.isSymbolicLink(target) || FileAccess.locksOutGroup(fresh, target))) {
      // A rename would lose the link or the group.
      Files.copy(target, aside);
      AtomicFiles.write(target, out -> Files.copy(fresh, out));
      undos.push(() -> AtomicFiles.write(target, out -> Files.copy(aside, out)));
      return;
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      move(target, aside);
    }
    if (added) {
      makeParent(target);
      move(fresh, target);
    }
  }

  private void makeParent(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      makeParent(parent);
      Files.createDirectory(parent);
      undos.push(() -> Files.delete(parent));
    }
  }

  private void move(Path from, Path to) throws IOException {
    Renaming.rename(from, to);
    undos.push(() -> Renaming.rename(to, from));
  }

  private BadFileException undone(BadFileException failure) {
    String state = "Nothing in the folder was changed";
    try {
      for (; !undos.isEmpty(); undos.pop()) {
        undos.element().run();
      }
    } catch (IOException | BadFileException e) {
      state = "The folder is now partly new, so write it again. The old files are in " + hidden;
    }
    return new BadFileException(failure.file(), failure.reason() + ". " + state);
  }

  private Path fresh(String name) {
    return hidden.resolve("new").resolve(name);
  }

  /** Each deletion waits for the disk, and a site has tens of thousands, so several go at once. */
  private static void delete(List<File> innermostFirst) {
    ForkJoinPool pool = new ForkJoinPool(DELETED_AT_ONCE);
    pool.submit(() -> innermostFirst.parallelStream().filter(File::isFile).forEach(File::delete))
        .join();
    pool.shutdown();
    innermostFirst.forEach(File::delete);
  }

  /** Discards the draft, unless it holds old files that could not be put back. */
  @Override
  public void close() {
    if (undos.isEmpty()) {
      try (Stream<Path> files = Files.walk(hidden)) {
        delete(files.sorted(Comparator.reverseOrder()).map(Path::toFile).toList());
      } catch (IOException e) {
        // What is left is hidden and harmless, and the folder itself is as it should be.
      }
    }
  }
}
