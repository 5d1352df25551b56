package org.examwright.ui.solve;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Settings;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/** One typed setting, checked as it is typed. */
final class SettingField {
  private final String label;
  private final String help;
  private final BiConsumer<Settings.Builder, Optional<BigDecimal>> setter;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");

  /**
   * @param setter is given empty for a blank field
   */
  SettingField(
      String label, String help, BiConsumer<Settings.Builder, Optional<BigDecimal>> setter) {
    this.label = label;
    this.help = help;
    this.setter = setter;
    text.addListener((property, was, now) -> fault.set(check()));
  }

  private String check() {
    try {
      // With both budgets, so that each field is judged alone.
      Settings.Builder trial = Settings.DEFAULT.toBuilder().iterations(1L);
      applyTo(trial);
      trial.build();
      return "";
    } catch (InvalidValueException e) {
      return Objects.toString(e.getMessage(), "");
    }
  }

  void applyTo(Settings.Builder builder) {
    try {
      setter.accept(
          builder,
          text.get().isBlank() ? Optional.empty() : Optional.of(number(text.get().strip())));
    } catch (ArithmeticException e) {
      throw new InvalidValueException(Texts.get("solve.not-whole", label));
    }
  }

  /** Reads the locale's decimal mark, or a point where that cannot be a thousands separator. */
  private BigDecimal number(String typed) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance();
    boolean grouped =
        typed.matches("[1-9]\\d{0,2}\\.\\d{3}") && symbols.getGroupingSeparator() == '.';
    String plain = typed.replace(symbols.getDecimalSeparator(), '.');
    if (grouped || !plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new InvalidValueException(Texts.get("solve.not-a-number", label));
    }
    return new BigDecimal(plain);
  }

  void show(@Nullable Number value) {
    text.set(
        value == null
            ? ""
            : new BigDecimal(value.toString())
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', DecimalFormatSymbols.getInstance().getDecimalSeparator()));
  }

  String label() {
    return label;
  }

  String help() {
    return help;
  }

  StringProperty textProperty() {
    return text;
  }

  /** Why the text is refused, or empty. */
  ReadOnlyStringProperty faultProperty() {
    return fault.getReadOnlyProperty();
  }
}
