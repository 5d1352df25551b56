package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.jspecify.annotations.Nullable;

/** Reads times as offices write them, such as "Mon-Wed mornings" or "after 3pm on 13 Jan". */
public final class WhenText {
  private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?";
  private static final String ISO = "\\d{4}-\\d\\d-\\d\\d";
  private static final String TO = " ?(?:\\.\\.|…|to|until|-|–) ?";
  private static final Pattern DATE =
      Pattern.compile(
          "\\b\\d{1,4}([/.-])\\d{1,2}\\1\\d{2,4}\\b|\\b"
              + DAY
              + "[ -]\\p{L}{3,9}[ -]\\d{2,4}\\b(?![:.]\\d| ?[ap]m)|\\b\\p{L}{3,9} \\d{1,2},? \\d{4}\\b(?!-)");
  private static final Pattern DAYS_OF_A_MONTH =
      Pattern.compile(
          "(?<![\\d:./-])(" + DAY + ")" + TO + "(" + DAY + ")( (\\p{L}{3,9})(?: \\d{4})?)");
  private static final Pattern NO_YEAR =
      Pattern.compile(
          "(?<![\\d:./])\\b"
              + DAY
              + "[ -](\\p{L}{3,9})\\b|\\b(\\p{L}{3,9}) "
              + DAY
              + "\\b(?![:.]\\d|-\\d| ?[ap]m)");
  private static final Pattern NAMED_DATES =
      Pattern.compile("([A-Z]+DAY " + ISO + ")" + TO + "([A-Z]+DAY " + ISO + ")");
  private static final Pattern TIME =
      Pattern.compile("(?i)(?<![\\d:-])\\d{1,2}(?:(?:[:.]\\d\\d)? ?[ap]m\\b|[:h]\\d\\d(?::00)?)");
  private static final String CLOCK =
      "(\\d{1,2}(?:(?:[:.]\\d\\d)? ?[ap]m\\b|[:.h]\\d\\d(?::00)?|h\\b)|noon|midnight)";
  private static final Pattern HOURS =
      Pattern.compile(
          "(?i)(?:from )?(?<![\\d:.-])(?:" + CLOCK + "|(\\d{1,2})) ?(?:-|–|to|until) ?" + CLOCK);
  private static final Pattern OPEN_HOURS =
      Pattern.compile("(?i)\\b(?:(after|from)|before|until) " + CLOCK);
  private static final Pattern WEEKDAYS =
      Pattern.compile("(\\p{L}{3,})(?: ?[-–] ?| to )(\\p{L}{3,})([^|]*)");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final int DAYS_NEAR = 14;

  private WhenText() {}

  /**
   * What one person typed. The season's periods settle a missing year, and how 7/1/2015 is meant.
   *
   * @throws InvalidValueException with a message fit to show, if it is no time or could be two
   */
  public static When parse(String text, List<Period> periods) {
    List<String> dates = datesIn(text);
    return parse(
        Text.tidy(text),
        Dates.orderOf(dates).or(() -> orderInSeason(dates, periods)).orElse(null),
        periods);
  }

