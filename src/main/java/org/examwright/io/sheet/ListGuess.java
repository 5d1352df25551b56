package org.examwright.io.sheet;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Guesses the columns of a table with one exam, room, period or rule a row. */
final class ListGuess {
  /** Headings of time before an exam, or of a length that is counted in something else. */
  private static final Pattern NO_LENGTH =
      Pattern.compile(
          "^(reading|prep|set.?up|marking|travel|lecture|lab |tutorial|teaching|contact|weekly)|(per|a|/) ?week|(?<![a-z])(slots|periods|days|weeks|semesters|terms|years)(?![a-z])\\W*$");

  private static final Pattern LESSON_DAYS =
      Pattern.compile("(?:(?:Mon?|Tue?|Wed?|Thu?|Fri?|[MTWRF])[ ,/]{0,2}){2,5}");

  private static final Pattern LESSONS =
      Pattern.compile("lecture|lesson|teach|instructor|tutorial|weekly");

  private ListGuess() {}

  static Plan exams(Plan plan, Spellings enrolled) {
    FieldAssigner picker = new FieldAssigner(plan);
    picker.byHeading(Field.NEEDS);
    notesAndRequests(picker);
    // "Staff" may as well head how many are needed.
    picker.byHeading(
        Field.STAFF,
        column -> !column.mostly(cell -> YesNo.isMark(cell) || cell.matches("\\d{1,2}")));
    picker.byHeading(Field.SITTINGS, ColumnSample::isCounts);
    // A database numbers its courses, and its enrolments go by those numbers.
    List<ColumnSample> met =
        picker.free().stream().filter(column -> column.share(enrolled::knows) > 0.5).toList();
    picker.byContent(
        Field.EXAM, met, column -> met.size() == 1 && column.heading().saysOnly(Topic.ID));
    if (!picker.has(Field.EXAM)) {
      ExamKeys.pick(picker, enrolled);
    }
    picker.byHeading(Field.EXAM, column -> !column.isCounter());
    lengths(picker);
    // How many may enrol says nothing once the enrolments tell how many did.
    picker.byHeading(Field.HEAD_COUNT, column -> column.isCounts() && !column.isLimit());
    picker.byHeading(Field.HEAD_COUNT, column -> column.isCounts() && enrolled.isEmpty());
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column -> column.mostly(enrolled::knows) && !column.isCounter());
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column ->
            column.isUnique() && column.isCodes() && !column.isCounter() && !column.isLengths());
    picker.byHeading(Field.EXAM);
    picker.byContent(Field.EXAM, picker.free(), ColumnSample::isUnique);
    picker.byHeading(Field.TITLE, Field.DEPARTMENT, Field.MAY_SPLIT);
    if (!isOfLessons(plan, picker)) {
      fixedPlaces(picker);
    }
    // Beside headings that we know, small numbers under one that we do not may count anything.
    picker.byContent(
        Field.DURATION,
        picker.unexplained(),
        column ->
            column.isLengths()
                && !(picker.isHeaded() && column.mostly(cell -> cell.matches("\\d"))));
    picker.byContent(
        Field.TITLE,
        picker.free(),
        column -> column.heading().fit(Field.EXAM) > 4 && column.isProse());
    if (!picker.isHeaded()) {
      List<ColumnSample> numbers =
          picker.free().stream()
              .filter(column -> column.mostly(Durations::isDuration) && !column.isCounter())
              .toList();
      picker.byContent(Field.DURATION, numbers, column -> numbers.size() == 1);
      picker.byContent(Field.TITLE, picker.free(), column -> column.isProse() && column.isUnique());
      picker.byContent(
          Field.DEPARTMENT,
          picker.free(),
          column -> picker.has(Field.TITLE) && column.isProse() && !column.mostly(YesNo::isMark));
    }
    return picker.plan(Shape.PAIRS);
  }

  /** Beside days such as MWF, or in a week of lectures, the times and rooms are not the exams'. */
  private static boolean isOfLessons(Plan plan, FieldAssigner picker) {
    boolean named =
        LESSONS.matcher(Text.fold(plan.sheet().stem() + plan.sheet().row(plan.headerRow()))).find();
    return picker.free().stream()
        .anyMatch(
            column ->
                column.heading().says(Topic.DAY)
                    && (column.share(LESSON_DAYS.asMatchPredicate()) > 0.3
                        || (named
                            && isWeekdays(column)
                            && picker.free().stream().noneMatch(ColumnSample::isDates))));
  }

  /** The columns that say when or where an exam is to be held. */
  private static void fixedPlaces(FieldAssigner picker) {
    picker.byHeading(Field.DATE, column -> column.heading().strange() == 0 && column.isDates());
    picker.byHeading(
        Field.START,
        column ->
            column.heading().strange() == 0
                && !column.isLengths()
                && (column.mostly(Times::isPlainlyTime)
                    || column.isDates()
                    || (picker.has(Field.DATE) && isSessions(column))));
    picker.byHeading(
        Field.END, column -> picker.has(Field.START) && column.mostly(Times::isPlainlyTime));
    picker.byHeading(
        Field.ROOM, column -> column.heading().strange() == 0 && column.heading().says(Topic.ROOM));
  }

  /**
   * "Hours" or "Time" may as well be credit hours or a time of day, and "min" a minimum, so their
   * cells must fit.
   */
  static void lengths(FieldAssigner picker) {
    if (picker.has(Field.DURATION) || pickHoursAndMinutes(picker)) {
      return;
    }
    // A course has a duration too, in weeks or hours of teaching.
    picker.byHeading(
        Field.DURATION,
        column ->
            column.heading().says(Topic.DURATION)
                && column.isLengths()
                && !NO_LENGTH.matcher(Text.fold(column.title())).find());
    picker.byHeading(
        Field.DURATION,
        column -> {
          Heading heading = column.heading();
          boolean minimum =
              Text.fold(column.title()).matches("min(?![a-z])\\W*\\w.*|.*\\w[ _]min\\.?")
                  && (heading.strange() > 0
                      || !heading.saysOnly(Topic.MINUTES, Topic.EXAM, Topic.TIME));
          minimum |=
              Text.fold(column.title()).matches("min\\.?")
                  && picker.all().stream()
                      .anyMatch(other -> Text.fold(other.title()).startsWith("max"));
          boolean ofSomethingElse =
              heading.says(Topic.ROOM, Topic.SEATS, Topic.STUDENT, Topic.DAY)
                  || (heading.saysOnly(Topic.HOURS)
                      && column.mostly(cell -> Ids.wholeNumber(cell).orElse(0) > 24));
          if (NO_LENGTH.matcher(Text.fold(column.title())).find()) {
            return false;
          }
          return heading.says(Topic.DURATION)
              || (!ofSomethingElse
                  && (minimum
                      ? column.isLengths()
                          && column.mostly(cell -> Ids.wholeNumber(cell).orElse(0) >= 45)
                      : heading.says(Topic.MINUTES) || column.isLengths()));
        });
  }

  private static boolean pickHoursAndMinutes(FieldAssigner picker) {
    for (ColumnSample hours : picker.free()) {
      for (ColumnSample minutes : picker.free()) {
        if (minutes.index() == hours.index() + 1
            && hours.heading().says(Topic.HOURS)
            && minutes.heading().says(Topic.MINUTES)
            && !hours.heading().isBesideThePoint()
            && !hours.heading().says(Topic.START, Topic.END)
            && hours.mostly(cell -> cell.matches("0?[0-6]"))
            && minutes.share(cell -> cell.matches("[0-5]?[05]")) == 1) {
          picker.give(hours, Field.DURATION);
          picker.give(minutes, Field.DURATION);
          return true;
        }
      }
    }
    return false;
  }

  /** An unused column that has as good a claim to be the lengths as the one that was taken. */
  static Optional<Integer> rivalLengths(Plan plan) {
    if (!plan.has(Field.DURATION)) {
      return Optional.empty();
    }
    List<ColumnSample> columns = ColumnSample.of(plan);
    ColumnSample taken = columns.get(plan.column(Field.DURATION));
    return columns.stream()
        .filter(
            column ->
                !taken.isEmpty()
                    && !taken.title().isEmpty()
                    && !taken.heading().says(Topic.DURATION, Topic.MINUTES, Topic.HOURS))
        .filter(
            column ->
                plan.columns().get(column.index()) == Field.IGNORED
                    && column.isFull()
                    && !column.cells().equals(taken.cells()))
        .filter(column -> column.isLengths() && !column.mostly(cell -> cell.matches("\\d")))
        .filter(
            column ->
                !column.heading().isBesideThePoint()
                    && !column.heading().says(Topic.START, Topic.END)
                    && !NO_LENGTH.matcher(Text.fold(column.title())).find())
        .filter(
            column ->
                column.heading().isKnown()
                    ? column.heading().says(Topic.TIME)
                    : !taken.heading().isKnown())
        .map(ColumnSample::index)
        .findFirst();
  }

  static boolean headsExams(String heading) {
    return Heading.of(heading).fit(Field.EXAM) > 4;
  }

  /** "Morning", above a tick for each day that has one. */
  static boolean isTickedSession(ColumnSample column) {
    return SessionWords.isKnown(column.title()) && column.mostly(YesNo::isMark);
  }

  static boolean isSessions(ColumnSample column) {
    return column.mostly(SessionWords::isKnown)
        || (column.heading().says(Topic.PERIOD, Topic.TIME)
            && column.distinct() <= SessionWords.MOST_A_DAY
            && !column.isDates()
            && !(column.heading().says(Topic.ID) && column.isCounter()));
  }

  static Plan rooms(Plan plan) {
    FieldAssigner picker = new FieldAssigner(plan);
    picker.byHeading(Field.CAMPUS, Field.FEATURES);
    picker.byHeading(Field.RESERVED, column -> column.mostly(YesNo::isMark));
    picker.byHeading(
        Field.BLOCKED,
        column -> !column.mostly(cell -> YesNo.isMark(cell) && !Text.isDigits(cell)));
    if (Stream.of(Field.ROWS, Field.COLUMNS)
        .allMatch(
            side -> picker.all().stream().anyMatch(column -> column.heading().named() == side))) {
      picker.byHeading(Field.ROWS, Field.COLUMNS);
    }
    picker.byHeading(
        Field.SEATS,
        column ->
            column.share(cell -> Ids.wholeNumber(cell).isPresent()) > 0
                && !measuresOtherwise(column));
    picker.byContent(
        Field.SEATS,
        picker.free(),
        column ->
            column.isCounts()
                && column.heading().fit(Field.SIZE) > 0
                && !measuresOtherwise(column));
    picker.pickStatus();
    picker.byHeading(
        Field.ROOM, column -> column.heading().says(Topic.ROOM) || !column.isCounter());
    if (!picker.has(Field.ROOM)) {
      picker.byHeading(Field.ROOM_NAME);
      picker.holder(Field.ROOM_NAME).ifPresent(column -> picker.give(column, Field.ROOM));
    }
    picker.byHeading(Field.ROOM_NAME, Field.BUILDING, Field.PENALTY);
    picker.byContent(
        Field.ROOM, picker.unexplained(), column -> column.isUnique() && !column.isCounts());
    picker.byContent(Field.ROOM, picker.unexplained(), ColumnSample::isUnique);
    picker.byHeading(Field.ROOM);
    List<ColumnSample> counts =
        picker.unexplained().stream()
            .filter(
                column ->
                    column.isCounts()
                        && !column.isCounter()
                        && !column.mostly(YesNo::isMark)
                        && !measuresOtherwise(column))
            .toList();
    picker.byContent(Field.SEATS, counts, column -> counts.size() == 1);
    if (!picker.isHeaded()) {
      picker.byContent(
          Field.BUILDING,
          picker.free(),
          column ->
              column.isProse()
                  && column.distinct() < column.cells().size()
                  && !column.mostly(YesNo::isMark));
    }
    return picker.plan(Shape.PAIRS);
  }

  /** An area, or the seats of one bench. */
  private static boolean measuresOtherwise(ColumnSample column) {
    return Text.fold(column.title())
        .matches(
            "(?s).*(\\b(per (bench|desk|table|row)|m2|qm|sqm|sq|sqft|area|flache|surface|superficie)\\b).*");
  }

  static Plan periods(Plan plan) {
    FieldAssigner picker = new FieldAssigner(plan);
    picker.byHeading(Field.DATE, ColumnSample::isDates);
    picker.byContent(
        Field.DATE,
        picker.free(),
        column -> column.isDates() && column.heading().fit(Field.END) == 0);
    picker.byHeading(Field.DATE);
    picker.byContent(
        Field.DATE,
        picker.unexplained(),
        column -> column.mostly(Dates::isDate) || isWeekdays(column));
    picker.byContent(
        Field.DATE,
        picker.free(),
        column ->
            column.mostly(
                cell ->
                    !DateAndTime.of(cell).time().isEmpty()
                        && CalendarWords.weekday(DateAndTime.of(cell).date()).isPresent()));
    picker.byContent(Field.WEEKDAY, picker.free(), ListGuess::isWeekdays);
    picker.byHeading(Field.END, Field.PENALTY);
    picker.byHeading(
        Field.WEEK,
        column ->
            column.isCounts()
                && picker.holder(Field.DATE).filter(ListGuess::isWeekdays).isPresent());
    picker.byHeading(
        Field.DURATION, column -> column.heading().says(Topic.DURATION, Topic.MINUTES));
    startsOf(picker);
    laterStarts(picker);
    picker.pickStatus();
    lengths(picker);
    picker.byContent(
        Field.DURATION,
        picker.unexplained(),
        column -> column.isLengths() && !column.isCounter() && !endsPeriods(picker, column));
    if (!picker.has(Field.DURATION)) {
      picker.byContent(
          Field.END,
          picker.unexplained(),
          column -> column.mostly(cell -> !DateAndTime.of(cell).time().isEmpty()));
      picker.byContent(
          Field.DURATION,
          picker.unexplained(),
          column -> !picker.has(Field.END) && column.isCounts() && !column.isCounter());
    }
    return picker.plan(Shape.PAIRS);
  }

  private static void startsOf(FieldAssigner picker) {
    picker.byHeading(
        Field.START,
        column ->
            column.heading().says(Topic.START)
                || column.mostly(Times::isPlainlyTime)
                || (column.heading().says(Topic.TIME)
                    && column.mostly(cell -> Times.findSpan(cell).isPresent())));
    boolean timed =
        picker
            .holder(Field.DATE)
            .filter(column -> column.mostly(cell -> !DateAndTime.of(cell).time().isEmpty()))
            .isPresent();
    if (!timed) {
      picker.byContent(
          Field.START,
          picker.free(),
          column -> column.mostly(Times::isPlainlyTime) && !column.isLengths());
      picker.byContent(
          Field.START,
          picker.unexplained(),
          column -> column.mostly(cell -> Times.findSpan(cell).isPresent()) && !column.isCounter());
      picker.byContent(Field.START, picker.free(), column -> column.mostly(SessionWords::isKnown));
      picker.byHeading(Field.START, column -> isSessions(column) && !column.isUnique());
      picker.byHeading(Field.START, ListGuess::isSessions);
      picker.byContent(
          Field.START,
          picker.unexplained(),
          column ->
              column.distinct() > 1
                  && !column.isCounter()
                  && column.mostly(cell -> cell.matches("(\\p{L}{2,} )?[1-6]"))
                  && picker
                      .holder(Field.DATE)
                      .filter(dates -> dates.distinct() < dates.rows())
                      .isPresent());
    }
    // A day's periods side by side: "9:00-12:00", "14:00-16:00".
    picker.free().stream()
        .filter(
            column ->
                column.mostly(cell -> Times.findSpan(cell).map(Times.Span::end).isPresent())
                    && column.mostly(cell -> cell.length() > 4))
        .forEach(column -> picker.give(column, Field.START));
    picker.free().stream()
        .filter(ListGuess::isTickedSession)
        .forEach(column -> picker.give(column, Field.START));
  }

  /** "Session 1" and "Session 2", or a morning's start and an afternoon's, on one row. */
  private static void laterStarts(FieldAssigner picker) {
    Function<ColumnSample, Optional<LocalTime>> time =
        column ->
            column.cells().stream()
                .findFirst()
                .filter(Times::isPlainlyTime)
                .map(cell -> Times.span(cell).start());
    Optional<LocalTime> first = picker.holder(Field.START).flatMap(time);
    List<ColumnSample> later =
        picker.free().stream()
            .filter(
                column ->
                    column.heading().says(Topic.START, Topic.PERIOD)
                        || SessionWords.isKnown(column.title()))
            .filter(
                column ->
                    !column.heading().says(Topic.END, Topic.DURATION)
                        && !column.heading().isBesideThePoint())
            .filter(
                column ->
                    first
                        .flatMap(
                            start ->
                                time.apply(column)
                                    .filter(other -> other.isAfter(start.plusHours(1))))
                        .isPresent())
            .toList();
    later.forEach(column -> picker.give(column, Field.START));
    picker.free().stream()
        .filter(column -> !later.isEmpty() && column.heading().says(Topic.END))
        .forEach(column -> picker.give(column, Field.END));
  }

  /** "12:00" and "4:30" together are ends on the 12-hour clock, not lengths. */
  private static boolean endsPeriods(FieldAssigner picker, ColumnSample column) {
    return picker.has(Field.START)
        && column.cells().stream().anyMatch(cell -> cell.matches("(?i)1[0-2]:\\d\\d|.*pm"));
  }

  private static boolean isWeekdays(ColumnSample column) {
    return column.mostly(cell -> CalendarWords.weekday(cell).isPresent());
  }

  static Plan rules(Plan plan) {
    FieldAssigner picker = new FieldAssigner(plan);
    picker.byContent(Field.RULE, picker.free(), ListGuess::isRules);
    picker.byKey(Field.STUDENTS, Field.FROM, Field.NOTE);
    picker.byHeading(Field.RULE, Field.DAYS, Field.ROOMS, Field.WHEN, Field.NUMBER, Field.WEIGHT);
    picker.all().stream()
        .filter(
            column ->
                column.heading().fit(Field.EXAMS) > 0
                    && column.heading().fit(Field.RULE) == 0
                    && column.heading().fit(Field.ROOMS) == 0)
        .forEach(column -> picker.give(column, Field.EXAMS));
    if (Stream.of(Field.EXAMS, Field.ROOMS, Field.NUMBER, Field.DAYS).noneMatch(picker::has)) {
      // Without headings, the columns are in the template's order.
      List<Field> order = Role.RULES.fields().subList(0, 7);
      int first = picker.holder(Field.RULE).map(ColumnSample::index).orElse(0);
      for (int i = 0; i < order.size() && first + i < picker.all().size(); i++) {
        picker.give(picker.all().get(first + i), order.get(i));
      }
    }
    return picker.plan(Shape.PAIRS);
  }

  private static void notesAndRequests(FieldAssigner picker) {
    picker.byHeading(
        Field.INVIGILATOR_NOTES,
        Field.NOT_BEFORE,
        Field.NOT_AFTER,
        Field.SAME_TIME_AS,
        Field.CANCELLED);
    picker.byKey(Field.NOTES, Field.REASON);
    if (picker.all().stream().anyMatch(column -> column.title().equalsIgnoreCase("exam"))) {
      picker.byKey(Field.PAPER, Field.WHEN);
    }
  }

  static boolean isRules(ColumnSample column) {
    return column.share(cell -> RuleWords.kind(cell).isPresent()) >= 0.5;
  }
}
