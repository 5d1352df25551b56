package org.examwright.io.sheet;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/** Settles for a whole column what one cell leaves open, and asks where the column does not. */
final class ColumnFormats {
  private static final int FEWEST_MINUTES = 15;

  private static final int LONGEST_GAP_DAYS = 200;
  private static final int LONGEST_SEASON_DAYS = 366;
  private static final int BRIEF_MINUTES = 30;
  private static final int LONGEST_PLAIN_SEASON = 100;

  private ColumnFormats() {}

  /** What the bare numbers in the column of lengths are counted in. */
  static DurationUnit unit(Rows rows) {
    Plan plan = rows.plan();
    if (plan.durationUnit() != null) {
      return plan.durationUnit();
    }
    if (plan.columnsOf(Field.DURATION).size() == 2) {
      return DurationUnit.MINUTES;
    }
    List<String> bare =
        plan.values(Field.DURATION).stream().distinct().filter(Durations::isBare).toList();
    Heading heading = Heading.of(plan.heading(plan.column(Field.DURATION)));
    if (!bare.isEmpty() && !heading.isKnown()) {
      rows.notes()
          .add(
              "Column "
                  + plan.columnName(plan.column(Field.DURATION))
                  + " was taken for lengths by its numbers alone. Check that it has them.");
    }
    boolean tiny =
        bare.stream()
                    .filter(
                        cell ->
                            Durations.isDuration(cell)
                                && Durations.parse(cell, DurationUnit.MINUTES) < FEWEST_MINUTES)
                    .count()
                * 2
            > bare.size();
    // Nor is a whole season's under half an hour, unless the heading says so.
    boolean brief =
        !heading.says(Topic.MINUTES, Topic.MIN)
            && bare.stream()
                .allMatch(cell -> Ids.wholeNumber(cell).orElse(BRIEF_MINUTES) < BRIEF_MINUTES);
    if (bare.isEmpty()
        || (heading.says(Topic.MINUTES, Topic.MIN) && !heading.says(Topic.HOURS) && !tiny)) {
      return DurationUnit.MINUTES;
    }
    // Nobody sets an exam of a few minutes, whatever the heading says.
    Optional<DurationUnit> unit =
        Durations.unitOf(bare)
            .filter(
                found ->
                    !(tiny || brief)
                        || (found == DurationUnit.HOURS
                            && !heading.says(Topic.MINUTES, Topic.MIN)));
    boolean saysHours =
        heading.says(Topic.HOURS) && bare.stream().noneMatch(Durations::isOddInHours);
    if (saysHours
        && bare.stream()
            .allMatch(
                cell ->
                    Durations.isDuration(cell)
                        && Durations.parse(cell, DurationUnit.MINUTES) <= 24)) {
      return DurationUnit.HOURS;
    }
    if (unit.isPresent()) {
      if (unit.get() == DurationUnit.HOURS) {
        rows.notes().add("Lengths such as " + bare.get(0) + " were read as hours.");
      }
      return unit.get();
    }
    askUnit(rows, bare, tiny || brief);
    return DurationUnit.BY_SIZE;
  }

  private static void askUnit(Rows rows, List<String> bare, boolean unlikely) {
    Plan plan = rows.plan();
    Map<String, Plan> answers = new LinkedHashMap<>();
    Arrays.stream(DurationUnit.values())
        .forEach(choice -> answers.put(choice.label(), plan.withDurationUnit(choice)));
    answers.put("They are not lengths", plan.withColumns(List.of(), Field.DURATION));
    List<String> sorted =
        bare.stream()
            .sorted(
                Comparator.comparing((String cell) -> !Durations.isOddInHours(cell))
                    .thenComparing(String::length))
            .toList();
    List<String> examples =
        Stream.of(sorted.get(0), sorted.get(sorted.size() - 1)).distinct().toList();
    rows.ask(
        "Are the lengths in column "
            + plan.columnName(plan.column(Field.DURATION))
            + " hours or minutes? It has "
            + Words.list(examples)
            + ".",
        unlikely
                && bare.stream().allMatch(Text::isDigits)
                && (!Heading.of(plan.heading(plan.column(Field.DURATION))).says(Topic.DURATION)
                    || bare.stream().allMatch(cell -> cell.length() > 1))
            ? rows.flag("--columns", "duration=none")
                + " (or, if they are lengths, "
                + rows.flag("--durations", "minutes")
                + " or hours)"
            : rows.flag("--durations", "minutes")
                + " (or hours, hours-minutes, by-size), or "
                + rows.flag("--columns", "duration=none")
                + " if they are not lengths",
        answers);
  }

