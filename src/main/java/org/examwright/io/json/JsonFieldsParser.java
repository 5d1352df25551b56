package org.examwright.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.io.file.BadFileException;

/** Parses JSON into {@link JsonFields}. */
final class JsonFieldsParser {
  private final String file;
  private final String kind;
  private final JsonParser parser;
  // One string a student, however many exams name them.
  private final Map<String, String> seen = new HashMap<>();

  private JsonFieldsParser(String file, String kind, JsonParser parser) {
    this.kind = kind;
    this.file = file;
    this.parser = parser;
  }

  static Optional<JsonFields> parse(String file, String kind, String text) throws BadFileException {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      return new JsonFieldsParser(file, kind, parser).root();
    } catch (IOException e) {
      throw BadFileException.unreadable(Path.of(file), e);
    }
  }

  private Optional<JsonFields> root() throws BadFileException {
    try {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      JsonFields root = object();
      if (parser.nextToken() != null) {
        throw damaged("there is more text after its end");
      }
      return Optional.of(root);
    } catch (IOException e) {
      boolean cutShort =
          e instanceof JsonEOFException
              || String.valueOf(e.getMessage()).startsWith("Unexpected end-of-input");
      throw damaged(
          cutShort
              ? "it is cut short"
              : "it is not valid JSON near column " + parser.currentLocation().getColumnNr());
    }
  }

  private JsonFields object() throws IOException, BadFileException {
    int line = parser.currentTokenLocation().getLineNr();
    Map<String, Object> values = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL && values.put(name, value()) != null) {
        throw damaged("the field " + BadFileException.quote(name) + " is given twice");
      }
    }
    return new JsonFields(file, line, values);
  }

  private List<Object> list() throws IOException, BadFileException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return items;
  }

  private Object value() throws IOException, BadFileException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> list();
      case VALUE_STRING -> seen.computeIfAbsent(parser.getText(), text -> text);
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getBigIntegerValue()
              : Long.valueOf(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
      default -> throw damaged("a list holds null");
    };
  }

  private BadFileException damaged(String how) {
    return BadFileException.atLine(
        file, parser.currentLocation().getLineNr(), "The " + kind + " is damaged: " + how);
  }
}
