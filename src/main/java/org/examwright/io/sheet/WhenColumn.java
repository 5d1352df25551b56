package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.model.Words;

/** Reads a column of times, bringing the office's spellings to the one that {@link When} takes. */
final class WhenColumn {
  private static final Pattern DATE =
      Pattern.compile(
          "\\b\\d{1,4}([/.-])\\d{1,2}\\1\\d{2,4}\\b|\\b\\d{1,2}(?:st|nd|rd|th)?[ -]\\p{L}{3,9}[ -]\\d{2,4}\\b(?!:)|\\b\\p{L}{3,9} \\d{1,2},? \\d{4}\\b(?!-)");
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

  private final Rows rows;
  private final Field field;
  private final DateOrder order;
  private final Map<String, Question.Blank> unknown = new LinkedHashMap<>();

  WhenColumn(Rows rows, Field field, List<Period> periods) {
    this.rows = rows;
    this.field = field;
    List<String> dates =
        Stream.concat(
                rows.plan().columnsOf(field).stream()
                    .flatMap(
                        column ->
                            rows.plan().withColumns(List.of(column), field).values(field).stream()),
                rows.plan().columnsOf(field).stream().map(rows.plan()::heading))
            .flatMap(cell -> DATE.matcher(cell).results().map(MatchResult::group))
            .toList();
    // They are days of the season, which can settle what their own column does not.
    List<DateOrder> fitting =
        rows.plan().dateOrder() == null && Dates.orderOf(dates).isEmpty()
            ? Dates.ordersWithin(dates, periods)
            : List.of();
    order = fitting.size() == 1 ? fitting.get(0) : ColumnFormats.order(rows, dates);
    if (fitting.size() == 1) {
      rows.notes()
          .add(
              "Dates were read "
                  + order.label().toLowerCase(Locale.ROOT)
                  + ", as only then are they days with periods.");
    }
  }

  /** The present row's. */
  When read() {
    return parse(rows.get(field));
  }

  /**
   * For an absence, which is too grave to skip: one that cannot be read waits for {@link #settle}.
   */
  When readOrAsk() {
    StringBuilder cells = new StringBuilder();
    for (int column : rows.plan().columnsOf(field)) {
      String cell = Ids.tidy(rows.cell(column));
      // "Away from" and "Away until" are the ends of one absence.
      boolean until = Heading.of(rows.plan().heading(column)).says(Topic.END);
      cells.append(cell.isEmpty() || cells.isEmpty() ? "" : until ? " to " : "|").append(cell);
    }
    return readOrAsk(cells.toString());
  }

  /** Whether the cell names a time at which one of these periods falls. */
  boolean isDuring(String cell, List<Period> periods) {
    try {
      return cell.length() > 2 && periods.stream().anyMatch(parse(cell)::contains);
    } catch (InvalidValueException notATime) {
      return false;
    }
  }

  When readOrAsk(String cell) {
    String meant = rows.plan().answers().meaningOf(cell).orElse(cell);
    try {
      return YesNo.isNo(meant) || meant.equalsIgnoreCase("nothing") ? When.NEVER : parse(meant);
    } catch (InvalidValueException e) {
      unknown.putIfAbsent(Text.fold(cell), new Question.Blank(cell, "Fri pm"));
      return When.NEVER;
    }
  }

  void settle() {
    if (!unknown.isEmpty()) {
      rows.askMeanings(
          "When is "
              + Words.list(
                  unknown.values().stream().map(blank -> Text.quote(blank.wording())).toList())
              + "? Answer like 2027-01-11, 2027-01-11..2027-01-15, Fri pm, Fri 15:00-24:00|Sat, or nothing.",
          "--wording",
          List.copyOf(unknown.values()));
    }
  }

  private When parse(String cell) {
    if (Text.isDigits(cell) && Dates.isDate(cell)) {
      return When.parse(Dates.parse(cell).toString());
    }
    String text =
        DATE.matcher(Ids.tidy(cell))
            .replaceAll(date -> Dates.parse(date.group(), order).toString());
    text = HOURS.matcher(text).replaceAll(WhenColumn::hours);
    text =
        OPEN_HOURS
            .matcher(text)
            .replaceAll(
                open ->
                    open.group(1) == null
                        ? "00:00-" + Times.span(open.group(2)).start()
                        : Times.span(open.group(2)).start() + "-24:00");
    text =
        TIME.matcher(text)
            .replaceAll(time -> Times.parse(time.group()).toString())
            .replaceAll("(?i)(?<=\\d{4}-\\d\\d-\\d\\d) ?(?:\\.\\.|…|to|-|–) ?(?=\\d{4}-)", "..")
            .replaceAll("(?i)\\bmornings?\\b", "am")
            .replaceAll("(?i)\\bafternoons?\\b", "pm")
            .replaceAll("(?i)\\b(all day|every|on)\\b", "")
            .replaceAll("(?i)\\bweekends?\\b", "Sat-Sun")
            .replaceAll("(?i)[;\\r\\n]| or | and ", "|")
            // A comma parts two days, but not a weekday from its date or its hours.
            .replaceAll("(?i),(?= ?([ap]m\\b|\\d\\d:))", " ")
            .replaceAll("(?<=\\p{L}{3})(?<![ap]m), ?(?=\\d{4}-)", " ")
            .replace(',', '|');
    text =
        WORD.matcher(text)
            .replaceAll(word -> weekday(word.group()).map(DayOfWeek::name).orElse(word.group()));
    When when =
        When.parse(
            WEEKDAYS.matcher(text).replaceAll(range -> Matcher.quoteReplacement(weekdays(range))));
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
