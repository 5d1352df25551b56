package org.examwright.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Text;
import org.jspecify.annotations.Nullable;

/**
 * How one table is to be read: a guess, until the officer corrects it.
 *
 * @param headerRow the row of headings, counted from 0, or {@link #NO_HEADER}
 * @param firstRow the first row of data
 * @param columns what each column holds
 * @param dateOrder null to tell from the column
 * @param durationUnit null to tell from the heading or the column
 * @param firstDay the season's first day, for periods with only a weekday, a day's number or no
 *     year
 * @param doubt what the guess could not settle
 * @param remark why the table is left out or in doubt, as a sentence, or empty
 */
public record Plan(
    Sheet sheet,
    Role role,
    Shape shape,
    int headerRow,
    int firstRow,
    List<Field> columns,
    @Nullable DateOrder dateOrder,
    @Nullable DurationUnit durationUnit,
    @Nullable LocalDate firstDay,
    Doubt doubt,
    String remark,
    Answers answers) {
  public static final int NO_HEADER = -1;

  /** What a guess left for the officer to confirm. */
  public enum Doubt {
    NONE,
    ROLE,
    WHICH_IS_STUDENT,
    /** Its shape or its columns. */
    READING
  }

  public Plan {
    columns = List.copyOf(columns);
  }

  public Plan(
      Sheet sheet,
      Role role,
      Shape shape,
      int headerRow,
      int firstRow,
      List<Field> columns,
      @Nullable DateOrder dateOrder,
      @Nullable DurationUnit durationUnit,
      @Nullable LocalDate firstDay,
      Doubt doubt) {
    this(
        sheet,
        role,
        shape,
        headerRow,
        firstRow,
        columns,
        dateOrder,
        durationUnit,
        firstDay,
        doubt,
        "",
        Answers.NONE);
  }

  public static Plan blank(Sheet sheet, Role role, int headerRow, int firstRow) {
    return new Plan(
        sheet,
        role,
        Shape.PAIRS,
        headerRow,
        firstRow,
        Collections.nCopies(sheet.width(), Field.IGNORED),
        null,
        null,
        null,
        Doubt.NONE);
  }

  /** Says what a column holds, taking that from any other column unless several may hold it. */
  public Plan withColumn(int column, Field field) {
    List<Field> next = new ArrayList<>(columns);
    if (!shape.repeats(field)) {
      Collections.replaceAll(next, field, Field.IGNORED);
    }
    next.set(column, field);
    return laidOut(shape, next).doubting(Doubt.NONE);
  }

  /** Gives these columns the field, and takes it from all others. */
  public Plan withColumns(List<Integer> chosen, Field field) {
    List<Field> next = new ArrayList<>(columns);
    Collections.replaceAll(next, field, Field.IGNORED);
    chosen.forEach(column -> next.set(column, field));
    boolean widens = chosen.size() > 1 && !shape.repeats(field) && role == Role.ENROLMENTS;
    Shape wide =
        field == Field.EXAM ? Shape.STUDENT_ROWS : field == Field.STUDENT ? Shape.EXAM_ROWS : shape;
    return laidOut(widens ? wide : shape, next).doubting(Doubt.NONE);
  }

  public Plan withDateOrder(@Nullable DateOrder order) {
    return edited(next -> next.dateOrder = order);
  }

  public Plan withDurationUnit(@Nullable DurationUnit unit) {
    return edited(next -> next.durationUnit = unit);
  }

  public Plan withFirstDay(@Nullable LocalDate day) {
    return edited(next -> next.firstDay = day);
  }

  public Plan withAnswers(UnaryOperator<Answers> change) {
    return edited(next -> next.answers = change.apply(answers));
  }

  /** The same table, not used, and why. */
  public Plan leftOut(String why) {
    return blank(sheet, Role.UNUSED, headerRow, firstRow).edited(next -> next.remark = why);
  }

  /** A plan's parts, to be changed. */
  final class Parts {
    Sheet sheet = sheet();
    Shape shape = shape();
    int headerRow = headerRow();
    int firstRow = firstRow();
    List<Field> columns = columns();
    @Nullable DateOrder dateOrder = dateOrder();
    @Nullable DurationUnit durationUnit = durationUnit();
    @Nullable LocalDate firstDay = firstDay();
    Doubt doubt = doubt();
    String remark = remark();
    Answers answers = answers();
  }

  Plan edited(Consumer<Parts> edit) {
    Parts next = new Parts();
    edit.accept(next);
    return new Plan(
        next.sheet,
        role,
        next.shape,
        next.headerRow,
        next.firstRow,
        next.columns,
        next.dateOrder,
        next.durationUnit,
        next.firstDay,
        next.doubt,
        next.remark,
        next.answers);
  }

  /** Empty if the table has no header. */
  public String heading(int column) {
    return sheet.cell(headerRow, column);
  }

  public boolean has(Field field) {
    return columns.contains(field);
  }

  public Plan laidOut(Shape layout, List<Field> fields) {
    return edited(
        next -> {
          next.shape = layout;
          next.columns = fields;
        });
  }

  public Plan doubting(Doubt open) {
    return edited(next -> next.doubt = open);
  }

  /** The first column that holds the field, or -1. */
  public int column(Field field) {
    return columns.indexOf(field);
  }

  public List<Integer> columnsOf(Field field) {
    return IntStream.range(0, columns.size())
        .filter(column -> columns.get(column) == field)
        .boxed()
        .toList();
  }

  /** The field's cells that are not blank. */
  public List<String> values(Field field) {
    int column = column(field);
    return column < 0
        ? List.of()
        : sheet
            .rowsFrom(firstRow)
            .mapToObj(row -> sheet.cell(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
  }

  /** 'B ("Module")', or "B" without a heading. */
  public String columnName(int column) {
    return Sheet.letter(column)
        + (heading(column).isEmpty() ? "" : " (" + Text.quote(heading(column)) + ")");
  }
}
