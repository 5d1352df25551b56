package org.examwright.ui.shell;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.chart.ConvergenceChart;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.publish.ChangesView;
import org.examwright.ui.solve.PenaltyView;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.TimetableView;
import org.examwright.ui.timetable.UnplacedView;
import org.examwright.ui.timetable.ViolationsView;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The grid, above a panel that says how good its timetable is and how it was reached. */
final class TimetablePage extends BorderPane {
  private static final double GRID_BESIDE_CHART = 0.42;

  /** What the panel can show. With none chosen it is folded away. */
  private enum Panel {
    CONVERGENCE,
    VIOLATIONS,
    UNPLACED,
    PENALTY,
    CHANGES
  }

  private final ObjectProperty<Optional<Panel>> open = new SimpleObjectProperty<>(Optional.empty());
  private final Map<Panel, ToggleButton> tabs = new EnumMap<>(Panel.class);
  private final DoubleProperty chartDivider = new SimpleDoubleProperty(GRID_BESIDE_CHART);

  /** What to go back to when the run ends; null if the officer has chosen since it began. */
  private @Nullable Runnable afterRun;

  TimetablePage(
      Services services, SolveViewModel solving, DoubleProperty listDivider, Runnable letters) {
    Workspace workspace = services.workspace();
    Node chart = chart(services, solving);
    Map<Panel, Node> contents =
        Map.of(
            Panel.CONVERGENCE,
            chart,
            Panel.VIOLATIONS,
            new ViolationsView(services),
            Panel.UNPLACED,
            new UnplacedView(services),
            Panel.PENALTY,
            new PenaltyView(services),
            Panel.CHANGES,
            new ChangesView(services, letters));
    Region timetable = new TimetableView(services);
    timetable.setMinSize(0, 0);
    BorderPane grid = new BorderPane(timetable);
    grid.setTop(watchBar(workspace));
    grid.setMinSize(0, 120);
    SplitPane split = new SplitPane(grid);
    split.setOrientation(Orientation.VERTICAL);
    setCenter(split);
    setBottom(tabBar());

    // What is folded away leaves the scene, or it would be laid out at every edit.
    open.subscribe(
        (was, now) -> {
          afterRun = null;
          split.getItems().retainAll(List.of(grid));
          now.ifPresent(
              panel -> {
                DoubleProperty kept = panel == Panel.CONVERGENCE ? chartDivider : listDivider;
                split.getItems().add(contents.get(panel));
                split.setDividerPositions(Math.min(0.8, kept.get()));
                split
                    .getDividers()
                    .get(0)
                    .positionProperty()
                    .subscribe((from, to) -> kept.setValue(to));
              });
          count(workspace.shown().score());
        });
    chart.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> afterRun = null);
    solving.liveProperty().map(List::isEmpty).subscribe((was, ended) -> followRun(ended));
    workspace.shownProperty().subscribe(scored -> count(scored.score()));
    workspace.onOpen(project -> open.set(Optional.empty()));
    workspace.onShowChanges(() -> open.set(Optional.of(Panel.CHANGES)));
    // An office that has never changed a timetable need not see the tab.
    open.subscribe(now -> offerChanges(workspace));
    workspace.projectProperty().subscribe(project -> offerChanges(workspace));
  }

  private void offerChanges(Workspace workspace) {
    Project project = workspace.project();
    Nodes.showIf(
        tab(Panel.CHANGES),
        !project.editions().isEmpty()
            || project.runs().size() > 1
            || open.get().equals(Optional.of(Panel.CHANGES)));
  }

  /** A run opens the chart, and gives the room back to the grid when it ends. */
  private void followRun(boolean ended) {
    if (!ended) {
      Optional<Panel> before = open.get();
      open.set(Optional.of(Panel.CONVERGENCE));
      afterRun = () -> open.set(before);
    } else if (afterRun != null) {
      afterRun.run();
    }
  }

  private static Node chart(Services services, SolveViewModel solving) {
    Workspace workspace = services.workspace();
    ConvergenceChart chart =
        new ConvergenceChart(
            services,
            new EmptyState(
                Feather.TRENDING_DOWN,
                Texts.get("shell.no-run-to-show"),
                Texts.get("shell.no-run-advice")));
    Runnable draw =
        () -> {
          List<Curve> live = solving.liveProperty().get();
          chart.show(
              live.isEmpty()
                  ? runToShow(workspace.project()).map(Curve::of).stream().toList()
                  : live);
        };
    solving.liveProperty().subscribe(live -> draw.run());
    workspace.projectProperty().subscribe(project -> draw.run());
    return chart;
  }

  /** The run that made the timetable, or else the latest. */
  private static Optional<Run> runToShow(Project project) {
    return Stream.concat(
            project.runs().stream(),
            project.runs().stream()
                .filter(
                    run -> run.timetable().placements().equals(project.timetable().placements())))
        .reduce((earlier, later) -> later);
  }

  private Node tabBar() {
    HBox bar = new HBox();
    bar.getStyleClass().add("panel-tabs");
    for (Panel panel : Panel.values()) {
      Optional<Panel> own = Optional.of(panel);
      ToggleButton tab =
          Nodes.toggle(
              Texts.of("shell.panel", panel),
              open.isEqualTo(own),
              () -> open.set(open.get().equals(own) ? Optional.empty() : own));
      tab.setId("tab-" + Words.key(panel));
      tab.getStyleClass().setAll("panel-tab");
      tabs.put(panel, tab);
      bar.getChildren().add(tab);
    }
    tab(Panel.CONVERGENCE).setGraphic(Icons.of(Feather.TRENDING_DOWN));
    Button fold =
        Icons.iconButton(
            Texts.get("shell.fold"), Feather.CHEVRON_DOWN, () -> open.set(Optional.empty()));
    fold.visibleProperty().bind(open.map(Optional::isPresent));
    bar.getChildren().addAll(new Spacer(), fold);
    return bar;
  }

  private ToggleButton tab(Panel panel) {
    return Objects.requireNonNull(tabs.get(panel));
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

  private void count(Score score) {
    long missing = score.total(Term.UNPLACED);
    long broken = score.hardViolations().size() - missing;
    tab(Panel.VIOLATIONS).setText(titled(Panel.VIOLATIONS, broken));
    tab(Panel.VIOLATIONS)
        .setGraphic(broken == 0 ? null : Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
    tab(Panel.UNPLACED).setText(titled(Panel.UNPLACED, missing));
    Nodes.showIf(
        tab(Panel.UNPLACED), missing > 0 || open.get().equals(Optional.of(Panel.UNPLACED)));
  }

  private static String titled(Panel panel, long count) {
    return Texts.of("shell.panel", panel) + " (" + Words.number(count) + ")";
  }

  /** Shows what is broken, or failing that what is unplaced. */
  void showFaults(Score score) {
    boolean onlyUnplaced =
        !score.feasible() && score.hardViolations().size() == score.total(Term.UNPLACED);
    open.set(Optional.of(onlyUnplaced ? Panel.UNPLACED : Panel.VIOLATIONS));
  }
}
