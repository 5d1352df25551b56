package org.examwright.io.sheet.decode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.io.sheet.values.Text;

/** Reads the sheets of an xlsx workbook. */
public final class Workbooks {
  // From the zip format.
  private static final int NAME_LENGTH_IN_HEADER = 26;
  private static final int NAME_IN_HEADER = 30;
  private static final int COUNT_IN_ENDING = 10;
  private static final int COUNT_IS_ELSEWHERE = 0xFFFF;
  private static final int LONGEST_ENDING = 22 + 0xFFFF;

  private Workbooks() {}

  public static List<Sheet> read(String name, byte[] bytes) throws BadFileException {
    List<Sheet> sheets = new ArrayList<>();
    try {
      boolean styled = inspect(name, bytes);
      try (var book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
        var tabs = book.getSheets().toList();
        if (tabs.size() > SheetFiles.MOST_SHEETS) {
          throw SheetFiles.tooMany(name, SheetFiles.MOST_SHEETS, "sheets");
        }
        RowCollector rows = new RowCollector(name);
        CellText text = new CellText(book.isDate1904());
        for (var tab : tabs) {
          List<String> notes;
          try (Stream<Row> stream = tab.openStream()) {
            notes = collect(stream.iterator(), text, rows);
          }
          SheetVisibility shown = tab.getVisibility();
          boolean hidden = shown == SheetVisibility.HIDDEN || shown == SheetVisibility.VERY_HIDDEN;
          sheets.add(new Sheet(name, Text.tidy(tab.getName()), rows.take(), notes, hidden));
        }
      }
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whatever exception its parser met.
      BadFileException damaged =
          new BadFileException(
              name,
              "The workbook is damaged or cut short. Open it in your spreadsheet program and save it again");
      damaged.initCause(e);
      throw damaged;
    }
    sheets.removeIf(sheet -> sheet.height() == 0);
    if (sheets.isEmpty()) {
      throw new BadFileException(name, "The workbook is empty");
    }
    return sheets;
  }

  private static List<String> collect(Iterator<Row> source, CellText text, RowCollector rows)
      throws BadFileException {
    int hidden = 0;
    List<String> cells = new ArrayList<>();
    while (source.hasNext()) {
      Row row = source.next();
      cells.clear();
      for (Cell cell : row) {
        cells.add(cell == null ? "" : text.of(cell));
      }
      rows.add(row.getRowNum() - 1, cells);
      hidden += row.isHidden() ? 1 : 0;
    }
    return hidden == 0
        ? List.of()
        : List.of(
            "Rows that are hidden or filtered out (" + hidden + ") were read like the others.");
  }

  /**
   * Refuses an archive that is no workbook or unzips to too much, and says whether it has styles.
   * The sizes that it declares give a quick answer, but may be false, so the bytes are counted too.
   */
  private static boolean inspect(String name, byte[] bytes) throws IOException, BadFileException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      requireSmall(name, entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new BadFileException(
            name,
            "This is a zip archive or another kind of document, not an xlsx workbook. Unzip it, or save it as .xlsx or CSV");
      }
      requireEveryPart(entries.size(), bytes);
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        requireOwnName(entry, bytes);
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            requireSmall(name, (double) total);
          }
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("The checksum of " + entry.getName() + " is wrong");
          }
        }
      }
      return entries.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
    }
  }

  /**
   * No checksum covers a part's name, and the library reads on without a part that it cannot find.
   * But the name is stored twice.
   */
  private static void requireOwnName(ZipArchiveEntry entry, byte[] bytes) throws IOException {
    int header = Math.toIntExact(entry.getLocalHeaderOffset());
    int from = header + NAME_IN_HEADER;
    int to = from + twoBytes(bytes, header + NAME_LENGTH_IN_HEADER);
    if (!Arrays.equals(entry.getRawName(), Arrays.copyOfRange(bytes, from, to))) {
      throw new IOException("The name of " + entry.getName() + " is damaged");
    }
  }

  /**
   * The library stops at a damaged line of the index, whose last record says how many there are.
   */
  private static void requireEveryPart(int found, byte[] bytes) throws IOException {
    int from = Math.max(0, bytes.length - LONGEST_ENDING);
    String ending = new String(bytes, from, bytes.length - from, StandardCharsets.ISO_8859_1);
    int declared = twoBytes(bytes, from + ending.lastIndexOf("PK\5\6") + COUNT_IN_ENDING);
    if (found < declared && declared != COUNT_IS_ELSEWHERE) {
      throw new IOException("The index lists " + found + " of " + declared + " parts");
    }
  }

  private static int twoBytes(byte[] bytes, int at) {
    return Byte.toUnsignedInt(bytes[at]) + (Byte.toUnsignedInt(bytes[at + 1]) << 8);
  }

  private static void requireSmall(String name, double unzipped) throws BadFileException {
    if (unzipped > SheetFiles.MOST_UNZIPPED_BYTES) {
      throw new BadFileException(
          name,
          "Unzipped, the workbook is larger than the limit of "
              + (SheetFiles.MOST_UNZIPPED_BYTES >> 20)
              + " MB");
    }
  }
}
