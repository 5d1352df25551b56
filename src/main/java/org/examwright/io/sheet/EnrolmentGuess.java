package org.examwright.io.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Guesses the shape and columns of a table of enrolments. */
final class EnrolmentGuess {
  private static final Pattern DEGREE =
      Pattern.compile("[BM]\\.? ?\\p{Lu}[\\p{Ll}.]{0,4}\\p{Lu}?|Ph\\.?D");

  private final Plan plan;
  private final Spellings known;
  private final FieldAssigner picker;
  private Plan.Doubt doubt = Plan.Doubt.NONE;

  private EnrolmentGuess(Plan plan, Spellings known) {
    this.plan = plan;
    this.known = known;
    picker = new FieldAssigner(plan);
  }

  /** Finds the header too. */
  static Plan of(Sheet sheet, Spellings known) {
    return GridGuess.find(sheet, known)
        .orElseGet(() -> of(HeaderRows.find(sheet, Role.ENROLMENTS), known));
  }

  /** Keeps the plan's rows. */
  static Plan of(Plan plan, Spellings known) {
    EnrolmentGuess guess = new EnrolmentGuess(plan, known);
    guess.byHeadings();
    boolean named = guess.picker.has(Field.STUDENT) && guess.picker.has(Field.EXAM);
    boolean gappy =
        guess.picker.holder(Field.STUDENT).filter(ColumnSample::isFull).isEmpty()
            && guess.picker.holder(Field.EXAM).filter(ColumnSample::isFull).isEmpty();
    Plan whole = BlockLayout.rows(plan.sheet());
    if ((!named || gappy)
        && !guess.picker.has(Field.HEAD_COUNT)
        && BlockLayout.suit(plan.sheet(), whole.firstRow(), known)) {
      return BlockLayout.columns(whole, known);
    }
    return guess.finish();
  }

  /** The columns for a shape that the officer chose. */
  static Plan as(Shape shape, Plan plan, Spellings known) {
    Sheet sheet = plan.sheet();
    int top = plan.headerRow() == Plan.NO_HEADER ? plan.firstRow() : plan.headerRow();
    Plan headed = Plan.blank(sheet, Role.ENROLMENTS, top, top + 1);
    return switch (shape) {
      case MATRIX, EXAM_MATRIX -> GridGuess.matrix(headed, shape);
      case EXAM_COLUMNS -> GridGuess.examColumns(headed);
      case BLOCKS -> BlockLayout.columns(BlockLayout.rows(sheet), known);
      default -> new EnrolmentGuess(plan.doubting(Plan.Doubt.NONE), known).forced(shape);
    };
  }

  private void byHeadings() {
    ExamKeys.pick(picker, known);
    dropTeachingGroups();
    picker.byHeading(Field.HEAD_COUNT, column -> isHeadCounts(column) && !column.isLimit());
    picker.byHeading(Field.HEAD_COUNT, this::isHeadCounts);
    picker.byContent(
        Field.HEAD_COUNT,
        picker.free(),
        column ->
            column.heading().saysOnly(Topic.STUDENT)
                && column.isCounts()
                && (isOneForEach(column, Topic.GROUP) || isFewForEachExam(column)));
    picker.byHeading(
        Field.STUDENT,
        column ->
            column.heading().fit(Field.STUDENT) > 4
                && column.isCodes()
                && !numbersRows(column)
                && !isPartOfCount(column));
    picker.byHeading(
        Field.STUDENT,
        column ->
            column.isLists()
                || (column.isCodes()
                    && !numbersRows(column)
                    && (!column.isCounter() || hasSeveralExamColumns())
                    && (picker.has(Field.EXAM) || examLikeness(column) <= 0)
                    && !picker.has(Field.HEAD_COUNT)));
    picker.byHeading(
        Field.STUDENT,
        column ->
            column.heading().fit(Field.STUDENT) > 4
                && !numbersRows(column)
                && !isPartOfCount(column));
    // A list of students would have as many rows for an exam as its "class size" says.
    picker.byContent(
        Field.HEAD_COUNT,
        picker.free(),
        column ->
            !picker.has(Field.STUDENT)
                && column.heading().says(Topic.COUNT)
                && column.heading().saysOnly(Topic.COUNT, Topic.GROUP)
                && picker.free().stream().noneMatch(other -> other.heading().fit(Field.GROUP) > 0)
                && column.isCounts()
                && followsExam(column)
                && isFewForEachExam(column));
    if (picker.has(Field.STUDENT)) {
      // Beside students' ids, a count is of something else, or only repeats what they show.
      picker.holder(Field.HEAD_COUNT).ifPresent(column -> picker.give(column, Field.IGNORED));
    }
    picker.byHeading(
        Field.STUDENT_NAME, column -> picker.has(Field.STUDENT) || !picker.has(Field.HEAD_COUNT));
    picker.pickSurnames(Field.STUDENT_NAME);
    if (picker.has(Field.STUDENT)) {
      picker.byHeading(Field.EMAIL);
    }
    picker.byHeading(Field.TITLE);
    // A department beside a student may be the student's own.
    picker.byHeading(
        Field.DEPARTMENT,
        column ->
            !picker.has(Field.STUDENT) || column.heading().says(Topic.EXAM) || followsExam(column));
    picker.pickStatus();
    ListGuess.lengths(picker);
  }

