package org.examwright.ui.tables.form;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.kordamp.ikonli.feather.Feather;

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

  /** A list whose first line is none of the items. */
  public static <T> ComboBox<Optional<T>> choiceOrNone(
      String label, Collection<T> items, Function<T, String> words, String none) {
    return choice(
        label,
        Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::of)).toList(),
        item -> item.map(words).orElse(none));
  }

  /** A field with a magnifying glass, and a cross that empties it. */
  public static TextField search(String prompt) {
    CustomTextField field = (CustomTextField) TextFields.createClearableTextField();
    field.setLeft(Icons.of(Feather.SEARCH));
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  /** For a list that is chosen from and never typed in. */
  public static <T> StringConverter<T> converter(Function<T, String> words) {
    return Choices.of(List.of(), words).getConverter();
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
