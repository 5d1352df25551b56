package org.examwright.ui.tables.form;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.examwright.model.InvalidValueException;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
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

  /** A field that is marked while it holds something that {@code reader} refuses. */
  public static TextField field(String label, String text, int columns, Consumer<String> reader) {
    TextField field = field(label, text, columns);
    ValidationSupport marks = new ValidationSupport();
    marks
        .invalidProperty()
        .subscribe((was, wrong) -> field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong));
    marks.registerValidator(
        field,
        false,
        (Control control, String typed) -> {
          try {
            if (!typed.isBlank()) {
              reader.accept(typed.strip());
            }
            return new ValidationResult();
          } catch (InvalidValueException e) {
            return ValidationResult.fromError(control, TypedText.reason(e));
          }
        });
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
    CustomTextField field = new CustomTextField();
    Node clear = Icons.of(Feather.X);
    clear.setCursor(Cursor.HAND);
    clear.setPickOnBounds(true);
    clear.setOnMouseClicked(click -> field.clear());
    clear.visibleProperty().bind(field.textProperty().isNotEmpty());
    field.setRight(clear);
    field.setLeft(Icons.of(Feather.SEARCH));
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  /** For a list that is chosen from and never typed in. */
  public static <T> StringConverter<T> converter(Function<T, String> words) {
    return Choices.of(List.of(), words).getConverter();
  }

  /** A text of the bundle that wraps, with these controls where its arguments go. */
  public static FlowPane sentence(String key, Node... controls) {
    // A mark that no translation holds, followed by the control's number.
    String mark = "\uE000";
    Object[] slots =
        IntStream.range(0, controls.length).mapToObj(at -> " " + mark + at + " ").toArray();
    FlowPane sentence = new FlowPane(4, 2);
    sentence.setAlignment(Pos.CENTER_LEFT);
    for (String word : Texts.get(key, slots).strip().split(" +", -1)) {
      sentence
          .getChildren()
          .add(
              word.startsWith(mark)
                  ? controls[Integer.parseInt(word.substring(1))]
                  : Nodes.label(word));
    }
    return sentence;
  }

  /** A tick box that shows a fact about the problem, and changes it. */
  public static CheckBox tick(
      Workspace workspace, String label, BooleanSupplier value, Consumer<Boolean> change) {
    CheckBox box = new CheckBox(label);
    Runnable show = () -> box.setSelected(value.getAsBoolean());
    box.setOnAction(
        event -> {
          change.accept(box.isSelected());
          show.run();
        });
    follow(workspace, show);
    return box;
  }

  /** Has the list show a fact about the problem, and change it. */
  public static <T> ComboBox<T> bound(
      Workspace workspace, ComboBox<T> box, Supplier<T> value, Consumer<T> change) {
    follow(workspace, () -> box.setValue(value.get()));
    box.valueProperty()
        .addListener(
            (property, was, now) -> {
              if (now != null && !now.equals(value.get())) {
                change.accept(now);
              }
            });
    return box;
  }

  /** Runs it now, and after each change of the problem. */
  static void follow(Workspace workspace, Runnable show) {
    workspace.problemProperty().addListener((property, was, now) -> show.run());
    show.run();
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
