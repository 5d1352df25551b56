package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/** Tells the rows that name an exam from the rows of its students below. */
final class BlockLayout {
  private static final Pattern LABELLED = Pattern.compile("([\\p{L} .]{1,30}): ?(\\S.*)");

  private static final int SAMPLE = 5000;

  private final Sheet sheet;
  private final Predicate<String> known;
  private final int[] rows;
  private final String studentPattern;

  BlockLayout(Sheet sheet, int firstRow, Predicate<String> known) {
    this.sheet = sheet;
    this.known = known;
    rows = sheet.rowsFrom(firstRow).filter(row -> !isCaption(sheet.filled(row))).toArray();

    studentPattern =
        commonest(
            Arrays.stream(rows)
                .skip(1)
                .limit(SAMPLE)
                .filter(row -> !known.test(code(sheet.filled(row))))
                .mapToObj(row -> lead(sheet.filled(row)))
                .flatMap(cell -> Ids.list(cell).stream())
                .map(Ids::pattern));
  }

  /** From the first exam on, though "Module: MATH101" looks like a title. */
  static int firstRow(Plan list) {
    Sheet sheet = list.sheet();
    return sheet
        .rowsFrom(0)
        .takeWhile(row -> row < list.firstRow())
        .filter(
            row ->
                Kind.CODE.has(code(sheet.filled(row)).split(" - |: ", 2)[0])
                    && !isCaption(sheet.filled(row)))
        .max()
        .orElse(list.firstRow());
  }

  /** Those that name an exam or a student. */
  int[] rows() {
    return rows;
  }

  /** Notes the columns in which a row of students has ids and names. */
  void noteColumns(int row, Map<Integer, Field> uses) {
    String lead = lead(sheet.filled(row));
    for (int column = sheet.row(row).indexOf(lead); column < sheet.row(row).size(); column++) {
      String cell = sheet.cell(row, column);
      if (cell.equals(lead)
          || (Text.hasDigit(cell) && 2 * cell.length() > lead.length() && isLikeStudent(cell))) {
        uses.put(column, Field.STUDENT);
      } else if (cell.contains(" ")
          && !Text.hasDigit(cell)
          && !uses.containsValue(Field.STUDENT_NAME)) {
        uses.putIfAbsent(column, Field.STUDENT_NAME);
      }
    }
  }

  private static String commonest(Stream<String> items) {
    return items
        .collect(Collectors.groupingBy(item -> item, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** A line such as "Student ID, Name" or "Total: 23" that each block may repeat. */
  static boolean isCaption(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    if (first.contains(":")) {
      Heading label = Heading.of(first.split(":", 2)[0]);
      if (label.strange() == 0 && label.says(Topic.COUNT, Topic.SUM, Topic.STAFF, Topic.TEACHER)) {
        return true;
      }
    }
    return cells.stream().noneMatch(Text::hasDigit)
        && cells.stream()
            .allMatch(cell -> Heading.of(cell).isKnown() && Heading.of(cell).strange() == 0);
  }

  /** A row's first cell, or its second if the first only numbers the students. */
  static String lead(List<String> cells) {
    boolean numbered =
        cells.size() > 1
            && cells.get(0).matches("[1-9]\\d{0,2}\\.?")
            && cells.get(1).length() > 4
            && Text.hasDigit(cells.get(1));
    return cells.get(numbered ? 1 : 0);
  }

  /** The exam that a heading row names, with any "Course:" before it taken off. */
  static String code(List<String> cells) {
    String first = cells.get(0);
    if (cells.size() > 1 && isLabel(first)) {
      return cells.get(1);
    }
    Matcher labelled = LABELLED.matcher(first);
    return labelled.matches() && isLabel(labelled.group(1))
        ? labelled.group(2)
        : first.replaceFirst(":$", "");
  }

  private static boolean isLabel(String text) {
    return !Text.hasDigit(text)
        && Heading.of(text).strange() == 0
        && Heading.of(text).names(Field.EXAM);
  }

  boolean isLikeStudent(String cell) {
    List<String> items = Ids.list(cell);
    return cell.startsWith("[")
        || items.size() > 1
        || (items.size() == 1 && Ids.pattern(items.get(0)).equals(studentPattern));
  }

  /** The rows that begin a block, by the surest sign that the table gives. */
  BitSet headings() {
    if (rows.length == 0) {
      return new BitSet();
    }
    int margin = sheet.indent(rows[0]);
    IntPredicate named =
        row ->
            known.test(code(sheet.filled(row)))
                || !code(sheet.filled(row)).equals(sheet.filled(row).get(0));
    IntPredicate afterGap = row -> row == rows[0] || sheet.row(row - 1).isEmpty();
    IntPredicate unlike = row -> !isLikeStudent(lead(sheet.filled(row)));
    if (count(row -> sheet.indent(row) > margin) * 3 >= rows.length) {
      return where(row -> sheet.indent(row) <= margin);
    }
    if (count(row -> sheet.filled(row).get(0).startsWith("[")) * 3 >= rows.length) {
      return where(row -> !sheet.filled(row).get(0).startsWith("["));
    }
    boolean gaps = count(afterGap) > 1 && count(afterGap) * 2 <= rows.length + 1;
    if (gaps && (count(afterGap.and(unlike)) == 0 || count(afterGap.and(unlike.negate())) == 0)) {
      Set<String> patterns = patternsOf(afterGap.and(unlike));
      return where(afterGap.or(unlike.and(named.or(row -> patterns.contains(pattern(row))))));
    }
    if (count(named) > 0) {
      Set<String> patterns = patternsOf(named);
      return where(
          named.or(
              unlike.and(
                  afterGap.or(
                      row -> patterns.contains(pattern(row)) || pattern(row).startsWith("AA")))));
    }
    IntPredicate alone = row -> sheet.filled(row).size() == 1;
    boolean wide = count(alone) * 2 <= rows.length + 1 && alone.test(rows[0]);
    if (wide && count(unlike.and(alone)) == 0) {
      return where(alone);
    }
    return unlike.test(rows[0]) || count(alone) < rows.length ? where(unlike) : byExactForm();
  }

  /** Where codes and ids share a pattern, ids still share their letters and their length. */
  private BitSet byExactForm() {
    IntFunction<String> form = row -> Ids.tidy(sheet.filled(row).get(0)).replaceAll("\\d", "9");
    String usual = commonest(Arrays.stream(rows).mapToObj(form));
    // In one class's list nobody comes twice.
    boolean repeats = Arrays.stream(rows).mapToObj(sheet::filled).distinct().count() < rows.length;
    return where(row -> repeats && !form.apply(row).equals(usual));
  }

  private String pattern(int row) {
    return Ids.pattern(code(sheet.filled(row)));
  }

  private Set<String> patternsOf(IntPredicate test) {
    return Arrays.stream(rows).filter(test).mapToObj(this::pattern).collect(Collectors.toSet());
  }

  private long count(IntPredicate test) {
    return Arrays.stream(rows).filter(test).count();
  }

  private BitSet where(IntPredicate test) {
    BitSet found = new BitSet();
    Arrays.stream(rows).filter(test).forEach(found::set);
    return found;
  }
}
