package org.examwright.io.sheet.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/**
 * Gathers a file's sheets as they are read, tidying their cells, and stops when there is too much.
 */
final class SheetCollector {
  private final String file;
  private final List<Cells> filled = new ArrayList<>();
  // An exam's code comes on thousands of rows, and is kept once.
  private final Map<String, String> known = new HashMap<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Cells.Area> merged = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final List<String> pending = new ArrayList<>();
  private int pendingRow = -1;
  private int sheetsInFile;
  private long rowsInFile;
  private long cellsInFile;

  SheetCollector(String file) {
    this.file = file;
  }

  /** Sets the row at this index, with blank rows before it if some were left out. */
  void add(int index, List<String> cells) throws BadFileException {
    int size = Cells.widthOf(cells);
    if (size == 0) {
      return;
    }
    rowsInFile += Math.max(0, index + 1L - rows.size());
    require(rowsInFile, Cells.MOST_ROWS, "rows");
    count(size);
    requireColumn(size - 1);
    String[] kept = new String[size];
    Arrays.setAll(kept, column -> known.computeIfAbsent(cells.get(column), Text::tidy));
    while (rows.size() <= index) {
      rows.add(List.of());
    }
    rows.set(index, List.of(kept));
  }

  /** Sets one cell. They may come in any order, though row by row is quickest. */
  void put(int row, int column, String text) throws BadFileException {
    if (text.isEmpty()) {
      return;
    }
    requireColumn(column);
    if (row != pendingRow) {
      flush();
      pendingRow = row;
      pending.addAll(row(row));
    }
    while (pending.size() <= column) {
      pending.add("");
    }
    pending.set(column, text);
  }

  private void flush() throws BadFileException {
    add(pendingRow, pending);
    pending.clear();
    pendingRow = -1;
  }

  private List<String> row(int row) {
    return row < rows.size() ? rows.get(row) : List.of();
  }

  void hide(int row) {
    hiddenRows.set(Math.min(row, Cells.MOST_ROWS));
  }

  void merge(Cells.Area area) {
    merged.add(area);
  }

  void requireColumn(int column) throws BadFileException {
    require(column + 1L, Cells.MOST_COLUMNS, "columns");
  }

  private void count(int cells) throws BadFileException {
    cellsInFile += cells;
    require(cellsInFile, Cells.MOST_CELLS, "cells");
  }

  private void require(long count, int most, String things) throws BadFileException {
    if (count > most) {
      throw Cells.tooMany(file, most, things);
    }
  }

  /** The rows of a text file. */
  List<List<String>> rows() {
    return rows;
  }

  /** Makes a workbook's sheet of the rows so far. The next starts afresh. */
  void endSheet(String tab, boolean hidden) throws BadFileException {
    flush();
    require(++sheetsInFile, Cells.MOST_SHEETS, "sheets");
    List<String> notes = new ArrayList<>();
    long unseen = hiddenRows.stream().filter(row -> !row(row).isEmpty()).count();
    if (unseen > 0) {
      notes.add("Rows that are hidden or filtered out (" + unseen + ") were read like the others.");
    }
    noteFormulas(notes);
    if (fillMergedRows()) {
      notes.add("A cell that is merged down over several rows was read in each of them.");
    }
    if (!rows.isEmpty()) {
      filled.add(new Cells(Text.tidy(tab), List.copyOf(rows), notes, hidden, List.copyOf(merged)));
    }
    rows.clear();
    merged.clear();
    hiddenRows.clear();
  }

  private void noteFormulas(List<String> notes) {
    for (int row = 0; known.containsKey(Ids.NO_VALUE) && row < rows.size(); row++) {
      int column = rows.get(row).indexOf(Ids.NO_VALUE);
      if (column >= 0) {
        notes.add(
            "It has formulas that were never worked out, the first in "
                + Cells.letter(column)
                + (row + 1)
                + ". Open the workbook in your spreadsheet program and save it again.");
        return;
      }
    }
  }

  /** A row with nothing else in it stays blank: there, a merged cell is only a tall heading. */
  private boolean fillMergedRows() throws BadFileException {
    boolean any = false;
    for (Cells.Area area : merged) {
      List<String> first = row(area.top());
      String text = area.left() < first.size() ? first.get(area.left()) : "";
      int last = text.isEmpty() ? area.top() : Math.min(area.bottom(), rows.size() - 1);
      count(last - area.top());
      for (int row = area.top() + 1; row <= last; row++) {
        if (!row(row).isEmpty()) {
          put(row, area.left(), text);
          any = true;
        }
      }
    }
    flush();
    return any;
  }

  /** The sheets that have anything in them. */
  List<Cells> filled() {
    return filled;
  }
}
