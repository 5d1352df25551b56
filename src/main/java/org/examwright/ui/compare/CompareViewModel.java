package org.examwright.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.examwright.model.CurvePoint;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.solve.RunsViewModel;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Which runs are compared, their curves, and their figures. It scores only while on show. */
final class CompareViewModel {
  private static final int TICKED_AT_FIRST = 4;

  record Table(List<ComparedTimetable> contenders, List<FigureRow> lines) {}

  private final Workspace workspace;
  private final SolveViewModel solving;
  private final ReadOnlyObjectWrapper<List<Run>> ticked = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<Curve>> curves = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<Table> table =
      new ReadOnlyObjectWrapper<>(new Table(List.of(), List.of()));

  private final Latest<Table> scoring;
  private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
  private List<Run> known = List.of();
  private Optional<SolveViewModel.Comparison> compared = Optional.empty();

  CompareViewModel(Services services, SolveViewModel solving) {
    this.solving = solving;
    workspace = services.workspace();
    scoring = new Latest<>(services.background(), table::set);
    workspace.projectProperty().subscribe(project -> follow(project.runs()));
    workspace.pageProperty().subscribe(page -> score());
    solving.onCompared(
        comparison -> {
          compared = Optional.of(comparison);
          tickOnly(comparison.kept());
        });
    solving.liveProperty().subscribe(live -> drawCurves());
  }

  /** New runs are ticked, renamed ones stay so, and deleted ones go. */
  private void follow(List<Run> runs) {
    List<Run> added = runs.stream().filter(run -> !isAmong(run, known)).toList();
    List<Run> newest = added.subList(Math.max(0, added.size() - TICKED_AT_FIRST), added.size());
    known = runs;
    tickOnly(Stream.concat(ticked.get().stream(), newest.stream()).toList());
  }

  private static boolean isAmong(Run run, List<Run> runs) {
    return runs.stream().anyMatch(other -> RunsViewModel.same(run, other));
  }

  boolean isTicked(Run run) {
    return isAmong(run, ticked.get());
  }

  void tick(Run run, boolean wanted) {
    tickOnly(
        known.stream()
            .filter(each -> RunsViewModel.same(each, run) ? wanted : isTicked(each))
            .toList());
  }

  private void tickOnly(List<Run> wanted) {
    ticked.set(known.stream().filter(run -> isAmong(run, wanted)).toList());
    drawCurves();
    score();
  }

  /** What the last comparison showed, while its runs are on the chart; otherwise empty. */
  ReadOnlyStringProperty verdictProperty() {
    return verdict.getReadOnlyProperty();
  }

  private void drawCurves() {
    List<Curve> live = solving.liveProperty().get();
    List<Run> runs = ticked.get();
    curves.set(
        live.isEmpty()
            ? runs.stream().map(run -> Curve.of(run).among(seedsOf(run))).toList()
            : live);
    verdict.set(
        compared
            .filter(last -> live.isEmpty() && last.kept().stream().allMatch(this::isTicked))
            .map(last -> MethodRanking.of(last.methods()))
            .orElse(""));
  }

  /** Only the last comparison's other seeds are known, since the project keeps just the best. */
  private List<List<CurvePoint>> seedsOf(Run run) {
    return compared.stream()
        .flatMap(
            last ->
                IntStream.range(0, last.kept().size())
                    .filter(at -> RunsViewModel.same(run, last.kept().get(at)))
                    .mapToObj(last.methods()::get))
        .flatMap(method -> method.attempts().stream())
        .map(attempt -> attempt.result().curve())
        .toList();
  }

  private void score() {
    if (workspace.pageProperty().get() != Page.COMPARE) {
      return;
    }
    Project project = workspace.project();
    List<Run> runs = ticked.get();

    scoring.request(
        () -> {
          List<ComparedTimetable> all = new ArrayList<>();
          if (!project.timetable().placements().isEmpty()) {
            all.add(ComparedTimetable.of(Optional.empty(), project.problem(), project.timetable()));
          }
          runs.forEach(
              run ->
                  all.add(
                      ComparedTimetable.of(
                          Optional.of(run),
                          project.problem(),
                          run.timetable().fittedTo(project.problem()))));
          return new Table(
              all, all.isEmpty() ? List.of() : FigureRow.table(all, project.timetable()));
        });
  }

  ReadOnlyObjectProperty<List<Run>> tickedProperty() {
    return ticked.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<List<Curve>> curvesProperty() {
    return curves.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<Table> tableProperty() {
    return table.getReadOnlyProperty();
  }
}
