package org.examwright.io.sheet;

import static org.examwright.io.sheet.Evidence.ALIKE_IN_FORM;
import static org.examwright.io.sheet.Evidence.ANSWERS_AS_CODES;
import static org.examwright.io.sheet.Evidence.CODES_BESIDE_THEIR_TITLES;
import static org.examwright.io.sheet.Evidence.COUNTS_AS_IDS;
import static org.examwright.io.sheet.Evidence.EMPTY;
import static org.examwright.io.sheet.Evidence.EXAMS_AS_STUDENTS;
import static org.examwright.io.sheet.Evidence.FITTING_VALUES;
import static org.examwright.io.sheet.Evidence.LIKE_THE_OTHER_KEY;
import static org.examwright.io.sheet.Evidence.MEETS;
import static org.examwright.io.sheet.Evidence.MEETS_IN_PART;
import static org.examwright.io.sheet.Evidence.MEETS_NO_EXAM;
import static org.examwright.io.sheet.Evidence.MIXED_FORMS;
import static org.examwright.io.sheet.Evidence.NAMED;
import static org.examwright.io.sheet.Evidence.NAMED_OTHERWISE;
import static org.examwright.io.sheet.Evidence.NUMBERS_THE_ROWS;
import static org.examwright.io.sheet.Evidence.PERHAPS_NAMED;
import static org.examwright.io.sheet.Evidence.SPARSE_KEY;
import static org.examwright.io.sheet.Evidence.SURELY_NAMED;
import static org.examwright.io.sheet.Evidence.TELLING_VALUES;
import static org.examwright.io.sheet.Evidence.TIMES_AS_CODES;
import static org.examwright.io.sheet.Evidence.UNFIT_VALUES;
import static org.examwright.io.sheet.Evidence.UNLIKE_IN_FORM;
import static org.examwright.io.sheet.Evidence.WORDS_AS_CODES;

import java.util.Set;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/**
 * Finds the evidence that a column holds a field: in its heading, its values and the other tables.
 */
record ColumnEvidence(Role role, Table table, Known known) {
  private static final Set<String> ANSWERS =
      Set.copyOf(
          Text.words(
              "left right middle centre center front back male female m f yes no y n true false present absent pass fail tba tbd"));
  private static final Pattern LESSON_DAYS =
      Pattern.compile("(?:(?:Mon?|Tue?|Wed?|Thu?|Fri?|[MTWRF])[ ,/]{0,2}){2,5}");
  private static final Pattern PROVISION =
      Pattern.compile(
          "(separate|smaller|small|quiet) (room|venue)|scribe|reader|amanuensis|prompter|laptop|computer|pc|word processor|ground floor|rest breaks?|extra time");
  private static final int MOST_STATUSES = 20;

  Findings of(Field field, Column column) {
    Heading.Fit fit = column.heading.fit(field);
    Findings found =
        new Findings()
            .note(SURELY_NAMED, fit == Heading.Fit.SURE)
            .note(NAMED, fit == Heading.Fit.LIKELY)
            .note(PERHAPS_NAMED, fit == Heading.Fit.PERHAPS)
            .note(
                NAMED_OTHERWISE,
                fit == Heading.Fit.NONE
                    && column.heading.isKnown()
                    && !isHeadedByItsValue(field, column));
    if (column.isEmpty()) {
      return found.note(EMPTY, !column.cells.isEmpty());
    } else if (field == Field.EXAM || (field == Field.EXAMS && role != Role.RULES)) {
      return exams(column, found);
    } else if (field == Field.STUDENT) {
      return students(column, found);
    } else if (!suits(field, column)) {
      return found.add(UNFIT_VALUES);
    }
    boolean tells = tells(field, column);
    return found.note(TELLING_VALUES, tells).note(FITTING_VALUES, !tells && hints(field, column));
  }

  /** An office heads a provision with whatever it is, so no heading speaks against one. */
  private static boolean isHeadedByItsValue(Field field, Column column) {
    return field == Field.PROVISIONS
        ? !column.heading.mayName(Field.STUDENT)
        : field == Field.AVAILABLE;
  }

