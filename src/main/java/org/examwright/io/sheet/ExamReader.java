package org.examwright.io.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/** Reads a list of exams. */
final class ExamReader {
  private ExamReader() {}

  static void read(Rows rows, ExamList examList, FixedPlaces fixed, List<Room> rooms) {
    if (!rows.require(Field.EXAM)) {
      return;
    }
    Plan plan = rows.plan();
    DurationUnit unit = ColumnFormats.unit(rows);
    List<Integer> rest = plan.columnsOf(Field.EXAM_NUMBER);
    Set<List<String>> seen = new HashSet<>();
    Set<String> listed = new HashSet<>();
    // A project's exams, and those of an earlier list, keep their spelling.
    Spellings earlier = new Spellings(examList.entries().stream().map(exam -> exam.id).toList());
    HeadCounts counts = new HeadCounts(rows);
    Wordings wordings = new Wordings(rows, rooms);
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
          counts.refuseTotal(id);
          if (!seen.add(rows.cells())) {
            return Rows.Fate.MERGED;
          }
          // A row for each member of staff may have all their exams.
          List<String> several =
              plan.has(Field.STAFF) && !examList.has(id) ? Ids.list(id) : List.of();
          if (several.size() > 1 && several.stream().allMatch(Text::hasDigit)) {
            several.forEach(
                code -> demands(examList.list(earlier.find(code).orElse(code)), rows, wordings));
            return Rows.Fate.TAKEN;
          }
          boolean again = !listed.add(id);
          ExamList.Entry exam = examList.list(earlier.find(id).orElse(id));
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
          String splits = rows.get(Field.MAY_SPLIT);
          if (!splits.isEmpty()) {
            rows.attempt(
                () -> exam.maySplit = YesNo.read(splits) || Objects.equals(exam.maySplit, true));
          }
          demands(exam, rows, wordings);
          return again ? Rows.Fate.MERGED : Rows.Fate.TAKEN;
        });
    wordings.settle();
    new UnusedColumns(rows).doubtLengths();
  }

  private static void demands(ExamList.Entry exam, Rows rows, Wordings wordings) {
    Plan plan = rows.plan();
    if (plan.has(Field.NEEDS)) {
      exam.needs = plus(exam.needs, wordings.read(plan.column(Field.NEEDS)).needs());
    }
    if (plan.has(Field.STAFF)) {
      // A comma may be inside a name: "Lee, Ann".
      String cell = rows.get(Field.STAFF);
      List<String> people =
          Text.hasDigit(cell)
              ? Ids.list(cell)
              : Stream.of(cell.split("[|;&/\\n]| and ", -1))
                  .flatMap(
                      part ->
                          part.matches("[^, ]+, ?[^,]+")
                              ? Stream.of(part)
                              : Ids.phrases(part).stream())
                  .toList();
      exam.staff =
          plus(
              exam.staff,
              people.stream()
                  .map(String::strip)
                  .map(Ids::tidy)
                  .filter(name -> !name.matches("(?i)tb[acd]|staff|various"))
                  .toList());
      rows.notes().add("Two exams that name the same member of staff will not overlap.");
    }
    if (plan.has(Field.SITTINGS)) {
      rows.attempt(
          () ->
              exam.sittings =
                  Exam.of(exam.id, 0, List.of())
                      .withSittings(
                          Math.max(
                              Math.max(1, exam.sittings),
                              rows.count(Field.SITTINGS, "the number of sittings")))
                      .sittings());
    }
  }

  private static List<String> plus(@Nullable List<String> earlier, List<String> more) {
    return earlier == null ? more : Stream.concat(earlier.stream(), more.stream()).toList();
  }
}
