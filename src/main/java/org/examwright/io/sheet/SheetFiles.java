package org.examwright.io.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.io.sheet.decode.Cells;
import org.examwright.io.sheet.decode.CsvSheets;
import org.examwright.io.sheet.decode.Workbooks;
import org.jspecify.annotations.Nullable;

/**
 * Opens CSV files and xlsx, xls and ods workbooks, telling them apart by content rather than by
 * name.
 */
public final class SheetFiles {
  static final int MOST_BYTES = 64 << 20;
  public static final int MOST_UNZIPPED_BYTES = Cells.MOST_UNZIPPED_BYTES;
  public static final int MOST_ROWS = Cells.MOST_ROWS;
  public static final int MOST_COLUMNS = Cells.MOST_COLUMNS;
  public static final int MOST_CELLS = Cells.MOST_CELLS;
  public static final int MOST_SHEETS = Cells.MOST_SHEETS;

  /** The extensions of the files that it opens, for a file chooser. */
  public static final List<String> EXTENSIONS =
      List.of("csv", "xlsx", "xls", "ods", "xlsm", "tsv", "txt");

  private SheetFiles() {}

  /** The file's sheets that have anything in them; there is at least one. */
  public static List<Sheet> read(Path file) throws BadFileException {
    return read(file, null, null);
  }

  /** As {@link #read(Path)}, with a text file's encoding or separator given rather than guessed. */
  public static List<Sheet> read(
      Path file, @Nullable Charset charset, @Nullable Character separator) throws BadFileException {
    try {
      return read(
          Objects.requireNonNullElse(file.getFileName(), file).toString(),
          TextFiles.bytes(file, MOST_BYTES),
          charset,
          separator);
    } catch (OutOfMemoryError e) {
      throw new BadFileException(file, "The file is too large for this computer's memory");
    }
  }

  static List<Sheet> read(
      String name, byte[] bytes, @Nullable Charset charset, @Nullable Character separator)
      throws BadFileException {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    if (Workbooks.recognises(start)) {
      return Workbooks.read(name, bytes).stream()
          .map(cells -> SplitDates.joined(Sheet.of(name, cells)))
          .toList();
    }
    if (start.startsWith("%PDF")) {
      throw new BadFileException(
          name, "This is a PDF, not a spreadsheet. Ask for the same list as .xlsx or CSV");
    }
    // A byte order mark settles the encoding, whatever was given for the files beside this one.
    Charset given = start.matches("(?s)(\357\273\277|\377\376|\376\377).*") ? null : charset;
    TextFiles.Decoded decoded =
        given == null ? TextFiles.decode(name, bytes) : decode(name, bytes, given);
    boolean guessed = decoded.charset().equals(TextFiles.WINDOWS_1252);
    String text = decoded.text();
    String opening =
        text.substring(0, Math.min(text.length(), 200)).strip().toLowerCase(Locale.ROOT);
    if (opening.matches("(?s)(<(\\?xml|!doctype|html|table)|\\[?\\s*\\{\\s*\").*")) {
      throw new BadFileException(
          name, "This is a web page, XML or JSON, not a table." + Workbooks.SAVE_AS);
    }
    List<String> notes = new ArrayList<>();
    if (guessed) {
      notes.add(
          "It is not Unicode, and was read as Windows-1252. If letters look wrong, choose another encoding.");
    }
    Sheet sheet = Sheet.of(name, CsvSheets.parse(name, text, separator, notes));
    return List.of(SplitDates.joined(sheet).readAs(guessed ? decoded.charset() : given));
  }

  private static TextFiles.Decoded decode(String name, byte[] bytes, Charset charset)
      throws BadFileException {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return TextFiles.decode(name, text.getBytes(StandardCharsets.UTF_8));
    } catch (CharacterCodingException e) {
      throw new BadFileException(name, "This is not " + charset + " text");
    }
  }

  public static BadFileException tooMany(String file, int most, String things) {
    return Cells.tooMany(file, most, things);
  }
}
