package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;

/** Asks how much of a published timetable may change. Its result is the run to start. */
final class RepairDialog extends Dialog<Runnable> {
  RepairDialog(SolveViewModel model, int exams) {
    setTitle(Texts.get("solve.repair"));
    setHeaderText(Texts.get("solve.repair-header"));
    RadioButton fewest = new RadioButton(Texts.get("solve.repair-fewest"));
    RadioButton limited = new RadioButton(Texts.get("solve.repair-limited"));
    new ToggleGroup().getToggles().addAll(fewest, limited);
    fewest.setSelected(true);
    TextField most = new TextField(Integer.toString(Math.min(10, Math.max(1, exams))));
    most.setId("most-moved");
    most.setPrefColumnCount(4);
    most.setAccessibleText(Texts.get("solve.repair-most"));
    most.setTextFormatter(
        new TextFormatter<>(
            change -> change.getControlNewText().matches("[0-9]{0,6}") ? change : null));
    most.disableProperty().bind(fewest.selectedProperty());
    HBox limit = new HBox(8, limited, most, new Label(Texts.get("solve.exams")));
    limit.setAlignment(Pos.CENTER_LEFT);
    Label note = new Label(Texts.get("solve.repair-note"));
    note.getStyleClass().add(Styles.TEXT_MUTED);
    ButtonType repair = new ButtonType(Texts.get("solve.repair"), ButtonBar.ButtonData.OK_DONE);
    getDialogPane().setContent(new VBox(12, fewest, limit, note));
    getDialogPane().getButtonTypes().addAll(repair, ButtonType.CANCEL);
    getDialogPane()
        .lookupButton(repair)
        .disableProperty()
        .bind(limited.selectedProperty().and(most.textProperty().isEmpty()));
    Runnable chosen =
        () -> {
          if (fewest.isSelected()) {
            model.repair();
          } else {
            model.improveMovingAtMost(Integer.parseInt(most.getText()));
          }
        };
    setResultConverter(button -> repair.equals(button) ? chosen : null);
    Theme.style(this);
  }
}
