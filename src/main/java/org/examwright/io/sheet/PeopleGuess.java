package org.examwright.io.sheet;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Guesses the columns of the lists of students, groups and invigilators. */
final class PeopleGuess {
  private static final List<Field> ARRANGEMENTS =
      List.of(
          Field.EXTRA_TIME,
          Field.REST_BREAKS,
          Field.NEEDS,
          Field.ROOM_LIMIT,
          Field.UNAVAILABLE,
          Field.PROVISIONS);

  /** Provisions that are known to be such, though only the office can say what they ask for. */
  private static final Pattern PROVISION =
      Pattern.compile(
          "(.*[,;|] ?)?((separate|smaller|small|quiet) (room|venue)|scribe|reader|amanuensis|prompter|laptop|computer|pc|word processor|ground floor|rest breaks?|extra time)([,;|].*)?");

  private static final Pattern STAGE =
      Pattern.compile(
          "year( of study)?|yr|level|stage|sem(ester)?|annee|niveau|jahrgang|fachsemester|ano|anno");

  private PeopleGuess() {}

  /** Whether it has a column of any kind of arrangement. */
  static boolean hasArrangements(Plan plan) {
    return ARRANGEMENTS.stream().anyMatch(plan::has);
  }

  static boolean isArrangements(ColumnSample column) {
    return ARRANGEMENTS.contains(column.heading().named())
        || (!column.heading().isKnown() && column.share(Provisions::isPlainlyAddedTime) > 0.3);
  }

  /** Whatever its heading, some of its cells or the heading itself grant something. */
  static boolean mayBeArrangements(ColumnSample column) {
    return isArrangements(column)
        || grants(column.title())
        || (!column.heading().says(Topic.STUDENT, Topic.STUDENT_ID)
            && column.share(PeopleGuess::grants) > 0);
  }

  private static boolean grants(String cell) {
    return Text.hasLetter(cell)
        && (Provisions.isPlainlyAddedTime(cell)
            || Provisions.split(cell).stream()
                .flatMap(part -> Provisions.read(part, false).stream())
                .anyMatch(
                    granted ->
                        granted.roomLimit() > 0
                            && !Text.fold(cell).matches("(room|group|venue) ?\\d+")));
  }

  /**
   * @param features those that the rooms have
   */
  static Plan students(Plan plan, Spellings features) {
    FieldAssigner picker = new FieldAssigner(plan);
    ARRANGEMENTS.forEach(picker::byHeading);
    picker.byHeading(Field.EMAIL);
    moreAbsences(picker);
    picker.pickStatus();
    picker.byHeading(
        Field.STUDENT, column -> !column.isCounter() || column.heading().fit(Field.STUDENT) > 4);
    picker.byHeading(Field.STUDENT_NAME);
    picker.pickSurnames(Field.STUDENT_NAME);
    picker.byContent(
        Field.STUDENT,
        picker.unexplained(),
        column -> column.isCodes() && !column.isCounter() && !isArrangements(column));
    picker.byContent(Field.STUDENT, picker.unexplained(), column -> !isArrangements(column));
    // A provision is better asked about than passed over, so any column that may hold one is read.
    boolean none = ARRANGEMENTS.stream().noneMatch(picker::has);
    picker.free().stream()
        .filter(
            column ->
                mayBeArrangements(column)
                    || column.share(cell -> PROVISION.matcher(Text.fold(cell)).matches()) > 0
                    || column.share(
                            cell -> Provisions.split(cell).stream().anyMatch(features::knows))
                        > 0
                    || isTicks(column)
                    || (none
                        && !column.heading().isKnown()
                        && !column.isCounter()
                        && !(column.isProse()
                            && column.distinct() == column.rows()
                            && column.rows() > 3)))
        .forEach(column -> picker.give(column, Field.PROVISIONS));
    return picker.plan(Shape.PAIRS);
  }

  private static void moreAbsences(FieldAssigner picker) {
    picker.free().stream()
        .filter(column -> column.heading().named() == Field.UNAVAILABLE)
        .forEach(column -> picker.give(column, Field.UNAVAILABLE));
  }

  private static boolean isTicks(ColumnSample column) {
    Heading heading = column.heading();
    return column.mostly(YesNo::isMark)
        && column.share(YesNo::isYes) > 0
        && !column.isCounter()
        && (!heading.isBesideThePoint() || Provisions.isPlainlyAddedTime(column.title()));
  }

