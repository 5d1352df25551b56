package org.examwright.io.sheet.decode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.examwright.io.file.BadFileException;
import org.jspecify.annotations.Nullable;

/** Reads an Excel 97-2003 workbook, one record at a time. */
final class XlsSheets {
  private final SheetCollector sheets;
  private final List<BoundSheetRecord> tabs = new ArrayList<>();
  private final CellText numbers = new CellText();
  private SSTRecord strings = new SSTRecord();
  private @Nullable FormulaRecord awaitingText;

  private XlsSheets(SheetCollector sheets) {
    this.sheets = sheets;
  }

  static void read(String name, byte[] bytes, SheetCollector sheets)
      throws IOException, BadFileException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      DirectoryNode root = file.getRoot();
      if (!root.hasEntryCaseInsensitive("Workbook")) {
        throw new BadFileException(
            name,
            root.hasEntryCaseInsensitive("EncryptedPackage")
                ? Workbooks.LOCKED
                : "This is a workbook from before Excel 97, or another kind of document."
                    + Workbooks.SAVE_AS);
      }
      try (InputStream in =
          root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
        new XlsSheets(sheets).readBook(new RecordFactoryInputStream(in, false));
      }
    } catch (EncryptedDocumentException e) {
      throw new BadFileException(name, Workbooks.LOCKED);
    }
  }

  private void readBook(RecordFactoryInputStream records) throws IOException, BadFileException {
    readPart(records);
    for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
      readPart(records);
      sheets.endSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden());
    }
  }

  /**
   * What the sheets share, or one sheet. A chart is a part within its sheet, with numbers of its
   * own.
   */
  private void readPart(RecordFactoryInputStream records) throws IOException, BadFileException {
    int depth = 0;
    boolean chart = false;
    do {
      RecordBase next = records.nextRecord();
      if (next == null) {
        throw new IOException("A sheet has no end");
      } else if (next instanceof BOFRecord start) {
        chart |= depth == 0 && start.getType() == BOFRecord.TYPE_CHART;
        depth++;
      } else if (next instanceof EOFRecord) {
        depth--;
      } else if (depth == 1 && !chart) {
        take(next);
      }
    } while (depth > 0);
  }

  private void take(RecordBase next) throws BadFileException {
    if (next instanceof CellValueRecordInterface cell) {
      sheets.put(cell.getRow(), cell.getColumn(), text(cell));
    } else if (next instanceof StringRecord text && awaitingText != null) {
      sheets.put(awaitingText.getRow(), awaitingText.getColumn(), text.getString());
    } else if (next instanceof RowRecord row && row.getZeroHeight()) {
      sheets.hide(row.getRowNumber());
    } else if (next instanceof MergeCellsRecord merged) {
      for (int at = 0; at < merged.getNumAreas(); at++) {
        CellRangeAddress area = merged.getAreaAt(at);
        sheets.merge(
            new Cells.Area(
                area.getFirstRow(),
                area.getFirstColumn(),
                area.getLastRow(),
                area.getLastColumn()));
      }
    } else if (next instanceof BoundSheetRecord tab) {
      tabs.add(tab);
    } else if (next instanceof SSTRecord table) {
      strings = table;
    } else if (next instanceof FormatRecord format) {
      numbers.addFormat(format.getIndexCode(), format.getFormatString());
    } else if (next instanceof ExtendedFormatRecord style) {
      numbers.addStyle(style.getFormatIndex());
    } else if (next instanceof DateWindow1904Record dates) {
      numbers.countFrom1904(dates.getWindowing() == 1);
    }
  }

  private String text(CellValueRecordInterface cell) {
    if (cell instanceof LabelSSTRecord shared) {
      return sharedText(shared.getSSTIndex());
    } else if (cell instanceof LabelRecord label) {
      return Objects.requireNonNullElse(label.getValue(), "");
    } else if (cell instanceof NumberRecord number) {
      return numbers.of(Double.toString(number.getValue()), cell.getXFIndex());
    } else if (cell instanceof BoolErrRecord flag) {
      return flag.isBoolean()
          ? String.valueOf(flag.getBooleanValue())
          : error(flag.getErrorValue());
    } else if (cell instanceof FormulaRecord formula) {
      awaitingText = formula;
      return switch (formula.getCachedResultTypeEnum()) {
        case NUMERIC -> numbers.of(Double.toString(formula.getValue()), cell.getXFIndex());
        case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
        case ERROR -> error(formula.getCachedErrorValue());
        default -> "";
      };
    }
    return "";
  }

  /** The library pads a table that ends too soon with empty texts. A sound one repeats none. */
  private String sharedText(int index) {
    String text = strings.getString(index).getString();
    if (text.isEmpty() && index > 0 && strings.getString(index - 1).getCharCount() == 0) {
      throw new IllegalStateException("The table of texts is cut short");
    }
    return text;
  }

  private static String error(int code) {
    return CellText.error(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "");
  }
}