  private Findings exams(Column column, Findings found) {
    boolean met = joins(known.exams, column, Field.EXAM, found);
    found
        .note(
            MEETS,
            !met
                && role == Role.ENROLMENTS
                && !column.is(Kind.COUNT)
                && known.mayBeListed(column, table.blank.sheet()))
        .note(MEETS_NO_EXAM, known.exams.size() > 0 && known.exams.sharedWith(column) == 0);
    return codes(column, met, found)
        .note(TELLING_VALUES, column.is(Kind.EXAM_CODE))
        .note(
            FITTING_VALUES,
            column.is(Kind.CODE) && !column.is(Kind.EXAM_CODE, Kind.COUNT, Kind.STUDENT_ID))
        .note(
            LIKE_THE_OTHER_KEY,
            !column.heading.names(Field.EXAM)
                && (column.is(Kind.STUDENT_ID) || (!met && known.students.meets(column))))
        .note(
            CODES_BESIDE_THEIR_TITLES,
            column.is(Kind.CODE)
                && !column.is(Kind.COUNT)
                && !column.isUnique()
                && table.filled().stream()
                    .anyMatch(
                        titles ->
                            !column.places.contains(titles.index())
                                && titles.heading.names(Field.EXAM)
                                && titles.is(Kind.WORDS)
                                && titles.follows(column)
                                && column.distinct() <= 2 * titles.distinct()
                                && titles.distinct() <= 1 + column.distinct()));
  }

  private Findings students(Column column, Findings found) {
    boolean met = joins(known.students, column, Field.STUDENT, found);
    boolean named = column.heading.names(Field.STUDENT);
    return codes(column, met, found)
        .note(TELLING_VALUES, column.is(Kind.STUDENT_ID))
        .note(
            SPARSE_KEY,
            column.places.size() == 1 && !named && 10 * column.filled < column.cells.size())
        .note(LIKE_THE_OTHER_KEY, !named && !met && column.is(Kind.EXAM_CODE))
        .note(EXAMS_AS_STUDENTS, !column.is(Kind.COUNT) && column.share(known.exams::has) > 0.3)
        .note(
            COUNTS_AS_IDS,
            !met
                && column.heading.fit(Field.STUDENT) != Heading.Fit.SURE
                && !column.heading.saysOnly(Topic.STUDENT)
                && column.is(Kind.COUNT)
                && column.mostly(cell -> cell.length() < 4)
                && !column.isInTurn());
  }

  /** Small numbers meet any numbered list by chance, so they need a heading too. */
  private static boolean joins(Known.Codes codes, Column column, Field field, Findings found) {
    boolean meets = codes.meets(column);
    boolean counter = field == Field.STUDENT && column.isCounter();
    boolean headed = counter ? column.heading.names(field) : column.heading.mayName(field);
    boolean met = meets && (headed || !column.is(Kind.COUNT));
    boolean apart = codes.size() > 0 && codes.sharedWith(column) == 0;
    found
        .note(MEETS, met)
        .note(
            MEETS_IN_PART,
            !met && codes.sharedWith(column) > 0 && (meets || !column.is(Kind.COUNT)))
        .note(codes.isLike(column) ? ALIKE_IN_FORM : UNLIKE_IN_FORM, apart);
    return met;
  }

  /** What holds of students' ids and exams' codes alike. */
  private static Findings codes(Column column, boolean met, Findings found) {
    double lettered = column.share(Text::hasLetter);
    return found
        .note(WORDS_AS_CODES, column.is(Kind.WORDS))
        .note(NUMBERS_THE_ROWS, column.isCounter())
        .note(MIXED_FORMS, lettered > 0.25 && lettered < 0.75)
        .note(
            TIMES_AS_CODES,
            !met
                && (column.is(Kind.DAY, Kind.SESSION)
                    || (column.is(Kind.TIME, Kind.LENGTH)
                        && column.mostly(cell -> cell.contains(":") || cell.contains(" "))))
                && column.mostly(cell -> cell.length() > 2))
        .note(
            ANSWERS_AS_CODES,
            !met
                && (column.mostly(cell -> ANSWERS.contains(Text.fold(cell)))
                    || (column.is(Kind.ROOM_NAME) && !column.heading.names(Field.EXAM))));
  }

