package org.examwright.ui.tables.form;

import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.model.InvalidValueException;
import org.examwright.ui.common.Theme;

/** A dialog that says what its form would do, and stays open to say why when that is refused. */
public final class FormDialog extends Dialog<ButtonType> {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

  private static final PseudoClass LACKING = PseudoClass.getPseudoClass("lacking");

  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
  private static final int LARGE_PART = 30;

  private final Label outcome = new Label();
  private final Node accept;
  private double lastWanted;

  /** {@code action} refuses by throwing {@link InvalidValueException}. */
  public FormDialog(String title, String verb, Region form, Runnable action) {
    setTitle(title);
    setResizable(true);
    Theme.style(this);
    ButtonType done = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
    outcome.getStyleClass().add("outcome");
    outcome.setWrapText(true);
    outcome.setMaxWidth(Double.MAX_VALUE);
    outcome.setMinHeight(Region.USE_PREF_SIZE);
    VBox content = new VBox(12, form, outcome);
    content.getStyleClass().add("form");
    content.setPrefWidth(form.getPrefWidth());
    VBox.setVgrow(form, Priority.ALWAYS);
    getDialogPane().getStylesheets().add(Theme.sheet("tables.css"));
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(done, ButtonType.CANCEL);
    accept = getDialogPane().lookupButton(done);
    accept.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          try {
            action.run();
          } catch (InvalidValueException e) {
            event.consume();
            say(TypedText.reason(e), true);
            refit();
          }
        });
  }

  /** Shows what the form would do; or what it still lacks, and then it cannot be accepted. */
  public void preview(Supplier<String> effect) {
    try {
      say(effect.get() + ".", false);
      accept.setDisable(false);
    } catch (InvalidValueException e) {
      say(TypedText.reason(e) + ".", false);
      accept.setDisable(true);
    }
    outcome.pseudoClassStateChanged(LACKING, accept.isDisabled());
    refit();
  }

  /** Colours what the form would do as unwise, though it can be accepted. */
  public void warn(boolean unwise) {
    outcome.pseudoClassStateChanged(WARNING, unwise);
  }

  private void say(String text, boolean refused) {
    outcome.setText(text);
    outcome.pseudoClassStateChanged(REFUSED, refused);
  }

  /** Fits the form, which gains and loses parts. */
  private void refit() {
    if (isShowing()) {
      getDialogPane().applyCss();
      double wanted = getDialogPane().prefHeight(getDialogPane().getWidth());
      double lacking = wanted - getDialogPane().getScene().getHeight();
      if (lacking > 1 || wanted < lastWanted - LARGE_PART) {
        getDialogPane().getScene().getWindow().sizeToScene();
      }
      lastWanted = wanted;
    }
  }
}
