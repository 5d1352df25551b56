package org.examwright.io.sheet.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.model.InvalidValueException;

/** The codes of students, exams and rooms, and what spreadsheets do to them. */
public final class Ids {
  /** What is read from a formula that no spreadsheet program has worked out. */
  public static final String NO_VALUE = "#FORMULA!";

  private static final Pattern MADE_DECIMAL = Pattern.compile("(\\d+)[.,]0|(\\d{3,})[.,]00+");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d{1,2}");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[,. ']\\d{3})+");
  private static final Pattern LIST_MARKS = Pattern.compile("[|;,\\r\\n]");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)-+|–|—|n/a|null|nan|none|\\?+");
  private static final Pattern ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?]|#+)");

  private static final Pattern UNIT = Pattern.compile(" ?(?:seat|student|place|day)s?$");
  private static final Pattern EXPONENT = Pattern.compile("\\d(?:\\.\\d+)?e\\+0?[0-5]");

  private Ids() {}

  /** 11310 for 11310.0, and empty for a stand-in such as "-". Leading zeros stay. */
  public static String tidy(String cell) {
    if (cell.isEmpty() || !Character.isDigit(cell.charAt(0))) {
      return cell.length() <= 4 && PLACEHOLDER.matcher(cell).matches() ? "" : cell;
    }
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return cell;
    }
    Matcher decimal = MADE_DECIMAL.matcher(cell);
    if (decimal.matches()) {
      return Objects.requireNonNullElse(decimal.group(1), Objects.toString(decimal.group(2)));
    }
    if (SCIENTIFIC.matcher(cell).matches()) {
      BigDecimal number = new BigDecimal(cell.replace(',', '.'));
      return number.scale() == 0 ? number.toPlainString() : cell;
    }
    return cell;
  }

  /** As {@link #tidy}, refusing what a spreadsheet has ruined. */
  public static String read(String cell) {
    String id = tidy(cell);
    if (id.equals(NO_VALUE)) {
      throw new InvalidValueException("A formula in it has no value, as it was never worked out");
    }
    if (id.startsWith("#") && ERROR.matcher(id).matches()) {
      throw new InvalidValueException(Text.quote(id) + " is a spreadsheet error, not a code");
    }
    if (id.contains("+") && SCIENTIFIC.matcher(id).matches()) {
      throw new InvalidValueException(
          "A spreadsheet has rounded the code " + Text.quote(id) + "; export that column as text");
    }
    return id;
  }

  /** MATH and 101 give MATH101; 6 and 101 keep a space between them. */
  public static String join(String subject, String number) {
    boolean runsOn =
        !subject.isEmpty()
            && !number.isEmpty()
            && Character.isDigit(subject.charAt(subject.length() - 1))
            && Character.isDigit(number.charAt(0));
    return subject + (runsOn ? " " : "") + number;
  }

  /** The items of "A1|B2", "A1, B2", "['A1', 'B2']" or "A1 B2"; but "MATH 101" is one. */
  public static List<String> list(String cell) {
    if (cell.chars().allMatch(Character::isLetterOrDigit)
        || MADE_DECIMAL.matcher(cell).matches()
        || SCIENTIFIC.matcher(cell).matches()) {
      return cell.isEmpty() ? List.of() : List.of(cell);
    }
    List<String> items =
        Arrays.stream(LIST_MARKS.split(cell, -1))
            .map(item -> item.replaceAll("^[\\s\\[{'\"]++|(?<![\\s\\]}'\"])[\\s\\]}'\"]++$", ""))
            .filter(item -> !item.isEmpty())
            .toList();
    if (items.size() == 1) {
      List<String> words = Text.words(items.get(0));
      if (words.stream().allMatch(Text::hasDigit)
          && words.stream().map(Text::hasLetter).distinct().count() == 1
          && (!Text.hasLetter(cell) || areAlikeInLength(words))) {
        return words;
      }
    }
    return items;
  }

  /** "1AA0 1F" is one code in two parts. */
  private static boolean areAlikeInLength(List<String> words) {
    IntSummaryStatistics lengths = words.stream().mapToInt(String::length).summaryStatistics();
    return lengths.getMin() > 3 || lengths.getMax() < 2 * lengths.getMin();
  }

  /** The codes of "MATH101/PHYS102" or "MATH101 + PHYS102", or else the cell itself. */
  public static List<String> slashed(String cell) {
    List<String> parts = List.of(cell.split(" ?[/+] ?", -1));
    return parts.stream()
            .allMatch(part -> Text.hasLetter(part) && Text.hasDigit(part) && part.length() > 3)
        ? parts
        : List.of(cell);
  }

  /** The items of "step free; quiet", which unlike codes may have spaces. */
  public static List<String> phrases(String cell) {
    return Arrays.stream(LIST_MARKS.split(cell, -1))
        .map(String::strip)
        .map(Ids::tidy)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The pattern of letters and digits: "AAAA9" for MATH101. Codes of one kind mostly share it. */
  public static String pattern(String cell) {
    StringBuilder pattern = new StringBuilder();
    for (char c : tidy(cell).toCharArray()) {
      char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) ? 'A' : c;
      if (kind != '9' || pattern.isEmpty() || pattern.charAt(pattern.length() - 1) != '9') {
        pattern.append(kind);
      }
    }
    return pattern.toString();
  }

  /** A count such as 120, 120.0, 1,200 or "120 seats". */
  public static OptionalInt wholeNumber(String cell) {
    String text = cell.length() > 30 ? "" : UNIT.matcher(Text.fold(cell)).replaceFirst("");
    if (EXPONENT.matcher(text).matches()) {
      text = new BigDecimal(text).toPlainString();
    }
    text =
        GROUPED.matcher(text).matches()
            ? text.replaceAll("\\D", "")
            : text.replaceFirst("[.,]0+$", "");
    return Text.isDigits(text) && text.length() <= 9
        ? OptionalInt.of(Integer.parseInt(text))
        : OptionalInt.empty();
  }

  public static int wholeNumber(String cell, String what) {
    return wholeNumber(cell)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    cell.isEmpty()
                        ? "It does not give " + what
                        : Text.quote(cell) + " is not a whole number, as " + what + " must be"));
  }
}
