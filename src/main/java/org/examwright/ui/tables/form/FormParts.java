package org.examwright.ui.tables.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Nodes;

/** Small pieces that the forms share. */
public final class FormParts {
  private FormParts() {}

  public static <T> ComboBox<T> choice(String label, List<T> items, Function<T, String> words) {
    ComboBox<T> box = Choices.of(items, words);
    box.setAccessibleText(label);
    box.setVisibleRowCount(14);
    box.setMinWidth(Region.USE_PREF_SIZE);
    box.setValue(items.get(0));
    return box;
  }

  public static TextField field(String label, String text, int columns) {
    TextField field = new TextField(text);
    field.setAccessibleText(label);
    field.setPrefColumnCount(columns);
    field.setMinWidth(Region.USE_PREF_SIZE);
    return field;
  }

  /** Words and controls in a line. */
  public static HBox line(Node... parts) {
    HBox line = new HBox(8, parts);
    line.setAlignment(Pos.CENTER_LEFT);
    return line;
  }

  public static Label words(String text, String... styleClasses) {
    return Nodes.rigid(Nodes.label(text, styleClasses));
  }

  public static Label paragraph(String text) {
    return Nodes.paragraph(text, Styles.TEXT_MUTED);
  }
}
