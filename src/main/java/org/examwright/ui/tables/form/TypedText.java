package org.examwright.ui.tables.form;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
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

  private static final Pattern SHARE = Pattern.compile("(\\d{0,6}[.,]?\\d{1,6})\\h*(%?)");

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
    return known(
        text, problem::hasExam, unknown -> Texts.get("tables.typed.unknown-exams", unknown));
  }

  public static List<String> rooms(String text, Problem problem) {
    return known(
        text, problem::hasRoom, unknown -> Texts.get("tables.typed.unknown-rooms", unknown));
  }

  private static List<String> known(
      String text, Predicate<String> known, UnaryOperator<String> refusal) {
    List<String> ids = ids(text, known);
    List<String> unknown = ids.stream().filter(known.negate()).toList();
    if (!unknown.isEmpty()) {
      throw new InvalidValueException(refusal.apply(String.join(", ", unknown)));
    }
    return ids;
  }

  public static List<String> features(String text, Problem problem) {
    Stream<String> offered =
        problem.rooms().stream()
            .flatMap(
                room ->
                    Stream.concat(
                        room.features().stream(), Stream.of(room.building(), room.campus())));
    Stream<String> needed =
        Stream.concat(
                problem.exams().stream().map(Exam::needs),
                problem.arrangements().values().stream().map(Arrangements::needs))
            .flatMap(List::stream);
    List<String> known =
        Stream.of(Stream.of(Exam.NO_ROOM), offered, needed)
            .flatMap(words -> words)
            .distinct()
            .toList();
    return ids(text, word -> !word.isEmpty() && known.contains(word)).stream()
        .map(word -> spelling(word, known))
        .toList();
  }

  /** The word as the project already spells it, so that "Step free" meets "step-free". */
  public static String spelling(String word, List<String> known) {
    return known.contains(word)
        ? word
        : known.stream()
            .filter(other -> other.replace('-', ' ').equalsIgnoreCase(word.replace('-', ' ')))
            .findFirst()
            .orElse(word);
  }

  /** A share of a full load, such as 0.5 or 50%. */
  public static double share(String text) {
    Matcher parts = SHARE.matcher(text);
    if (!parts.matches()) {
      throw new InvalidValueException(Texts.get("tables.typed.not-a-share", text));
    }
    BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.'));
    return number.movePointLeft(parts.group(2).isEmpty() ? 0 : 2).doubleValue();
  }

  public static String clock(int minutes) {
    return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
  }

  /** "Mon 23 Jan 2027". */
  public static String day(LocalDate date) {
    return Words.dayAndYear(date);
  }

  public static String reason(InvalidValueException refusal) {
    return Objects.toString(refusal.getMessage(), "");
  }
}
