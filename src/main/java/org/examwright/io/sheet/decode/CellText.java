package org.examwright.io.sheet.decode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Limits;

/** Writes a workbook's cell as text that the CSV parsers read without doubt. */
final class CellText {
  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int LAST_SERIAL = 2_958_465;
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private enum Kind {
    NUMBER,
    DATE,
    TIME,
    MINUTES_SECONDS
  }

  private final LocalDate dayZero;
  private final Map<String, Kind> kinds = new HashMap<>();

  CellText(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_START;
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      String raw = Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
      // A strict workbook has its dates as ISO text, which the library does not know.
      return raw.matches("\\d{4}-\\d\\d-\\d\\d.{0,20}|\\d\\d:\\d\\d.{0,12}") || raw.startsWith("#")
          ? raw
          : "#VALUE!";
    }
    if (value instanceof BigDecimal number) {
      return Math.abs(number.scale()) > 400 ? "#NUM!" : number(number, cell);
    }
    if (value == null) {
      // A formula that no spreadsheet program has worked out yet.
      return cell.getType() == CellType.FORMULA && cell.getRawValue() == null ? "#FORMULA!" : "";
    }
    return value.toString();
  }

  private String number(BigDecimal number, Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    double days = number.doubleValue();
    Kind kind = days < 0 || days > LAST_SERIAL ? Kind.NUMBER : kind(id, format);
    long minutes = Math.round(days * MINUTES_A_DAY);
    return switch (kind) {
      case NUMBER -> plain(number, format);
      case MINUTES_SECONDS -> minutes + " min";
      case TIME -> minutes <= Limits.MINUTES ? clock(minutes) : date(minutes);
      case DATE -> days < 1 ? clock(minutes) : date(minutes);
    };
  }

  private Kind kind(int id, String format) {
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
      return Kind.DATE;
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 46) {
      return Kind.TIME;
    }
    return kinds.computeIfAbsent(format, CellText::kindOfPattern);
  }

  private static Kind kindOfPattern(String format) {
    String codes =
        format
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^\\]]*]|general", "");
    if (codes.contains("0") && !codes.contains(":")) {
      return Kind.NUMBER;
    }
    if (codes.contains("d") || codes.contains("y")) {
      return Kind.DATE;
    }
    if (codes.contains("h")) {
      return Kind.TIME;
    }
    return codes.contains("[m") || codes.contains("m:s") ? Kind.MINUTES_SECONDS : Kind.NUMBER;
  }

  /** A format such as 00000 is how a spreadsheet shows an id's leading zeros. */
  private static String plain(BigDecimal number, String format) {
    BigDecimal shown = number.scale() > 0 ? number.round(SHOWN_DIGITS) : number;
    String text = shown.stripTrailingZeros().toPlainString();
    boolean padded =
        format.length() > text.length()
            && Text.isDigits(text)
            && format.chars().allMatch(c -> c == '0');
    return padded ? "0".repeat(format.length() - text.length()) + text : text;
  }

  private String date(long minutes) {
    String date = dayZero.plusDays(minutes / MINUTES_A_DAY).toString();
    return minutes % MINUTES_A_DAY == 0 ? date : date + " " + clock(minutes % MINUTES_A_DAY);
  }

  private static String clock(long minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
