package org.examwright.ui.students;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The students of the chosen figure, or those that Find matches. */
final class StudentList extends VBox {
  private final Label heading = new Label();
  private final ListView<String> list = new ListView<>();
  private StudentFigures shown = StudentFigures.EMPTY;
  private boolean updating;

  StudentList(StudentsViewModel model, Runnable opened) {
    heading.getStyleClass().add("quiet");
    heading.setWrapText(true);
    heading.setMinHeight(USE_PREF_SIZE);
    list.setId("student-list");
    list.setAccessibleText(Page.STUDENTS.label());
    list.setCellFactory(view -> new StudentCell());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, student) -> {
              if (!updating && student != null) {
                model.open(student);
                opened.run();
              }
            });
    setVgrow(list, Priority.ALWAYS);
    getStyleClass().add("student-list");
    getChildren().addAll(heading, list);
  }

  void show(StudentsViewModel.PageState state) {
    updating = true;
    boolean searching = state.listed().size() != state.set().students().size();
    heading.setText(
        searching
            ? Texts.get("students.search.found", state.listed().size())
            : state.set().meaning());
    list.setPlaceholder(
        searching
            ? new EmptyState(
                Feather.SEARCH,
                Texts.get("students.search.none"),
                Texts.get("students.search.advice"))
            : new EmptyState(
                Feather.CHECK_CIRCLE,
                Texts.get("students.nobody"),
                Texts.get("students.nobody-advice")));
    boolean replaced = !shown.equals(state.figures()) || !list.getItems().equals(state.listed());
    shown = state.figures();
    if (replaced) {
      list.getSelectionModel().clearSelection();
      list.getItems().setAll(state.listed());
      list.refresh();
    }
    int at = state.student().map(state.listed()::indexOf).orElse(-1);
    if (at >= 0 && at != list.getSelectionModel().getSelectedIndex()) {
      list.getSelectionModel().select(at);
      list.scrollTo(Math.max(0, at - 2));
    }
    updating = false;
  }

  private final class StudentCell extends ListCell<String> {
    private final Label title = new Label();
    private final Label summary = new Label();
    private final VBox lines = new VBox(title, summary);

    StudentCell() {
      summary.getStyleClass().add("quiet");
      // A long name is shortened, rather than making the list scroll sideways.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable String student, boolean empty) {
      super.updateItem(student, empty);
      if (empty || student == null) {
        setGraphic(null);
        setAccessibleText(null);
        return;
      }
      title.setText(shown.titleOf(student));
      summary.setText(shown.summaryOf(student));
      setAccessibleText(title.getText() + ", " + summary.getText());
      setGraphic(lines);
    }
  }
}
