package org.examwright.io.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.json.JsonFields;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.model.Recipe;

/** A sheet whose headings, on the row {@code header}, are those of a recipe's table. */
record KnownTable(Recipe.Table table, Sheet sheet, int header) {
  /**
   * Stands for the field of a column that has not yet shown what it is for. A status that was
   * "Enrolled" on every row may well be "Withdrawn" in the next list.
   */
  static final String UNDECIDED = "guess";

  /** Refuses a table with a word that the import does not know. */
  Plan plan(String remark) {
    Role role = JsonFields.named(table.role(), Role.values());
    Shape shape =
        table.shape().isEmpty() ? Shape.PAIRS : JsonFields.named(table.shape(), Shape.values());
    List<Field> columns = new ArrayList<>();
    for (String key : keys()) {
      // A student's row of exams may run further than any did before.
      Field last =
          columns.size() >= sheet.row(header).size() && !columns.isEmpty()
              ? columns.get(columns.size() - 1)
              : Field.IGNORED;
      boolean runsOn =
          Set.of(Field.EXAM, Field.STUDENT, Field.EXAMS).contains(last)
              && shape.repeats(last)
              && !shape.needsHeader();
      columns.add(
          key.isEmpty()
              ? Field.IGNORED
              : !key.equals(UNDECIDED)
                  ? JsonFields.named(key, role.fields().toArray(Field[]::new))
                  : runsOn ? last : Field.IGNORED);
    }
    return new Plan(
        sheet,
        role,
        shape,
        header,
        header + 1 + table.gap(),
        columns,
        table.dates().isEmpty() ? null : JsonFields.named(table.dates(), DateOrder.values()),
        table.durations().isEmpty()
            ? null
            : JsonFields.named(table.durations(), DurationUnit.values()),
        null,
        Plan.Doubt.NONE,
        remark,
        new Answers(
                table.confirmed(),
                table.oneWeek(),
                table.keepUnknown(),
                table.addPeriods(),
                Map.of())
            .withMeanings(table.meanings()));
  }

  /** What the table says of each of the sheet's columns. Alike headings are taken in order. */
  List<String> keys() {
    Map<String, Deque<String>> fields = new HashMap<>();
    table
        .columns()
        .forEach(
            column ->
                fields
                    .computeIfAbsent(plain(column.heading()), heading -> new ArrayDeque<>())
                    .add(column.field()));
    return IntStream.range(0, sheet.width())
        .mapToObj(
            column ->
                fields.getOrDefault(plain(sheet.cell(header, column)), new ArrayDeque<>()).poll())
        .map(key -> Objects.requireNonNullElse(key, UNDECIDED))
        .toList();
  }

  /** The same for the same headings in any order, with any capitals. */
  static List<String> headings(Stream<String> cells) {
    return cells.map(KnownTable::plain).filter(cell -> !cell.isEmpty()).sorted().toList();
  }

  private static String plain(String heading) {
    return heading.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
  }
}