  /** Whether the values allow it. */
  private boolean suits(Field field, Column column) {
    return switch (field) {
      case STUDENT_NAME, SURNAME, NAME -> column.share(Text::hasLetter) > 0.5;
      case TITLE ->
          column.share(Text::hasLetter) > 0.5
              && (column.heading.names(field) || !column.is(Kind.CODE));
      // An exam that lasts 2 "slots" does not last two hours.
      case DURATION ->
          (column.is(Kind.LENGTH) || column.heading.fit(field) == Heading.Fit.SURE)
              && (role == Role.PERIODS
                  || !column.heading.says(Topic.PERIOD)
                  || column.mostly(cell -> cell.length() > 1));
      case HEAD_COUNT, SIZE, SITTINGS, WEEK, ROWS, COLUMNS -> column.share(Kind.COUNT::has) >= 0.5;
      // In a timetable, "seats" are those that an exam takes.
      case SEATS ->
          column.share(cell -> Ids.wholeNumber(cell).isPresent()) > 0.3
              && (role == Role.ROOMS
                  || column.heading.says(Topic.ROOM)
                  || column.heading.key().contains("apa"));
      case DATE ->
          role == Role.EXAMS
              ? column.is(Kind.DATE)
              : column.is(Kind.DAY, Kind.DATE)
                  || column.heading.says(Topic.DATE, Topic.DAY, Topic.DAYS)
                  || column.mostly(Dates::isDate);
      case WEEKDAY -> column.is(Kind.DAY) && !column.has(Text::hasDigit);
      case START -> isStarts(column) && !(role == Role.EXAMS && isOfLessons());
      case END ->
          (column.is(Kind.TIME, Kind.MOMENT)
                  || (column.heading.strange() == 0
                      && column.heading.topics().size() <= 2
                      && !column.heading.says(Topic.DATE)
                      && column.mostly(
                          cell ->
                              cell.length() > 2
                                  ? Times.findSpan(cell).isPresent()
                                  : role == Role.PERIODS)))
              && !(role == Role.EXAMS && isOfLessons());
      case ROOM ->
          !isOutdoneAsRooms(column)
              && !column.mostly(cell -> Kind.MARK.has(cell) && !Text.isDigits(cell))
              && !column.is(Kind.DATE)
              && !(role == Role.EXAMS && isOfLessons());
      case ROOM_NAME, BUILDING -> !column.is(Kind.MARK) || column.is(Kind.COUNT);
      case RESERVED, MAY_SPLIT -> column.is(Kind.MARK);
      case BLOCKED -> !column.is(Kind.MARK) || column.is(Kind.COUNT);
      // "Staff" may as well head how many are needed.
      case STAFF ->
          !column.is(Kind.MARK) && !column.mostly(cell -> cell.length() < 3 && Text.isDigits(cell));
      case STATUS ->
          RowStatus.suits(column) && (column.distinct() <= MOST_STATUSES || column.is(Kind.DATE));
      // Elsewhere, a "paper" is the exam itself.
      case PAPER, WHEN ->
          role == Role.RULES
              || table.columns.stream().anyMatch(other -> other.heading.key().equals("exam"));
      case SEAT, SITTING ->
          table.columns.stream().anyMatch(other -> other.heading.names(Field.STUDENT));
      case INVIGILATOR ->
          column.share(Text::hasLetter) > 0.5
              || (column.isUnique() && column.mostly(Text::isDigits));
      default -> true;
    };
  }

  /** Many languages have one word for a classroom and a year of study. */
  private boolean isOutdoneAsRooms(Column column) {
    return role != Role.ROOMS
        && column.mostly(cell -> cell.length() == 1)
        && table.filled().stream()
            .anyMatch(
                other ->
                    !other.is(Kind.COUNT)
                        && (other.heading.names(Field.ROOM) || other.is(Kind.ROOM_NAME))
                        && other.mostly(cell -> cell.length() > 1));
  }

  private static boolean isStarts(Column column) {
    return column.is(Kind.TIME, Kind.MOMENT, Kind.SESSION)
        || isTickedSession(column)
        || (column.heading.names(Field.START)
            && column.mostly(cell -> Times.findSpan(cell).isPresent())
            && !column.mostly(
                cell -> Kind.LENGTH.has(cell) && Durations.isBare(cell) && cell.length() > 1))
        || (column.distinct() <= SessionWords.MOST_A_DAY
            && !column.is(Kind.DAY)
            && !(column.is(Kind.MARK) && column.has(YesNo::isNo))
            && (column.heading.mayName(Field.START) || column.is(Kind.COUNT))
            && !column.mostly(cell -> Ids.wholeNumber(cell).orElse(0) > 24));
  }

  /** "Morning", above a tick for each day that has one. */
  static boolean isTickedSession(Column column) {
    return SessionWords.isKnown(column.title) && column.is(Kind.MARK);
  }

  /** Beside days such as MWF, or in a week of lectures, the times and rooms are not the exams'. */
  private boolean isOfLessons() {
    return table.filled().stream().noneMatch(column -> column.is(Kind.DATE))
        && table.filled().stream()
            .anyMatch(
                column ->
                    column.heading.says(Topic.DAY, Topic.DAYS)
                        && (column.is(Kind.DAY)
                            || column.share(LESSON_DAYS.asMatchPredicate()) > 0.3));
  }

