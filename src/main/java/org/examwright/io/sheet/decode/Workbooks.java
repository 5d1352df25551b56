package org.examwright.io.sheet.decode;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.examwright.io.file.BadFileException;

/** Reads the sheets of a workbook: xlsx, xls or ods. */
public final class Workbooks {
  public static final String SAVE_AS = " In your spreadsheet program, save it as .xlsx or CSV";
  static final String LOCKED = "The file is protected." + SAVE_AS + ", without a password";

  private static final String COMPOUND_FILE = "\320\317\021\340";

  private Workbooks() {}

  /** Whether a file that starts with these bytes, as Latin-1, could be a workbook. */
  public static boolean recognises(String start) {
    return start.startsWith("PK\3\4")
        || start.startsWith("PK\5\6")
        || start.startsWith(COMPOUND_FILE);
  }

  public static List<Cells> read(String name, byte[] bytes) throws BadFileException {
    SheetCollector sheets = new SheetCollector(name);
    try {
      if (bytes[0] == 'P') {
        readArchive(name, bytes, sheets);
      } else {
        XlsSheets.read(name, bytes, sheets);
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries report a damaged part with whatever exception their parsers met.
      BadFileException damaged =
          new BadFileException(
              name,
              "The workbook is damaged or cut short. Open it in your spreadsheet program and save it again");
      damaged.initCause(e);
      throw damaged;
    }
    if (sheets.filled().isEmpty()) {
      throw new BadFileException(name, "The workbook is empty");
    }
    return sheets.filled();
  }

  private static void readArchive(String name, byte[] bytes, SheetCollector sheets)
      throws IOException, XMLStreamException, BadFileException {
    try (Archive archive = new Archive(name, bytes)) {
      Optional<String> book = archive.find("(.*/)?workbook\\d*\\.xml");
      if (book.isPresent()) {
        XlsxSheets.read(archive, book.get(), sheets);
      } else if (archive.find("(.*/)?workbook\\.bin").isPresent()) {
        throw new BadFileException(name, "This is a binary (.xlsb) workbook." + SAVE_AS);
      } else if (archive.find("encrypted-package").isPresent()
          || archive.text("META-INF/manifest.xml").contains(":encryption-data")) {
        throw new BadFileException(name, LOCKED);
      } else if (archive.text("mimetype").contains("opendocument.spreadsheet")) {
        OdsSheets.read(archive, sheets);
      } else {
        throw new BadFileException(
            name,
            "This is a zip archive or another kind of document, not a workbook. Unzip it, or save it as .xlsx or CSV");
      }
    }
  }
}
