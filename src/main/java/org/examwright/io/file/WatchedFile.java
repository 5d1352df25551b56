package org.examwright.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A file as it was when last seen, so that a later write can tell whether someone else has written
 * it since. It goes by content, as the clocks of a shared folder's computers disagree.
 *
 * @param stamp stands for the content, and is empty if there was none to read
 */
public record WatchedFile(Path path, String stamp) {
  /** Call this before reading the file, so that no change falls between the two. */
  public static WatchedFile of(Path path) {
    if (!Files.isRegularFile(path)) {
      return new WatchedFile(path, "");
    }
    try (var in = new CheckedInputStream(Files.newInputStream(path), new CRC32())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return new WatchedFile(path, size + "-" + Long.toHexString(in.getChecksum().getValue()));
    } catch (IOException e) {
      // Whoever reads or writes it next reports the fault.
      return new WatchedFile(path, "");
    }
  }

  /** Whether it holds something else now. A file that has gone holds nothing to lose. */
  public boolean hasChanged() {
    String now = of(path).stamp;
    return !now.isEmpty() && !now.equals(stamp);
  }

  /** The first free name of {@code winter-2.json}, {@code winter-3.json} and so on. */
  public Path freeNameBeside() {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 2; ; number++) {
      Path free = path.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
      if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
        return free;
      }
    }
  }
}
