package org.examwright.io.sheet;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/** The names of months and weekdays, in the languages that offices' files come in. */
final class CalendarWords {
  private static final List<Locale> LANGUAGES =
      Text.words("en fr de es pt it nl tr pl sv da id").stream()
          .map(Locale::forLanguageTag)
          .toList();

  private CalendarWords() {}

  static Optional<Month> month(String word) {
    return named(
        word, Month.values(), (month, language) -> month.getDisplayName(TextStyle.FULL, language));
  }

  static Optional<DayOfWeek> weekday(String word) {
    return named(
        word, DayOfWeek.values(), (day, language) -> day.getDisplayName(TextStyle.FULL, language));
  }

  /** The first language in which the word begins exactly one name decides. */
  private static <T> Optional<T> named(
      String word, T[] values, BiFunction<T, Locale, String> name) {
    String start = Text.fold(word).replace(".", "");
    if (start.length() < 2 || Text.hasDigit(start)) {
      return Optional.empty();
    }
    for (Locale language : LANGUAGES) {
      List<T> found =
          Arrays.stream(values)
              .filter(value -> Text.fold(name.apply(value, language)).startsWith(start))
              .toList();
      if (found.size() == 1 && (start.length() > 2 || values.length == 7)) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }
}
