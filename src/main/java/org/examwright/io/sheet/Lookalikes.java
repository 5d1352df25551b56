package org.examwright.io.sheet;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Tables that have the headings of one that we want, and are about something else. */
final class Lookalikes {
  static final String PERCENTAGES =
      "Nothing says what its percentages are. If they are extra time, import it as the students.";
  private static final String LEFT =
      "withdraw\\w*|exempt\\w*|drop(s|ped)|waitlist\\w*|cancell\\w*|abmeldung\\w*|bajas";
  private static final Pattern PAST_NAME =
      Pattern.compile(LEFT + "|marks|grades|transcripts?|noten");
  private static final Pattern PAST_HEADING = Pattern.compile(LEFT + "|marks?|score|result|gpa");

  private static final Pattern OUT_OF_DATE =
      Pattern.compile(
          "backup|archive|obsolete|last[ _]?year|do not use|[ _(-]old\\)?$|^(old|previous)[ _](rooms|halls|venues|enrol|periods|exams|list)");

  private static final Pattern BUSINESS =
      Pattern.compile("meeting|committee|event|task|agenda|milestone|where");

  private Lookalikes() {}

  /**
   * @param alike all the tables that have its role
   * @param given those whose roles the officer has said
   */
  static Optional<String> why(Plan plan, List<Plan> alike, List<Plan> given) {
    Predicate<Predicate<Plan>> outdone =
        flaw ->
            alike.size() > 1
                && flaw.test(plan)
                && alike.stream().anyMatch(other -> given.contains(other) || !flaw.test(other));
    if (plan.role() != Role.UNUSED
        && outdone.test(other -> OUT_OF_DATE.matcher(Text.fold(other.sheet().stem())).find())) {
      return Optional.of(
          "Its name says that it is out of date, and another table lists the "
              + plan.role().key()
              + ".");
    }
    return Optional.ofNullable(
        switch (plan.role()) {
          case PERIODS ->
              outdone.test(other -> !isComplete(other) && isCalendar(other))
                  ? "It has dates with no times, and another table lists the periods."
                  : outdone.test(Lookalikes::isDiary)
                      ? "It has times for people, rooms or meetings, and another table lists the periods."
                      : alike.stream().anyMatch(other -> isApartFrom(plan, other))
                          ? "It shares no day or time with the longer list of periods."
                          : null;
          case ROOMS ->
              outdone.test(
                          other ->
                              !ListGuess.rooms(other).has(Field.SEATS)
                                  && !ListGuess.rooms(other).has(Field.ROWS))
                      && Heading.of(String.join(" ", plan.sheet().filled(plan.headerRow())))
                          .says(Topic.SEATS)
                  ? "It gives no numbers of seats, and another table lists the rooms."
                  : null;
          case ENROLMENTS ->
              outdone.test(Lookalikes::isOfThePast)
                  ? "It seems to hold marks, withdrawals or exemptions, and another table has the enrolments."
                  : null;
          case STUDENTS -> hasOnlyPercentages(plan) ? PERCENTAGES : null;
          default -> null;
        });
  }

  /** A few appointments, each with a description, on other days and at other times. */
  private static boolean isApartFrom(Plan plan, Plan other) {
    if (plan.sheet().height() >= other.sheet().height()) {
      return false;
    }
    Plan few = ListGuess.periods(plan);
    Plan many = ListGuess.periods(other);
    return Stream.of(Field.DATE, Field.START)
            .allMatch(
                field ->
                    few.has(field)
                        && many.has(field)
                        && Collections.disjoint(
                            new HashSet<>(many.values(field)), few.values(field)))
        && ColumnSample.of(plan).stream()
            .anyMatch(
                column ->
                    few.columns().get(column.index()) == Field.IGNORED
                        && column.isProse()
                        && !column.title().isEmpty()
                        && !other.sheet().row(other.headerRow()).contains(column.title()));
  }

