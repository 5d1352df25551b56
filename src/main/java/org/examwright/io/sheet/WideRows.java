package org.examwright.io.sheet;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Finds the further columns of a row that lists several exams, or several students. */
final class WideRows {
  private static final Pattern CODE = Pattern.compile("\\p{L}{2,}[ _-]?\\d{3}\\w{0,4}");
  private static final Pattern CHOICES =
      Pattern.compile(
          "core|major|minor|compulsory|required|option|elective|additional|re-?sit|retake");

  private WideRows() {}

  /** Gives the field to those columns, and says whether a row can hold several. */
  static boolean widen(FieldAssigner picker, Field field, Spellings known) {
    Optional<ColumnSample> holder = picker.holder(field);
    if (holder.isEmpty() || (field == Field.EXAM && picker.has(Field.EXAM_NUMBER))) {
      return false;
    }
    ColumnSample first = holder.get();
    // Where the other code repeats down the rows, they are pairs, and more columns are extras.
    boolean oneRowEach =
        picker
            .holder(field == Field.EXAM ? Field.STUDENT : Field.EXAM)
            .map(ColumnSample::isUnique)
            .orElse(true);
    boolean wide = first.isLists();
    int last = first.index();
    for (ColumnSample column : picker.all()) {
      boolean follows =
          oneRowEach && column.index() == last + 1 && continues(first, column, field, known);
      boolean listsExams =
          oneRowEach
              && field == Field.EXAM
              && Text.hasLetter(column.pattern())
              && column.mostly(known::knows);
      // "Core 1", "Elective 2" and "Resit" may each have exams that no other column has.
      boolean moreExams =
          oneRowEach
              && field == Field.EXAM
              && (isCodesAlike(first, column) || listsChoices(column, known));
      if (picker.isFree(column)
          && (isNumberedAlike(first, column) || follows || listsExams || moreExams)) {
        picker.give(column, field);
        wide |= !column.isEmpty();
        last = Math.max(last, column.index());
      }
    }
    return wide;
  }

  /** "Optional modules", with several to a cell. */
  private static boolean listsChoices(ColumnSample column, Spellings known) {
    return CHOICES.matcher(Text.fold(column.title())).lookingAt()
        && column.isLists()
        && column.mostly(
            cell -> Ids.list(cell).stream().allMatch(CODE.asMatchPredicate().or(known::knows)));
  }

  private static boolean isCodesAlike(ColumnSample first, ColumnSample column) {
    Set<String> subjects =
        first.cells().stream()
            .filter(CODE.asMatchPredicate())
            .map(WideRows::subject)
            .collect(Collectors.toSet());
    return !column.heading().isBesideThePoint()
        && !column.heading().says(Topic.ROOM, Topic.STUDENT)
        && !column.cells().equals(first.cells())
        && column.pattern().equals(first.pattern())
        && column.share(cell -> CODE.matcher(cell).matches() && subjects.contains(subject(cell)))
            > 0.5;
  }

  private static String subject(String code) {
    return code.replaceFirst("\\d.*", "");
  }

  /** "Exam 1" and "Exam 2", or "Course A" and "Course B". */
  private static boolean isNumberedAlike(ColumnSample first, ColumnSample column) {
    UnaryOperator<String> stem = title -> title.replaceAll("\\b[A-Z]$|\\P{L}+", "");
    return !stem.apply(first.title()).isEmpty()
        && stem.apply(first.title()).equalsIgnoreCase(stem.apply(column.title()));
  }

  private static boolean continues(
      ColumnSample first, ColumnSample column, Field field, Spellings known) {
    if (column.isEmpty()) {
      return column.title().isEmpty();
    }
    boolean unheaded =
        column.title().isEmpty()
            || column.heading().fit(field) > 0
            || column.title().matches("(?i)(unnamed|column)?\\W*\\d+");
    if (field == Field.EXAM && first.mostly(known::knows)) {
      return column.share(known::knows) >= 0.5 && (unheaded || !column.heading().isKnown());
    }
    Set<String> seen = new HashSet<>(first.cells());
    boolean shared =
        column.share(seen::contains) > 0.3
            && !column.cells().equals(first.cells())
            && !column.isCounts();
    boolean constant = column.isFull() && column.rows() > 2 && column.distinct() == 1;
    boolean alike =
        column.pattern().equals(first.pattern())
            && Math.abs(usualLength(column) - usualLength(first)) < 2;
    boolean sameKind =
        column.isCodes() == first.isCodes()
            && Text.hasLetter(column.pattern()) == Text.hasLetter(first.pattern());
    return !constant
        && !column.isLengths()
        && (shared
            || (unheaded
                && (alike
                    || (sameKind
                        && (first.isCodes() || !column.isFull())
                        && usualLength(column) > 2))));
  }

  private static double usualLength(ColumnSample column) {
    return column.cells().stream()
        .limit(200)
        .mapToInt(cell -> Ids.tidy(cell).length())
        .average()
        .orElse(0);
  }
}
