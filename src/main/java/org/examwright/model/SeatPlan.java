package org.examwright.model;

import java.util.List;
import java.util.Locale;

/**
 * A room's desks. With rows, they are {@code A1} onwards, and row A is by the door. Without, they
 * are numbered from 1. A desk's index counts along each row in turn, from 0.
 *
 * @param blocked the labels of desks that are missing or broken
 */
public record SeatPlan(int rows, int columns, List<String> blocked) {
  public static final SeatPlan NONE = new SeatPlan(0, 0, List.of());

  private static final int LETTERS = 26;

  public SeatPlan {
    Limits.requireBetween(rows, 0, 500, "The number of rows");
    Limits.requireBetween(columns, 0, 500, "The number of columns");
    if ((rows == 0) != (columns == 0)) {
      throw new InvalidValueException("A seat plan needs both rows and columns");
    }
    blocked = Limits.words(blocked.stream().map(seat -> seat.toUpperCase(Locale.ROOT)).toList());
    for (String seat : blocked) {
      if (index(seat, rows, columns) < 0) {
        throw new InvalidValueException("The room has no seat " + seat + " to block");
      }
    }
  }

  public boolean hasRows() {
    return rows > 0;
  }

  public String label(int index) {
    return hasRows()
        ? rowName(index / columns) + (index % columns + 1)
        : Integer.toString(index + 1);
  }

  /** A to Z, then AA. */
  public static String rowName(int row) {
    return (row < LETTERS ? "" : rowName(row / LETTERS - 1)) + (char) ('A' + row % LETTERS);
  }

  /** The index of a {@link #label}, or -1 for any other text. */
  public int index(String label) {
    return index(label, rows, columns);
  }

  private static int index(String label, int rows, int columns) {
    int row = 0;
    int number = 0;
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      if (c >= 'A' && c <= 'Z' && number == 0 && at < 2) {
        row = row * LETTERS + c - 'A' + 1;
      } else if (c >= (number == 0 ? '1' : '0') && c <= '9' && number <= Limits.SEATS) {
        number = 10 * number + c - '0';
      } else {
        return -1;
      }
    }
    if (rows == 0) {
      return row == 0 ? number - 1 : -1;
    }
    return row < 1 || row > rows || number < 1 || number > columns
        ? -1
        : (row - 1) * columns + number - 1;
  }
}
