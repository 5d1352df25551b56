package org.examwright.ui.tables.form;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javafx.geometry.Pos;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A number that is kept on Enter or on leaving it. A wrong one is marked and changes nothing. */
public final class NumberField extends CustomTextField {
  private final Workspace workspace;
  private final IntSupplier value;
  private final IntConsumer change;

  /** {@code change} refuses by throwing {@link InvalidValueException}. */
  public NumberField(
      Workspace workspace, String label, int columns, IntSupplier value, IntConsumer change) {
    this.workspace = workspace;
    this.value = value;
    this.change = change;
    setAccessibleText(label);
    setPrefColumnCount(columns);
    setMinWidth(USE_PREF_SIZE);
    setAlignment(Pos.CENTER_RIGHT);
    setOnAction(event -> commit());
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            reset();
          } else if (Command.isMeantForMenus(event)) {
            commit();
          }
        });
    focusedProperty()
        .addListener(
            (property, was, focused) -> {
              if (!focused) {
                commit();
              }
            });
    FormParts.follow(workspace, this::reset);
  }

  private void reset() {
    String text = Words.number(value.getAsInt());
    if (!text.equals(getText())) {
      setText(text);
    }
    mark(null);
  }

  private void commit() {
    try {
      int number = TypedText.number(getText());
      if (number != value.getAsInt()) {
        change.accept(number);
      }
      reset();
    } catch (InvalidValueException e) {
      mark(TypedText.reason(e));
      workspace.say(TypedText.reason(e));
    }
  }

  private void mark(@Nullable String reason) {
    pseudoClassStateChanged(Styles.STATE_DANGER, reason != null);
    setLeft(reason == null ? null : Icons.of(Feather.ALERT_CIRCLE, Styles.DANGER));
    setTooltip(reason == null ? null : new Tooltip(reason));
    setAccessibleHelp(reason);
  }
}
