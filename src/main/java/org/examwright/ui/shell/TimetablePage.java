package org.examwright.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.chart.ConvergenceChart;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.solve.PenaltyView;
import org.examwright.ui.solve.RunsView;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.TimetableView;
import org.examwright.ui.timetable.UnplacedView;
import org.examwright.ui.timetable.ViolationsView;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The grid, above the tabs that say how good its timetable is and how it was reached. */
final class TimetablePage extends SplitPane {
  private final TabPane tabs = new TabPane();
  private final Tab violations;
  private final Tab unplaced;

  TimetablePage(Services services, SolveViewModel solving, DoubleProperty divider) {
    Workspace workspace = services.workspace();
    ConvergenceChart chart =
        new ConvergenceChart(
            services,
            new EmptyState(
                Feather.TRENDING_DOWN,
                Texts.get("shell.no-run-to-show"),
                Texts.get("shell.no-run-advice")));
    RunsView runs = new RunsView(services);
    Tab convergence = tab("convergence", Texts.get("shell.convergence"), chart);
    violations = tab("violations", "", new ViolationsView(services));
    unplaced = tab("unplaced", "", new UnplacedView(services));
    tab("penalty", Texts.get("shell.penalty"), new PenaltyView(services));
    Tab kept = tab("runs", "", runs);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().addAll(Styles.DENSE, "bottom-tabs");
    tabs.setMinHeight(34);
    kept.textProperty()
        .bind(
            workspace
                .projectProperty()
                .map(project -> titled(Texts.get("shell.runs"), project.runs().size())));
    workspace.shownProperty().subscribe(scored -> count(scored.score()));
    workspace
        .solvingProperty()
        .subscribe(
            running -> {
              if (running) {
                tabs.getSelectionModel().select(convergence);
              }
            });
    Runnable draw =
        () -> {
          List<Curve> live = solving.liveProperty().get();
          Run run = runs.selectedProperty().get();
          chart.show(
              !live.isEmpty() || run == null
                  ? live
                  : List.of(new Curve(run.name(), 0, run.curve())));
        };
    solving.liveProperty().subscribe(live -> draw.run());
    runs.selectedProperty().subscribe(run -> draw.run());
    Region timetable = new TimetableView(services);
    timetable.setMinSize(0, 0);
    BorderPane grid = new BorderPane(timetable);
    grid.setTop(watchBar(workspace));
    grid.setMinSize(0, 120);
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(grid, tabs);
    setResizableWithParent(tabs, false);
    getDividers().get(0).positionProperty().bindBidirectional(divider);
  }

  /** Says whose timetable is on show during a run, and switches to the other. */
  private static Node watchBar(Workspace workspace) {
    BooleanProperty watching = workspace.watchingProperty();
    Label whose = Nodes.label("");
    whose
        .textProperty()
        .bind(
            watching.map(on -> on ? Texts.get("shell.watching") : Texts.get("shell.not-watching")));
    Hyperlink other = Nodes.link("", () -> watching.set(!watching.get()));
    other.setId("watch");
    other
        .textProperty()
        .bind(watching.map(on -> on ? Texts.get("shell.show-mine") : Texts.get("shell.watch")));
    HBox bar = new HBox(Icons.of(Feather.EYE), whose, other);
    bar.getStyleClass().add("watch-bar");
    workspace.bestSoFarProperty().subscribe(best -> Nodes.showIf(bar, best.isPresent()));
    return bar;
  }

  private Tab tab(String id, String title, Node content) {
    Tab tab = new Tab(title);
    // A hidden tab's content would still be laid out at every edit, and all through a run.
    tab.contentProperty().bind(tab.selectedProperty().map(selected -> selected ? content : null));
    tab.setId("tab-" + id);
    tabs.getTabs().add(tab);
    return tab;
  }

  private void count(Score score) {
    long missing = score.total(Term.UNPLACED);
    long broken = score.hardViolations().size() - missing;
    violations.setText(titled(Texts.get("shell.violations"), broken));
    violations.setGraphic(broken == 0 ? null : Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
    unplaced.setText(titled(Texts.get("shell.unplaced"), missing));
  }

  private static String titled(String name, long count) {
    return name + " (" + Words.number(count) + ")";
  }

  /** Shows what is broken, or failing that what is unplaced. */
  void showFaults(Score score) {
    boolean onlyUnplaced =
        !score.feasible() && score.hardViolations().size() == score.total(Term.UNPLACED);
    tabs.getSelectionModel().select(onlyUnplaced ? unplaced : violations);
  }
}
