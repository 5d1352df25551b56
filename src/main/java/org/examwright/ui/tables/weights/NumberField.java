package org.examwright.ui.tables.weights;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.jspecify.annotations.Nullable;

/** A number that is kept on Enter or on leaving it. A wrong one is flagged and changes nothing. */
final class NumberField extends TextField {
  private final WeightsViewModel model;
  private final WeightNumber setting;

  NumberField(WeightsViewModel model, WeightNumber setting, int columns) {
    this.model = model;
    this.setting = setting;
    setAccessibleText("The " + setting.label());
    setPrefColumnCount(columns);
    setMinWidth(USE_PREF_SIZE);
    setAlignment(Pos.CENTER_RIGHT);
    setOnAction(event -> commit());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            reset();
          }
        });
    focusedProperty()
        .addListener(
            (property, was, focused) -> {
              if (!focused) {
                commit();
              }
            });
  }

  /** Shows the project's value. */
  void reset() {
    String value = Words.number(setting.of(model.weights()));
    if (!value.equals(getText())) {
      setText(value);
    }
    flag(null);
  }

  private void commit() {
    try {
      if (TypedText.number(getText()) != setting.of(model.weights())) {
        model.set(setting, getText());
      }
      reset();
    } catch (InvalidValueException e) {
      flag(TypedText.reason(e));
      model.workspace().say(TypedText.reason(e));
    }
  }

  private void flag(@Nullable String reason) {
    pseudoClassStateChanged(Styles.STATE_DANGER, reason != null);
    setTooltip(reason == null ? null : new Tooltip(reason));
    setAccessibleHelp(reason);
  }
}
