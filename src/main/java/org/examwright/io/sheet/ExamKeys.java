package org.examwright.io.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Finds the column, or the two columns, that hold an exam's code. */
final class ExamKeys {
  private ExamKeys() {}

  /** By headings, and by the codes that other tables use. */
  static void pick(FieldAssigner picker, Spellings known) {
    Optional<ColumnSample> matching =
        picker.free().stream()
            .filter(
                column ->
                    column.heading().fit(Field.STUDENT) < 10
                        && (!column.isCounter() || column.heading().fit(Field.EXAM) > 10))
            .filter(column -> column.share(known::knows) > 0.5)
            .max(
                Comparator.comparingDouble(
                    column ->
                        column.share(known::knows) + column.heading().fit(Field.EXAM) / 50.0));
    if (matching.isPresent()
        && (Text.hasLetter(matching.get().pattern())
            || matching.get().heading().fit(Field.EXAM) > 0)) {
      picker.give(matching.get(), Field.EXAM);
    } else if (!pickSplit(picker, known)) {
      picker.byHeading(
          Field.EXAM,
          column ->
              column.heading().fit(Field.EXAM) > 4 && column.isCodes() && !mayBeGroups(column));
      picker.byHeading(
          Field.EXAM, column -> column.heading().fit(Field.EXAM) > 4 && column.isCodes());
      picker.byHeading(Field.EXAM, column -> column.heading().fit(Field.EXAM) > 4);
      picker.byHeading(
          Field.EXAM,
          column ->
              column.title().matches("\\p{L}+[ _]?1") && column.isCodes() && !column.isUnique());
      picker
          .holder(Field.EXAM)
          .filter(ColumnSample::isProse)
          .ifPresent(titles -> preferCodes(picker, titles));
    }
  }

  /** A "class" is an exam in some offices, and in others the students who are taught together. */
  static boolean mayBeGroups(ColumnSample column) {
    return Text.fold(column.title()).matches("class(es)?( name)?");
  }

  /** Two exams may share a title, so codes that keep step with the titles are the better key. */
  private static void preferCodes(FieldAssigner picker, ColumnSample titles) {
    List<ColumnSample> free = picker.free();
    free.stream()
        .filter(column -> !column.heading().isKnown() || column.heading().saysOnly(Topic.ID))
        .filter(
            column ->
                free.size() > 1
                    && (column.mostly(cell -> cell.matches("\\p{L}+[ _-]?\\d{2}\\S*"))
                        || (column.mostly(cell -> cell.matches("\\d[\\d.-]{3,}"))
                            && !column.isDates()
                            && column.distinct() >= Math.max(2, titles.distinct()))))
        .filter(column -> column.distinct() < column.cells().size() && column.pairsWith(titles) > 0)
        .filter(
            column ->
                column.pairsWith(titles)
                    <= 1 + 1.2 * Math.min(column.distinct(), titles.distinct()))
        .findFirst()
        .ifPresent(
            codes -> {
              picker.give(codes, Field.EXAM);
              picker.give(titles, Field.TITLE);
            });
  }

  /** A column of subjects such as MATH, then one of numbers such as 101. */
  private static boolean pickSplit(FieldAssigner picker, Spellings known) {
    List<ColumnSample> free = picker.free();
    boolean whole =
        free.stream()
            .anyMatch(
                column ->
                    column.heading().fit(Field.EXAM) > 10
                        && column.mostly(cell -> cell.matches("\\p{L}.*\\d.*")));
    if (whole || free.size() > 100) {
      return false;
    }
    for (ColumnSample subject : free) {
      for (ColumnSample number : free) {
        boolean adjacent = number.index() == subject.index() + 1;
        if (number.index() != subject.index()
            && (isNamedPair(subject, number, adjacent)
                || (adjacent && isUnnamedPair(subject, number, known)))
            && subject.mostly(cell -> cell.matches("[\\p{L}&_-]{1,10}|\\p{L}{1,4} \\p{L}{1,3}"))
            && number.mostly(cell -> Ids.tidy(cell).matches("\\p{L}?\\d[\\w.-]{0,7}"))) {
          picker.give(subject, Field.EXAM);
          picker.give(number, Field.EXAM_NUMBER);
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNamedPair(ColumnSample subject, ColumnSample number, boolean adjacent) {
    Heading second = number.heading();
    boolean numbers =
        second.says(Topic.NUMBER, Topic.CATALOGUE, Topic.EXAM, Topic.ID)
            && second.saysOnly(Topic.NUMBER, Topic.CATALOGUE, Topic.EXAM, Topic.ID, Topic.SUBJECT);
    Heading first = subject.heading();
    boolean subjects =
        first.saysOnly(Topic.SUBJECT, Topic.EXAM, Topic.ID, Topic.DEPARTMENT)
            && first.says(Topic.SUBJECT, Topic.EXAM, Topic.DEPARTMENT);
    boolean strong =
        first.says(Topic.SUBJECT)
            && (second.says(Topic.CATALOGUE)
                || (second.says(Topic.EXAM) && second.says(Topic.NUMBER)));
    return numbers && subjects && (strong || (adjacent && !second.saysOnly(Topic.ID)));
  }

  private static boolean isUnnamedPair(ColumnSample subject, ColumnSample number, Spellings known) {
    if (subject.heading().isKnown()
        || number.heading().isKnown()
        || subject.cells().size() != number.cells().size()) {
      return false;
    }
    List<String> joined =
        IntStream.range(0, Math.min(100, subject.cells().size()))
            .mapToObj(i -> Ids.join(subject.cells().get(i), Ids.tidy(number.cells().get(i))))
            .toList();
    return joined.stream().filter(known::knows).count() > joined.size() / 2
        || (subject.mostly(cell -> cell.matches("\\p{Lu}{2,5}"))
            && subject.distinct() < subject.cells().size()
            && !subject.mostly(known::knows)
            && number.mostly(cell -> cell.matches("\\d{3,4}\\p{L}?"))
            && !number.isLengths());
  }
}
