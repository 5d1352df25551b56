package org.examwright.ui.common;

import java.util.Set;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Something that the officer can do, from a menu or a button alike. */
public record Command(
    String label,
    Runnable action,
    ObservableValue<Boolean> disabled,
    @Nullable KeyCombination keys) {
  private static final Set<KeyCode> TEXT_SHORTCUTS =
      Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Y, KeyCode.Z);

  /** Save, Optimise and the like pass through a text field, and must find its edit made. */
  public static boolean isMeantForMenus(KeyEvent event) {
    return event.isShortcutDown()
        && !event.isAltDown()
        && event.getCode().isLetterKey()
        && !TEXT_SHORTCUTS.contains(event.getCode());
  }

  public static Command of(String label, Runnable action) {
    return new Command(label, action, new SimpleBooleanProperty(), null);
  }

  public Command unless(ObservableValue<Boolean> condition) {
    return new Command(label, action, condition, keys);
  }

  /** Keys such as "Shortcut+S", where Shortcut is Ctrl or, on a Mac, Command. */
  public Command on(String combination) {
    return new Command(label, action, disabled, KeyCombination.valueOf(combination));
  }

  /** For the menu bar, which alone should answer to the keys. */
  public MenuItem item() {
    MenuItem item = itemWithoutKeys();
    item.setAccelerator(keys);
    return item;
  }

  public MenuItem itemWithoutKeys() {
    MenuItem item = new MenuItem(label);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    item.disableProperty().bind(disabled);
    return item;
  }

  public Button button(Feather icon) {
    Button button = Icons.button(label, icon, action);
    button.disableProperty().bind(disabled);
    return button;
  }
}
