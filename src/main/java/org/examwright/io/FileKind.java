package org.examwright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file holds, going by its extension. */
public enum FileKind {
  PROJECT(".json", ".examwright"),
  ITC_INSTANCE(".exam"),
  ITC_SOLUTION(".sln"),
  CSV(".csv"),
  WORKBOOK(".xlsx", ".xls", ".ods", ".xlsm"),
  OTHER,
  TORONTO_INSTANCE(".stu", ".crs"),
  TORONTO_SOLUTION(".sol");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> extensions;

  FileKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** In any letter case. */
  public static FileKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> kind.extensions.stream().anyMatch(name::endsWith))
        .findFirst()
        .orElse(OTHER);
  }

  /** The file's name without its folder or a known extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return of(file) == OTHER ? name : name.substring(0, name.lastIndexOf('.'));
  }
}