  /** In one exam's list of candidates, "Class" is the group that each was taught in. */
  private void dropTeachingGroups() {
    picker
        .holder(Field.EXAM)
        .filter(column -> !column.mostly(known::knows))
        .filter(
            column ->
                ClassLists.isNamedAbove(plan, known)
                    || ExamKeys.mayBeGroups(column)
                    || isOneTitle(column)
                    || column.mostly(DEGREE.asMatchPredicate()))
        .filter(column -> ClassLists.isCode(ClassLists.exam(plan), known))
        .filter(column -> !column.cells().contains(ClassLists.exam(plan)))
        .filter(
            column ->
                picker.free().stream()
                    .anyMatch(
                        other ->
                            other.heading().fit(Field.STUDENT) > 4
                                && other.distinct() == other.cells().size()))
        .ifPresent(column -> picker.give(column, isOneTitle(column) ? Field.TITLE : Field.IGNORED));
  }

  private static boolean isOneTitle(ColumnSample column) {
    return column.distinct() == 1 && column.isProse();
  }

  private boolean isHeadCounts(ColumnSample column) {
    Optional<ColumnSample> exam = picker.holder(Field.EXAM);
    if (!column.isCounts()) {
      return false;
    }
    if (column.heading().fit(Field.HEAD_COUNT) > 20
        || picker
            .holder(Field.EXAM_NUMBER)
            .or(() -> exam)
            .filter(ColumnSample::isUnique)
            .isPresent()) {
      return true;
    }
    if (column.heading().fit(Field.STUDENT) <= 4) {
      return column.heading().says(Topic.ENROLMENT)
          && (followsExam(column)
              || (isFewForEachExam(column)
                  && picker.free().stream()
                      .allMatch(other -> other.heading().fit(Field.STUDENT) <= 4)));
    }
    // "Students" may head their ids, or how many of them each group, teacher or room has.
    return isOneForEach(column, Topic.GROUP, Topic.STAFF, Topic.ROOM) || isFewForEachExam(column);
  }

  /** "Repeat students", beside the total. */
  private boolean isPartOfCount(ColumnSample column) {
    return picker.has(Field.HEAD_COUNT)
        && column.heading().plural()
        && column.isCounts()
        && followsExam(column);
  }

  /** An exam has many students but few counts, and small ids begin at 1. */
  private boolean isFewForEachExam(ColumnSample numbers) {
    return numbers.mostly(cell -> cell.length() < 4)
        && !numbers.isNumberedInTurn()
        && picker
            .holder(Field.EXAM_NUMBER)
            .or(() -> picker.holder(Field.EXAM))
            .filter(
                exam ->
                    numbers.cells().size() < 4 * exam.distinct()
                        && (exam.distinct() >= Oddities.FEWEST_EXAMS || !numbers.isDense()))
            .isPresent();
  }

