package org.examwright.ui.timetable;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.score.Violation;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.LineLists;
import org.examwright.ui.timetable.edit.Tips;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * What the timetable breaks, in words and with its students. Selecting a line shows it in the grid.
 */
public final class ViolationsView extends BorderPane {

  private final Workspace workspace;
  private final ListView<ScoredViolation> list =
      LineLists.list(ViolationsView::line, ScoredViolation::message);
  private final ListView<String> students;
  private final Label studentsTitle = Nodes.label("", Styles.TEXT_MUTED);
  private final VBox side = new VBox();
  private final CheckBox soft = new CheckBox(Texts.get("timetable.with-penalties"));
  private final ViolationsViewModel model;
  private boolean refilling;

  public ViolationsView(Services services) {
    workspace = services.workspace();
    model = new ViolationsViewModel(services);
    students = LineLists.list(id -> Nodes.label(model.student(id)), model::student);
    students.setId("violation-students");
    students.setAccessibleText(Texts.get("timetable.students-list"));
    students.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            showStudent();
          }
        });
    students.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            showStudent();
          }
        });
    list.setId("violations");
    list.setAccessibleText(Texts.get("timetable.violations-list"));
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, was, now) -> chosen(now));
    list.setOnMouseClicked(event -> chosen(list.getSelectionModel().getSelectedItem()));
    soft.setId("violations-soft");
    soft.selectedProperty().bindBidirectional(model.withPenalties);
    VBox.setVgrow(students, Priority.ALWAYS);
    side.getStyleClass().add("list-side");
    side.getChildren().addAll(soft, studentsTitle, students);
    setCenter(list);
    setRight(side);
    getStylesheets().add(Theme.sheet("timetable.css"));
    model.found.subscribe(this::show);
    list.placeholderProperty().bind(model.nothingPlaced.map(ViolationsView::placeholder));
    chosen(null);
  }

  private void show(List<ScoredViolation> found) {
    Optional<ScoredViolation> kept =
        Optional.ofNullable(list.getSelectionModel().getSelectedItem()).flatMap(model::again);
    refilling = true;
    list.getSelectionModel().clearSelection();
    list.getItems().setAll(found);
    kept.ifPresent(list.getSelectionModel()::select);
    refilling = false;
  }

  private static Node placeholder(boolean nothingPlaced) {
    return nothingPlaced
        ? new EmptyState(
            Feather.GRID,
            Texts.get("timetable.nothing-placed"),
            Texts.get("timetable.nothing-placed-advice"))
        : new EmptyState(
            Feather.CHECK_CIRCLE,
            Texts.get("timetable.none-broken"),
            Texts.get("timetable.none-broken-advice"));
  }

  private void chosen(@Nullable ScoredViolation found) {
    List<String> affected = found == null ? List.of() : found.violation().students();
    students.getItems().setAll(affected);
    students.setVisible(!affected.isEmpty());
    studentsTitle.setText(
        affected.isEmpty() ? "" : Texts.get("timetable.affected", affected.size()));
    if (found != null && !refilling) {
      workspace.showExams(found.violation().exams());
    }
  }

  private static Node line(ScoredViolation found) {
    Violation violation = found.violation();
    boolean hard = violation.term().isHard();
    Label words = Nodes.growing(Nodes.label(found.message()));
    Tips.explain(words, words.getText());
    return Nodes.row(
        hard
            ? Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER)
            : Icons.of(Feather.ZAP, Styles.WARNING),
        words,
        Nodes.rigid(
            Nodes.label(
                hard ? "" : Texts.get("timetable.costs", violation.amount()), Styles.TEXT_MUTED)));
  }

  private void showStudent() {
    String id = students.getSelectionModel().getSelectedItem();
    if (id != null) {
      workspace.showStudent(id);
    }
  }
}
