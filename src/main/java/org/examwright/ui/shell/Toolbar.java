package org.examwright.ui.shell;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.controls.Spacer;
import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.solve.SolveControls;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Optimise and how much it may change, Stop, Undo, Redo, Save, Publish, Export and Find. */
final class Toolbar extends HBox {
  private final CustomTextField find = new CustomTextField();

  Toolbar(Workspace workspace, SolveControls solve, Command save, Command publish, Command export) {
    find.setId("find");
    find.setPromptText(Texts.get("shell.find"));
    find.setAccessibleText(Texts.get("shell.find-spoken"));
    find.setLeft(Icons.of(Feather.SEARCH));
    Button clear = Icons.iconButton(Texts.get("shell.clear-search"), Feather.X, find::clear);
    clear.setFocusTraversable(false);
    clear.visibleProperty().bind(find.textProperty().isNotEmpty());
    find.setRight(clear);
    find.setPrefWidth(200);
    find.textProperty().bindBidirectional(workspace.findProperty());
    find.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            find.clear();
          }
        });
    Control optimise = solve.optimiseButton();
    Control stop = solve.stopButton();
    takeTurns(optimise, stop);
    takeTurns(stop, optimise);
    Button saveButton = save.button(Feather.SAVE);
    Button publishButton = publish.button(Feather.SEND);
    Button exportButton = export.button(Feather.SHARE);
    List.of(saveButton, publishButton, exportButton)
        .forEach(button -> button.getStyleClass().add("quiet"));
    getChildren()
        .addAll(
            optimise,
            solve.changeChoice(),
            stop,
            new Spacer(8),
            step(
                "undo",
                Texts.get("shell.undo"),
                Feather.CORNER_UP_LEFT,
                workspace.undoNameProperty(),
                workspace::undo),
            step(
                "redo",
                Texts.get("shell.redo"),
                Feather.CORNER_UP_RIGHT,
                workspace.redoNameProperty(),
                workspace::redo),
            saveButton,
            publishButton,
            exportButton,
            new Spacer(),
            find);
    getStyleClass().add("toolbar");
  }

  /**
   * Focus on a button that is disabled would pass to the next, and Space would then undo the run.
   */
  private void takeTurns(Control from, Control to) {
    to.disabledProperty()
        .addListener(
            (property, was, disabled) -> {
              if (!disabled && getScene() != null && from.equals(getScene().getFocusOwner())) {
                to.requestFocus();
              }
            });
  }

  private static Button step(
      String id, String verb, Feather icon, ReadOnlyStringProperty name, Runnable action) {
    Button button = Command.of(verb, action).unless(name.isEmpty()).button(icon);
    button.setId(id);
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.getStyleClass().add("quiet");
    Tooltip tip = new Tooltip();
    tip.textProperty().bind(Menus.stepLabel(verb, name));
    button.setTooltip(tip);
    button.accessibleTextProperty().bind(tip.textProperty());
    return button;
  }

  /** What Enter in Find does. */
  void onFound(Runnable action) {
    find.setOnAction(event -> action.run());
  }

  void focusFind() {
    find.requestFocus();
    find.selectAll();
  }
}
