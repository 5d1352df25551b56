package org.examwright.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Role;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Nodes;
import org.kordamp.ikonli.feather.Feather;

/** Small pieces that the wizard's pages share. */
final class WizardControls {
  private WizardControls() {}

  static Node labelled(String name, Control control) {
    Label label = Nodes.paragraph(name, "quiet");
    label.setMnemonicParsing(false);
    label.setLabelFor(control);
    control.setAccessibleText(name);
    return new VBox(2, label, control);
  }

  static <T> ComboBox<T> choice(
      String id, List<T> values, Function<T, String> name, T value, Consumer<T> chosen) {
    ComboBox<T> box = Choices.of(values, name);
    box.setId(id);
    box.setValue(value);
    box.setVisibleRowCount(12);
    // Not at each arrow key in the open list: the choice rebuilds the page.
    Runnable commit =
        () -> {
          if (!box.isShowing() && box.getValue() != null && !box.getValue().equals(value)) {
            chosen.accept(box.getValue());
          }
        };
    box.setOnAction(event -> commit.run());
    box.setOnHidden(event -> commit.run());
    return box;
  }

  static Button button(String label, Runnable action) {
    Button button = new Button(label);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  static <T extends Node> T styled(T node, String styleClass) {
    node.getStyleClass().add(styleClass);
    return node;
  }

  static Feather icon(Role role) {
    return switch (role) {
      case ENROLMENTS -> Feather.USERS;
      case EXAMS -> Feather.FILE_TEXT;
      case ROOMS -> Feather.HOME;
      case PERIODS -> Feather.CLOCK;
      case RULES -> Feather.LINK;
      case STUDENTS -> Feather.USER_CHECK;
      case GROUPS -> Feather.LAYERS;
      case INVIGILATORS -> Feather.EYE;
      case TIMETABLE -> Feather.CALENDAR;
      case UNUSED -> Feather.SLASH;
    };
  }
}
