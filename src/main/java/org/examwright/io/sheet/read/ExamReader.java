package org.examwright.io.sheet.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Times;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;

/** Reads a list of exams. */
final class ExamReader {
  private ExamReader() {}

  static void read(Rows rows, ExamList register, FixedPlaces fixed) {
    if (!rows.require(Field.EXAM)) {
      return;
    }
    Plan plan = rows.plan();
    DurationUnit unit = ColumnFormats.unit(rows);
    List<Integer> rest = plan.columnsOf(Field.EXAM_NUMBER);
    Set<List<String>> seen = new HashSet<>();
    Set<String> listed = new HashSet<>();
    HeadCounts counts = new HeadCounts(rows);
    rows.forEach(
        () -> {
          String id = ExamList.code(rows, rest);
          if (id.isEmpty()) {
            throw new InvalidValueException("It has no exam code");
          }
          if (plan.has(Field.DURATION)
              && rows.cells().stream().filter(id::equals).count()
                  == rows.plan().sheet().filled(rows.index()).size()
              && Text.words(id).size() > 2) {
            throw new InvalidValueException(Text.quote(id) + " is a remark, not an exam");
          }
          if (!seen.add(rows.cells())) {
            return Rows.Fate.MERGED;
          }
          boolean again = !listed.add(id);
          ExamList.Entry exam = register.list(id);
          ExamList.describe(exam, rows, unit);
          if (exam.minutes < 0 && rows.get(Field.DURATION).isEmpty()) {
            // From its start to its end, if the row has both.
            Times.findSpan(PeriodReader.time(rows.get(Field.START), ""))
                .ifPresent(
                    span ->
                        rows.attempt(() -> exam.minutes = PeriodReader.minutes(rows, span, unit)));
          }
          if (!Ids.tidy(rows.get(Field.HEAD_COUNT)).isEmpty()) {
            rows.attempt(() -> counts.add(exam));
          }
          fixed.note(rows, exam.id);
          rows.attempt(() -> exam.maySplit |= YesNo.read(rows.get(Field.MAY_SPLIT)));
          return again ? Rows.Fate.MERGED : Rows.Fate.TAKEN;
        });
  }
}
