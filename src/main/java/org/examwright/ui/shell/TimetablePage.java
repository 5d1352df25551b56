package org.examwright.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.chart.ConvergenceChart;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.solve.PenaltyView;
import org.examwright.ui.solve.RunsView;
import org.examwright.ui.solve.SolveViewModel;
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
                "No run to show",
                "Press Optimise, and watch the penalty fall here."));
    RunsView runs = new RunsView(services);
    Tab convergence = tab("convergence", "Convergence", chart);
    violations = tab("violations", "", new ViolationsView(services));
    unplaced = tab("unplaced", "", new UnplacedView(services));
    tab("penalty", "Penalty", new PenaltyView(services));
    Tab kept = tab("runs", "", runs);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().addAll(Styles.DENSE, "bottom-tabs");
    tabs.setMinHeight(34);
    kept.textProperty()
        .bind(workspace.projectProperty().map(project -> titled("Runs", project.runs().size())));
    workspace.scoredProperty().subscribe(scored -> count(scored.score()));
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
    Region grid = new TimetableView(services);
    grid.setMinSize(0, 120);
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(grid, tabs);
    setResizableWithParent(tabs, false);
    getDividers().get(0).positionProperty().bindBidirectional(divider);
  }

  private Tab tab(String id, String title, Node content) {
    Tab tab = new Tab(title, content);
    tab.setId("tab-" + id);
    tabs.getTabs().add(tab);
    return tab;
  }

  private void count(Score score) {
    long missing = score.total(Term.UNPLACED);
    long broken = score.hardViolations().size() - missing;
    violations.setText(titled("Violations", broken));
    violations.setGraphic(broken == 0 ? null : Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
    unplaced.setText(titled("Unplaced", missing));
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
