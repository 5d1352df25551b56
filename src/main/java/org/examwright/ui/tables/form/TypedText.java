package org.examwright.ui.tables.form;

import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;

/** Reads what an officer types into a cell. Each refuses with {@link InvalidValueException}. */
public final class TypedText {
  public static final String YES = "yes";
  public static final String NO = "no";

  private static final Pattern FIRM_SEPARATOR = Pattern.compile("[|\\t\\r\\n]");
  private static final Pattern LOOSE_SEPARATOR = Pattern.compile("[,;]");

  private TypedText() {}

  /** A whole number, which may be grouped as the officer's locale does it. */
  public static int number(String text) {
    char grouping = DecimalFormatSymbols.getInstance().getGroupingSeparator();
    String mark = "[\\h" + Pattern.quote(String.valueOf(grouping)) + "]";
    String plain = text.strip();
    if (plain.isEmpty()) {
      throw new InvalidValueException(Texts.get("tables.typed.no-number"));
    }
    if (!plain.matches("\\p{Nd}+|\\p{Nd}{1,3}(?:" + mark + "\\p{Nd}{3}){1,6}")) {
      throw new InvalidValueException(Texts.get("tables.typed.not-a-number", plain));
    }
    try {
      return Integer.parseInt(plain.replaceAll(mark, ""));
    } catch (NumberFormatException e) {
      throw new InvalidValueException(Texts.get("tables.typed.too-large", plain));
    }
  }

  public static int numberOrZero(String text) {
    return text.isBlank() ? 0 : number(text);
  }

  public static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case YES, "y", "true", "1", "x" -> true;
      case NO, "n", "false", "0", "" -> false;
      default -> throw new InvalidValueException(Texts.get("tables.typed.not-a-flag", text));
    };
  }

  /** Ids parted by | or line breaks; or, where there are none of those, by commas or semicolons. */
  public static List<String> ids(String text) {
    Pattern separator = FIRM_SEPARATOR.matcher(text).find() ? FIRM_SEPARATOR : LOOSE_SEPARATOR;
    return separator.splitAsStream(text).map(String::strip).filter(id -> !id.isEmpty()).toList();
  }

  /** The form that {@link #ids(String)} reads back, even for one id with a comma in it. */
  public static String joined(Collection<String> ids) {
    String text = String.join("|", ids);
    return ids.size() == 1 && LOOSE_SEPARATOR.matcher(text).find() ? text + "|" : text;
  }

  /** As {@link #ids(String)}, but one known id stays whole even if it has a comma in it. */
  public static List<String> ids(String text, Predicate<String> known) {
    return known.test(text) ? List.of(text) : ids(text);
  }

  public static List<String> exams(String text, Problem problem) {
    List<String> exams = ids(text, problem::hasExam);
    exams.forEach(problem::examPosition);
    return exams;
  }

  public static List<String> rooms(String text, Problem problem) {
    List<String> rooms = ids(text, problem::hasRoom);
    rooms.forEach(problem::roomPosition);
    return rooms;
  }

  public static String clock(int minutes) {
    return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
  }

  /** "Mon 23 Jan 2027". */
  public static String day(LocalDate date) {
    return Words.day(date) + " " + date.getYear();
  }

  public static String reason(InvalidValueException refusal) {
    return Objects.toString(refusal.getMessage(), "");
  }
}