  /** The dates in it that have a year. */
  static List<String> datesIn(String text) {
    return DATE.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The only order in which the dates are days with periods or, failing that, near the season. */
  static Optional<DateOrder> orderInSeason(List<String> dates, List<Period> periods) {
    List<DateOrder> orders = Dates.ordersWithin(dates, periods);
    if (orders.isEmpty()) {
      orders =
          Stream.of(DateOrder.values())
              .filter(
                  order ->
                      dates.stream()
                          .allMatch(
                              date ->
                                  Dates.find(date, order)
                                      .filter(day -> daysFrom(day, periods) <= DAYS_NEAR)
                                      .isPresent()))
              .toList();
    }
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }

  private static long daysFrom(LocalDate day, List<Period> periods) {
    return periods.stream()
        .mapToLong(period -> Math.abs(ChronoUnit.DAYS.between(day, period.date())))
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** As {@link #parse(String, List)}, given the order of day and month if it is known. */
  static When parse(String cell, @Nullable DateOrder order, List<Period> periods) {
    if (Text.isDigits(cell) && Dates.isDate(cell)) {
      return When.parse(Dates.parse(cell).toString());
    }
    String text = withDays(withClockTimes(withDates(Ids.tidy(cell), order, periods)));
    When when = When.parse(text);
    for (When.Option option : when.options()) {
      LocalDate day = option.first();
      if (day != null
          && day.equals(option.last())
          && option.weekday() != null
          && day.getDayOfWeek() != option.weekday()) {
        throw new InvalidValueException(
            day + " does not fall on the weekday that is named with it");
      }
    }
    return when;
  }

  private static String withDates(String cell, @Nullable DateOrder order, List<Period> periods) {
    String text =
        DAYS_OF_A_MONTH
            .matcher(cell)
            .replaceAll(
                days -> CalendarWords.month(days.group(4)).isPresent() ? "$1$3 to $2$3" : "$0");
    text =
        DATE.matcher(text)
            .replaceAll(
                date ->
                    (order == null ? Dates.parse(date.group()) : Dates.parse(date.group(), order))
                        .toString());
    // Not a plain replaceAll: "Mon 11" is no date, but "11 Jan" after it is.
    Matcher date = NO_YEAR.matcher(text);
    for (int from = 0; date.find(from); from = date.start() + 1) {
      Optional<LocalDate> day = nearestSeason(date.group(), periods);
      if (day.isPresent()) {
        return withDates(
            text.substring(0, date.start()) + day.get() + text.substring(date.end()),
            order,
            periods);
      }
    }
    return text;
  }

  private static Optional<LocalDate> nearestSeason(String date, List<Period> periods) {
    return periods.stream()
        .limit(1)
        .flatMap(first -> Stream.of(-1, 0, 1).map(years -> first.date().getYear() + years))
        .flatMap(year -> Dates.find(date + " " + year, DateOrder.DMY).stream())
        .min(Comparator.comparingLong(day -> daysFrom(day, periods)));
  }

  private static String withClockTimes(String cell) {
    String text = HOURS.matcher(cell).replaceAll(WhenText::hours);
    text =
        OPEN_HOURS
            .matcher(text)
            .replaceAll(
                open ->
                    open.group(1) == null
                        ? "00:00-" + Times.span(open.group(2)).start()
                        : Times.span(open.group(2)).start() + "-24:00");
    return TIME.matcher(text)
        .replaceAll(time -> Times.parse(time.group()).toString())
        .replaceAll("(?i)\\bmornings?\\b", "am")
        .replaceAll("(?i)\\bafternoons?\\b", "pm");
  }

  private static String withDays(String cell) {
    String text =
        cell.replaceAll(
                "(?i)\\b(all day|every|on|at|in the|only)\\b|\\bfrom (?=.*" + ISO + TO + ")", "")
            .replaceAll("(?i)\\bweekends?\\b", "Sat-Sun")
            .replaceAll("(?i)\\bweekdays?\\b", "Mon-Fri")
            .replaceAll("(?i)[;\\r\\n]| or | and ", "|")
            // A comma parts two days, but not a weekday from its date or its hours.
            .replaceAll("(?i),(?= ?([ap]m\\b|\\d\\d:))", " ")
            .replaceAll("(?<=\\p{L}{3})(?<![ap]m), ?(?=\\d{4}-)", " ")
            .replace(',', '|');
    text =
        WORD.matcher(text)
            .replaceAll(word -> weekday(word.group()).map(DayOfWeek::name).orElse(word.group()));
    text =
        NAMED_DATES
            .matcher(text)
            .replaceAll(days -> Dates.parse(days.group(1)) + ".." + Dates.parse(days.group(2)))
            .replaceAll("(?i)(?<=" + ISO + ")" + TO + "(?=\\d{4}-)", "..");
    return WEEKDAYS.matcher(text).replaceAll(range -> Matcher.quoteReplacement(weekdays(range)));
  }

  private static String hours(MatchResult range) {
    String from = Objects.requireNonNullElse(range.group(1), Objects.toString(range.group(2)));
    boolean toMidnight = range.group(3).matches("(?i)24\\D00.*|24h|midnight|00:00|12(:00)? ?am");
    Times.Span span = Times.span(toMidnight ? from : from + "-" + range.group(3));
    return span.start() + "-" + (toMidnight ? "24:00" : span.end());
  }

  private static Optional<DayOfWeek> weekday(String word) {
    return CalendarWords.weekday(word)
        .or(
            () ->
                word.length() > 6
                    ? CalendarWords.weekday(word.replaceFirst("s$", ""))
                    : Optional.empty());
  }

  /** "Mon-Wed am" is three alternatives. */
  private static String weekdays(MatchResult range) {
    Optional<DayOfWeek> first = weekday(range.group(1));
    Optional<DayOfWeek> last = weekday(range.group(2));
    if (first.isEmpty() || last.isEmpty()) {
      return range.group();
    }
    return IntStream.rangeClosed(
            0, Math.floorMod(last.get().getValue() - first.get().getValue(), 7))
        .mapToObj(days -> first.get().plus(days) + range.group(3))
        .collect(Collectors.joining("|"));
  }
}
