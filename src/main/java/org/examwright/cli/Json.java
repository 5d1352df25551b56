package org.examwright.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one object that {@code --json} prints. It is plain ASCII, so any console can carry it. */
final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** The value is null, a string, number or boolean, another {@code Json}, or a list of these. */
  Json with(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  String text() {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator out = factory.createGenerator(text)) {
      emit(this, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void emit(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object element : list) {
        emit(element, out);
      }
      out.writeEndArray();
    } else if (value instanceof Json json) {
      out.writeStartObject();
      for (String key : json.fields.keySet()) {
        out.writeFieldName(key);
        emit(json.fields.get(key), out);
      }
      out.writeEndObject();
    } else {
      out.writeObject(value);
    }
  }
}
