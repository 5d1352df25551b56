package org.examwright.io.sheet.decode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/** Reads an OpenDocument spreadsheet, whose cells each hold both a value and the text on show. */
final class OdsSheets {
  private final XmlCursor xml;
  private final SheetCollector sheets;
  private final Set<String> hiddenStyles = new HashSet<>();

  private OdsSheets(XmlCursor xml, SheetCollector sheets) {
    this.xml = xml;
    this.sheets = sheets;
  }

  static void read(Archive archive, SheetCollector sheets)
      throws IOException, XMLStreamException, BadFileException {
    try (XmlCursor xml = archive.take("content.xml")) {
      new OdsSheets(xml, sheets).readBook();
    }
  }

  private void readBook() throws XMLStreamException, BadFileException {
    String style = "";
    while (xml.next()) {
      switch (xml.name()) {
        case "style" -> style = xml.attribute("name");
        case "table-properties" -> {
          if (xml.attribute("display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> readSheet();
        case "dde-links", "tracked-changes" -> xml.skip();
        default -> {}
      }
    }
  }

  private void readSheet() throws XMLStreamException, BadFileException {
    String name = xml.attribute("name");
    boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
    int row = 0;
    for (int table = xml.depth(); xml.nextWithin(table); ) {
      if (xml.name().equals("shapes")) {
        xml.skip();
      } else if (xml.name().equals("table-row")) {
        int end = Math.addExact(row, count("number-rows-repeated"));
        boolean folded = xml.attribute("visibility").matches("collapse|filter");
        List<String> cells = readRow(row);
        // The blank rows that pad a sheet out come as one, repeated a million times.
        for (int copy = end - 1; copy >= row && !cells.isEmpty(); copy--) {
          sheets.add(copy, cells);
          if (folded) {
            sheets.hide(copy);
          }
        }
        row = end;
      }
    }
    sheets.endSheet(name, hidden);
  }

  private List<String> readRow(int row) throws XMLStreamException, BadFileException {
    List<String> cells = new ArrayList<>();
    int column = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      int end = Math.addExact(column, count("number-columns-repeated"));
      int rows = count("number-rows-spanned");
      int columns = count("number-columns-spanned");
      if (rows > 1 || columns > 1) {
        sheets.merge(new Cells.Area(row, column, row + rows - 1, column + columns - 1));
      }
      // What a merged cell covers is not on show.
      boolean covered = !xml.name().equals("table-cell");
      String text = cell();
      if (!covered && !Text.tidy(text).isEmpty()) {
        sheets.requireColumn(end - 1);
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.addAll(Collections.nCopies(end - column, text));
      }
      column = end;
    }
    return cells;
  }

  private int count(String attribute) {
    return Math.max(1, xml.number(attribute, 1));
  }

  private String cell() throws XMLStreamException {
    String type = xml.attribute("value-type");
    String value =
        xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
    boolean formula = !xml.attribute("formula").isEmpty();
    List<String> lines = new ArrayList<>();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.name().equals("p")) {
        lines.add(paragraph());
      } else {
        xml.skip();
      }
    }
    String shown = String.join("\n", lines);
    if (formula && shown.matches("#.*|Err:\\d+") && (value.isEmpty() || value.equals("0"))) {
      return CellText.error(shown);
    }
    if (value.isEmpty()) {
      return formula && lines.isEmpty() && !type.equals("string") ? Ids.NO_VALUE : shown;
    }
    return switch (type) {
      case "date", "time" -> CellText.iso(value);
      case "float" ->
          shown.matches("TRUE|FALSE")
              ? shown.toLowerCase(Locale.ROOT)
              : CellText.number(value, number -> NumberFormats.asShown(number, shown));
      case "percentage" -> CellText.number(value, number -> NumberFormats.apply(number, "0%"));
      case "currency" -> CellText.number(value, NumberFormats::plain);
      default -> value;
    };
  }

  private String paragraph() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer, text); ) {
      switch (xml.name()) {
        case "s", "tab" -> text.append(' ');
        case "line-break" -> text.append('\n');
        case "ruby-text", "annotation" -> xml.skip();
        default -> {}
      }
    }
    return text.toString();
  }
}
