package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Tells the rows that name an exam from the rows of its students below. */
final class BlockLayout {
  private static final Pattern LABELLED = Pattern.compile("([\\p{L} .]{1,30}): ?(\\S.*)");

  private static final int SAMPLE = 5000;

  private final Sheet sheet;
  private final Spellings known;
  private final int[] rows;
  private final String studentPattern;

  BlockLayout(Sheet sheet, int firstRow, Spellings known) {
    this(sheet, firstRow, known, Integer.MAX_VALUE);
  }

  /** From the first exam on, though "Module: MATH101" looks like a title. */
  static Plan rows(Sheet sheet) {
    Plan plain = HeaderRows.without(sheet, Role.ENROLMENTS);
    int first =
        sheet
            .rowsFrom(0)
            .takeWhile(row -> row < plain.firstRow())
            .filter(
                row ->
                    Text.hasDigit(code(sheet.filled(row)))
                        && !sheet.filled(row).get(0).startsWith(code(sheet.filled(row))))
            .max()
            .orElse(plain.firstRow());
    return Plan.blank(sheet, Role.ENROLMENTS, Plan.NO_HEADER, first);
  }

  /** Gives the columns that have students' ids and names their fields. */
  static Plan columns(Plan plan, Spellings known) {
    Sheet sheet = plan.sheet();
    BlockLayout blocks = new BlockLayout(sheet, plan.firstRow(), known);
    BitSet headings = blocks.headings();
    Field[] fields = new Field[sheet.width()];
    Arrays.fill(fields, Field.IGNORED);
    sheet
        .rowsFrom(plan.firstRow())
        .filter(row -> !headings.get(row) && !isCaption(sheet.filled(row)))
        .forEach(
            row -> {
              for (int column = 0; column < sheet.row(row).size(); column++) {
                String cell = sheet.cell(row, column);
                boolean first = cell.equals(lead(sheet.filled(row)));
                if (fields[column] != Field.STUDENT
                    && !cell.isEmpty()
                    && (first
                        || (column > sheet.row(row).indexOf(lead(sheet.filled(row)))
                            && Text.hasDigit(cell)
                            && cell.length() * 2 > lead(sheet.filled(row)).length()
                            && blocks.isLikeStudent(cell)))) {
                  fields[column] = Field.STUDENT;
                } else if (fields[column] == Field.IGNORED
                    && cell.matches("\\p{L}[\\p{L}.'-]*,? [\\p{L} .'-]+")
                    && !Arrays.asList(fields).contains(Field.STUDENT_NAME)) {
                  fields[column] = Field.STUDENT_NAME;
                }
              }
            });
    return plan.laidOut(Shape.BLOCKS, List.of(fields));
  }

  /** Whether the table is laid out in blocks at all, going by its start. */
  static boolean suit(Sheet sheet, int firstRow, Spellings known) {
    return new BlockLayout(sheet, firstRow, known, SAMPLE).fit();
  }

  private BlockLayout(Sheet sheet, int firstRow, Spellings known, int mostRows) {
    this.sheet = sheet;
    this.known = known;
    rows =
        sheet
            .rowsFrom(firstRow)
            .limit(mostRows)
            .filter(row -> !isCaption(sheet.filled(row)))
            .toArray();
    studentPattern =
        ColumnSample.commonest(
            Arrays.stream(rows)
                .skip(1)
                .limit(SAMPLE)
                .filter(row -> !known.knows(code(sheet.filled(row))))
                .mapToObj(row -> lead(sheet.filled(row)))
                .flatMap(cell -> Ids.list(cell).stream())
                .map(Ids::pattern));
  }

  /** A line such as "Student ID, Name" or "Total: 23" that each block may repeat. */
  static boolean isCaption(List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    if (first.contains(":")) {
      Heading label = Heading.of(first.split(":", 2)[0]);
      if (label.strange() == 0 && label.says(Topic.COUNT, Topic.STAFF)) {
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
        && Heading.of(text).fit(Field.EXAM) > 4;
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
            known.knows(code(sheet.filled(row)))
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
    String usual = ColumnSample.commonest(Arrays.stream(rows).mapToObj(form));
    // In one class's list nobody comes twice.
    boolean repeats = Arrays.stream(rows).mapToObj(sheet::filled).distinct().count() < rows.length;
    return where(row -> repeats && !form.apply(row).equals(usual));
  }

  private boolean fit() {
    BitSet headings = headings();
    if (headings.cardinality() < 2 || !headings.get(rows[0])) {
      return false;
    }
    long withStudents =
        IntStream.range(1, rows.length)
            .filter(i -> headings.get(rows[i - 1]) && !headings.get(rows[i]))
            .count();
    long distinct = headings.stream().mapToObj(row -> code(sheet.filled(row))).distinct().count();
    boolean narrow = headings.stream().allMatch(row -> sheet.filled(row).size() == 1);
    boolean startsWithExam =
        headings.stream()
            .allMatch(
                row ->
                    known.knows(code(sheet.filled(row)))
                        || !code(sheet.filled(row)).equals(sheet.filled(row).get(0)));
    // With ids of two patterns, a plain list of pairs could pass for blocks.
    boolean studentsOnly =
        count(row -> !headings.get(row) && sheet.filled(row).stream().anyMatch(known::knows)) * 2
            < rows.length - headings.cardinality();
    boolean titled =
        headings.stream()
            .allMatch(
                row ->
                    sheet.filled(row).stream()
                        .skip(1)
                        .noneMatch(
                            cell ->
                                Text.hasDigit(cell)
                                    && !Durations.isDuration(cell)
                                    && Text.words(cell).size() == 1));
    return withStudents * 2 > headings.cardinality()
        && distinct * 2 > headings.cardinality()
        && studentsOnly
        && (narrow || startsWithExam || titled);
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