  private static boolean isCalendar(Plan plan) {
    List<ColumnSample> columns = ColumnSample.of(plan);
    return columns.stream().filter(ColumnSample::isDates).count() > 1
        && columns.stream().noneMatch(column -> column.heading().fit(Field.EXAM) > 0);
  }

  private static boolean isOfThePast(Plan plan) {
    String name = plan.sheet().stem();
    return mentions(name, PAST_NAME)
        // Those who failed are the ones who sit again.
        || (!Text.fold(name).matches(".*(re-?sit|retake|repeat|supp).*")
            && !Heading.of(name).says(Topic.ENROLMENT)
            && plan.sheet().row(plan.headerRow()).stream()
                .anyMatch(heading -> mentions(heading, PAST_HEADING))
            && ColumnSample.of(plan).stream()
                .anyMatch(
                    column ->
                        mentions(column.title(), PAST_HEADING)
                            && column.isFull()
                            && !column.mostly(YesNo::isMark)));
  }

  private static boolean mentions(String text, Pattern word) {
    return Text.words(Text.fold(text).replaceAll("\\P{L}+", " ")).stream()
        .anyMatch(word.asMatchPredicate());
  }

  /** Enrolments are not to be lost to a table that only mentions some of the exams. */
  static Plan asOnlyListOfExams(Plan plan, KnownCodes enrolled) {
    Plan list = ListGuess.exams(plan, enrolled.spellings());
    boolean describes =
        list.has(Field.DURATION)
            || list.has(Field.TITLE)
            || Heading.of(plan.sheet().stem()).says(Topic.EXAM, Topic.SUBJECT);
    return describes
            || enrolled.codes().isEmpty()
            || enrolled.shareIn(Codes.of(list, Field.EXAM, Integer.MAX_VALUE)) == 1
        ? plan
        : plan.leftOut("As the list of exams, it would leave out some that have enrolments.")
            .doubting(Plan.Doubt.ROLE);
  }

  /** A workbook's sheets that have the same headings and shape list the same kind of thing. */
  static boolean areTwinSheets(Plan one, Plan other) {
    return one.sheet().file().equals(other.sheet().file())
        && one.headerRow() != Plan.NO_HEADER
        && one.shape() == other.shape()
        && one.shape() != Shape.CLASS_LIST
        && one.sheet().row(one.headerRow()).equals(other.sheet().row(other.headerRow()));
  }

  /** A discount or an attendance is written like extra time. */
  static boolean hasOnlyPercentages(Plan plan) {
    List<ColumnSample> given =
        ColumnSample.of(plan).stream().filter(PeopleGuess::mayBeArrangements).toList();
    return Heading.of(plan.sheet().stem()).named() == Field.IGNORED
        && !given.isEmpty()
        && given.stream()
            .allMatch(
                column ->
                    column.heading().named() == Field.IGNORED
                        && !column.heading().says(Topic.TIME)
                        && column.mostly(cell -> cell.matches("[\\d.,]+ ?%")));
  }

  /** Times at which someone or somewhere is free or taken. */
  private static boolean isDiary(Plan plan) {
    return ColumnSample.of(plan).stream()
        .anyMatch(
            column ->
                (column.heading().says(Topic.STAFF, Topic.INVIGILATOR, Topic.ROOM, Topic.STUDENT)
                        || (mentions(column.title(), BUSINESS) && column.isProse()))
                    && !column.isCounts());
  }

  /** Whether it has all that a list of rooms or of periods needs. */
  static boolean isComplete(Plan plan) {
    if (plan.role() == Role.ROOMS) {
      Plan rooms = ListGuess.rooms(plan);
      return rooms.has(Field.SEATS)
          && rooms.has(Field.ROOM)
          && (rooms.has(Field.BUILDING)
              || ColumnSample.of(plan).get(rooms.column(Field.ROOM)).isUnique());
    }
    Plan periods = ListGuess.periods(plan);
    return periods.has(Field.START)
        || periods.values(Field.DATE).stream()
            .anyMatch(cell -> !DateAndTime.of(cell).time().isEmpty());
  }
}
