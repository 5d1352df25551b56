package org.examwright.ui.timetable.grid;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.Tips;
import org.kordamp.ikonli.feather.Feather;

/** Filters, pins and zoom; while exams are carried, it says what dropping them would do. */
final class GridToolbar extends StackPane {
  private static final double NARROW = 760;

  private final GridViewModel model;
  private final ComboBox<String> departments =
      Choices.of(List.of(""), name -> name.isEmpty() ? "All departments" : name);
  private final Label matches = Nodes.label("", Styles.TEXT_MUTED);
  private final Label aim = Nodes.label("", Styles.TEXT_BOLD);
  private final Label outcome = Nodes.label("");
  private final HBox verdict;
  private final HBox tools;

  GridToolbar(GridViewModel model, Grid grid) {
    this.model = model;
    getStyleClass().add("grid-toolbar");
    tools =
        Nodes.row(
            departments(),
            student(),
            Nodes.growing(matches),
            hideEmpty(),
            pins(new GridMenus(model, grid)),
            Icons.iconButton("Zoom out (−)", Feather.ZOOM_OUT, () -> model.stepZoom(-1)),
            Icons.iconButton("Zoom in (+)", Feather.ZOOM_IN, () -> model.stepZoom(1)),
            Legend.button());
    tools.setMinWidth(0);
    matches.setId("grid-matches");
    outcome.setId("drop-outcome");
    Label keys = Nodes.label("Shift swaps · Esc cancels", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    verdict = Nodes.row(Nodes.growing(new VBox(aim, outcome)), Nodes.rigid(keys));
    verdict.getStyleClass().add("verdict");
    getChildren().addAll(tools, verdict);
    model.contents.subscribe(this::show);
    Stream.of(model.inHand, model.cursor, model.swapping)
        .forEach(input -> input.addListener((property, was, now) -> showVerdict()));
    showVerdict();
  }

  private Node departments() {
    departments.setId("grid-department");
    departments.setAccessibleText("Show one department");
    departments.setMaxWidth(170);
    departments.setValue("");
    departments
        .valueProperty()
        .addListener((property, was, name) -> model.department.set(Objects.toString(name, "")));
    model.department.subscribe(name -> departments.setValue(name));
    return departments;
  }

  private Node student() {
    TextField field = new TextField();
    field.setId("grid-student");
    field.setPromptText("Student");
    field.setAccessibleText("Show one student's exams");
    field.setPrefWidth(120);
    field.setMinWidth(70);
    Tips.explain(field, "Type a student's id, or part of their name");
    field.textProperty().bindBidirectional(model.student);
    return field;
  }

  private Node hideEmpty() {
    CheckBox box = new CheckBox();
    box.setAccessibleText("Hide empty rooms");
    box.textProperty()
        .bind(
            widthProperty()
                .map(width -> width.doubleValue() < NARROW ? "Hide empty" : "Hide empty rooms"));
    box.setId("grid-hide-empty");
    box.selectedProperty().bindBidirectional(model.hideEmpty);
    return Nodes.rigid(box);
  }

  private static Node pins(GridMenus menus) {
    // A menu with no items never opens, so it starts with one.
    MenuButton button = new MenuButton("Pins", Icons.of(Feather.LOCK), new MenuItem());
    button.setId("grid-pins");
    button.getStyleClass().add(Styles.FLAT);
    button.setOnShowing(event -> button.getItems().setAll(menus.pinItems()));
    return Nodes.rigid(button);
  }

  private void show(GridContents contents) {
    List<String> names =
        Stream.concat(Stream.of(""), contents.problem().exams().stream().map(Exam::department))
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    if (!names.equals(departments.getItems())) {
      String chosen = model.department.get();
      departments.getItems().setAll(names);
      departments.setValue(names.contains(chosen) ? chosen : "");
    }
    Nodes.showIf(departments, names.size() > 1);
    int count = contents.matching().size();
    if (contents.filter().isActive()) {
      matches.setText(
          count == 0
              ? "No exam matches"
              : Words.number(count)
                  + " of "
                  + Words.count(contents.problem().exams().size(), "exam"));
    } else {
      matches.setText(
          count > 0 && contents.timetable().placements().isEmpty()
              ? "Optimise fills the grid"
              : "");
    }
  }

  private void showVerdict() {
    HeldExams held = model.inHand.get().orElse(null);
    verdict.setVisible(held != null);
    tools.setVisible(held == null);
    if (held != null) {
      Change change = model.aimed(held);
      aim.setText(model.aimWords(held));
      outcome.setText(EditWords.outcome(change));
      outcome.pseudoClassStateChanged(Styles.STATE_DANGER, !change.isLegal());
    }
  }
}
