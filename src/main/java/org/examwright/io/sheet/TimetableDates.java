package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * Turns a timetable's dates and times into starts. The listed periods settle what they leave open.
 */
final class TimetableDates {
  private static final int SAME_PART_OF_DAY_MINUTES = 150;

  /** When something starts, and how long the timetable gives it, if it says. */
  record Slot(LocalDateTime start, Times.Span span) {
    int minutes() {
      LocalTime end = span.end();
      return end == null || !end.isAfter(span.start())
          ? PeriodList.UNKNOWN
          : (int) ChronoUnit.MINUTES.between(span.start(), end);
    }
  }

  private final Rows rows;
  private final NavigableSet<LocalDateTime> listed;
  private final @Nullable LocalDate firstDay;
  private final Map<TimeLabel, Slot> slots = new HashMap<>();
  private DateOrder order = DateOrder.DMY;
  private Sessions sessions;
  private DayNumbers dayNumbers = new DayNumbers(List.of());

  TimetableDates(Rows rows, Collection<LocalDateTime> periods) {
    this.rows = rows;
    listed = new TreeSet<>(periods);
    LocalDate given = rows.plan().firstDay();
    firstDay = given != null || listed.isEmpty() ? given : listed.first().toLocalDate();
    sessions = new Sessions(rows.plan(), List.of());
  }

  /** Whether these can be read without doubt; if not, it asks. */
  boolean settle(List<TimeLabel> labels) {
    List<String> days =
        labels.stream()
            .map(TimeLabel::date)
            .distinct()
            .filter(
                day ->
                    Dates.isDate(day) || !TimeLabel.of(day).isEmpty() || DayNumbers.isNumbered(day))
            .toList();
    if (firstDay == null && !days.isEmpty() && days.stream().noneMatch(Dates::isDate)) {
      ColumnFormats.askFirstDay(rows, days.get(0));
      return false;
    }
    dayNumbers = new DayNumbers(days);
    List<String> dates = days.stream().map(this::withYear).filter(Dates::isDate).toList();
    int asked = rows.questionsSoFar();
    order =
        ColumnFormats.order(
            rows,
            dates,
            listed.stream().map(LocalDateTime::toLocalDate).collect(Collectors.toSet()));
    boolean timed = labels.stream().anyMatch(when -> !when.time().isEmpty());
    sessions =
        new Sessions(
            rows.plan(),
            labels.stream()
                .distinct()
                .filter(when -> days.contains(when.date()) && onlyPeriod(when).isEmpty())
                .map(when -> timed ? when.time() : Sessions.WHOLE_DAY)
                .toList());
    if (listed.isEmpty()) {
      ColumnFormats.doubtLongSeason(
          rows,
          dates.stream()
              .flatMap(date -> Dates.find(date, order).stream())
              .collect(Collectors.toCollection(TreeSet::new)));
    }
    return sessions.settle(rows) && rows.questionsSoFar() == asked;
  }

  /** Takes a grid's slots as periods, and nothing else from it. */
  void addSlotsTo(PeriodList periods) {
    List<TimeLabel> labels =
        TimetableGrid.of(rows.plan().sheet())
            .or(() -> TimetableGrid.ofSlots(rows.plan().sheet()))
            .map(TimetableGrid::slots)
            .orElse(List.of());
    if (settle(labels)) {
      rows.forEach(() -> Rows.Fate.TAKEN);
      for (TimeLabel label : labels) {
        find(label)
            .ifPresentOrElse(
                slot ->
                    periods.add(
                        slot.start(), new PeriodList.Entry(slot.minutes(), 0), rows.notes()),
                () ->
                    rows.notes()
                        .add(
                            "Headings that are no date and time were passed over",
                            Text.quote(label.date() + " " + label.time())));
      }
    }
  }

  private Set<LocalDateTime> startsOn(LocalDate day) {
    return listed.subSet(day.atStartOfDay(), day.plusDays(1).atStartOfDay());
  }