  static Plan groups(Plan plan, Spellings exams) {
    FieldAssigner picker = new FieldAssigner(plan);
    picker.byHeading(Field.SIZE, ColumnSample::isCounts);
    picker.byHeading(Field.GROUP);
    picker.byContent(Field.GROUP, picker.free(), ExamKeys::mayBeGroups);
    // A programme's years are different students.
    picker
        .holder(Field.GROUP)
        .ifPresent(
            group ->
                picker.free().stream()
                    .filter(
                        column ->
                            STAGE.matcher(Text.fold(column.title())).matches()
                                || (column.heading().fit(Field.GROUP) > 8
                                    && !column.heading().says(Topic.NAME)))
                    .filter(column -> group.pairsWith(column) > group.distinct())
                    .forEach(column -> picker.give(column, Field.GROUP)));
    picker.byHeading(Field.TITLE, column -> column.heading().fit(Field.TITLE) > 4);
    ListGuess.lengths(picker);
    Predicate<ColumnSample> known =
        column ->
            exams.knows(column.title())
                || column.mostly(
                    cell -> exams.knows(cell) || Ids.list(cell).stream().anyMatch(exams::knows));
    picker.all().stream()
        .filter(
            column ->
                picker.isFree(column)
                    && (column.heading().fit(Field.EXAM) > 4
                        || (known.test(column) && !column.isCounts())
                        || (Text.hasDigit(column.title()) && isTicks(column))))
        .forEach(column -> picker.give(column, Field.EXAMS));
    picker.byContent(Field.GROUP, picker.free(), column -> !column.isCounts());
    picker.byContent(Field.SIZE, picker.free(), column -> column.isCounts() && !column.isCounter());
    picker.unexplained().stream()
        .filter(
            column ->
                (column.title().isEmpty() || !picker.has(Field.EXAMS))
                    && (column.isLists() || column.isCodes()))
        .forEach(column -> picker.give(column, Field.EXAMS));
    return picker.plan(Shape.PAIRS);
  }

  /**
   * Whether each group has one size, as the sections or tutorial groups of different courses have
   * not.
   */
  static boolean isGroups(Plan plan) {
    Plan guess = groups(plan, new Spellings(List.of()));
    List<ColumnSample> columns = ColumnSample.of(plan);
    if (!Stream.of(Field.GROUP, Field.SIZE, Field.EXAMS).allMatch(guess::has)) {
      return false;
    }
    ColumnSample group = columns.get(guess.column(Field.GROUP));
    ColumnSample size = columns.get(guess.column(Field.SIZE));
    boolean headed =
        (group.heading().fit(Field.GROUP) > 8 || ExamKeys.mayBeGroups(group))
            && !Text.fold(group.title()).startsWith("sect")
            && size.heading().fit(Field.SIZE) > 0;
    boolean several =
        group.distinct() < columns.get(guess.column(Field.EXAMS)).cells().size()
            || guess.columnsOf(Field.EXAMS).size() > 1
            || columns.get(guess.column(Field.EXAMS)).isLists();
    return headed
        && ((group.index() == 0 && columns.get(guess.column(Field.EXAMS)).heading().plural())
            || Heading.of(plan.sheet().stem()).says(Topic.GROUP)
            || (several
                && (group.pairsWith(size) == group.distinct()
                    || (guess.columnsOf(Field.GROUP).size() > 1
                        && columns.get(guess.column(Field.EXAMS)).isLists()))));
  }

  static Plan invigilators(Plan plan) {
    int top = plan.firstRow();
    boolean daysAcross =
        plan.headerRow() == Plan.NO_HEADER
            && plan.sheet().filled(top).stream()
                    .filter(cell -> !TimeLabel.of(cell).date().isEmpty())
                    .count()
                > 1
            && plan.sheet().filled(top).stream().anyMatch(cell -> Heading.of(cell).isKnown());
    FieldAssigner picker =
        new FieldAssigner(daysAcross ? Plan.blank(plan.sheet(), plan.role(), top, top + 1) : plan);
    picker.byHeading(
        Field.SENIOR, Field.SHARE, Field.MAX_DUTIES, Field.UNAVAILABLE, Field.AVAILABLE);
    moreAbsences(picker);
    picker.byContent(
        Field.MAX_DUTIES,
        picker.free(),
        column -> Text.fold(column.title()).matches("max(imum|\\.)?|limit") && column.isCounts());
    picker.all().stream()
        .filter(
            column ->
                !TimeLabel.of(column.title()).date().isEmpty()
                    && (column.isEmpty() || column.mostly(YesNo::isMark)))
        .forEach(column -> picker.give(column, Field.AVAILABLE));
    picker.byHeading(
        Field.INVIGILATOR,
        column ->
            (!column.isCounter() || column.heading().says(Topic.ID, Topic.INVIGILATOR))
                && (!column.isCounts()
                    || column.isUnique()
                    || column.heading().says(Topic.ID, Topic.NUMBER)));
    picker.byHeading(Field.NAME, Field.DEPARTMENT);
    picker.pickSurnames(Field.NAME);
    picker.byContent(
        Field.SENIOR,
        picker.free(),
        column -> column.share(YesNo::isSenior) > 0 && !column.mostly(YesNo::isMark));
    if (picker.all().size() > 1) {
      picker.byHeading(Field.EMAIL);
    }
    picker.pickStatus();
    picker.byContent(
        Field.INVIGILATOR,
        picker.unexplained(),
        column -> column.isUnique() && column.isCodes() && Text.hasLetter(column.pattern()));
    if (!picker.has(Field.NAME)) {
      picker.byContent(
          picker.has(Field.INVIGILATOR) ? Field.NAME : Field.INVIGILATOR,
          picker.unexplained(),
          column -> column.isUnique() && column.isProse());
      picker.byContent(Field.INVIGILATOR, picker.unexplained(), ColumnSample::isUnique);
    }
    return picker.plan(Shape.PAIRS);
  }
}
