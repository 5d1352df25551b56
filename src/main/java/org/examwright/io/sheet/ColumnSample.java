package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/**
 * A sample of one column's data, for guessing what it holds.
 *
 * @param cells those that are not blank
 * @param rows how many rows the sample covers
 */
record ColumnSample(int index, String title, Heading heading, List<String> cells, int rows) {
  private static final int SAMPLE_CELLS = 400_000;
  private static final int MOST_TRIED = 300;
  private static final double MOST = 0.8;

  static List<ColumnSample> of(Plan plan) {
    Sheet sheet = plan.sheet();
    List<String> header = sheet.row(plan.headerRow());
    int[] rows =
        sheet
            .rowsFrom(plan.firstRow())
            .filter(row -> !sheet.row(row).equals(header))
            .limit(Math.max(50, SAMPLE_CELLS / (sheet.width() + 20)))
            .toArray();
    return IntStream.range(0, sheet.width())
        .mapToObj(
            column ->
                new ColumnSample(
                    column,
                    plan.heading(column),
                    Heading.of(plan.heading(column)),
                    Arrays.stream(rows)
                        .mapToObj(row -> sheet.cell(row, column))
                        .filter(cell -> !Ids.tidy(cell).isEmpty())
                        .toList(),
                    rows.length))
        .toList();
  }

  /** The part of its cells, from 0 to 1, that pass the test. */
  double share(Predicate<String> test) {
    int tried = Math.min(cells.size(), MOST_TRIED);
    return IntStream.range(0, tried)
        .map(i -> test.test(cells.get((int) ((long) i * cells.size() / tried))) ? 1 : 0)
        .average()
        .orElse(0);
  }

  boolean mostly(Predicate<String> test) {
    return share(test) >= (cells.size() < 10 ? 0.6 : MOST);
  }

  int distinct() {
    return new HashSet<>(cells).size();
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  boolean isFull() {
    return !isEmpty() && cells.size() >= MOST * rows;
  }

  boolean isUnique() {
    return !isEmpty() && distinct() >= MOST * cells.size();
  }

  /** Whether it only numbers the rows. */
  boolean isCounter() {
    return cells.size() > 2
        && (cells.get(0).equals("0") || cells.get(0).equals("1"))
        && IntStream.range(0, cells.size())
            .allMatch(
                i -> cells.get(i).equals(Integer.toString(i + Integer.parseInt(cells.get(0)))));
  }

  boolean isCodes() {
    return mostly(cell -> Text.hasDigit(cell) && Text.words(cell).size() <= 2);
  }

  boolean isProse() {
    return mostly(
        cell -> Text.hasLetter(cell) && (!Text.hasDigit(cell) || Text.words(cell).size() > 2));
  }

  boolean isCounts() {
    return mostly(cell -> Ids.wholeNumber(cell).orElse(Integer.MAX_VALUE) < 10_000)
        && share(cell -> cell.matches("0\\d+")) == 0;
  }

  /** Whether its heading says how many there may be, and not how many there are. */
  boolean isLimit() {
    return Text.fold(title).matches("(?s)(.*[ _])?(m[ai][xn]|[ck]ap|limit).*");
  }

  boolean isLists() {
    return cells.stream()
        .limit(MOST_TRIED)
        .map(Ids::list)
        .anyMatch(
            items ->
                items.size() > 1
                    && items.stream()
                        .allMatch(item -> Text.hasDigit(item) && Text.words(item).size() <= 2));
  }

  boolean isDates() {
    return mostly(cell -> !Text.isDigits(cell) && Dates.isDate(DateAndTime.of(cell).date()));
  }

  /** Whether its cells are likely lengths of exams, even without a heading to say so. */
  boolean isLengths() {
    return mostly(
        cell ->
            Durations.isDuration(cell)
                && Durations.parse(cell) <= 6 * 60
                && Durations.parse(cell) >= 15
                && (!Durations.isBare(cell) || Durations.parse(cell) % 15 == 0));
  }

  /** Whether its numbers leave few gaps, as ids that were handed out in turn do. */
  boolean isDense() {
    IntSummaryStatistics numbers = numbers();
    return 2L * distinct() > (long) numbers.getMax() - numbers.getMin();
  }

  /** Whether its numbers run on from 1 or 101, or with no gap at all, as small ids do. */
  boolean isNumberedInTurn() {
    IntSummaryStatistics numbers = numbers();
    return (numbers.getMin() % 100 <= 1 && isDense())
        || (distinct() > 3 && distinct() > numbers.getMax() - numbers.getMin());
  }

  private IntSummaryStatistics numbers() {
    return cells.stream().flatMapToInt(cell -> Ids.wholeNumber(cell).stream()).summaryStatistics();
  }

  /** How many different pairs its rows make with the other's, or -1 if their blanks differ. */
  long pairsWith(ColumnSample other) {
    return cells.size() != other.cells.size()
        ? -1
        : IntStream.range(0, cells.size())
            .mapToObj(i -> cells.get(i) + "\n" + other.cells.get(i))
            .distinct()
            .count();
  }

  /** The commonest pattern of letters and digits among its codes. */
  String pattern() {
    return commonest(cells.stream().limit(MOST_TRIED).map(Ids::pattern));
  }

  static String commonest(Stream<String> items) {
    return items
        .collect(Collectors.groupingBy(item -> item, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
