package org.examwright.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file holds, going by its extension. */
public enum FileKind {
  PROJECT(".json"),
  ITC_INSTANCE(".exam"),
  ITC_SOLUTION(".sln"),
  CSV(".csv"),
  WORKBOOK(".xlsx"),
  OTHER("");

  private final String extension;

  FileKind(String extension) {
    this.extension = extension;
  }

  /** In any letter case. */
  public static FileKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> name.endsWith(kind.extension))
        .findFirst()
        .orElse(OTHER);
  }

  /** The file's name without its folder or a known extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - of(file).extension.length());
  }
}
