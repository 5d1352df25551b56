package org.examwright.io.sheet;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/**
 * Joins a date that has columns for its day, month and year, and a time that has columns for its
 * hour and minute, so that every later step meets them whole.
 */
final class SplitDates {
  private static final int MOST_ABOVE = 30;
  private static final int SAMPLE_ROWS = 200;
  private static final int EARLIEST_HOUR = 7;
  private static final Pattern DAY =
      heading("day( of (the )?month)?|date|dd|jour|tag|dia|giorno|dag|gun");
  private static final Pattern MONTH = heading("month|mm|mois|monat|mes|mese|maand|ay");
  private static final Pattern YEAR = heading("year|yr|yy|yyyy|annee|jahr|ano|anno|jaar|yil");
  private static final Pattern HOUR = heading("hour|hr|hh|heure|stunde|hora|ora|uur");
  private static final Pattern MINUTE = heading("minutes?|mins?|mm|minuto|minuut");

  private final int header;
  private Sheet sheet;

  private SplitDates(Sheet sheet, int header) {
    this.sheet = sheet;
    this.header = header;
  }

  private static Pattern heading(String words) {
    return Pattern.compile("((exam|start|begin|from|end|finish|to)[ _]?)?(" + words + ")");
  }

  static Sheet joined(Sheet sheet) {
    for (int row : sheet.rowsFrom(0).limit(MOST_ABOVE).toArray()) {
      SplitDates split = new SplitDates(sheet, row);
      split.joinTimes(split.joinDate());
      if (!split.sheet.equals(sheet)) {
        return split.sheet;
      }
    }
    return sheet;
  }

  private boolean joinDate() {
    int month =
        first(MONTH, cell -> isWithin(cell, 1, 12) || CalendarWords.month(cell).isPresent());
    int day = month < 0 ? -1 : first(DAY, cell -> isWithin(cell, 1, 31));
    if (day < 0) {
      return false;
    }
    int year = first(YEAR, cell -> isWithin(cell, 1900, 2200) || isWithin(cell, 20, 69));
    List<String> months = filledDown(month);
    List<String> years = filledDown(year);
    join(
        year < 0 ? List.of(day, month) : List.of(day, month, year),
        "date",
        row -> (cell(row, day) + " " + monthName(months.get(row)) + " " + years.get(row)).strip());
    return true;
  }

  /** An hour with no minutes may number a school's lessons, unless its date was in parts too. */
  private void joinTimes(boolean dated) {
    for (int hour : headed(HOUR).toArray()) {
      if (headed(MINUTE).anyMatch(column -> column == hour + 1)
          && holds(hour, cell -> isWithin(cell, 1, 23))
          && sample(hour).stream().anyMatch(cell -> isWithin(cell, EARLIEST_HOUR, 23))
          && holds(hour + 1, cell -> isWithin(cell, 0, 59))) {
        join(List.of(hour, hour + 1), "time", row -> clock(cell(row, hour), cell(row, hour + 1)));
      } else if (dated && holds(hour, cell -> isWithin(cell, EARLIEST_HOUR, 23))) {
        join(List.of(hour), "time", row -> clock(cell(row, hour), ""));
      }
    }
  }

  private IntStream headed(Pattern heading) {
    return IntStream.range(0, sheet.row(header).size())
        .filter(column -> heading.matcher(Text.fold(sheet.cell(header, column))).matches());
  }

  /** The first column with such a heading and such cells, or -1. */
  private int first(Pattern heading, Predicate<String> cells) {
    return headed(heading).filter(column -> holds(column, cells)).findFirst().orElse(-1);
  }

  private boolean holds(int column, Predicate<String> test) {
    List<String> cells = sample(column);
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  private List<String> sample(int column) {
    return sheet
        .rowsFrom(header + 1)
        .limit(SAMPLE_ROWS)
        .mapToObj(row -> cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private String cell(int row, int column) {
    String cell = Ids.tidy(sheet.cell(row, column));
    OptionalInt number = Text.isDigits(cell) ? OptionalInt.empty() : Ids.wholeNumber(cell);
    return number.isPresent() ? Integer.toString(number.getAsInt()) : cell;
  }

  /** A month or a year may be written only where it changes. */
  private List<String> filledDown(int column) {
    List<String> cells = new ArrayList<>();
    String above = "";
    for (int row = 0; row < sheet.height(); row++) {
      above = row <= header || cell(row, column).isEmpty() ? above : cell(row, column);
      cells.add(above);
    }
    return cells;
  }

  /** Puts the whole in the first of the columns, and empties the others. */
  private void join(List<Integer> columns, String what, IntFunction<String> whole) {
    int first = columns.get(0);
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < sheet.height(); row++) {
      List<String> cells = new ArrayList<>(sheet.row(row));
      boolean isHeader = cells.equals(sheet.row(header));
      if (isHeader || (row > header && Text.isDigits(cell(row, first)))) {
        for (int column : columns.subList(1, columns.size())) {
          if (column < cells.size()) {
            cells.set(column, "");
          }
        }
        cells.set(first, isHeader ? cells.get(first) : whole.apply(row));
      }
      rows.add(List.copyOf(cells.subList(0, Sheet.widthOf(cells))));
    }
    String letters = Words.list(columns.stream().sorted().map(Sheet::letter).toList());
    sheet =
        sheet.withRows(
            rows,
            columns.size() == 1
                ? "The hours in column " + letters + " were read as times of day."
                : "Columns "
                    + letters
                    + " were read as one "
                    + what
                    + ", in "
                    + Sheet.letter(first)
                    + ".");
  }

  private static boolean isWithin(String cell, int least, int most) {
    return cell.matches("\\d{1,4}")
        && Integer.parseInt(cell) >= least
        && Integer.parseInt(cell) <= most;
  }

  /** By name, since 7 and 1 could be taken either way round. */
  private static String monthName(String cell) {
    return isWithin(cell, 1, 12)
        ? Month.of(Integer.parseInt(cell)).getDisplayName(TextStyle.SHORT, Locale.US)
        : Text.hasLetter(cell) ? cell : "(month " + cell + ")";
  }

  private static String clock(String hour, String minute) {
    return hour + ":" + "0".repeat(Math.max(0, 2 - minute.length())) + minute;
  }
}
