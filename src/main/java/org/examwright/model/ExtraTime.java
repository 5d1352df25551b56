package org.examwright.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Minutes added to an exam: {@code 25%}, {@code 10 min/h} or {@code 30 min}. */
public record ExtraTime(BigDecimal amount, Unit unit) {

  private static final Pattern FORM = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(%|min/h|min)");
  private static final BigDecimal MOST = BigDecimal.valueOf(600);

  public static final ExtraTime NONE = new ExtraTime(BigDecimal.ZERO, Unit.MINUTES);

  /** What the amount counts. */
  public enum Unit {
    PERCENT("%"),
    MINUTES_AN_HOUR(" min/h"),
    MINUTES(" min");

    private final String suffix;

    Unit(String suffix) {
      this.suffix = suffix;
    }
  }

  public ExtraTime {
    if (amount.signum() < 0 || amount.compareTo(MOST) > 0) {
      throw new InvalidValueException("Added time must be from 0 to " + MOST + unit.suffix);
    }
    amount = amount.stripTrailingZeros();
    unit = amount.signum() == 0 ? Unit.MINUTES : unit;
  }

  /** Reads the form that {@link #text} writes. */
  public static ExtraTime parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      for (Unit unit : Unit.values()) {
        if (unit.suffix.strip().equals(parts.group(2))) {
          return new ExtraTime(new BigDecimal(parts.group(1)), unit);
        }
      }
    }
    if (text.isBlank()) {
      return NONE;
    }
    throw new InvalidValueException("Write added time like 25%, 10 min/h or 30 min");
  }

  /** What it adds to an exam of this length, rounded up to a minute. */
  public int minutesFor(int length) {
    if (amount.signum() == 0) {
      return 0;
    }
    return amount
        .multiply(BigDecimal.valueOf(unit == Unit.MINUTES ? 60 : length))
        .divide(BigDecimal.valueOf(unit == Unit.PERCENT ? 100 : 60), 0, RoundingMode.CEILING)
        .intValue();
  }

  /** The form used in files; empty for none. */
  public String text() {
    return amount.signum() == 0 ? "" : amount.toPlainString() + unit.suffix;
  }
}
