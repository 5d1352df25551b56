package org.examwright.io.sheet;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;

/** Reads lengths of time as people write them: 90, 1:30, 1.5 Hours, 1h 45m. */
public final class Durations {
  private static final int MOST_BARE_HOURS = 8;
  private static final String NUMBER = "(\\d{1,6}(?:\\.\\d{1,20})?|\\.\\d{1,20})";
  private static final String HOURS =
      "(?:h|hrs?|hs|hours?|heures?|horas?|ore|ora|std|stunden?|uur|u|saat|godz|tim|timmar|timer|jam)\\.?";
  private static final String MINUTES =
      "(?:m|mn|mins?|minutes?|minuten|minutos?|minuti|minuter|minut|dk|dakika|menit|')\\.?";
  private static final Pattern BARE = Pattern.compile(NUMBER);
  private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})(?:\\.([0-5]\\d?))?");
  // A spreadsheet that takes 1:30 for a time of day writes it back as 1:30:00 AM.
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::00(?:\\.0+)?)? ?(?:" + HOURS + "|(am))?");
  private static final Pattern WORDED =
      Pattern.compile(
          "(?:pt)?(?:"
              + NUMBER
              + "[ -]?"
              + HOURS
              + ")?(?: ?(?:and|&|,))? ?(?:"
              + NUMBER
              + "[ -]?(?:"
              + MINUTES
              + ")?)?");

  private Durations() {}

  /**
   * The minutes in a length that someone typed. A bare number is hours up to 8, and minutes above.
   *
   * @throws InvalidValueException with a message fit to show, if it is not a length
   */
  public static int parse(String text) {
    return parse(text, DurationUnit.BY_SIZE);
  }

  /** As {@link #parse(String)}, given what a bare number is counted in. */
  public static int parse(String text, DurationUnit unit) {
    double minutes = minutes(plain(text), unit);
    if (Double.isNaN(minutes)) {
      throw new InvalidValueException(
          Text.quote(text) + " is not a length such as 90, 1:30 or 1h 30m");
    }
    if (minutes > Limits.MINUTES) {
      throw new InvalidValueException(Text.quote(text) + " is longer than a week");
    }
    return (int) Math.round(minutes);
  }

  public static boolean isDuration(String text) {
    return minutes(plain(text), DurationUnit.BY_SIZE) <= Limits.MINUTES;
  }

  public static boolean isBare(String text) {
    return BARE.matcher(plain(text)).matches();
  }

  /** The unit of a column's bare numbers, if their sizes leave no doubt. */
  public static Optional<DurationUnit> unitOf(Collection<String> column) {
    List<String> bare =
        column.stream()
            .map(Durations::plain)
            .filter(cell -> BARE.matcher(cell).matches())
            .filter(cell -> Double.parseDouble(cell) > 0)
            .toList();
    if (bare.stream().allMatch(cell -> Double.parseDouble(cell) > MOST_BARE_HOURS)) {
      return Optional.of(DurationUnit.MINUTES);
    }
    boolean hours = bare.stream().allMatch(cell -> Double.parseDouble(cell) <= MOST_BARE_HOURS);
    return hours && bare.stream().noneMatch(Durations::isOddInHours)
        ? Optional.of(DurationUnit.HOURS)
        : Optional.empty();
  }

  /** Whether it is like 1.30, which is more often an hour and a half than 78 minutes. */
  public static boolean isOddInHours(String text) {
    return plain(text).matches("\\d\\.(?:[1-4]0?|15|45)|0\\.[01]\\d{2,}");
  }

  private static String plain(String text) {
    return Text.fold(text.replace("½", ".5").replace("¼", ".25").replace("¾", ".75"))
        .replaceAll("(?<=\\d),(?=\\d{1,2}(?!\\d))", ".")
        .replace(" 1/2", ".5")
        .replace(" .", ".");
  }

  private static double minutes(String text, DurationUnit unit) {
    if (BARE.matcher(text).matches()) {
      return bare(text, unit);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      int hours = Integer.parseInt(clock.group(1));
      return 60 * (clock.group(3) == null ? hours : hours % 12) + Integer.parseInt(clock.group(2));
    }
    Matcher worded = WORDED.matcher(text);
    if (!worded.matches() || (worded.group(1) == null && worded.group(2) == null)) {
      return Double.NaN;
    }
    String hours = Objects.requireNonNullElse(worded.group(1), "0");
    // Nobody sets a paper of "1.30 hrs" and means 78 minutes.
    boolean dotted = hours.matches("\\d\\.(?:15|30|45)");
    return bare(hours, dotted ? DurationUnit.HOURS_MINUTES : DurationUnit.HOURS)
        + Double.parseDouble(Objects.requireNonNullElse(worded.group(2), "0"));
  }

  private static double bare(String text, DurationUnit unit) {
    double number = Double.parseDouble(text);
    return switch (unit) {
      case MINUTES -> number;
      case HOURS -> 60 * number;
      case BY_SIZE -> number <= MOST_BARE_HOURS ? 60 * number : number;
      case HOURS_MINUTES -> {
        Matcher dotted = DOTTED.matcher(text);
        yield dotted.matches()
            ? 60 * Integer.parseInt(dotted.group(1))
                + Integer.parseInt(
                    (Objects.requireNonNullElse(dotted.group(2), "") + "00").substring(0, 2))
            : Double.NaN;
      }
    };
  }
}