  /** A date with no year is in the half year before the season's first day or the one after. */
  private String withYear(String date) {
    LocalDate first = firstDay;
    if (first == null || Dates.isDate(date)) {
      return date;
    }
    return Stream.of(0, 1, -1)
        .map(years -> date + " " + (first.getYear() + years))
        .filter(
            full ->
                Stream.of(DateOrder.DMY, DateOrder.MDY)
                    .flatMap(tried -> Dates.find(full, tried).stream())
                    .anyMatch(day -> Math.abs(ChronoUnit.DAYS.between(first, day)) <= 183))
        .findFirst()
        .orElse(date);
  }

  private LocalDate date(String text) {
    Optional<DayOfWeek> weekday = CalendarWords.weekday(text);

    if (text.isEmpty()) {
      throw new InvalidValueException("It has no date");
    } else if (firstDay == null || (weekday.isEmpty() && !DayNumbers.isNumbered(text))) {
      return Dates.parse(withYear(text), order);
    }
    List<LocalDate> season = listed.stream().map(LocalDateTime::toLocalDate).distinct().toList();
    if (weekday.isEmpty()) {
      // The listed periods may leave out weekends, which the count then skips too.
      LocalDate counted = dayNumbers.date(text, firstDay);
      long day = ChronoUnit.DAYS.between(firstDay, counted);
      return !dayNumbers.areOfTheMonth(firstDay) && day < season.size()
          ? season.get((int) day)
          : counted;
    }
    if (season.stream().filter(day -> day.getDayOfWeek() == weekday.get()).count() > 1) {
      throw new InvalidValueException(
          "The season has more than one " + Text.quote(text) + "; write its date");
    }
    return firstDay.with(TemporalAdjusters.nextOrSame(weekday.get()));
  }

  /** The day's one listed period, or its one in the morning, afternoon or evening that is named. */
  private Optional<LocalDateTime> onlyPeriod(TimeLabel when) {
    Optional<LocalTime> usual = SessionWords.usualStart(when.time()).map(LocalTime::parse);
    if ((usual.isEmpty() && !when.time().isEmpty())
        || rows.plan().answers().meaningOf(when.time()).isPresent()) {
      return Optional.empty();
    }
    try {
      List<LocalDateTime> fitting =
          startsOn(date(when.date())).stream()
              .filter(
                  start ->
                      usual.isEmpty()
                          || Math.abs(ChronoUnit.MINUTES.between(usual.get(), start.toLocalTime()))
                              <= SAME_PART_OF_DAY_MINUTES)
              .toList();
      return fitting.stream().findFirst().filter(start -> fitting.size() == 1);
    } catch (InvalidValueException noDate) {
      return Optional.empty();
    }
  }

  /**
   * @throws InvalidValueException with the reason, if the label is no date and time
   */
  Slot slot(TimeLabel label) {
    return slots.computeIfAbsent(label, this::read);
  }

  Optional<Slot> find(TimeLabel label) {
    try {
      return Optional.of(slot(label));
    } catch (InvalidValueException e) {
      return Optional.empty();
    }
  }

  private Slot read(TimeLabel when) {
    LocalDate date = date(when.date());
    Optional<LocalDateTime> only = onlyPeriod(when);
    if (only.isPresent()) {
      return new Slot(only.get(), new Times.Span(only.get().toLocalTime(), null, false));
    }
    String time = sessions.time(when.time().isEmpty() ? Sessions.WHOLE_DAY : when.time());
    if (time.equals(Sessions.WHOLE_DAY)) {
      throw new InvalidValueException("It has no start time");
    }
    Times.Span span = Times.span(time);
    if (span.afternoon() && listed.contains(date.atTime(span.start().minusHours(12)))) {
      span = new Times.Span(span.start().minusHours(12), null, false);
    } else if (span.afternoon() && !listed.contains(date.atTime(span.start()))) {
      rows.notes().add("Start times without am or pm were read as afternoon", time);
    }
    return new Slot(date.atTime(span.start()), span);
  }
}
