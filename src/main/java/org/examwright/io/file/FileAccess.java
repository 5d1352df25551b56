package org.examwright.io.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/**
 * Carries over to a new file who may use the one that it replaces. Enrolments are personal data, so
 * a private file must not become public; and a shared one must not lock colleagues out.
 */
public final class FileAccess {
  private static final int MOST_LINKS = 40;

  private FileAccess() {}

  /** Where a link leads, even if nothing is there yet. Any other path is only made absolute. */
  public static Path followLinks(Path file) throws IOException {
    Path end = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(end); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("it is a link that leads back to itself");
      }
      end = end.resolveSibling(Files.readSymbolicLink(end));
    }
    return end;
  }

  /**
   * Opens a new, empty file with the access of {@code model}, if that exists. Only a member of a
   * group can give a file to it; for anyone else, the new file is closed to its group.
   */
  public static FileChannel createLike(Path file, Path model) throws IOException {
    if (!Files.exists(model)) {
      return FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
    }
    if (Files.isRegularFile(model) && Files.isReadable(model) && Files.isWritable(model)) {
      // Only a copy brings along an access control list and, where that is allowed, the owner.
      Files.copy(model, file, StandardCopyOption.COPY_ATTRIBUTES);
    } else {
      Files.createFile(file);
    }
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    try {
      matchPosix(file, model);
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  private static void matchPosix(Path file, Path model) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(wanted.permissions());
    // Some network drives refuse any change, and give every file the same group and permissions.
    if (!wanted.group().equals(view.readAttributes().group())) {
      try {
        view.setGroup(wanted.group());
      } catch (FileSystemException notAMember) {
        permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
      }
    }
    if (!permissions.equals(view.readAttributes().permissions())) {
      view.setPermissions(permissions);
    }
  }

  /** Whether giving {@code file} the place of {@code model} would take rights from its group. */
  public static boolean locksOutGroup(Path file, Path model) throws IOException {
    if (!Files.exists(model)
        || Files.getFileAttributeView(file, PosixFileAttributeView.class) == null) {
      return false;
    }
    return !Files.getPosixFilePermissions(file).containsAll(Files.getPosixFilePermissions(model));
  }
}
