package org.examwright.io.sheet;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;

/** The codes that a plan would read, to hold against those of other tables. */
final class Codes {
  private Codes() {}

  /** Of the students or the exams, with repeats, from at most so many rows. */
  static List<String> of(Plan plan, Field field, int mostRows) {
    Sheet sheet = plan.sheet();
    Shape shape = plan.shape();
    List<Integer> columns = plan.columnsOf(field);
    IntStream rows = sheet.rowsFrom(plan.firstRow()).limit(mostRows);
    Stream<String> codes;
    if (field == Field.EXAM
        ? shape == Shape.MATRIX || shape == Shape.EXAM_COLUMNS
        : shape == Shape.EXAM_MATRIX) {
      codes = columns.stream().map(plan::heading);
    } else if (field == Field.EXAM && shape == Shape.CLASS_LIST) {
      codes = Stream.of(ClassLists.exam(plan));
    } else if (shape == Shape.BLOCKS) {
      BitSet headings =
          new BlockLayout(sheet, plan.firstRow(), new Spellings(List.of())).headings();
      codes =
          rows.filter(
                  row ->
                      headings.get(row) == (field == Field.EXAM)
                          && !BlockLayout.isCaption(sheet.filled(row)))
              .mapToObj(
                  row ->
                      field == Field.EXAM
                          ? BlockLayout.code(sheet.filled(row))
                          : BlockLayout.lead(sheet.filled(row)));
    } else if (field == Field.EXAM && plan.has(Field.EXAM_NUMBER)) {
      int first = plan.column(Field.EXAM);
      int rest = plan.column(Field.EXAM_NUMBER);
      codes =
          rows.mapToObj(
              row -> Ids.join(Ids.tidy(sheet.cell(row, first)), Ids.tidy(sheet.cell(row, rest))));
    } else {
      List<Integer> held = shape == Shape.EXAM_COLUMNS ? plan.columnsOf(Field.EXAM) : columns;
      boolean lists = shape == (field == Field.EXAM ? Shape.STUDENT_ROWS : Shape.EXAM_ROWS);
      codes =
          rows.boxed()
              .mapMulti(
                  (row, out) -> {
                    for (int column : held) {
                      String cell = sheet.cell(row, column);
                      (lists ? Ids.list(cell) : List.of(cell)).forEach(out);
                    }
                  });
    }
    return codes.map(Ids::tidy).filter(code -> !code.isEmpty()).toList();
  }

  /** All that these tables have, but for those that are in doubt. */
  static Set<String> in(Stream<Plan> plans, Field field) {
    Set<String> codes = new HashSet<>();
    plans
        .filter(plan -> plan.doubt() == Plan.Doubt.NONE)
        .forEach(plan -> codes.addAll(of(plan, field, Integer.MAX_VALUE)));
    return codes;
  }
}
