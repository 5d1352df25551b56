package org.examwright.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object to be written, with its fields in the order given. A value is null, a string,
 * number, boolean, enum, collection or another {@code Json}.
 */
public final class Json {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public Json with(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  /** Leaves out the value that the reader assumes anyway. */
  public Json withUnless(String name, Object value, Object assumed) {
    return value.equals(assumed) ? this : with(name, value);
  }

  public <T> Json withAll(String name, Collection<T> items, Function<T, Json> writer) {
    return with(name, items.stream().map(writer).toList());
  }

  /** As one line of plain ASCII, which any console can carry. */
  public String text() {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      write(this, true, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** As a file in UTF-8, without the fields that are null. Leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(new ItemPerLine());
      write(this, false, json);
      json.writeRaw('\n');
    }
  }

  private static void write(@Nullable Object value, boolean nulls, JsonGenerator json)
      throws IOException {
    if (value instanceof Json object) {
      json.writeStartObject();
      for (String name : object.values.keySet()) {
        Object field = object.values.get(name);
        if (nulls || field != null) {
          json.writeFieldName(name);
          write(field, nulls, json);
        }
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, nulls, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Enum<?> constant ? Words.key(constant) : value);
    }
  }

  /** One exam, room or placement a line, so that two versions of a file compare well. */
  private static final class ItemPerLine extends MinimalPrettyPrinter {
    private static void breakAt(int depth, String text, JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == depth) {
        json.writeRaw(text);
      }
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakAt(1, "\n  ", json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(':');
      breakAt(1, " ", json);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      beforeObjectEntries(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      breakAt(1, "\n", json);
      json.writeRaw('}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakAt(2, "\n    ", json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      beforeArrayValues(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int items) throws IOException {
      breakAt(2, items > 0 ? "\n  " : "", json);
      json.writeRaw(']');
    }
  }
}
