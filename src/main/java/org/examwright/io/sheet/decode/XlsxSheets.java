package org.examwright.io.sheet.decode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Ids;

/** Reads an xlsx workbook, transitional or strict, as ECMA-376 lays it out. */
final class XlsxSheets {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Tab(String name, String link, boolean hidden) {}

  private final SheetCollector sheets;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellText numbers = new CellText();
  private boolean neverCalculated;

  private XlsxSheets(SheetCollector sheets) {
    this.sheets = sheets;
  }

  static void read(Archive archive, String book, SheetCollector sheets)
      throws IOException, XMLStreamException, BadFileException {
    XlsxSheets reader = new XlsxSheets(sheets);
    try (XmlCursor xml = archive.take(book)) {
      reader.readBook(xml);
    }
    Map<String, String> parts = reader.readLinks(archive, book);
    for (Tab tab : reader.tabs) {
      // A macro sheet has no part.
      if (!tab.link().isEmpty()) {
        try (XmlCursor xml = archive.take(parts.getOrDefault(tab.link(), tab.link()))) {
          reader.readSheet(xml);
        }
        sheets.endSheet(tab.name(), tab.hidden());
      }
    }
  }

  private void readBook(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "workbookPr" -> numbers.countFrom1904(xml.isSet("date1904"));
        case "calcPr" -> neverCalculated = xml.isSet("fullCalcOnLoad");
        case "sheet" ->
            tabs.add(
                new Tab(
                    unescaped(xml.attribute("name")),
                    xml.attribute("id"),
                    xml.attribute("state").matches("hidden|veryHidden")));
        case "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  /** Reads the texts and styles that the sheets share, and gives the part behind each link. */
  private Map<String, String> readLinks(Archive archive, String book)
      throws IOException, XMLStreamException {
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    try (XmlCursor links =
        archive.take(folder + "_rels/" + book.substring(folder.length()) + ".rels")) {
      while (links.next()) {
        String target = links.attribute("Target");
        String part =
            target.startsWith("/")
                ? target.substring(1)
                : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
        parts.put(links.attribute("Id"), part);
        String type = links.attribute("Type");
        // Some programs link to parts that they had no need to write.
        if (type.matches(".*/(sharedStrings|styles)") && archive.has(part)) {
          try (XmlCursor xml = archive.take(part)) {
            readShared(xml);
          }
        }
      }
    }
    return parts;
  }

  private void readShared(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "si" -> strings.add(richText(xml));
        case "numFmt" -> numbers.addFormat(xml.number("numFmtId", 0), xml.attribute("formatCode"));
        case "xf" -> numbers.addStyle(xml.number("numFmtId", 0));
        case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  private void readSheet(XmlCursor xml) throws XMLStreamException, BadFileException {
    int row = -1;
    int column = -1;
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> {
          row = xml.number("r", row + 2) - 1;
          column = -1;
          if (xml.isSet("hidden")) {
            sheets.hide(row);
          }
        }
        case "c" -> {
          String place = xml.attribute("r");
          column = place.isEmpty() ? column + 1 : columnOf(place);
          sheets.put(row, column, cell(xml));
        }
        case "mergeCell" -> {
          String[] ends = xml.attribute("ref").split(":", -1);
          String last = ends[ends.length - 1];
          sheets.merge(
              new Cells.Area(rowOf(ends[0]), columnOf(ends[0]), rowOf(last), columnOf(last)));
        }
        case "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  private String cell(XmlCursor xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    boolean formula = false;
    String value = null;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = unescaped(xml.text());
        case "is" -> value = richText(xml);
        default -> xml.skip();
      }
    }
    if (value == null || value.isBlank()) {
      return formula && (value == null || !type.equals("str")) ? Ids.NO_VALUE : "";
    }
    // A program that cannot work formulas out may write 0, and ask for them all to be done again.
    if (formula && neverCalculated && value.equals("0")) {
      return Ids.NO_VALUE;
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> value;
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
      case "e" -> CellText.error(value);
      case "d" -> CellText.iso(value.strip());
      default -> numbers.of(value.strip(), style);
    };
  }

  /** Joins the runs of a text, leaving out the phonetic ones, which only say how to read it. */
  private static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "t" -> text.append(unescaped(xml.text()));
        case "rPh" -> xml.skip();
        default -> {}
      }
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))))
        : text;
  }

  private static int columnOf(String place) {
    int column = 0;
    for (int at = 0; at < place.length() && Character.isLetter(place.charAt(at)); at++) {
      column = Math.multiplyExact(column, 26) + Character.toUpperCase(place.charAt(at)) - 'A' + 1;
    }
    return column - 1;
  }

  private static int rowOf(String place) {
    return Integer.parseInt(place.replaceAll("\\D", "")) - 1;
  }
}
