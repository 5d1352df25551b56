package org.examwright.ui.tables.sheet;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.examwright.io.sheet.Durations;
import org.examwright.io.sheet.WhenText;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table of {@code T}.
 *
 * @param key that of its title in the bundle, where {@code key.help} says what it holds
 * @param text the value as it is typed, copied and pasted
 * @param shown the value as it reads on screen
 * @param rank what it sorts by, or null to sort by what is shown
 * @param writer null if it cannot be edited
 * @param aliases other headers, in lower case, that it answers to in pasted rows
 * @param needed whether these items call for it, or null if it is always on show
 */
public record SheetColumn<T>(
    String key,
    Look look,
    Function<T, String> text,
    Function<T, String> shown,
    @Nullable ToLongFunction<T> rank,
    @Nullable Writer<T> writer,
    List<String> aliases,
    @Nullable Predicate<List<T>> needed) {

  /** How its cells are drawn. */
  enum Look {
    TEXT,
    LIST,
    NUMBER,
    FLAG;

    boolean isWords() {
      return this == TEXT || this == LIST;
    }
  }

  /** Gives the item with this column's value changed, or throws {@link InvalidValueException}. */
  public interface Writer<T> {
    T write(T item, String text);
  }

  private static <T> SheetColumn<T> of(String key, Look look, Function<T, String> text) {
    return new SheetColumn<>(key, look, text, text, null, null, List.of(), null);
  }

  public static <T> SheetColumn<T> text(String key, Function<T, String> text) {
    return of(key, Look.TEXT, text);
  }

  /** Codes or words, which are typed with commas or | between them. */
  public static <T> SheetColumn<T> list(
      String key, Function<T, ? extends Collection<String>> value) {
    return SheetColumn.<T>of(key, Look.LIST, item -> TypedText.joined(value.apply(item)))
        .shownAs(item -> String.join(", ", value.apply(item)));
  }

  public static <T> SheetColumn<T> number(String key, ToLongFunction<T> value) {
    return SheetColumn.<T>of(key, Look.NUMBER, item -> Long.toString(value.applyAsLong(item)))
        .shownAs(item -> Words.number(value.applyAsLong(item)))
        .rankedBy(value);
  }

  /** A number whose cell is empty at 0. */
  public static <T> SheetColumn<T> numberOrBlank(
      String key, ToIntFunction<T> value, BiFunction<T, Integer, T> change) {
    return SheetColumn.<T>number(key, value::applyAsInt)
        .typedAs(
            item -> value.applyAsInt(item) == 0 ? "" : Integer.toString(value.applyAsInt(item)))
        .shownAs(item -> value.applyAsInt(item) == 0 ? "" : Words.number(value.applyAsInt(item)))
        .editedBy((item, text) -> change.apply(item, TypedText.numberOrZero(text)));
  }

  /** Times, typed in any way that the import reads. */
  public static <T> SheetColumn<T> when(
      String key, Workspace workspace, Function<T, When> value, BiFunction<T, When, T> change) {
    return SheetColumn.<T>text(key, item -> value.apply(item).text())
        .shownAs(item -> value.apply(item).text().replace("|", ", "))
        .editedBy(
            (item, text) ->
                change.apply(item, WhenText.parse(text, workspace.problem().periods())));
  }

  /** Typed as 1:30, which cannot be mistaken for hours or for minutes. */
  public static <T> SheetColumn<T> length(
      ToIntFunction<T> minutes, BiFunction<T, Integer, T> change) {
    return SheetColumn.<T>number("tables.column.length", minutes::applyAsInt)
        .typedAs(item -> TypedText.clock(minutes.applyAsInt(item)))
        .shownAs(item -> Words.duration(minutes.applyAsInt(item)))
        .editedBy((item, text) -> change.apply(item, Durations.parse(text)))
        .alsoCalled("minutes", "duration");
  }

  public static <T> SheetColumn<T> flag(
      String key, Predicate<T> value, BiFunction<T, Boolean, T> change) {
    return SheetColumn.<T>of(
            key, Look.FLAG, item -> value.test(item) ? TypedText.YES : TypedText.NO)
        .shownAs(item -> "")
        .rankedBy(item -> value.test(item) ? 1 : 0)
        .editedBy((item, text) -> change.apply(item, TypedText.flag(text)));
  }

  public SheetColumn<T> editedBy(Writer<T> change) {
    return new SheetColumn<>(key, look, text, shown, rank, change, aliases, needed);
  }

  public SheetColumn<T> shownAs(Function<T, String> words) {
    return new SheetColumn<>(key, look, text, words, rank, writer, aliases, needed);
  }

  public SheetColumn<T> typedAs(Function<T, String> plain) {
    return new SheetColumn<>(key, look, plain, shown, rank, writer, aliases, needed);
  }

  public SheetColumn<T> rankedBy(ToLongFunction<T> order) {
    return new SheetColumn<>(key, look, text, shown, order, writer, aliases, needed);
  }

  public SheetColumn<T> alsoCalled(String... headers) {
    return new SheetColumn<>(key, look, text, shown, rank, writer, List.of(headers), needed);
  }

  /** Out of sight until some item has a value in it, or the officer asks for it. */
  public SheetColumn<T> optional() {
    return optional(items -> items.stream().anyMatch(item -> !reading(item).isEmpty()));
  }

  /** Out of sight when the table has rows, and all of them are blank or 0 in it. */
  public SheetColumn<T> unlessUnused() {
    return optional(
        items ->
            items.isEmpty()
                || items.stream().map(text).anyMatch(cell -> !cell.isEmpty() && !cell.equals("0")));
  }

  public SheetColumn<T> optional(Predicate<List<T>> neededBy) {
    return new SheetColumn<>(key, look, text, shown, rank, writer, aliases, neededBy);
  }

  /** The same column, in a table whose items each hold a {@code T}. */
  public <W> SheetColumn<W> within(Function<W, T> part, BiFunction<W, T, W> change) {
    return new SheetColumn<>(
        key,
        look,
        part.andThen(text),
        part.andThen(shown),
        rank == null ? null : whole -> Objects.requireNonNull(rank).applyAsLong(part.apply(whole)),
        writer == null
            ? null
            : (whole, typed) -> change.apply(whole, write(part.apply(whole), typed)),
        aliases,
        needed == null
            ? null
            : all -> Objects.requireNonNull(needed).test(all.stream().map(part).toList()));
  }

  public String title() {
    return Texts.get(key);
  }

  public String help() {
    return Texts.get(key + ".help");
  }

  /** What is shown, with a word for a tick. */
  String reading(T item) {
    return look == Look.FLAG && text.apply(item).equals(TypedText.YES)
        ? Texts.get("tables.ticked")
        : shown.apply(item);
  }

  boolean isEditable() {
    return writer != null;
  }

  /** In any language it also answers to the end of its key, which is the import's heading. */
  public boolean answersTo(String header) {
    String name = header.strip().toLowerCase(Locale.ROOT);
    return title().equalsIgnoreCase(name)
        || aliases.contains(name)
        || key.endsWith("." + name.replaceAll("[ _]", "-"));
  }

  /** The item with this value. A column that cannot be edited leaves it as it is. */
  T write(T item, String typed) {
    return writer == null || typed.equals(text.apply(item))
        ? item
        : writer.write(item, typed.strip());
  }
}