  private boolean isOneForEach(ColumnSample numbers, Topic... things) {
    return picker.free().stream()
        .anyMatch(
            other -> other.heading().says(things) && other.pairsWith(numbers) == other.distinct());
  }

  /** "No." above small numbers, beside something more like students' ids. */
  private boolean numbersRows(ColumnSample column) {
    return column.heading().saysOnly(Topic.NUMBER)
        && column.isCounts()
        && picker.free().stream()
            .anyMatch(
                other ->
                    other.isCodes()
                        && !other.heading().isBesideThePoint()
                        && examLikeness(other) < 0);
  }

  private boolean hasSeveralExamColumns() {
    return picker.all().stream()
            .filter(column -> column.heading().fit(Field.EXAM) > 4 && Text.hasDigit(column.title()))
            .count()
        > 1;
  }

  private boolean followsExam(ColumnSample column) {
    return picker
        .holder(Field.EXAM)
        .filter(exam -> exam.pairsWith(column) == exam.distinct())
        .isPresent();
  }

  private Plan finish() {
    boolean classList =
        !picker.has(Field.EXAM)
            && picker.has(Field.STUDENT)
            && ClassLists.isCode(ClassLists.exam(plan), known)
            && picker.holder(Field.STUDENT).filter(ColumnSample::isUnique).isPresent()
            && picker.unexplained().stream()
                .noneMatch(column -> column.mostly(known::knows) || column.isLists())
            && (known.knows(ClassLists.exam(plan))
                || ClassLists.isNamedAbove(plan, known)
                || ClassLists.exam(plan).matches("\\P{Ll}+")
                || picker.unexplained().stream()
                    .allMatch(column -> column.distinct() == column.cells().size()));
    if (!picker.has(Field.HEAD_COUNT) && !classList) {
      byContent();
    }
    picker.byContent(Field.EXAM, picker.unexplained(), column -> picker.has(Field.HEAD_COUNT));
    RowKey.correctRowNumbers(picker, Field.STUDENT, Field.EXAM);
    RowKey.correctRowNumbers(picker, Field.EXAM, Field.STUDENT);
    RowKey.correctStudents(picker);
    RowKey.correctExams(picker, known);
    Shape shape = shape();
    if (!picker.isHeaded() && shape == Shape.HEAD_COUNTS) {
      picker.byContent(
          Field.DURATION, picker.free(), column -> column.isLengths() && !column.isCounts());
      picker.byContent(
          Field.TITLE,
          picker.free(),
          column -> column.isProse() && column.distinct() == column.rows());
    } else if (!picker.isHeaded() && shape == Shape.PAIRS) {
      picker.byContent(
          Field.DURATION,
          picker.free(),
          column ->
              column.isLengths()
                  && followsExam(column)
                  && !column.mostly(cell -> cell.matches("\\d")));
    }
    return picker.plan(shape).doubting(shape == Shape.HEAD_COUNTS ? Plan.Doubt.NONE : doubt);
  }

  private Shape shape() {
    if (picker.has(Field.HEAD_COUNT)) {
      return Shape.HEAD_COUNTS;
    }
    if (!picker.has(Field.EXAM) && picker.has(Field.STUDENT)) {
      return ClassLists.isCode(ClassLists.exam(plan), known)
          ? Shape.CLASS_LIST
          : picker.has(Field.STUDENT_NAME) || picker.has(Field.SURNAME) ? Shape.NAMES : Shape.PAIRS;
    }
    if (widen(Field.EXAM)
        || hasSlashedExams()
        || (!picker.has(Field.STUDENT)
            && picker.holder(Field.EXAM).filter(ColumnSample::isLists).isPresent())) {
      return Shape.STUDENT_ROWS;
    }
    return widen(Field.STUDENT) ? Shape.EXAM_ROWS : Shape.PAIRS;
  }

