package org.examwright.ui.timetable;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.timetable.edit.Tips;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * What the timetable breaks, in words and with its students. Selecting a line shows it in the grid.
 */
public final class ViolationsView extends BorderPane {
  private static final int COSTLIEST = 100;

  /** A violation with the timetable that it was found in. */
  private record Found(Scored scored, Violation violation) {
    String message() {
      return violation.message(scored.problem(), scored.timetable());
    }
  }

  private final Workspace workspace;
  private final ListView<Found> list = LineLists.list(ViolationsView::line, Found::message);
  private final ListView<String> students;
  private final Label studentsTitle = Nodes.label("", Styles.TEXT_MUTED);
  private final VBox side = new VBox();
  private final CheckBox soft = new CheckBox("Also the costliest penalties");
  private final Latest<List<Found>> listing;
  private boolean refilling;

  public ViolationsView(Services services) {
    workspace = services.workspace();
    listing = new Latest<>(services.background(), this::show);
    students = LineLists.list(id -> Nodes.label(student(id)), this::student);
    students.setId("violation-students");
    students.setAccessibleText("Students affected. Enter shows one's timetable");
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
    list.setAccessibleText("Violations");
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((property, was, now) -> chosen(now));
    list.setOnMouseClicked(event -> chosen(list.getSelectionModel().getSelectedItem()));
    soft.setId("violations-soft");
    soft.selectedProperty().addListener((property, was, now) -> refill());
    VBox.setVgrow(students, Priority.ALWAYS);
    side.getStyleClass().add("list-side");
    side.getChildren().addAll(soft, studentsTitle, students);
    setCenter(list);
    setRight(side);
    getStylesheets().add(Theme.sheet("timetable.css"));
    workspace.scoredProperty().subscribe(scored -> refill());
    chosen(null);
  }

  private void refill() {
    Scored scored = workspace.scored();
    boolean withSoft = soft.isSelected();
    listing.request(() -> find(scored, withSoft));
  }

  private static List<Found> find(Scored scored, boolean withSoft) {
    Stream<Violation> hard =
        scored.score().hardViolations().stream()
            .filter(violation -> violation.term() != Term.UNPLACED)
            .sorted(
                Comparator.comparing(Violation::term)
                    .thenComparingInt(violation -> -violation.students().size()));
    Stream<Violation> costly =
        withSoft
            ? scored.score().softViolations().stream()
                .sorted(Comparator.comparingLong(Violation::amount).reversed())
                .limit(COSTLIEST)
            : Stream.empty();
    return Stream.concat(hard, costly).map(violation -> new Found(scored, violation)).toList();
  }

  private void show(List<Found> found) {
    Found was = list.getSelectionModel().getSelectedItem();
    refilling = true;
    list.getSelectionModel().clearSelection();
    list.getItems().setAll(found);
    found.stream()
        .filter(
            now ->
                was != null
                    && now.violation().term() == was.violation().term()
                    && now.violation().exams().equals(was.violation().exams()))
        .findFirst()
        .ifPresent(list.getSelectionModel()::select);
    refilling = false;
    list.setPlaceholder(
        workspace.timetable().placements().isEmpty()
            ? new EmptyState(
                Feather.GRID,
                "Nothing is placed yet",
                "Press Optimise. Any rule that the timetable breaks is listed here.")
            : new EmptyState(
                Feather.CHECK_CIRCLE,
                "No hard rule is broken",
                "Show the costliest penalties to see what could still be better."));
  }

  private void chosen(@Nullable Found found) {
    List<String> affected = found == null ? List.of() : found.violation().students();
    students.getItems().setAll(affected);
    students.setVisible(!affected.isEmpty());
    studentsTitle.setText(
        affected.isEmpty() ? "" : Words.count(affected.size(), "student") + " affected");
    if (found != null && !refilling) {
      workspace.showExams(found.violation().exams());
    }
  }

  private static Node line(Found found) {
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
                hard ? "" : "costs " + Words.number(violation.amount()), Styles.TEXT_MUTED)));
  }

  private String student(String id) {
    return (id + "  " + workspace.problem().studentNames().getOrDefault(id, "")).strip();
  }

  private void showStudent() {
    String id = students.getSelectionModel().getSelectedItem();
    if (id != null) {
      workspace.showStudent(id);
    }
  }
}
