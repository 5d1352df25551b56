package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Text;

/** A sheet as columns under a row of headings, before anything is known of what they hold. */
final class Table {
  private static final int MOST_CELLS = 400_000;
  private static final int MOST_ABOVE = 30;
  private static final int BELOW = 20;

  /** With no role, and no use for any column. */
  final Plan blank;

  final List<Column> columns;
  private final Map<List<Object>, Column> joined = new HashMap<>();

  Table(Plan rows, int mostRows) {
    Sheet sheet = rows.sheet();
    blank = Plan.blank(sheet, Role.UNUSED, rows.headerRow(), rows.firstRow());
    List<String> header = sheet.row(rows.headerRow());
    int[] data =
        sheet
            .rowsFrom(rows.firstRow())
            .filter(row -> !sheet.row(row).equals(header))
            .limit(Math.min(mostRows, Math.max(50, MOST_CELLS / Math.max(1, sheet.width()))))
            .toArray();
    columns =
        IntStream.range(0, sheet.width())
            .mapToObj(
                at ->
                    new Column(
                        rows.heading(at),
                        List.of(at),
                        Arrays.stream(data).mapToObj(row -> sheet.cell(row, at)).toList()))
            .toList();
  }

  /** Two columns that are read as one. */
  Column joined(Column first, Column second, String title, BinaryOperator<String> join) {
    return joined.computeIfAbsent(
        List.of(first, second, title),
        key ->
            new Column(
                title,
                List.of(first.index(), second.index()),
                IntStream.range(0, first.cells.size())
                    .mapToObj(
                        row ->
                            join.apply(
                                Ids.tidy(first.cells.get(row)), Ids.tidy(second.cells.get(row))))
                    .toList()));
  }

  List<Column> filled() {
    return columns.stream().filter(column -> !column.isEmpty()).toList();
  }

  /** Whether it has headings that we can go by. */
  boolean isHeaded() {
    return columns.stream().anyMatch(column -> column.heading.isKnown());
  }

  /** A plan with the sheet's row of headings, below any title, or else its first row of data. */
  static Plan findRows(Sheet sheet, Role role) {
    int[] rows = sheet.rowsFrom(0).limit(MOST_ABOVE + BELOW).toArray();
    int width =
        Arrays.stream(rows)
            .map(row -> sheet.filled(row).size())
            .sorted()
            .skip(rows.length * 2L / 3)
            .findFirst()
            .orElse(0);
    int header = Plan.NO_HEADER;
    int first = -1;
    int best = 0;
    for (int i = 0, data = 0; i < Math.min(rows.length, MOST_ABOVE) && data < 3; i++) {
      boolean title = isTitle(sheet.filled(rows[i]), width);
      int score =
          title || (first >= 0 && i == rows.length - 1)
              ? 0
              : likenessToHeader(sheet, rows[i], first < 0);
      first = first < 0 && !title ? rows[i] : first;
      data += score < 0 && sheet.filled(rows[i]).size() >= width ? 1 : 0;
      if (score > best) {
        header = rows[i];
        best = score;
      }
    }
    return Plan.blank(
        sheet, role, header, header == Plan.NO_HEADER ? Math.max(0, first) : header + 1);
  }

  /** A line of words that is narrower than the table, or a label and its value. */
  private static boolean isTitle(List<String> cells, int width) {
    String first = cells.get(0);
    int words = Text.words(first).size();
    return first.endsWith(":")
        || first.startsWith("# ")
        || (cells.size() < width && words > 3)
        || (cells.size() == 1
            && (width > 1
                ? !Kind.CODE.has(first) || (words > 1 && !Kind.EXAM_CODE.has(first))
                : words > 2 && !Heading.of(first).names(Field.STUDENT)));
  }

  /** Headings are words that headings use, or words above numbers. Nothing below is like them. */
  private static int likenessToHeader(Sheet sheet, int row, boolean first) {
    int score = 0;
    for (int at = 0; at < Math.min(sheet.row(row).size(), MOST_ABOVE); at++) {
      int column = at;
      String cell = sheet.cell(row, at);
      Heading heading = Heading.of(cell);
      List<String> below =
          sheet
              .rowsFrom(row + 1)
              .limit(BELOW)
              .filter(other -> !sheet.row(other).equals(sheet.row(row)))
              .mapToObj(other -> sheet.cell(other, column))
              .filter(other -> !other.isEmpty())
              .toList();
      boolean known = heading.isKnown();
      if (!Text.hasDigit(cell)) {
        // "Main Hall" above "Sports Hall" is data, but "room" above either is a heading.
        boolean alike =
            known
                && !cell.equalsIgnoreCase(Field.ROOM.key())
                && 3
                        * below.stream()
                            .filter(
                                other ->
                                    Heading.of(other).topics().equals(heading.topics())
                                        && !Text.hasDigit(other))
                            .count()
                    > below.size();
        boolean rule = at == 0 && RuleWords.kind(cell).isPresent();
        boolean aboveNumbers = 2 * below.stream().filter(Text::hasDigit).count() > below.size();
        score +=
            rule
                ? -9
                : known && !alike
                    ? 4 - Math.min(2, heading.strange())
                    : first && aboveNumbers && !cell.isEmpty() ? 1 : 0;
      } else {
        String form = form(cell);
        boolean value =
            below.stream().map(Table::form).anyMatch(form::equals)
                || (Character.isDigit(cell.charAt(0)) && Durations.isDuration(cell));
        score += value ? -5 : known ? 3 : below.isEmpty() ? -1 : 0;
      }
    }
    return score;
  }

  /** "Student 1" and "Student 22" have one form, and so have MATH101 and ART9. */
  static String form(String cell) {
    return cell.replaceAll("\\d+", "9").replaceAll("\\p{Lu}+", "A").replaceAll("\\p{Ll}+", "a");
  }
}
