package org.examwright.ui.students;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The timetable as students live it. */
public final class StudentsView extends StackPane {
  private final Services services;
  private final Workspace workspace;
  private final StudentsViewModel model;
  private final FigureCards cards;
  private final StudentList list;
  private final Label notice = new Label("", Icons.of(Feather.INFO));
  private final ScrollPane calendar = new ScrollPane();
  private final TabPane tabs =
      new TabPane(
          new Tab(Texts.get("students.tab.calendar"), calendar),
          new Tab(Texts.get("students.tab.gaps")),
          new Tab(Texts.get("students.tab.periods")),
          new Tab(Texts.get("students.tab.rooms")));
  private final VBox page;

  public StudentsView(Services services) {
    this.services = services;
    workspace = services.workspace();
    model = new StudentsViewModel(services);
    cards =
        new FigureCards(
            set -> {
              model.choose(set);
              showCalendar();
            });
    list = new StudentList(model, this::showCalendar);
    workspace.findProperty().subscribe((was, now) -> showCalendar());
    calendar.setFitToWidth(true);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setAccessibleText(Texts.get("students.tab.label"));
    tabs.setMinWidth(0);
    tabs.getSelectionModel()
        .selectedIndexProperty()
        .addListener((property, was, now) -> showPlot());
    notice.getStyleClass().add("quiet");
    notice.managedProperty().bind(notice.visibleProperty());

    Label title = new Label(Page.STUDENTS.label());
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

    model
        .stateProperty()
        .addListener(
            (property, was, now) -> {
              // While it counts again, the last figures stay as they are.
              if (!now.equals(was.whileCounting()) || now.blank().isPresent()) {
                show(now);
              }
            });
    workspace.onShowStudent(student -> showCalendar());
    show(model.state());
  }

  private void show(StudentsViewModel.PageState state) {
    StudentFigures figures = state.figures();
    Node content = state.blank().map(this::blank).orElse(page);
    if (!getChildren().contains(content)) {
      getChildren().setAll(content);
    }
    int unplaced = figures.problem().exams().size() - figures.timetable().placements().size();
    notice.setText(Texts.get("students.left-out", unplaced));
    notice.setVisible(unplaced > 0);
    cards.show(figures, state.set());
    list.show(state);
    calendar.setFitToHeight(state.student().isEmpty());
    calendar.setContent(
        state
            .student()
            .<Node>map(
                student ->
                    new StudentCalendar(
                        new CalendarViewModel(figures, student, state.set().figure()), services))
            .orElseGet(
                () ->
                    new EmptyState(
                        Feather.CALENDAR,
                        Texts.get("students.none-open"),
                        Texts.get("students.none-open-advice"))));
    showPlot();
  }

  private Node blank(StudentsViewModel.Blank why) {
    String headline = Texts.of("students.blank", why);
    String advice = Texts.of("students.blank-advice", why);
    return switch (why) {
      case COUNTING -> new EmptyState(Feather.LOADER, headline, advice);
      case NO_STUDENTS -> new EmptyState(Feather.USERS, headline, advice, linkTo(Page.EXAMS));
      case NO_TIMETABLE ->
          new EmptyState(Feather.CALENDAR, headline, advice, linkTo(Page.ARRANGEMENTS));
    };
  }

  private Node linkTo(Page other) {
    return Icons.button(
        Texts.get("students.go-to", other.label()), other.icon(), () -> workspace.show(other));
  }

  private void showCalendar() {
    tabs.getSelectionModel().selectFirst();
  }

  /** Only the plot in view is drawn, and only when its numbers are new. */
  private void showPlot() {
    int at = tabs.getSelectionModel().getSelectedIndex();
    if (at > 0) {
      Tab tab = tabs.getTabs().get(at);
      Plot plot = model.state().figures().plots().get(at - 1);
      if (!plot.equals(tab.getUserData())) {
        tab.setUserData(plot);
        tab.setContent(new PlotPane(plot));
      }
    }
  }
}
