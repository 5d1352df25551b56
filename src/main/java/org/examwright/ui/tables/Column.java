package org.examwright.ui.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.examwright.io.sheet.Durations;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table of {@code T}.
 *
 * @param help what it holds, in a sentence
 * @param text the value as it is typed, copied and pasted
 * @param shown the value as it reads on screen
 * @param rank what it sorts by, or null to sort by what is shown
 * @param writer null if it cannot be edited
 * @param aliases other headers, in lower case, that it answers to in pasted rows
 */
record Column<T>(
    String title,
    String help,
    Look look,
    int width,
    Function<T, String> text,
    Function<T, String> shown,
    @Nullable ToLongFunction<T> rank,
    @Nullable Writer<T> writer,
    List<String> aliases) {

  /** How its cells are drawn. */
  enum Look {
    TEXT,
    NUMBER,
    FLAG
  }

  /** Gives the item with this column's value changed, or throws {@link InvalidValueException}. */
  interface Writer<T> {
    T write(T item, String text);
  }

  static <T> Column<T> text(String title, int width, Function<T, String> text) {
    return new Column<>(title, "", Look.TEXT, width, text, text, null, null, List.of());
  }

  static <T> Column<T> number(String title, int width, ToLongFunction<T> value) {
    return new Column<>(
        title,
        "",
        Look.NUMBER,
        width,
        item -> Long.toString(value.applyAsLong(item)),
        item -> Words.number(value.applyAsLong(item)),
        value,
        null,
        List.of());
  }

  /** Typed as 1:30, which cannot be mistaken for hours or for minutes. */
  static <T> Column<T> length(ToIntFunction<T> minutes, BiFunction<T, Integer, T> change) {
    return new Column<>(
        "Length",
        "Such as 90, 1:30 or 1h 30m",
        Look.NUMBER,
        100,
        item -> Typed.clock(minutes.applyAsInt(item)),
        item -> Words.duration(minutes.applyAsInt(item)),
        minutes::applyAsInt,
        (item, text) -> change.apply(item, Durations.parse(text)),
        List.of("minutes", "duration"));
  }

  static <T> Column<T> flag(
      String title, int width, Predicate<T> value, BiFunction<T, Boolean, T> change) {
    return new Column<>(
        title,
        "",
        Look.FLAG,
        width,
        item -> value.test(item) ? Typed.YES : Typed.NO,
        item -> "",
        item -> value.test(item) ? 1 : 0,
        (item, text) -> change.apply(item, Typed.flag(text)),
        List.of());
  }

  Column<T> editedBy(Writer<T> change) {
    return new Column<>(title, help, look, width, text, shown, rank, change, aliases);
  }

  Column<T> shownAs(Function<T, String> words) {
    return new Column<>(title, help, look, width, text, words, rank, writer, aliases);
  }

  Column<T> typedAs(Function<T, String> plain) {
    return new Column<>(title, help, look, width, plain, shown, rank, writer, aliases);
  }

  Column<T> rankedBy(ToLongFunction<T> order) {
    return new Column<>(title, help, look, width, text, shown, order, writer, aliases);
  }

  Column<T> explained(String sentence) {
    return new Column<>(title, sentence, look, width, text, shown, rank, writer, aliases);
  }

  Column<T> alsoCalled(String... headers) {
    return new Column<>(title, help, look, width, text, shown, rank, writer, List.of(headers));
  }

  boolean isEditable() {
    return writer != null;
  }

  boolean answersTo(String header) {
    String name = header.strip().toLowerCase(Locale.ROOT);
    return title.equalsIgnoreCase(name) || aliases.contains(name);
  }

  /** The item with this value. A column that cannot be edited leaves it as it is. */
  T write(T item, String typed) {
    return writer == null || typed.equals(text.apply(item))
        ? item
        : writer.write(item, typed.strip());
  }
}