  /** One exam may be called "MATH101/PHYS101", but not a different one for every student. */
  private boolean hasSlashedExams() {
    return picker.holder(Field.STUDENT).filter(ColumnSample::isUnique).isPresent()
        && picker
            .holder(Field.EXAM)
            .filter(
                exams ->
                    exams.distinct() > 2
                        && !exams.mostly(known::knows)
                        && exams.mostly(cell -> Ids.slashed(cell).size() > 1))
            .isPresent();
  }

  private boolean widen(Field field) {
    return WideRows.widen(picker, field, known);
  }

  /** Without headings to go by. */
  private void byContent() {
    List<ColumnSample> open =
        picker.unexplained().stream()
            .filter(
                column ->
                    !column.isDates()
                        && !column.mostly(cell -> cell.contains(":") && Times.isPlainlyTime(cell)))
            .toList();
    List<ColumnSample> ids =
        open.stream()
            .filter(
                column ->
                    column.distinct() > 1
                        && (column.isCodes() || column.isLists())
                        && !column.isLengths())
            .toList();
    ids =
        ids.size() > 2
            ? ids.stream()
                .filter(column -> !column.isCounter() || column.index() > 0 || isRagged(open))
                .toList()
            : ids;
    ids =
        ids.size() + (picker.has(Field.EXAM) || picker.has(Field.STUDENT) ? 1 : 0) < 2 ? open : ids;
    if (!picker.has(Field.EXAM)
        && !picker.has(Field.STUDENT)
        && ids.size() > 2
        && pickExamsAndCounts(ids)) {
      return;
    }
    if (!picker.has(Field.EXAM) && !picker.has(Field.STUDENT) && ids.size() > 1) {
      List<ColumnSample> key = RowKey.among(ids);
      choose(
          key.get(0),
          key.get(1),
          key.size() == ids.size()
              && open.size() > 2
              && isRagged(open.stream().filter(ColumnSample::isCodes).toList()));
    } else if (picker.has(Field.STUDENT)) {
      picker.byContent(
          Field.EXAM, ids, column -> column.isCodes() || column.isLists() || !column.isUnique());
    } else {
      // A column that numbers the rows stands for the students only if nothing else can.
      boolean others =
          picker.has(Field.STUDENT_NAME)
              || ids.stream()
                  .anyMatch(column -> !column.isCounter() && !column.mostly(known::knows));
      List<ColumnSample> rest =
          ids.stream()
              .filter(column -> column.isCounter() ? !others : !column.mostly(known::knows))
              .filter(column -> column.isCodes() || !picker.has(Field.STUDENT_NAME))
              .toList();
      boolean counts =
          rest.size() == 1 && rest.get(0).isCounts() && followsExam(rest.get(0)) && !isRagged(open);
      picker.byContent(counts ? Field.HEAD_COUNT : Field.STUDENT, rest, column -> true);
    }
    // Some lists know their students only by name, and their exams only by title.
    promote(Field.STUDENT_NAME, Field.STUDENT);
    if (picker
        .holder(Field.TITLE)
        .filter(column -> column.heading().says(Topic.EXAM, Topic.SUBJECT))
        .isPresent()) {
      promote(Field.TITLE, Field.EXAM);
    }
  }

  /** A row for each exam, with its count and its teacher's or room's code. */
  private boolean pickExamsAndCounts(List<ColumnSample> ids) {
    ColumnSample key = ids.get(0);
    List<ColumnSample> counts =
        ids.stream().filter(column -> column.isCounts() && !column.isCounter()).toList();
    boolean found =
        key.distinct() == key.rows()
            && examLikeness(key) > 0
            && counts.size() == 1
            && !isRagged(ids)
            && ids.stream()
                .skip(1)
                .allMatch(
                    column ->
                        !column.isLists()
                            && !column.pattern().equals(key.pattern())
                            && examLikeness(column) < 10
                            && (column.isCounts()
                                || column.mostly(cell -> Ids.tidy(cell).length() < 5)));
    if (found) {
      picker.give(key, Field.EXAM);
      picker.give(counts.get(0), Field.HEAD_COUNT);
    }
    return found;
  }

