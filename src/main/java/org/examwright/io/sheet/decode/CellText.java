package org.examwright.io.sheet.decode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Limits;

/** Writes a workbook's numbers, dates and times as text that the CSV parsers read without doubt. */
final class CellText {
  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int LAST_SERIAL = 2_958_465;
  private static final int LONGEST_FORMAT = 255;
  private static final MathContext KEPT_DIGITS = new MathContext(15);
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*(?:Z|[+-][\\d:]+)?");

  private enum Kind {
    NUMBER,
    DATE,
    TIME,
    MINUTES_SECONDS
  }

  private final Map<Integer, String> formats =
      new HashMap<>(
          Map.of(1, "0", 2, "0.00", 3, "0", 4, "0.00", 9, "0%", 10, "0.00%", 45, "mm:ss"));
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private final Map<Integer, Kind> kinds = new HashMap<>();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  void countFrom1904(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void addFormat(int id, String format) {
    formats.put(id, format.length() > LONGEST_FORMAT ? "" : format);
  }

  void addStyle(int formatId) {
    formatOfStyle.add(formatId);
  }

  /** One of Excel's numbers, which its style may make a date, a time or a code. */
  String of(String value, int style) {
    int id = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    return number(
        value,
        number -> {
          double days = number.doubleValue();
          long minutes = Math.round(days * MINUTES_A_DAY);
          return switch (days < 0 || days > LAST_SERIAL
              ? Kind.NUMBER
              : kinds.computeIfAbsent(id, this::kind)) {
            case NUMBER -> NumberFormats.apply(number, formats.getOrDefault(id, ""));
            case MINUTES_SECONDS -> minutes + " min";
            case TIME -> minutes <= Limits.MINUTES ? clock(minutes) : date(dayZero, minutes);
            case DATE -> days < 1 ? clock(minutes) : date(dayZero, minutes);
          };
        });
  }

  /**
   * A spreadsheet keeps 15 digits of a number. A longer one has lost its last, unless a program
   * wrote it out in full, and is shown rounded so that nothing takes it for a code.
   */
  static String number(String value, Function<BigDecimal, String> format) {
    BigDecimal number;
    try {
      number = new BigDecimal(value.length() > 100 ? "" : value);
    } catch (NumberFormatException e) {
      return "#VALUE!";
    }
    if (Math.abs((long) number.scale()) > 400) {
      return "#NUM!";
    }
    if (number.precision() - number.scale() <= KEPT_DIGITS.getPrecision()) {
      return format.apply(number.round(KEPT_DIGITS));
    }
    boolean whole =
        Text.isDigits(value)
            && !value.endsWith("0")
            && (number.doubleValue() < 0x1p53
                || number.compareTo(new BigDecimal(number.doubleValue())) != 0);
    return whole ? value : String.format(Locale.ROOT, "%.5E", number);
  }

  static String error(String shown) {
    return shown.startsWith("#") ? shown : "#VALUE!";
  }

  /** A date, a time, both or a length, as ISO 8601 writes them. */
  static String iso(String value) {
    Matcher parts = ISO.matcher(value);
    try {
      if (!parts.matches()) {
        return clock(Math.round(Duration.parse(value).abs().toSeconds() / 60.0));
      }
      long minutes =
          parts.group(2) == null
              ? 0
              : Math.round(LocalTime.parse(parts.group(2)).toSecondOfDay() / 60.0);
      // A time alone may be put on the day from which dates are counted.
      return parts.group(1) == null || parts.group(1).compareTo("1904-01-01") <= 0
          ? clock(minutes)
          : date(LocalDate.parse(parts.group(1)), minutes);
    } catch (DateTimeException e) {
      return value;
    }
  }

  private Kind kind(int id) {
    if (formats.containsKey(id)) {
      return kindOfPattern(formats.get(id));
    }
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return id == 32 || id == 33 ? Kind.TIME : Kind.DATE;
    }
    return (id >= 18 && id <= 21) || id == 46 ? Kind.TIME : Kind.NUMBER;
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

  private static String date(LocalDate dayZero, long minutes) {
    String date = dayZero.plusDays(minutes / MINUTES_A_DAY).toString();
    return minutes % MINUTES_A_DAY == 0 ? date : date + " " + clock(minutes % MINUTES_A_DAY);
  }

  private static String clock(long minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
