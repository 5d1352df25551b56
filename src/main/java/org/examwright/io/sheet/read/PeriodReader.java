package org.examwright.io.sheet.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Durations;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Times;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.DateAndTime;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Reads lists of periods. */
final class PeriodReader {
  private static final int UNKNOWN = -1;
  private static final String DAY_NUMBER = "(?i)(?:day|d|jour|tag|dia|día)? ?(\\d{1,3})";

  private record Sitting(int minutes, int penalty) {}

  private final Map<LocalDateTime, Sitting> sittings = new TreeMap<>();
  private @Nullable LocalDateTime above;

  /** The shortest length that a table gives. */
  OptionalInt shortest() {
    return sittings.values().stream()
        .mapToInt(Sitting::minutes)
        .filter(minutes -> minutes > 0)
        .min();
  }

  /** In time order. One with no length is made long enough for any exam. */
  List<Period> periods(int longestExam, Notes notes) {
    List<Period> periods = new ArrayList<>();
    sittings.forEach(
        (start, sitting) -> {
          int minutes = sitting.minutes() == UNKNOWN ? longestExam : sitting.minutes();
          Period period =
              new Period(
                  "p" + (periods.size() + 1),
                  start.toLocalDate(),
                  start.toLocalTime(),
                  minutes,
                  sitting.penalty());
          if (sitting.minutes() == UNKNOWN) {
            notes.add(
                "Periods with no length or end were given that of the longest exam, "
                    + Words.duration(minutes),
                Words.period(period));
          }
          if (!periods.isEmpty() && periods.get(periods.size() - 1).endsAt().isAfter(start)) {
            notes.add(
                "Periods that begin before the one before has ended, which does not count as a clash",
                Words.period(period));
          }
          periods.add(period);
        });
    return periods;
  }

  void read(Rows rows) {
    Plan plan = rows.plan();
    Field dated =
        plan.has(Field.DATE)
                || !plan.has(Field.START)
                || plan.values(Field.START).stream()
                    .noneMatch(cell -> Dates.isDate(DateAndTime.of(cell).date()))
            ? Field.DATE
            : Field.START;
    boolean timed =
        plan.values(dated).stream()
            .limit(100)
            .anyMatch(cell -> !DateAndTime.of(cell).time().isEmpty());
    if (!(timed ? rows.require(dated) : rows.require(dated, Field.START))) {
      return;
    }
    int column = plan.column(dated);
    List<String> dates =
        plan.sheet()
            .rowsFrom(plan.firstRow())
            .limit(10L * Limits.PERIODS)
            .filter(row -> !plan.sheet().cell(row, column).isEmpty())
            .mapToObj(
                row ->
                    withWeekday(plan, row, DateAndTime.of(plan.sheet().cell(row, column)).date()))
            .toList();
    if (plan.firstDay() == null
        && dates.stream().noneMatch(Dates::isDate)
        && dates.stream().anyMatch(PeriodReader::isUndated)) {
      rows.ask(
          "Days such as "
              + Text.quote(dates.get(0))
              + " are not full dates. On what date does the season begin?",
          Question.FIRST_DAY,
          Map.of());
      return;
    }
    LocalDate firstDay = plan.firstDay();
    DateOrder order =
        ColumnFormats.order(
            rows,
            dates.stream()
                .map(
                    date ->
                        firstDay == null || Dates.isDate(date)
                            ? date
                            : date + " " + firstDay.getYear())
                .toList());
    DurationUnit unit = ColumnFormats.unit(rows);
    above = null;
    List<Integer> starts = plan.columnsOf(Field.START);
    rows.forEach(
        () -> {
          DateAndTime moment = DateAndTime.of(rows.get(dated));
          if (starts.size() < 2) {
            return readSitting(rows, moment, rows.get(Field.START), order, unit);
          }
          Set<Rows.Fate> fates = EnumSet.noneOf(Rows.Fate.class);
          starts.stream()
              .map(rows::cell)
              .filter(start -> !Ids.tidy(start).isEmpty())
              .forEach(
                  start ->
                      rows.attempt(() -> fates.add(readSitting(rows, moment, start, order, unit))));
          return fates.stream()
              .findFirst()
              .orElseThrow(() -> rows.nothingTaken("It has no start time"));
        });
  }