  private void promote(Field from, Field to) {
    if (!picker.has(to) && !picker.has(Field.HEAD_COUNT) && !picker.has(Field.SURNAME)) {
      picker.holder(from).ifPresent(column -> picker.give(column, to));
    }
  }

  private static boolean isRagged(List<ColumnSample> columns) {
    return columns.stream().map(column -> column.cells().size()).distinct().count() > 1;
  }

  private void choose(ColumnSample first, ColumnSample second, boolean ragged) {
    Set<String> firsts = new HashSet<>(first.cells());
    if (ragged
        && first.pattern().equals(second.pattern())
        && first.distinct() < first.cells().size()
        && second.share(firsts::contains) > 0) {
      picker.give(first, Field.EXAM);
      return;
    }
    boolean once = first.distinct() == first.cells().size();
    if (once
        && !ragged
        && second.isCounts()
        && Text.hasLetter(first.pattern())
        && examLikeness(first) > 0) {
      picker.give(first, Field.EXAM);
      picker.give(second, Field.HEAD_COUNT);
      return;
    }
    boolean lists = ragged || second.isLists();
    double ratio = Math.log((double) first.distinct() / second.distinct()) / Math.log(1.5);
    double firstIsStudent =
        examLikeness(second)
            - examLikeness(first)
            + (lists ? 0 : Math.max(-2.5, Math.min(2.5, ratio)));
    picker.give(first, firstIsStudent >= 0 ? Field.STUDENT : Field.EXAM);
    picker.give(second, firstIsStudent >= 0 ? Field.EXAM : Field.STUDENT);
    doubt = Math.abs(firstIsStudent) < 1 ? Plan.Doubt.WHICH_IS_STUDENT : Plan.Doubt.NONE;
  }

  /** Above 0 for codes like MATH101, and below for ids like 2004517 or S017. */
  private double examLikeness(ColumnSample column) {
    Predicate<Predicate<String>> mostly =
        test -> column.mostly(cell -> Ids.list(cell).stream().map(Ids::tidy).allMatch(test));
    if (mostly.test(known::knows) && !column.isCounter()) {
      return 10;
    }
    if (mostly.test(
        id -> Heading.of(id).says(Topic.STUDENT) || id.matches("\\D*\\d{6,}.*|[sS]\\d+"))) {
      return -2;
    }
    return mostly.test(
            id -> Heading.of(id).says(Topic.EXAM) || id.matches("\\p{L}{2,}[ _-]?\\d{1,5}\\w{0,3}"))
        ? 1
        : 0;
  }

  private Plan forced(Shape shape) {
    byHeadings();
    boolean examFirst = shape == Shape.EXAM_ROWS || shape == Shape.HEAD_COUNTS;
    Field second =
        shape == Shape.HEAD_COUNTS ? Field.HEAD_COUNT : examFirst ? Field.STUDENT : Field.EXAM;
    picker
        .holder(shape == Shape.HEAD_COUNTS ? Field.STUDENT : Field.HEAD_COUNT)
        .ifPresent(
            column ->
                picker.give(column, shape == Shape.HEAD_COUNTS ? Field.HEAD_COUNT : Field.STUDENT));
    if (shape == Shape.PAIRS) {
      byContent();
    }
    picker.byContent(
        examFirst ? Field.EXAM : Field.STUDENT,
        picker.free(),
        column -> shape != Shape.STUDENT_ROWS || column.isUnique());
    if (shape == Shape.CLASS_LIST || shape == Shape.NAMES) {
      Stream.of(Field.EXAM, Field.EXAM_NUMBER)
          .forEach(
              field ->
                  picker.holder(field).ifPresent(column -> picker.give(column, Field.IGNORED)));
    } else if (shape.repeats(second)) {
      picker.byContent(second, picker.free(), column -> true);
      widen(second);
      picker.unexplained().stream()
          .filter(column -> !column.isProse())
          .forEach(column -> picker.give(column, second));
    } else {
      picker.byContent(second, picker.free(), column -> true);
    }
    return picker.plan(shape);
  }
}
