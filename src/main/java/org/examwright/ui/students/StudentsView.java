package org.examwright.ui.students;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The timetable as students live it. */
public final class StudentsView extends StackPane {
  private final Workspace workspace;
  private final StudentsViewModel model;
  private final FigureCards cards;
  private final StudentList list;
  private final Label notice = new Label("", Icons.of(Feather.INFO));
  private final ScrollPane calendar = new ScrollPane();
  private final TabPane tabs =
      new TabPane(
          new Tab("Calendar", calendar),
          new Tab("Gaps between exams"),
          new Tab("Students per period"),
          new Tab("Seats per room"));
  private final VBox page;

  public StudentsView(Services services) {
    workspace = services.workspace();
    model = new StudentsViewModel(services);
    cards =
        new FigureCards(
            group -> {
              model.choose(group);
              showCalendar();
            });
    list = new StudentList(model, workspace.findProperty(), this::showCalendar);
    calendar.setFitToWidth(true);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setAccessibleText("The student's calendar, and plots");
    tabs.setMinWidth(0);
    tabs.getSelectionModel()
        .selectedIndexProperty()
        .addListener((property, was, now) -> showPlot());
    notice.getStyleClass().add("quiet");
    notice.managedProperty().bind(notice.visibleProperty());

    Label title = new Label("Students");
    title.getStyleClass().add("page-title");
    HBox head = new HBox(16, title, notice);
    head.getStyleClass().add("head");
    HBox body = new HBox(16, list, tabs);
    HBox.setHgrow(tabs, Priority.ALWAYS);
    VBox.setVgrow(body, Priority.ALWAYS);
    body.setMinHeight(0);
    page = new VBox(head, cards, body);
    page.getStyleClass().add("page");
    getStyleClass().add("students-view");
    getStylesheets().add(Theme.sheet("students.css"));

    model.stateProperty().addListener((property, was, now) -> show(now));
    workspace.onShowStudent(student -> showCalendar());
    show(model.state());
  }

  private void show(StudentsViewModel.State state) {
    Survey survey = state.survey();
    Node content = whyEmpty(survey).orElse(page);
    if (!getChildren().contains(content)) {
      getChildren().setAll(content);
    }
    int unplaced =
        survey.problem().exams().size() - survey.edition().timetable().placements().size();
    notice.setText("The figures leave out " + Words.count(unplaced, "unplaced exam"));
    notice.setVisible(unplaced > 0);
    cards.show(survey, state.group());
    list.show(state);
    calendar.setFitToHeight(state.student().isEmpty());
    calendar.setContent(
        state
            .student()
            .<Node>map(
                student ->
                    new StudentCalendar(
                        survey, student, state.group().figure(), workspace::showExams))
            .orElseGet(
                () ->
                    new EmptyState(
                        Feather.CALENDAR,
                        "No student to show",
                        "Choose another figure, or find a student by id or name.")));
    showPlot();
  }

  private Optional<Node> whyEmpty(Survey survey) {
    if (survey.everyone().students().isEmpty()) {
      return Optional.of(
          new EmptyState(
              Feather.USERS,
              "No students yet",
              "Import enrolments with student ids, or add students to an exam, to see the timetable as they will live it.",
              Icons.button("Go to Exams", Feather.BOOK_OPEN, () -> workspace.show(Page.EXAMS))));
    }
    if (survey.edition().timetable().placements().isEmpty()) {
      return Optional.of(
          new EmptyState(
              Feather.CALENDAR,
              "No timetable yet",
              "Press Optimise to build one. Each student's calendar and the hardship figures will appear here."));
    }
    return Optional.empty();
  }

  private void showCalendar() {
    tabs.getSelectionModel().selectFirst();
  }

  /** Only the plot in view is drawn, and only when its numbers are new. */
  private void showPlot() {
    int at = tabs.getSelectionModel().getSelectedIndex();
    if (at > 0) {
      Tab tab = tabs.getTabs().get(at);
      Plot plot = model.state().survey().plots().get(at - 1);
      if (!plot.equals(tab.getUserData())) {
        tab.setUserData(plot);
        tab.setContent(new PlotPane(plot));
      }
    }
  }
}