  /** Whether the values could hardly be anything else, so that they need no heading. */
  private boolean tells(Field field, Column column) {
    boolean timed = role == Role.PERIODS || role == Role.TIMETABLE;
    return switch (field) {
      case DATE ->
          timed
              && (column.is(Kind.DATE)
                  || (column.heading.mayName(field) && column.mostly(Dates::isDate)));
      case WEEKDAY -> true;
      case START, END ->
          timed
              && ((column.is(Kind.TIME, Kind.MOMENT) && !column.is(Kind.LENGTH))
                  || (field == Field.START && isTickedSession(column)));
      case DURATION ->
          column.is(Kind.LENGTH)
              && !column.mostly(cell -> cell.length() == 1)
              && (role == Role.EXAMS || !column.is(Kind.COUNT) || column.heading.mayName(field))
              && !(column.heading.says(Topic.MIN) && column.numbers().getMin() < 45);
      case HEAD_COUNT ->
          role == Role.TIMETABLE
              ? column.heading.saysOnly(Topic.SEATS)
              : role == Role.ENROLMENTS
                  && !column.isInTurn()
                  && column.numbers().getMax() > 12
                  && column.mostly(cell -> cell.length() < 4)
                  && !column.is(Kind.LENGTH);
      case SEATS -> role == Role.ROOMS && !column.isInTurn() && !column.is(Kind.LENGTH, Kind.MARK);
      case ROOM ->
          role != Role.EXAMS
              && (column.share(Kind.ROOM_NAME::has) > 0.3
                  || (!column.is(Kind.COUNT)
                      && column.mostly(
                          cell ->
                              known.rooms.has(cell)
                                  || Ids.list(cell).stream().allMatch(known.rooms::has))));
      case RULE -> column.has(cell -> RuleWords.kind(cell).isPresent());
      case STATUS ->
          column.has(
                  cell ->
                      (cell.length() > 1 || column.heading.mayName(field))
                          && RowStatus.isOff(role, column.heading, cell))
              && column.distinct() > 1;
      case PROVISIONS ->
          grants(column.title)
              || column.has(this::grants)
              || (column.is(Kind.MARK)
                  && column.has(YesNo::isYes)
                  && (!column.heading.isKnown() || column.heading.says(Topic.ROOM))
                  && !column.isCounter());
      case AVAILABLE -> !TimeLabel.of(column.title).date().isEmpty() && column.is(Kind.MARK);
      case SENIOR -> column.has(YesNo::isSenior);
      default -> false;
    };
  }

  boolean grants(String cell) {
    return Text.hasLetter(cell.replace('%', 'p'))
        && (Provisions.isPlainlyAddedTime(cell)
            || Provisions.split(cell).stream()
                .anyMatch(
                    part ->
                        known.features.has(part)
                            || PROVISION.matcher(Text.fold(part)).matches()
                            || Provisions.examsADay(part).isPresent()
                            || (!Kind.CODE.has(part)
                                && Provisions.read(part, false)
                                    .filter(granted -> granted.roomLimit() > 0)
                                    .isPresent())));
  }

  /**
   * Whether the values are as the field's usually are, which is enough where nothing has a heading.
   */
  private boolean hints(Field field, Column column) {
    return switch (field) {
      case TITLE, NAME ->
          column.is(Kind.WORDS)
              && !column.is(Kind.DAY, Kind.MARK, Kind.ROOM_NAME)
              && (role == Role.ENROLMENTS || column.isUnique())
              && column.mostly(cell -> cell.length() > 2);
      case STUDENT_NAME ->
          column.is(Kind.WORDS)
              && 10 * column.filled >= column.cells.size()
              && column.mostly(cell -> cell.contains(" "))
              && !column.is(Kind.ROOM_NAME);
      case DURATION ->
          column.is(Kind.LENGTH)
              && !column.isCounter()
              && !column.heading.says(Topic.MIN)
              && (role != Role.ENROLMENTS || !column.mostly(cell -> cell.length() == 1));
      case HEAD_COUNT -> !column.isInTurn() && (role != Role.EXAMS || known.students.size() == 0);
      case SEATS -> role == Role.ROOMS && !column.is(Kind.MARK) && !column.isCounter();
      case SIZE -> !column.isCounter();
      case DATE -> column.is(Kind.DAY) || column.mostly(Dates::isDate);
      case START ->
          column.is(Kind.SESSION, Kind.TIME)
              ? role != Role.EXAMS || column.heading.mayName(field)
              : !column.isUnique() && role != Role.EXAMS;
      case ROOM ->
          role == Role.ROOMS
              ? column.is(Kind.WORDS)
              : role == Role.TIMETABLE
                  && column.is(Kind.CODE)
                  && !column.is(Kind.COUNT, Kind.TIME, Kind.LENGTH)
                  && !column.isUnique();
      case BUILDING -> role == Role.ROOMS && column.is(Kind.WORDS) && !column.isUnique();
      case DEPARTMENT ->
          role == Role.EXAMS
              && column.is(Kind.WORDS)
              && !column.isUnique()
              && !column.is(Kind.MARK, Kind.DAY, Kind.ROOM_NAME);
      case MAX_DUTIES -> column.heading.mayName(field);
      case GROUP, INVIGILATOR -> !column.is(Kind.COUNT);
      default -> false;
    };
  }
}
