package org.examwright.io.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;

/**
 * Gives a file its final name in one step. Within a folder, Linux, macOS and Windows all replace
 * whatever had that name. But Windows refuses while another program has either file open, as virus
 * scanners and indexers do for a moment, so a refusal is tried again.
 */
public final class Renaming {
  private static final int TRIES = 8;
  private static final long FIRST_PAUSE_NANOS = 5_000_000;

  /** One try. */
  interface Rename {
    void make() throws IOException;
  }

  private Renaming() {}

  public static void rename(Path from, Path to) throws IOException {
    persist(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  static void persist(Rename attempt) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        attempt.make();
        return;
      } catch (FileSystemException e) {
        if (tried == TRIES || e instanceof NoSuchFileException) {
          throw e;
        }
        LockSupport.parkNanos(FIRST_PAUSE_NANOS << (tried - 1));
      }
    }
  }
}
