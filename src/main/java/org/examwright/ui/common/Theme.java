package org.examwright.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The light or dark look, which JavaFX holds for all windows at once. */
public final class Theme {
  private static final ReadOnlyBooleanWrapper DARK = new ReadOnlyBooleanWrapper();

  private Theme() {}

  public static void setDark(boolean dark) {
    String sheet =
        dark
            ? new PrimerDark().getUserAgentStylesheet()
            : new PrimerLight().getUserAgentStylesheet();
    if (!sheet.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(sheet);
    }
    DARK.set(dark);
  }

  /**
   * For canvases, which style sheets do not reach: redraw with {@link #palette} when it changes.
   */
  public static ReadOnlyBooleanProperty darkProperty() {
    return DARK.getReadOnlyProperty();
  }

  /** The same, for a node to listen to. The theme outlives windows, so it must not hold one. */
  public static ObservableValue<Boolean> darkFor(Node node) {
    BooleanProperty dark = new SimpleBooleanProperty();
    dark.bind(DARK);
    node.getProperties().put(Theme.class, dark);
    return dark;
  }

  public static Palette palette() {
    return DARK.get() ? Palette.DARK : Palette.LIGHT;
  }

  /** The address of a style sheet in {@code resources/org/examwright/ui}, such as "base.css". */
  public static String sheet(String name) {
    URL found = Theme.class.getResource("/org/examwright/ui/" + name);
    return Objects.requireNonNull(found, name).toExternalForm();
  }

  public static void style(Scene scene) {
    scene.getStylesheets().add(sheet("base.css"));
  }

  /** Gives a dialog the workbench's look, and the window in front as its owner if it has none. */
  public static void style(Dialog<?> dialog) {
    if (dialog.getOwner() == null) {
      frontWindow().ifPresent(dialog::initOwner);
    }
    if (dialog.getOwner() != null) {
      // It holds up its owner alone, so that the manual can be read beside it.
      dialog.initModality(Modality.WINDOW_MODAL);
    }
    DialogPane pane = dialog.getDialogPane();
    pane.getStylesheets().add(sheet("base.css"));
    // A list would keep Escape to itself.
    pane.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView) {
            pane.getButtonTypes().stream()
                .filter(type -> type.getButtonData().isCancelButton())
                .findFirst()
                .ifPresent(type -> ((Button) pane.lookupButton(type)).fire());
          }
        });
  }

  /** For a window that stands beside the workbench, and so must never own its dialogs. */
  public static void keepDialogsOff(Window window) {
    window.getProperties().put(Theme.class, true);
  }

  /** The window that a new dialog belongs to: the one opened last. */
  public static Optional<Window> frontWindow() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof Stage && window.getScene() != null)
        .filter(window -> !window.getProperties().containsKey(Theme.class))
        .reduce((earlier, later) -> later);
  }
}
