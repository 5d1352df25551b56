package org.examwright.io.sheet.values;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names of months and weekdays, in the languages that offices' files come in. */
public final class CalendarWords {
  private static final List<Locale> LANGUAGES =
      Text.words("en fr de es pt it nl tr pl sv da id").stream()
          .map(Locale::forLanguageTag)
          .toList();
  private static final Map<String, Month> MONTHS =
      beginnings(
          LANGUAGES,
          Month.values(),
          3,
          (month, language) -> month.getDisplayName(TextStyle.FULL, language));
  private static final Map<String, DayOfWeek> WEEKDAYS = weekdays(LANGUAGES);

  private CalendarWords() {}

  public static Optional<Month> month(String word) {
    return Optional.ofNullable(MONTHS.get(plain(word)));
  }

  public static Optional<DayOfWeek> weekday(String word) {
    return Optional.ofNullable(WEEKDAYS.get(plain(word)));
  }

  /**
   * For a whole column, in the one language that fits it: "Ma" is Monday beside "Wo", and Tuesday
   * beside "Lu".
   */
  public static Function<String, Optional<DayOfWeek>> weekdaysAmong(Collection<String> column) {
    Set<String> words =
        column.stream()
            .distinct()
            .map(CalendarWords::plain)
            .filter(WEEKDAYS::containsKey)
            .collect(Collectors.toSet());
    Map<String, DayOfWeek> days =
        LANGUAGES.stream()
            .map(language -> weekdays(List.of(language)))
            .filter(own -> own.keySet().containsAll(words))
            .findFirst()
            .orElse(WEEKDAYS);
    return word -> Optional.ofNullable(days.get(plain(word)));
  }

  private static String plain(String word) {
    return Text.fold(word).replace(".", "");
  }

  private static Map<String, DayOfWeek> weekdays(List<Locale> languages) {
    return beginnings(
        languages,
        DayOfWeek.values(),
        2,
        (day, language) -> day.getDisplayName(TextStyle.FULL, language));
  }

  /** The first language in which a word begins exactly one name decides what it means. */
  private static <T> Map<String, T> beginnings(
      List<Locale> languages, T[] values, int shortest, BiFunction<T, Locale, String> name) {
    Map<String, T> meanings = new HashMap<>();
    for (Locale language : languages) {
      List<String> names =
          Arrays.stream(values).map(value -> Text.fold(name.apply(value, language))).toList();
      for (int i = 0; i < values.length; i++) {
        for (int length = shortest; length <= names.get(i).length(); length++) {
          String start = names.get(i).substring(0, length);
          if (length == names.get(i).length()
              || names.stream().filter(other -> other.startsWith(start)).count() == 1) {
            meanings.putIfAbsent(start, values[i]);
          }
        }
      }
    }
    return meanings;
  }
}
