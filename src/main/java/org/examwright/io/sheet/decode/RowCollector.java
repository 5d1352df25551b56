package org.examwright.io.sheet.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.io.sheet.values.Text;

/** Tidies a file's rows as they are read, and stops when there are too many. */
final class RowCollector {
  private final String file;
  // An exam's code comes on thousands of rows, and is kept once.
  private final Map<String, String> known = new HashMap<>();
  private List<List<String>> rows = new ArrayList<>();
  private long rowsInFile;
  private long cellsInFile;

  RowCollector(String file) {
    this.file = file;
  }

  /** Adds a row at this index, with blank rows before it if some were left out. */
  void add(int index, List<String> cells) throws BadFileException {
    int size = Sheet.widthOf(cells);
    if (size == 0) {
      return;
    }
    rowsInFile += Math.max(1, index + 1L - rows.size());
    cellsInFile += size;
    if (rowsInFile > SheetFiles.MOST_ROWS) {
      throw SheetFiles.tooMany(file, SheetFiles.MOST_ROWS, "rows");
    }
    if (cellsInFile > SheetFiles.MOST_CELLS) {
      throw SheetFiles.tooMany(file, SheetFiles.MOST_CELLS, "cells");
    }
    if (size > SheetFiles.MOST_COLUMNS) {
      throw SheetFiles.tooMany(file, SheetFiles.MOST_COLUMNS, "columns");
    }
    String[] kept = new String[size];
    Arrays.setAll(kept, column -> known.computeIfAbsent(cells.get(column), Text::tidy));
    while (rows.size() < index) {
      rows.add(List.of());
    }
    rows.add(List.of(kept));
  }

  /** The rows so far; the next sheet starts afresh. */
  List<List<String>> take() {
    List<List<String>> taken = rows;
    rows = new ArrayList<>();
    return taken;
  }
}
