package org.examwright.ui.tables.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.examwright.io.sheet.Durations;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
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
public record SheetColumn<T>(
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
  public interface Writer<T> {
    T write(T item, String text);
  }

  public static <T> SheetColumn<T> text(String title, int width, Function<T, String> text) {
    return new SheetColumn<>(title, "", Look.TEXT, width, text, text, null, null, List.of());
  }

  public static <T> SheetColumn<T> number(String title, int width, ToLongFunction<T> value) {
    return new SheetColumn<>(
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
  public static <T> SheetColumn<T> length(
      ToIntFunction<T> minutes, BiFunction<T, Integer, T> change) {
    return new SheetColumn<>(
        "Length",
        "Such as 90, 1:30 or 1h 30m",
        Look.NUMBER,
        100,
        item -> TypedText.clock(minutes.applyAsInt(item)),
        item -> Words.duration(minutes.applyAsInt(item)),
        minutes::applyAsInt,
        (item, text) -> change.apply(item, Durations.parse(text)),
        List.of("minutes", "duration"));
  }

  public static <T> SheetColumn<T> flag(
      String title, int width, Predicate<T> value, BiFunction<T, Boolean, T> change) {
    return new SheetColumn<>(
        title,
        "",
        Look.FLAG,
        width,
        item -> value.test(item) ? TypedText.YES : TypedText.NO,
        item -> "",
        item -> value.test(item) ? 1 : 0,
        (item, text) -> change.apply(item, TypedText.flag(text)),
        List.of());
  }

  public SheetColumn<T> editedBy(Writer<T> change) {
    return new SheetColumn<>(title, help, look, width, text, shown, rank, change, aliases);
  }

  public SheetColumn<T> shownAs(Function<T, String> words) {
    return new SheetColumn<>(title, help, look, width, text, words, rank, writer, aliases);
  }

  public SheetColumn<T> typedAs(Function<T, String> plain) {
    return new SheetColumn<>(title, help, look, width, plain, shown, rank, writer, aliases);
  }

  public SheetColumn<T> rankedBy(ToLongFunction<T> order) {
    return new SheetColumn<>(title, help, look, width, text, shown, order, writer, aliases);
  }

  public SheetColumn<T> explained(String sentence) {
    return new SheetColumn<>(title, sentence, look, width, text, shown, rank, writer, aliases);
  }

  public SheetColumn<T> alsoCalled(String... headers) {
    return new SheetColumn<>(title, help, look, width, text, shown, rank, writer, List.of(headers));
  }

  boolean isEditable() {
    return writer != null;
  }

  public boolean answersTo(String header) {
    String name = header.strip().toLowerCase(Locale.ROOT);
    return title.equalsIgnoreCase(name) || aliases.contains(name);
  }

  /** The item with this value. A column that cannot be edited leaves it as it is. */
  public T write(T item, String typed) {
    return writer == null || typed.equals(text.apply(item))
        ? item
        : writer.write(item, typed.strip());
  }
}