  private static boolean isUndated(String day) {
    return day.matches(DAY_NUMBER)
        || CalendarWords.weekday(day).isPresent()
        || IntStream.range(2020, 2032).anyMatch(year -> Dates.isDate(day + " " + year));
  }

  private static String withWeekday(Plan plan, int row, String date) {
    String weekday = plan.sheet().cell(row, plan.column(Field.WEEKDAY));
    return Text.hasLetter(date) || !Dates.isDate(date) || CalendarWords.weekday(weekday).isEmpty()
        ? date
        : weekday + " " + date;
  }

  private Rows.Fate readSitting(
      Rows rows, DateAndTime moment, String start, DateOrder order, DurationUnit unit) {
    String time =
        start.isEmpty()
            ? moment.time()
            : DateAndTime.of(start).time().isEmpty() ? start : DateAndTime.of(start).time();
    if (time.isEmpty()) {
      throw new InvalidValueException("It has no start time");
    }
    Times.Span span = Times.span(time);
    if (span.afternoon()) {
      rows.notes().add("Start times without am or pm were read as afternoon", time);
    }
    LocalDateTime startsAt = date(rows, moment.date(), span.start(), order).atTime(span.start());
    above = startsAt;
    Sitting sitting =
        new Sitting(minutes(rows, span, unit), rows.count(Field.PENALTY, "a penalty"));
    if (sitting.penalty() > Limits.WEIGHT) {
      throw new InvalidValueException(
          "The penalty is above the limit of " + Words.number(Limits.WEIGHT));
    }
    Sitting earlier = sittings.get(startsAt);
    if (earlier != null && earlier.minutes() != sitting.minutes()) {
      rows.notes()
          .add(
              "Periods given different lengths take the longest",
              startsAt.toLocalDate() + " " + span.start());
    }
    sittings.merge(
        startsAt, sitting, (one, other) -> one.minutes() >= other.minutes() ? one : other);
    return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  private LocalDate date(Rows rows, String text, LocalTime start, DateOrder order) {
    LocalDateTime before = above;
    if (text.isEmpty()) {
      if (before == null || !start.isAfter(before.toLocalTime())) {
        throw new InvalidValueException("It has no date");
      }
      rows.notes().add("A blank date was read as the same as above", rows.place());
      return before.toLocalDate();
    }
    LocalDate firstDay = rows.plan().firstDay();
    if (firstDay == null || Dates.isDate(text)) {
      return Dates.parse(withWeekday(rows.plan(), rows.index(), text), order);
    }
    if (text.matches(DAY_NUMBER)) {
      boolean fromZero =
          rows.plan().values(Field.DATE).stream().anyMatch(day -> day.matches("\\D*0"));
      return firstDay.plusDays(Long.parseLong(text.replaceAll("\\D", "")) - (fromZero ? 0 : 1));
    }
    Optional<DayOfWeek> weekday = CalendarWords.weekday(text);
    if (weekday.isPresent()) {
      // The rows run in time order, so a weekday that comes round again is in the next week.
      LocalDate from =
          before == null
              ? firstDay
              : before.toLocalDate().plusDays(start.isAfter(before.toLocalTime()) ? 0 : 1);
      return from.with(TemporalAdjusters.nextOrSame(weekday.get()));
    }
    return Dates.find(text + " " + firstDay.getYear(), order)
        .filter(date -> !date.isBefore(firstDay))
        .orElseGet(() -> Dates.parse(text + " " + (firstDay.getYear() + 1), order));
  }

  private static int minutes(Rows rows, Times.Span span, DurationUnit unit) {
    String until = rows.get(Field.END);
    LocalTime end =
        until.isEmpty()
            ? span.end()
            : Times.end(
                span.start(),
                DateAndTime.of(until).time().isEmpty() ? until : DateAndTime.of(until).time());
    int between = end == null ? UNKNOWN : (int) ChronoUnit.MINUTES.between(span.start(), end);
    if (end != null && end.equals(LocalTime.MIDNIGHT)) {
      between += 24 * 60;
    } else if (end != null && between <= 0) {
      throw new InvalidValueException(
          "It ends at " + end + ", which is not after its start at " + span.start());
    }
    if (rows.get(Field.DURATION).isEmpty()) {
      return between;
    }
    int minutes = Durations.parse(rows.get(Field.DURATION), unit);
    if (between != UNKNOWN && between != minutes) {
      rows.notes().add("Where the end and the length disagree, the length was used", rows.place());
    }
    return minutes;
  }
}
