package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Finds the dates of periods that are given only as Mon, Tue and so on. */
final class Weekdays {
  private static final int MOST_WEEKS = 8;

  private record Slot(DayOfWeek day, LocalTime start) {}

  private final Plan plan;
  private final IntFunction<Optional<LocalTime>> starts;
  private final boolean repeatsPeriods;
  private final Function<String, Optional<DayOfWeek>> names;
  private boolean oneWeek;

  /**
   * @param starts the start on each row
   */
  Weekdays(Plan plan, IntFunction<Optional<LocalTime>> starts) {
    this.plan = plan;
    this.starts = starts;
    names =
        CalendarWords.weekdaysAmong(
            plan.values(Field.DATE).stream()
                .distinct()
                .map(cell -> DateAndTime.of(cell).date())
                .toList());
    repeatsPeriods =
        isRepeatedRowAfterRow()
            || IntStream.range(0, plan.sheet().width())
                .filter(column -> plan.columns().get(column) == Field.IGNORED)
                .anyMatch(
                    column -> {
                      Heading heading = Heading.of(plan.heading(column));
                      return heading.isKnown()
                          ? heading.says(
                              Topic.EXAM,
                              Topic.SUBJECT,
                              Topic.ROOM,
                              Topic.STAFF,
                              Topic.TEACHER,
                              Topic.STUDENT)
                          : plan.sheet()
                              .cell(plan.firstRow(), column)
                              .matches("\\p{L}{2,} ?\\d{3}.*");
                    });
  }

  Optional<DayOfWeek> day(String name) {
    return names.apply(name);
  }

  private boolean isRepeatedRowAfterRow() {
    List<Slot> slots = slots();
    return slots.stream().distinct().count() > 1
        && 3
                * IntStream.range(1, slots.size())
                    .filter(i -> slots.get(i).equals(slots.get(i - 1)))
                    .count()
            > slots.size();
  }

  /** Whether it has a row for each exam, room or person, and so several for a period. */
  boolean repeatsPeriods() {
    return repeatsPeriods;
  }

  /**
   * Whether a weekday that comes round again is known to be the same day or not; if not, it asks.
   */
  boolean settle(Rows rows) {
    List<Slot> slots = slots();
    LocalDate firstDay = plan.firstDay();
    Boolean said = plan.answers().oneWeek();
    oneWeek = Boolean.TRUE.equals(said);
    if (said != null || firstDay == null || slots.isEmpty() || plan.has(Field.WEEK)) {
      return true;
    }
    LocalDateTime last = null;
    Set<LocalDateTime> inTurn = new HashSet<>();
    for (Slot slot : slots) {
      last = next(firstDay, slot.day(), slot.start(), last).atTime(slot.start());
      inTurn.add(last);
    }
    long weeks =
        1
            + ChronoUnit.WEEKS.between(
                Collections.min(inTurn).toLocalDate(), Collections.max(inTurn).toLocalDate());
    long distinct = slots.stream().distinct().count();
    boolean fullWeeks = 2L * inTurn.size() >= distinct * weeks && inTurn.size() > distinct;
    boolean byStart =
        IntStream.range(1, slots.size())
                .noneMatch(i -> slots.get(i).start().isBefore(slots.get(i - 1).start()))
            && distinct == slots.size();
    if (weeks == 1
        || (repeatsPeriods
            ? fullWeeks && weeks <= MOST_WEEKS && inTurn.size() < slots.size()
            : !byStart && !hasOneValueEach(weeks) && (fullWeeks || weeks <= MOST_WEEKS))) {
      return true;
    }
    if (repeatsPeriods && weeks > MOST_WEEKS) {
      rows.notes()
          .add(
              "Its rows are not in order of time, so its weekdays were all taken to be in one week.");
      oneWeek = true;
      return true;
    }
    Map<String, Plan> answers = new LinkedHashMap<>();
    answers.put("One week", plan.withAnswers(given -> given.withOneWeek(true)));
    answers.put(Words.count(weeks, "week"), plan.withAnswers(given -> given.withOneWeek(false)));
    rows.ask(
        "Its weekdays come round again. Is this one week of "
            + Words.count(distinct, "period")
            + ", or "
            + weeks
            + " weeks with "
            + inTurn.size()
            + "?",
        "--weeks one (or several)",
        answers);
    return false;
  }

  /** A column that changes as the weekdays come round may name the weeks, or rooms or people. */
  private boolean hasOneValueEach(long weeks) {
    return IntStream.range(0, plan.sheet().width())
        .filter(
            column ->
                plan.columns().get(column) == Field.IGNORED
                    && !Heading.of(plan.heading(column)).isKnown())
        .mapToObj(column -> plan.withColumn(column, Field.ROOM).values(Field.ROOM))
        .anyMatch(
            cells ->
                new HashSet<>(cells).size() == weeks
                    && cells.stream()
                        .noneMatch(
                            cell ->
                                SessionWords.isKnown(cell)
                                    || Heading.of(cell).says(Topic.WEEK)
                                    || cell.matches("(?i)w?\\d\\d?")));
  }

  private List<Slot> slots() {
    int column = plan.column(Field.DATE);
    return plan.sheet()
        .rowsFrom(plan.firstRow())
        .boxed()
        .flatMap(
            row ->
                day(DateAndTime.of(plan.sheet().cell(row, column)).date())
                    .flatMap(day -> starts.apply(row).map(start -> new Slot(day, start)))
                    .stream())
        .toList();
  }

  LocalDate date(
      Rows rows,
      LocalDate firstDay,
      DayOfWeek day,
      LocalTime start,
      @Nullable LocalDateTime above) {
    if (!plan.has(Field.WEEK)) {
      return next(firstDay, day, start, oneWeek ? null : above);
    }
    int first =
        plan.values(Field.WEEK).stream()
            .flatMapToInt(cell -> Ids.wholeNumber(cell).stream())
            .min()
            .orElse(1);
    // Where the season begins on a Sunday, so do its weeks.
    LocalDate monday =
        firstDay
            .plusDays(firstDay.getDayOfWeek() == DayOfWeek.SUNDAY ? 1 : 0)
            .with(DayOfWeek.MONDAY);
    boolean sundayFirst = firstDay.getDayOfWeek() == DayOfWeek.SUNDAY && day == DayOfWeek.SUNDAY;
    return monday
        .plusWeeks(Ids.wholeNumber(rows.get(Field.WEEK), "a week") - first)
        .with(day)
        .minusWeeks(sundayFirst ? 1 : 0);
  }

  /** Where the rows run in order of time, a weekday that comes round again is in the next week. */
  private LocalDate next(
      LocalDate firstDay, DayOfWeek day, LocalTime start, @Nullable LocalDateTime above) {
    if (above == null) {
      return firstDay.with(TemporalAdjusters.nextOrSame(day));
    }
    boolean later =
        start.isAfter(above.toLocalTime()) || (repeatsPeriods && day == above.getDayOfWeek());
    return above.toLocalDate().plusDays(later ? 0 : 1).with(TemporalAdjusters.nextOrSame(day));
  }
}
