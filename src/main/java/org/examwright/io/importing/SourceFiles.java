package org.examwright.io.importing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.SheetFiles;

/** Finds the spreadsheets that a folder holds, or that a name with {@code *} or {@code ?} means. */
public final class SourceFiles {
  private SourceFiles() {}

  /** Whether it is one for the import, going by its name. */
  public static boolean isSpreadsheet(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return SheetFiles.EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /** The file itself, or the spreadsheets that are directly in the folder. */
  public static List<Path> of(Path path) throws BadFileException {
    return Files.isDirectory(path)
        ? find(
            path,
            SourceFiles::isSpreadsheet,
            path.toString(),
            "The folder has no CSV file or workbook")
        : List.of(path);
  }

  /** Windows leaves wildcards to the program, and allows neither mark in a file's name. */
  public static boolean isWildcard(String name) {
    return name.substring(endOfFolder(name)).matches(".*[*?].*");
  }

  /** The files that it matches, whatever their capitals. */
  public static List<Path> matching(String wildcard) throws BadFileException {
    int end = endOfFolder(wildcard);
    String regex =
        Pattern.quote(wildcard.substring(end)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    boolean anyKind = wildcard.endsWith("*");
    return find(
        Path.of(wildcard.substring(0, end)),
        file ->
            pattern.matcher(String.valueOf(file.getFileName())).matches()
                && (!anyKind || isSpreadsheet(file)),
        wildcard,
        "No file has such a name");
  }

  private static int endOfFolder(String name) {
    return Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
  }

  /** Without hidden files, or the locks that Excel keeps beside an open workbook. */
  private static List<Path> find(Path folder, Predicate<Path> wanted, String given, String none)
      throws BadFileException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files =
          all.filter(file -> !String.valueOf(file.getFileName()).matches("(\\.|~\\$).*"))
              .filter(wanted)
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadFileException(given, none);
      }
      return files;
    } catch (IOException e) {
      throw BadFileException.unreadable(folder, e);
    }
  }
}
