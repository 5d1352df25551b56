package org.examwright.io.sheet.decode;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Text;

/**
 * Writes a number as its cell shows it, since a code's zeros, letters and dashes may be in its
 * format alone. What would spoil a quantity is left out: separators of thousands, currencies, and
 * rounding.
 */
final class NumberFormats {
  private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*\"|\\\\.|[^;])+");
  private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?\\d+(?:\\.\\d+)?)]");
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general|e[+-]|.");
  private static final Pattern SEPARATORS = Pattern.compile("[.,'’\\u00A0\\u202F]");
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D");
  private static final Pattern NO_CODE = Pattern.compile("\\d[eE][+-]\\d|\\p{Sc}");
  private static final Pattern NOUN = Pattern.compile("(?i)(?<=\\d) (?!min|h)\\p{L}{3,}\\.?$");

  // A format's digits, told apart from the digits in its literal text.
  private static final char DIGIT = '\1';
  private static final char DIGIT_IF_ANY = '\2';
  private static final char POINT = '\3';

  private NumberFormats() {}

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Applies one of Excel's formats. */
  static String apply(BigDecimal number, String format) {
    if (number.signum() < 0 || format.isEmpty() || format.equals("General")) {
      return plain(number);
    }
    StringBuilder mask = new StringBuilder();
    boolean percent = false;
    for (Matcher tokens = TOKEN.matcher(sectionFor(number, format)); tokens.find(); ) {
      String token = tokens.group();
      switch (token.charAt(0)) {
        case '"' -> mask.append(token.replace("\"", ""));
        case '\\' -> mask.append(token.substring(1));
        case '_', '*', '[', ',' -> {}
        case '0' -> mask.append(DIGIT);
        case '#', '?' -> mask.append(DIGIT_IF_ANY);
        case '.' -> mask.append(mask.indexOf("" + POINT) < 0 ? POINT : '.');
        default -> {
          if (token.matches("(?i)e[+-]|/|@")) {
            return plain(number);
          }
          percent |= token.equals("%");
          mask.append(token.equalsIgnoreCase("general") ? "" + DIGIT : token);
        }
      }
    }
    BigDecimal value = percent ? number.movePointRight(2) : number;
    // A count that a formula worked out is the whole number on show. But 1.5 hours are not 2.
    boolean whole = !percent && mask.indexOf("" + POINT) < 0 && !format.contains("General");
    String shown =
        filled(
            mask.toString(),
            whole && value.compareTo(BigDecimal.TEN) >= 0
                ? value.setScale(0, RoundingMode.HALF_UP)
                : value);
    return Text.hasDigit(shown) ? withoutWords(shown, number) : plain(number);
  }

  /** Takes the text that a cell shows, in any locale, as far as it is true to the number. */
  static String asShown(BigDecimal number, String shown) {
    String bare = SEPARATORS.matcher(shown.strip()).replaceAll("");
    String whole = number.toBigInteger().toString();
    if (Text.isDigits(bare) && (bare.charAt(0) != '0' || whole.equals("0"))) {
      int decimals = bare.length() - whole.length();
      boolean pointed = decimals > 0 && bare.length() < shown.strip().length();
      return apply(number, pointed ? "0." + "0".repeat(decimals) : "0");
    }
    String digits = number.stripTrailingZeros().unscaledValue().toString();
    return NOT_DIGITS.matcher(shown).replaceAll("").contains(digits)
        ? withoutWords(shown, number)
        : plain(number);
  }

  /** The "pax" of "120 pax" is no part of the number, though the "min" of "90 min" settles it. */
  private static String withoutWords(String shown, BigDecimal number) {
    return NO_CODE.matcher(shown).find()
        ? plain(number)
        : NOUN.matcher(shown.strip()).replaceFirst("");
  }

  private static String sectionFor(BigDecimal number, String format) {
    for (Matcher sections = SECTION.matcher(format); sections.find(); ) {
      Matcher condition = CONDITION.matcher(sections.group());
      if (!condition.find()
          || condition
                  .group(1)
                  .indexOf(
                      "<=>"
                          .charAt(1 + number.subtract(new BigDecimal(condition.group(2))).signum()))
              >= 0) {
        return sections.group();
      }
    }
    return "";
  }

  /** Deals the digits out from the point, each way. The outermost place takes all that are left. */
  private static String filled(String mask, BigDecimal number) {
    String[] digits = (plain(number) + ".").split("\\.", -1);
    int last = Math.max(mask.lastIndexOf(DIGIT), mask.lastIndexOf(DIGIT_IF_ANY));
    if (last < 0) {
      return "";
    }
    int point =
        mask.indexOf(POINT) < 0 || mask.indexOf(POINT) > last ? last + 1 : mask.indexOf(POINT);
    String before = reversed(dealt(reversed(mask.substring(0, point)), reversed(digits[0])));
    String after = dealt(mask.substring(point).replace("" + POINT, ""), digits[1]);
    boolean decimals = !digits[1].isEmpty() || mask.indexOf(DIGIT, point) >= 0;
    return before + (decimals ? "." : "") + after;
  }

  private static String dealt(String mask, String digits) {
    int last = Math.max(mask.lastIndexOf(DIGIT), mask.lastIndexOf(DIGIT_IF_ANY));
    StringBuilder text = new StringBuilder(last < 0 ? digits : "");
    int used = 0;
    for (int at = 0; at < mask.length(); at++) {
      char place = mask.charAt(at);
      if (place != DIGIT && place != DIGIT_IF_ANY) {
        text.append(place);
      } else if (used < digits.length()) {
        text.append(digits, used, at == last ? digits.length() : used + 1);
        used++;
      } else if (place == DIGIT) {
        text.append('0');
      }
    }
    return text.toString();
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
