package org.examwright.ui.tables.form;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Chooses some of thousands of exams or rooms: search on the left, the chosen on the right. */
public final class CodePicker extends GridPane {
  /** What is said of exams in one picker, and of rooms in another. */
  private enum Phrase {
    FIND,
    MATCHING,
    NO_MATCH,
    CHOSEN
  }

  private final Map<String, String> names;
  private final TextField search;
  private final ListView<String> matches = new ListView<>();
  private final ListView<String> chosen = new ListView<>();
  private final Label count = new Label();
  private final Button up =
      Icons.iconButton(Texts.get("tables.picker.earlier"), Feather.ARROW_UP, () -> move(-1));
  private final Button down =
      Icons.iconButton(Texts.get("tables.picker.later"), Feather.ARROW_DOWN, () -> move(1));

  public static CodePicker ofExams(Problem problem, List<String> initial, Runnable changed) {
    Map<String, String> names = new LinkedHashMap<>();
    problem.exams().forEach(exam -> names.put(exam.id(), exam.name()));
    return new CodePicker("tables.picker.exams", names, initial, changed);
  }

  public static CodePicker ofRooms(Problem problem, List<String> initial, Runnable changed) {
    Map<String, String> names = new LinkedHashMap<>();
    for (Room room : problem.rooms()) {
      names.put(room.id(), Texts.get("tables.picker.room", room.name(), room.seats()).strip());
    }
    return new CodePicker("tables.picker.rooms", names, initial, changed);
  }

  /** {@code names} has a description, which may be empty, for each code. */
  private CodePicker(
      String phrases, Map<String, String> names, List<String> initial, Runnable changed) {
    this.names = names;
    getStyleClass().add("picker");
    search = FormParts.search(Texts.of(phrases, Phrase.FIND));
    search.textProperty().addListener((property, was, now) -> refresh());
    search.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInSearch);
    prepare(
        matches,
        Texts.of(phrases, Phrase.MATCHING),
        Texts.of(phrases, Phrase.NO_MATCH),
        Set.of(KeyCode.ENTER),
        this::takeSelected);
    prepare(
        chosen,
        Texts.of(phrases, Phrase.CHOSEN),
        Texts.get("tables.picker.advice"),
        Set.of(KeyCode.DELETE, KeyCode.BACK_SPACE),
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
        Icons.iconButton(
            Texts.get("tables.picker.take"), Feather.CHEVRON_RIGHT, this::takeSelected);
    Button takeAll =
        Icons.iconButton(
            Texts.get("tables.picker.take-all"),
            Feather.CHEVRONS_RIGHT,
            () -> take(matches.getItems()));
    Button drop = Icons.iconButton(Texts.get("tables.picker.drop"), Feather.X, this::drop);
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

  public void choose(List<String> codes) {
    chosen.getItems().setAll(codes);
  }

  public void setOrdered(boolean ordered) {
    Nodes.showIf(up, ordered);
    Nodes.showIf(down, ordered);
  }

  public void focusSearch() {
    search.requestFocus();
  }

  private void prepare(
      ListView<String> list, String label, String empty, Set<KeyCode> keys, Runnable action) {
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
          if (keys.contains(event.getCode())) {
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
    count.setText(Texts.get("tables.picker.count", taken.size()));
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
