package org.examwright.ui.students;

import atlantafx.base.controls.CustomTextField;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The search field and the students of the chosen figure. */
final class StudentList extends VBox {
  private final Label heading = new Label();
  private final ListView<String> list = new ListView<>();
  private Survey shown = Survey.EMPTY;
  private boolean updating;

  StudentList(StudentsViewModel model, StringProperty find, Runnable opened) {
    CustomTextField search = new CustomTextField();
    search.setId("student-search");
    search.setLeft(Icons.of(Feather.SEARCH));
    search.setPromptText("Student id, name or exam code");
    search.setAccessibleText("Find a student by id, name or exam code");
    search.textProperty().bindBidirectional(find);
    search.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
            list.requestFocus();
            opened.run();
          }
        });
    heading.getStyleClass().add("quiet");
    heading.setWrapText(true);
    heading.setMinHeight(USE_PREF_SIZE);
    list.setId("student-list");
    list.setAccessibleText("Students");
    list.setCellFactory(view -> new Row());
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
    getChildren().addAll(search, heading, list);
  }

  void show(StudentsViewModel.State state) {
    updating = true;
    boolean searching = state.listed().size() != state.group().students().size();
    heading.setText(
        searching
            ? Words.count(state.listed().size(), "student") + " found"
            : state.group().meaning());
    list.setPlaceholder(
        searching
            ? new EmptyState(Feather.SEARCH, "No such student", "Try part of an id or name.")
            : new EmptyState(Feather.CHECK_CIRCLE, "Nobody", "No student has this hardship."));
    boolean replaced = !shown.equals(state.survey()) || !list.getItems().equals(state.listed());
    shown = state.survey();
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

  private final class Row extends ListCell<String> {
    private final Label title = new Label();
    private final Label summary = new Label();
    private final VBox lines = new VBox(title, summary);

    Row() {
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
