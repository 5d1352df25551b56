package org.examwright.ui.tables.form;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.Observable;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Chooses some of thousands of exams or rooms: search on the left, the chosen on the right. */
public final class CodePicker extends GridPane {
  private final Map<String, String> names;
  private final TextField search = new TextField();
  private final ListView<String> matches = new ListView<>();
  private final ListView<String> chosen = new ListView<>();
  private final Label count = new Label();
  private final Button up = Icons.iconButton("Move earlier", Feather.ARROW_UP, () -> move(-1));
  private final Button down = Icons.iconButton("Move later", Feather.ARROW_DOWN, () -> move(1));

  /** {@code names} has a description, which may be empty, for each code. */
  public CodePicker(
      String noun, Map<String, String> names, List<String> initial, Runnable changed) {
    this.names = names;
    getStyleClass().addAll("picker", noun + "-picker");
    search.setPromptText("Find " + noun + "s, or paste their codes");
    search.setAccessibleText(search.getPromptText());
    search.textProperty().addListener((property, was, now) -> refresh());
    search.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInSearch);
    prepare(
        matches,
        "Matching " + noun + "s",
        "No " + noun + " matches",
        KeyCode.ENTER,
        this::takeSelected);
    prepare(
        chosen,
        "Chosen " + noun + "s",
        "Double-click or press Enter to choose",
        KeyCode.DELETE,
        this::drop);
    chosen.getItems().setAll(initial);
    chosen
        .getItems()
        .addListener(
            (Observable list) -> {
              refresh();
              changed.run();
            });
    HBox.setHgrow(search, Priority.ALWAYS);
    Button take =
        Icons.iconButton("Choose the selected", Feather.CHEVRON_RIGHT, this::takeSelected);
    Button takeAll =
        Icons.iconButton(
            "Choose all that match", Feather.CHEVRONS_RIGHT, () -> take(matches.getItems()));
    Button drop = Icons.iconButton("Remove the selected", Feather.X, this::drop);
    // Each has a key of its own or a list to work from, so Tab goes straight to the lists.
    List.of(take, drop).forEach(button -> button.setFocusTraversable(false));
    add(FormParts.line(search, take, takeAll), 0, 0);
    add(matches, 0, 1);
    add(FormParts.line(count, new Spacer(), up, down, drop), 1, 0);
    add(chosen, 1, 1);
    ColumnConstraints half = new ColumnConstraints();
    half.setPercentWidth(50);
    getColumnConstraints().addAll(half, half);
    VBox.setVgrow(this, Priority.ALWAYS);
    setOrdered(false);
    refresh();
  }

  public List<String> chosen() {
    return List.copyOf(chosen.getItems());
  }

  public void setOrdered(boolean ordered) {
    Nodes.showIf(up, ordered);
    Nodes.showIf(down, ordered);
  }

  public void focusSearch() {
    search.requestFocus();
  }

  private void prepare(
      ListView<String> list, String label, String empty, KeyCode key, Runnable action) {
    list.setAccessibleText(label);
    list.setPlaceholder(FormParts.words(empty, Styles.TEXT_MUTED));
    list.getStyleClass().add(Styles.DENSE);
    list.setFixedCellSize(26);
    list.setPrefHeight(134);
    setVgrow(list, Priority.ALWAYS);
    list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    list.setCellFactory(view -> cell(action));
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == key) {
            event.consume();
            action.run();
          }
        });
  }

  private ListCell<String> cell(Runnable onDoubleClick) {
    ListCell<String> cell =
        new ListCell<>() {
          @Override
          protected void updateItem(@Nullable String code, boolean empty) {
            super.updateItem(code, empty);
            setText(empty || code == null ? null : label(code));
          }
        };
    cell.setPrefWidth(0);
    cell.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2 && !cell.isEmpty()) {
            onDoubleClick.run();
          }
        });
    return cell;
  }

  private String label(String code) {
    return (code + "  " + names.getOrDefault(code, "")).strip();
  }

  private void pressedInSearch(KeyEvent event) {
    if (event.getCode() == KeyCode.DOWN) {
      event.consume();
      matches.requestFocus();
    } else if (event.getCode() == KeyCode.ENTER && !search.getText().isBlank()) {
      event.consume();
      take(codesTyped().isEmpty() ? matches.getSelectionModel().getSelectedItems() : codesTyped());
      search.clear();
    } else if (KeyCombination.valueOf("Shortcut+V").match(event)) {
      // A text field would run the lines of a pasted column together.
      event.consume();
      String pasted = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
      search.replaceSelection(pasted.strip().replaceAll("[\\t\\r\\n]+", "|"));
    }
  }

  /** The search, if it is nothing but whole codes. */
  private List<String> codesTyped() {
    List<String> codes = TypedText.ids(search.getText().strip(), names::containsKey);
    return names.keySet().containsAll(codes) ? codes : List.of();
  }

  private void refresh() {
    String sought = search.getText().strip().toLowerCase(Locale.ROOT);
    Set<String> taken = new HashSet<>(chosen.getItems());
    Set<String> found = new LinkedHashSet<>(codesTyped());
    names.keySet().stream()
        .filter(code -> label(code).toLowerCase(Locale.ROOT).contains(sought))
        .forEach(found::add);
    matches.getItems().setAll(found.stream().filter(code -> !taken.contains(code)).toList());
    matches.getSelectionModel().clearAndSelect(0);
    count.setText(Words.number(taken.size()) + " chosen");
  }

  private void takeSelected() {
    int at = matches.getSelectionModel().getSelectedIndex();
    take(matches.getSelectionModel().getSelectedItems());
    matches.getSelectionModel().clearAndSelect(Math.min(at, matches.getItems().size() - 1));
  }

  private void take(List<String> codes) {
    Set<String> all = new LinkedHashSet<>(chosen.getItems());
    all.addAll(codes);
    chosen.getItems().setAll(all);
    chosen.getSelectionModel().clearAndSelect(all.size() - 1);
    chosen.scrollTo(all.size() - 1);
  }

  private void drop() {
    chosen.getItems().removeAll(new HashSet<>(chosen.getSelectionModel().getSelectedItems()));
  }

  private void move(int step) {
    int from = chosen.getSelectionModel().getSelectedIndex();
    List<String> order = new ArrayList<>(chosen.getItems());
    if (from >= 0 && from + step >= 0 && from + step < order.size()) {
      Collections.swap(order, from, from + step);
      chosen.getItems().setAll(order);
      chosen.getSelectionModel().clearAndSelect(from + step);
    }
  }
}
