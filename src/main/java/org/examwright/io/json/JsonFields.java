package org.examwright.io.json;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;

/**
 * A JSON object that knows its line, and gives its values only in the type asked for. Faults are
 * {@link InvalidValueException}s, which {@link #into} pins to the line.
 */
public final class JsonFields {
  /** Makes a value of the model from an object. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(JsonFields fields) throws BadFileException;
  }

  private final String file;
  private final int line;
  private final Map<String, Object> values;
  private final Set<String> unread;

  /** The values are strings, numbers, booleans, lists and other {@code JsonFields}. */
  JsonFields(String file, int line, Map<String, Object> values) {
    this.file = file;
    this.line = line;
    this.values = values;
    unread = new LinkedHashSet<>(values.keySet());
  }

  /**
   * Empty if the text does not start an object.
   *
   * @param kind what the file is called when it is damaged, such as "project file"
   */
  public static Optional<JsonFields> parse(String file, String kind, String text)
      throws BadFileException {
    return JsonFieldsParser.parse(file, kind, text);
  }

  /** Reads this object. A field that is not asked for is refused, as a save would lose it. */
  public <T> T into(Reader<T> reader) throws BadFileException {
    try {
      T value = reader.read(this);
      if (!unread.isEmpty()) {
        throw new InvalidValueException(
            "The field " + BadFileException.quote(unread.iterator().next()) + " is not known here");
      }
      return value;
    } catch (InvalidValueException e) {
      throw BadFileException.atLine(file, line, Objects.requireNonNull(e.getMessage()));
    }
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Reads the field if it has just this value. */
  public boolean consume(String name, String value) {
    return holds(name, value) && unread.remove(name);
  }

  private boolean holds(String name, String value) {
    return value.equals(values.get(name));
  }

  public String text(String name) {
    return get(name, String.class, "text in quotes");
  }

  /** Empty when absent. */
  public String optionalText(String name) {
    return has(name) ? text(name) : "";
  }

  /** False when absent. */
  public boolean flag(String name) {
    return has(name) && get(name, Boolean.class, "true or false");
  }

  public long large(String name) {
    // Scripts often write 90 as 90.0.
    if (values.get(name) instanceof Double value
        && value == Math.rint(value)
        && Math.abs(value) < 1e15) {
      return (long) decimal(name);
    }
    return get(name, Long.class, "a whole number");
  }

  public int whole(String name) {
    long value = large(name);
    if (value != (int) value) {
      throw wrong(name, "a smaller number");
    }
    return (int) value;
  }

  /** Zero when absent. */
  public int optionalWhole(String name) {
    return has(name) ? whole(name) : 0;
  }

  public double decimal(String name) {
    // JSON has no such numbers, so Jackson writes them as text.
    if (holds(name, "NaN") || holds(name, "Infinity") || holds(name, "-Infinity")) {
      return Double.parseDouble(text(name));
    }
    return get(name, Number.class, "a number").doubleValue();
  }

  /** A date or a time, written as in the example. */
  public <T> T moment(String name, Function<String, T> parser, String example) {
    try {
      return parser.apply(text(name));
    } catch (DateTimeException e) {
      throw wrong(name, "written like " + example + ", not " + BadFileException.quote(text(name)));
    }
  }

  public <E extends Enum<E>> E choice(String name, E[] choices) {
    return named(text(name), choices);
  }

  public static <E extends Enum<E>> E named(String word, E[] choices) {
    for (E choice : choices) {
      if (Words.key(choice).equals(word)) {
        return choice;
      }
    }
    throw new InvalidValueException(
        BadFileException.quote(word)
            + " is not one of "
            + Stream.of(choices).map(Words::key).collect(Collectors.joining(", ")));
  }

  public <T> T object(String name, Reader<T> reader) throws BadFileException {
    return get(name, JsonFields.class, "an object in { }").into(reader);
  }

  /** Empty when absent. */
  public <T> List<T> objects(String name, Reader<T> reader) throws BadFileException {
    List<T> read = new ArrayList<>();
    for (JsonFields item : list(name, JsonFields.class, "a list of objects in [ ]")) {
      read.add(item.into(reader));
    }
    return read;
  }

  /** Empty when absent. */
  public List<String> texts(String name) {
    return list(name, String.class, "a list of texts in [ ]");
  }

  public void require(String name) {
    if (!has(name)) {
      throw new InvalidValueException("The field \"" + name + "\" is missing");
    }
  }

  private <T> List<T> list(String name, Class<T> type, String what) {
    List<?> items = has(name) ? get(name, List.class, what) : List.of();
    List<T> typed = new ArrayList<>(items.size());
    for (Object item : items) {
      if (!type.isInstance(item)) {
        throw wrong(name, what);
      }
      typed.add(type.cast(item));
    }
    return typed;
  }

  private <T> T get(String name, Class<T> type, String what) {
    require(name);
    unread.remove(name);
    Object value = Objects.requireNonNull(values.get(name));
    if (!type.isInstance(value)) {
      throw wrong(name, what);
    }
    return type.cast(value);
  }

  private static InvalidValueException wrong(String name, String what) {
    return new InvalidValueException("The field \"" + name + "\" must be " + what);
  }
}
