package org.examwright.io.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.FolderDraft;

/**
 * A folder that an export is filling. Nothing in it changes until its draft is published.
 *
 * @param prefix empty, or the name of a folder inside the draft's, with a stroke after it
 */
record PendingFolder(FolderDraft draft, Path root, String prefix) {
  PendingFolder inside(String name) {
    return new PendingFolder(draft, root, prefix + name + "/");
  }

  void add(String name, byte[] content) throws BadFileException {
    draft.add(prefix + name, out -> out.write(content));
  }

  void removeUnlessAdded(String name) throws BadFileException {
    draft.remove(prefix + name);
  }

  Path pathOf(String name) {
    return root.resolve(prefix + name);
  }

  /** What a folder inside it, or with an empty name this one, held before the export. */
  List<String> namesIn(String name) throws BadFileException {
    Path folder = pathOf(name);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    } catch (IOException e) {
      throw BadFileException.unreadable(folder, e);
    }
  }
}
