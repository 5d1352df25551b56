package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Reads a list of periods. */
final class PeriodReader {
  private static final int UNKNOWN = PeriodList.UNKNOWN;
  private static final Pattern BETWEEN_PERIODS =
      Pattern.compile(" ?[&;,|] ?| and |(?<=-.{1,12})\\s*[/\\n]\\s*");

  private final Rows rows;
  private final Plan plan;
  private final PeriodList periods;
  private final Field dated;

  /** Whether it has only days, so that their one session needs a time. */
  private final boolean untimed;

  private final Sessions sessions;
  private final Weekdays weekdays;
  private final DayNumbers dayNumbers;
  private final TreeSet<LocalDate> days = new TreeSet<>();
  private @Nullable LocalDateTime above;

  PeriodReader(Rows rows, PeriodList periods) {
    this.rows = rows;
    this.periods = periods;
    plan = rows.plan();
    dated =
        plan.has(Field.DATE)
                || !plan.has(Field.START)
                || plan.values(Field.START).stream()
                    .noneMatch(cell -> Dates.isDate(DateAndTime.of(cell).date()))
            ? Field.DATE
            : Field.START;
    untimed =
        !plan.has(Field.START)
            && plan.values(dated).stream()
                .limit(100)
                .allMatch(cell -> DateAndTime.of(cell).time().isEmpty());
    int[] data = plan.sheet().rowsFrom(plan.firstRow()).toArray();
    sessions =
        new Sessions(
            plan,
            isTicked()
                ? plan.columnsOf(Field.START).stream().map(plan::heading).toList()
                : Arrays.stream(data).mapToObj(this::time).toList());
    dayNumbers = new DayNumbers(plan.values(Field.DATE));
    weekdays =
        new Weekdays(plan, row -> Times.findSpan(sessions.time(time(row))).map(Times.Span::start));
  }

  /** Whether the sessions head the columns, and each day ticks those that it has. */
  private boolean isTicked() {
    return SessionWords.isKnown(plan.heading(plan.column(Field.START)))
        && plan.values(Field.START).stream().allMatch(YesNo::isMark);
  }

  private String time(int row) {
    return untimed
        ? Sessions.WHOLE_DAY
        : time(
            startsIn(rows.cell(row, plan.column(Field.START))).get(0),
            rows.cell(row, plan.column(dated)));
  }

  /** From the cell of the start, or else from that of the date. */
  static String time(String start, String date) {
    String own = DateAndTime.of(start.isEmpty() ? date : start).time();
    // Of two times with a word that we do not know between them, the second is not the start.
    return own.isEmpty()
            || start.matches("\\d{1,2}[:h]\\S* .*")
            || Times.findSpan(start).isPresent()
            || !Text.hasDigit(start)
        ? (start.isEmpty() ? own : start)
        : own;
  }

