package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Cell;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Page;
import org.junit.jupiter.api.Test;

/**
 * A season from its spreadsheets through a draft and the final to its late changes. Wherever the
 * officer stops, every control has a name for a screen reader and can be reached by Tab, and every
 * empty list says something.
 */
class SeasonStoryTest extends SeasonStory {
  /** These have keys of their own: Escape, Enter and Delete. */
  private static final Set<String> KEYED =
      Set.of("Clear the search", "Choose the selected", "Remove the selected");

  private final Set<String> faults = new TreeSet<>();
  private int controls;

  @Test
  void throughAWholeSeason() throws IOException {
    goThroughTheSeason();
    lookAtEveryPage();
    for (String[] dialog : new String[][] {{"Rules", "Add rule"}, {"Periods", "Make periods…"}}) {
      press(dialog[0]);
      press(dialog[1]);
      look(dialog[1]);
      press("Cancel");
    }
    shortcut(KeyCode.COMMA);
    look("settings");
    press("Cancel");
    assertThat(faults).isEmpty();
    assertThat(controls).isGreaterThan(200);
  }

  @Test
  void inAnEmptyProject() {
    settle();
    clickOn("#new");
    lookAtEveryPage();
    assertThat(faults).isEmpty();
    assertThat(controls).isGreaterThan(100);
  }

  private void lookAtEveryPage() {
    for (Page page : Page.values()) {
      interact(() -> workspace.show(page));
      look(page.label());
    }
  }

  @Override
  void look(String name) {
    settle();
    screenshot("season-" + name);
    interact(() -> inspect(Theme.frontWindow().orElseThrow().getScene().getRoot(), name));
  }

  private void inspect(Node node, String where) {
    if (!node.isVisible() || node instanceof Cell) {
      return;
    }
    boolean list = node instanceof ListView || node instanceof TableView;
    if (list
        || node instanceof ButtonBase
        || node instanceof ComboBoxBase
        || node instanceof TextInputControl) {
      check((Control) node, where);
    }
    if (node instanceof Parent parent && !(node instanceof ComboBoxBase)) {
      parent.getChildrenUnmodifiable().forEach(child -> inspect(child, where));
    }
  }

  private void check(Control control, String where) {
    controls++;
    String name =
        Objects.requireNonNullElse(
            control.getAccessibleText(),
            control instanceof Labeled labeled ? labeled.getText() : "");
    // The arrow keys move within a group of toggles, and F10 opens the menus.
    boolean reached =
        control.isFocusTraversable()
            || KEYED.contains(name)
            || name.startsWith("_")
            || (control instanceof ToggleButton toggle && toggle.getToggleGroup() != null);
    boolean blank =
        (control instanceof ListView<?> list
                && list.getItems().isEmpty()
                && list.getPlaceholder() == null)
            || (control instanceof TableView<?> table
                && table.getItems().isEmpty()
                && table.getPlaceholder() == null);
    if (name.isBlank() || !reached || blank) {
      faults.add(
          where
              + ": "
              + control
              + (name.isBlank() ? " has no name" : blank ? " is blank" : " is out of reach"));
    }
  }
}
