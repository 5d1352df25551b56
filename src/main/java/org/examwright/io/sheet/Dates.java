package org.examwright.io.sheet;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;

/** Reads dates as people write them: 2015-01-07, 7/1/2015, Wed 7th Jan 2015, January 7, 2015. */
public final class Dates {
  private static final Pattern PARTS = Pattern.compile("\\d+|\\p{L}+");
  private static final Set<String> FILLERS =
      Set.of("st", "nd", "rd", "th", "er", "of", "the", "de", "del", "feira", "年", "月", "日");
  private static final Pattern EASTERN_WEEKDAY =
      Pattern.compile("[(（][\\p{IsHan}\\p{IsHangul}]{1,3}[)）]");
  private static final Pattern MADE_DECIMAL = Pattern.compile("^(\\d{5}|\\d{8})\\.0$");
  private static final Pattern WORD = Pattern.compile("\\p{IsLatin}+");
  private static final int LONGEST = 50;

  /** Day 0 of a spreadsheet's date cells. */
  public static final LocalDate SERIAL_START = LocalDate.of(1899, 12, 30);

  private Dates() {}

  /**
   * A date that can be read in only one way.
   *
   * @throws InvalidValueException with a message fit to show, if it is no date or could be two
   */
  public static LocalDate parse(String text) {
    Optional<LocalDate> dayFirst = find(text, DateOrder.DMY);
    Optional<LocalDate> monthFirst = find(text, DateOrder.MDY);
    if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
      throw new InvalidValueException(
          Text.quote(text)
              + " could be "
              + dayFirst.get()
              + " or "
              + monthFirst.get()
              + "; write it as one of those");
    }
    return dayFirst.or(() -> monthFirst).orElseThrow(() -> notADate(text));
  }

  /** As {@link #parse(String)}, given which way round 7/1/2015 is. */
  public static LocalDate parse(String text, DateOrder order) {
    return find(text, order).orElseThrow(() -> notADate(text));
  }

  public static boolean isDate(String text) {
    return find(text, DateOrder.DMY).isPresent() || find(text, DateOrder.MDY).isPresent();
  }

  /** Whether it would be a date in some year, as "Mon 11 Jan" would. */
  public static boolean lacksOnlyYear(String text) {
    // A leap year has every date, and only a weekday can rule it out.
    return text.length() < LONGEST
        && IntStream.range(
                2020,
                Text.words(text.replaceAll("\\P{L}+", " ")).stream()
                        .anyMatch(word -> CalendarWords.weekday(word).isPresent())
                    ? 2032
                    : 2021)
            .anyMatch(year -> isDate(text + " " + year));
  }

  /** A quick test, which every date passes with or without its year. */
  static boolean hasOnlyItsWords(String text) {
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      String plain = Text.fold(word.group());
      if (!FILLERS.contains(plain)
          && CalendarWords.month(plain).isEmpty()
          && CalendarWords.weekday(plain).isEmpty()) {
        return false;
      }
    }
    return text.length() <= LONGEST && !text.contains(":");
  }

  /** The order of a column's dates, if only one reads them all or both read them alike. */
  public static Optional<DateOrder> orderOf(Collection<String> column) {
    Set<DateOrder> needed = EnumSet.noneOf(DateOrder.class);
    boolean open = false;
    for (String cell : new HashSet<>(column)) {
      Optional<LocalDate> dayFirst = find(cell, DateOrder.DMY);
      Optional<LocalDate> monthFirst = find(cell, DateOrder.MDY);
      if (dayFirst.isPresent() != monthFirst.isPresent()) {
        needed.add(dayFirst.isPresent() ? DateOrder.DMY : DateOrder.MDY);
      }
      open |= !dayFirst.equals(monthFirst);
    }
    if (!open) {
      return Optional.of(DateOrder.DMY);
    }
    return needed.size() == 1 ? needed.stream().findFirst() : Optional.empty();
  }

  /** The orders in which every one of the dates is a day with periods. */
  public static List<DateOrder> ordersWithin(List<String> dates, List<Period> periods) {
    Set<LocalDate> season = periods.stream().map(Period::date).collect(Collectors.toSet());
    return Stream.of(DateOrder.DMY, DateOrder.MDY)
        .filter(
            order ->
                dates.stream()
                    .allMatch(date -> find(date, order).filter(season::contains).isPresent()))
        .toList();
  }

  /** Empty too if the text names a weekday on which the date does not fall. */
  public static Optional<LocalDate> find(String text, DateOrder order) {
    if (!hasOnlyItsWords(text)) {
      return Optional.empty();
    }
    String plain =
        MADE_DECIMAL
            .matcher(Text.fold(EASTERN_WEEKDAY.matcher(text).replaceFirst("")))
            .replaceFirst("$1");
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    PARTS
        .matcher(plain)
        .results()
        .map(MatchResult::group)
        .filter(part -> !FILLERS.contains(part))
        .forEach(part -> (Text.isDigits(part) ? numbers : words).add(part));
    if (words.size() > 2 || numbers.stream().anyMatch(number -> number.length() > 8)) {
      return Optional.empty();
    }
    Optional<LocalDate> date = Optional.empty();
    if (numbers.size() == 1 && words.isEmpty() && Text.isDigits(plain)) {
      date = compact(plain);
    } else if (numbers.size() == 3) {
      date = numeric(numbers, order);
    } else if (numbers.size() == 2) {
      date = worded(numbers, words);
    }
    return date.filter(
        day ->
            words.stream()
                .allMatch(
                    word -> CalendarWords.weekday(word).equals(Optional.of(day.getDayOfWeek()))));
  }

  private static Optional<LocalDate> compact(String digits) {
    int number = Integer.parseInt(digits);
    if (digits.length() == 8) {
      return of(digits.substring(0, 4), number / 100 % 100, number % 100);
    }
    // A date cell that lost its format: the years 1990 to 2064.
    return number > 32_873 && number < 60_000
        ? Optional.of(SERIAL_START.plusDays(number))
        : Optional.empty();
  }

  private static Optional<LocalDate> numeric(List<String> numbers, DateOrder order) {
    int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
    if (numbers.get(0).length() == 4 || order == DateOrder.YMD) {
      return of(numbers.get(0), n[1], n[2]);
    }
    return order == DateOrder.DMY ? of(numbers.get(2), n[1], n[0]) : of(numbers.get(2), n[0], n[1]);
  }

  /** Takes the month out of the words, leaving any weekday. */
  private static Optional<LocalDate> worded(List<String> numbers, List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      Optional<Month> month = CalendarWords.month(words.get(i));
      if (month.isPresent()) {
        words.remove(i);
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return of(
            numbers.get(year), month.get().getValue(), Integer.parseInt(numbers.get(1 - year)));
      }
    }
    return Optional.empty();
  }

  private static Optional<LocalDate> of(String written, int month, int day) {
    int year = Integer.parseInt(written);
    if (written.length() == 2) {
      year += year < 70 ? 2000 : 1900;
    }
    boolean real =
        year >= 1900
            && year <= 2200
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return real ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
  }

  private static InvalidValueException notADate(String text) {
    boolean wrongWeekday = isDate(text.replaceFirst("^\\p{L}+[.,]? ", "")) && !isDate(text);
    return new InvalidValueException(
        Text.quote(text)
            + (wrongWeekday
                ? " does not fall on the weekday that it names"
                : " is not a date such as 2027-01-11 or 11 Jan 2027"));
  }
}