  void read() {
    if (!rows.require(dated)) {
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
      ColumnFormats.askFirstDay(rows, dates.get(0));
      sessions.settle(rows);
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

    List<Integer> starts = plan.columnsOf(Field.START);
    boolean ticked = isTicked();
    if (!sessions.settle(rows) || !weekdays.settle(rows)) {
      return;
    }
    rows.forEach(
        () -> {
          DateAndTime moment = DateAndTime.of(rows.get(dated));
          if (starts.size() < 2 && !ticked && startsIn(rows.get(Field.START)).size() < 2) {
            return readPeriod(moment, rows.get(Field.START), order, unit);
          }
          Set<Rows.Fate> fates = EnumSet.noneOf(Rows.Fate.class);
          starts.stream()
              .map(
                  at ->
                      !ticked ? withItsEnd(at) : YesNo.isNo(rows.cell(at)) ? "" : plan.heading(at))
              .filter(start -> !Ids.tidy(start).isEmpty())
              .flatMap(start -> startsIn(start).stream())
              .forEach(
                  start -> rows.attempt(() -> fates.add(readPeriod(moment, start, order, unit))));
          return fates.stream()
              .findFirst()
              .orElseThrow(() -> rows.nothingTaken("It has no start time"));
        });
    if (firstDay != null) {
      dayNumbers.settle(rows, firstDay);
    }
    ColumnFormats.doubtLongSeason(rows, days);
  }

  /** One cell may have all of a day's periods: "9am-12pm and 2pm-5pm". */
  static List<String> startsIn(String cell) {
    List<String> parts = List.of(BETWEEN_PERIODS.split(cell, -1));
    return parts.size() > 1 && parts.stream().allMatch(Times::isPlainlyTime)
        ? parts
        : List.of(cell);
  }

  /** Where sessions stand side by side, each start may have its end in the next column. */
  private String withItsEnd(int start) {
    boolean ended =
        plan.columnsOf(Field.END).contains(start + 1)
            && !Ids.tidy(rows.cell(start)).isEmpty()
            && !rows.cell(start + 1).isEmpty();
    return rows.cell(start) + (ended ? "-" + rows.cell(start + 1) : "");
  }

  private static boolean isUndated(String day) {
    return DayNumbers.isNumbered(day)
        || CalendarWords.weekday(day).isPresent()
        || Dates.lacksOnlyYear(day);
  }

  private static String withWeekday(Plan plan, int row, String date) {
    String weekday = plan.sheet().cell(row, plan.column(Field.WEEKDAY));
    return Text.hasLetter(date) || !Dates.isDate(date) || CalendarWords.weekday(weekday).isEmpty()
        ? date
        : weekday + " " + date;
  }

  private Rows.Fate readPeriod(
      DateAndTime moment, String start, DateOrder order, DurationUnit unit) {
    String time = sessions.time(untimed ? Sessions.WHOLE_DAY : time(start, rows.get(dated)));
    if (time.isEmpty()) {
      throw new InvalidValueException("It has no start time");
    }
    Times.Span span = Times.span(time);
    if (span.afternoon()) {
      rows.notes().add("Start times without am or pm were read as afternoon", time);
    }
    LocalDateTime startsAt = date(moment.date(), span.start(), order).atTime(span.start());
    above = startsAt;
    PeriodList.Entry period =
        new PeriodList.Entry(minutes(rows, span, unit), rows.count(Field.PENALTY, "a penalty"));
    if (period.penalty() > Limits.WEIGHT) {
      throw new InvalidValueException(
          "The penalty is above the limit of " + Words.number(Limits.WEIGHT));
    }
    days.add(startsAt.toLocalDate());
    return periods.add(startsAt, period, rows.notes()) ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  private LocalDate date(String text, LocalTime start, DateOrder order) {
    LocalDateTime before = above;
    if (text.isEmpty()) {
      if (before == null
          || start.isBefore(before.toLocalTime())
          || (start.equals(before.toLocalTime()) && !weekdays.repeatsPeriods())) {
        throw new InvalidValueException("It has no date");
      }
      rows.notes().add("A blank date was read as the same as above", rows.place());
      return before.toLocalDate();
    }
    LocalDate firstDay = rows.plan().firstDay();
    if (firstDay == null || Dates.isDate(text)) {
      return Dates.parse(withWeekday(rows.plan(), rows.index(), text), order);
    }
    if (DayNumbers.isNumbered(text)) {
      return dayNumbers.date(text, firstDay);
    }
    Optional<DayOfWeek> weekday = weekdays.day(text);
    if (weekday.isPresent()) {
      return weekdays.date(rows, firstDay, weekday.get(), start, before);
    }
    return Dates.find(text + " " + firstDay.getYear(), order)
        .filter(date -> !date.isBefore(firstDay))
        .orElseGet(() -> Dates.parse(text + " " + (firstDay.getYear() + 1), order));
  }

  static int minutes(Rows rows, Times.Span span, DurationUnit unit) {
    List<Field> fields = rows.plan().columns();
    String until =
        fields.indexOf(Field.START) == fields.lastIndexOf(Field.START) ? rows.get(Field.END) : "";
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