  static void doubtLongSeason(Rows rows, NavigableSet<LocalDate> days) {
    for (LocalDate day : days) {
      LocalDate next = days.higher(day);
      boolean gap = next != null && ChronoUnit.DAYS.between(day, next) > LONGEST_GAP_DAYS;
      if (gap || ChronoUnit.DAYS.between(days.first(), day) > LONGEST_SEASON_DAYS) {
        rows.askToConfirm(
            "The season would run from "
                + days.first()
                + " to "
                + days.last()
                + (gap ? ", with nothing between " + day + " and " + next : "")
                + ".",
            "correct the dates");
        return;
      }
    }
  }

  static void askFirstDay(Rows rows, String example) {
    rows.ask(
        "Days such as "
            + Text.quote(example)
            + " are not full dates. On what date does the season begin?",
        Question.FIRST_DAY,
        Map.of());
  }

  static DateOrder order(Rows rows, List<String> dates) {
    return order(rows, dates, Set.of());
  }

  /**
   * Which way round these dates are: the one in which they are the listed days, or else one season,
   * or else dates at all. A weekday given with a date helps to tell.
   */
  static DateOrder order(Rows rows, List<String> dates, Set<LocalDate> listed) {
    Plan plan = rows.plan();
    Map<DateOrder, List<LocalDate>> read = new EnumMap<>(DateOrder.class);
    for (DateOrder order : DateOrder.values()) {
      read.put(
          order,
          dates.stream()
              .distinct()
              .flatMap(date -> Dates.find(date, order).stream())
              .sorted()
              .toList());
    }
    long all = dates.stream().distinct().filter(Dates::isDate).count();
    Optional<DateOrder> order =
        Optional.ofNullable(plan.dateOrder())
            .or(() -> standingOut(read, days -> days.stream().filter(listed::contains).count()))
            .or(
                () ->
                    standingOut(
                        read,
                        days ->
                            days.size() == all
                                    && all > 1
                                    && ChronoUnit.DAYS.between(
                                            days.get(0), days.get(days.size() - 1))
                                        <= LONGEST_PLAIN_SEASON
                                ? 1
                                : 0))
            .or(() -> Dates.orderOf(dates));
    if (order.isPresent()) {
      return order.get();
    }
    Optional<String> open =
        dates.stream().filter(date -> Dates.orderOf(List.of(date)).isEmpty()).findFirst();
    Map<String, Plan> answers = new LinkedHashMap<>();
    DateTimeFormatter format = DateTimeFormatter.ofPattern("d MMMM yyyy");
    for (DateOrder choice : List.of(DateOrder.DMY, DateOrder.MDY)) {
      answers.put(
          open.map(date -> format.format(Dates.parse(date, choice))).orElse(choice.label()),
          plan.withDateOrder(choice));
    }
    rows.ask(
        open.map(
                date ->
                    "The date "
                        + Text.quote(date)
                        + " is ambiguous: is it "
                        + String.join(" or ", answers.keySet())
                        + "?")
            .orElse(
                "Some dates have the day first and some the month. Which is right? The others will be skipped."),
        "--dates dmy (day first) or --dates mdy (month first)",
        answers);
    return DateOrder.DMY;
  }

  /** The order whose dates score more than twice what any others do. */
  private static Optional<DateOrder> standingOut(
      Map<DateOrder, List<LocalDate>> read, ToLongFunction<List<LocalDate>> score) {
    return read.entrySet().stream()
        .filter(
            own ->
                score.applyAsLong(own.getValue()) > 0
                    && read.values().stream()
                        .allMatch(
                            other ->
                                other.equals(own.getValue())
                                    || score.applyAsLong(own.getValue())
                                        > 2 * score.applyAsLong(other)))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
