package org.examwright.io.itc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Words;

/** One line of an ITC file, cut at its commas. */
record ItcLine(String file, int number, List<String> cells) {
  /** Empty cells at the end, as a spreadsheet leaves them, are dropped. */
  static ItcLine of(String file, int number, String text) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= text.length(); ) {
      int comma = text.indexOf(',', start);
      int end = comma < 0 ? text.length() : comma;
      cells.add(text.substring(start, end).strip());
      start = end + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new ItcLine(file, number, cells);
  }

  BadFileException fault(String reason) {
    return BadFileException.atLine(file, number, reason);
  }

  void requireCells(int count, String form) throws BadFileException {
    if (cells.size() != count) {
      throw fault(
          "Expected \""
              + form
              + "\" but found "
              + BadFileException.quote(String.join(", ", cells)));
    }
  }

  /** The cell in capitals, for a keyword. */
  String word(int cell) {
    return cells.get(cell).toUpperCase(Locale.ROOT);
  }

  int whole(int cell, String what, int most) throws BadFileException {
    return whole(cells.get(cell), what, most);
  }

  int whole(String text, String what, int most) throws BadFileException {
    long value = valueOf(text);
    if (value < 0 || value > most) {
      throw fault(
          what
              + " must be a whole number from 0 to "
              + most
              + ", not "
              + BadFileException.quote(text));
    }
    return (int) value;
  }

  /** The position of one of {@code count} exams, periods or rooms. */
  int position(int cell, String noun, int count) throws BadFileException {
    String text = cells.get(cell);
    long value = valueOf(text);
    if (value < 0) {
      throw fault("Expected the " + noun + "'s number but found " + BadFileException.quote(text));
    }
    if (value >= count) {
      throw fault(
          "There is no "
              + noun
              + " "
              + BadFileException.quote(text)
              + ": the problem has "
              + Words.count(count, noun)
              + ", counted from 0");
    }
    return (int) value;
  }

  /** The value of plain digits, capped just above the largest int, or -1 for anything else. */
  static long valueOf(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int at = 0; at < text.length(); at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = Math.min(10 * value + digit, Integer.MAX_VALUE + 1L);
    }
    return value;
  }
}
