package org.examwright.ui.solve;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.examwright.experiment.Experiment;
import org.examwright.experiment.MethodComparison;
import org.examwright.experiment.Repeats;
import org.examwright.experiment.Scenario;
import org.examwright.experiment.SingleRun;
import org.examwright.experiment.WhatIf;
import org.examwright.experiment.WhatIfAnswer;
import org.examwright.model.Exam;
import org.examwright.model.Method;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.solver.Progress;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Signal;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Starts, watches and stops the solver. It does one thing at a time. */
public final class SolveViewModel {
  /** Drawing takes a share of a core, so it is rare while the solver has them all. */
  private static final int POLLS_A_DRAWING = 2;

  private static final int POLLS_A_DRAWING_WHEN_BUSY = 8;

  /**
   * @param curves the names of its runs on the chart, or none to leave the chart alone
   * @param doing says what is going on
   */
  private record Job(
      Problem problem,
      Experiment<?> experiment,
      List<String> curves,
      Function<List<Progress>, String> doing) {}

  /** The four methods' runs, and the best of each as the project keeps it. */
  public record Comparison(List<Repeats> methods, List<Run> kept) {}

  private final Services services;
  private final Workspace workspace;
  private final FinishedRuns finishedRuns;
  private final AllowedChange change;

  private final ReadOnlyObjectWrapper<List<Curve>> live = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper();
  private final ReadOnlyBooleanWrapper stopping = new ReadOnlyBooleanWrapper();
  private final Signal<Comparison> comparisons = new Signal<>();
  private @Nullable Job job;
  private boolean fetching;
  private int pollsSinceDrawing;
  private boolean drewCompleteTimetable;

  public SolveViewModel(Services services) {
    this.services = services;
    workspace = services.workspace();
    finishedRuns = new FinishedRuns(services, this::optimise);
    change = new AllowedChange(workspace);
    workspace.onOpen(project -> abandon());
  }

  /** Continues from the current timetable. */
  void optimise() {

    solve(
        Texts.get("solve.optimise"),
        builder(Settings.Start.CONTINUE).change(change.value.get()).build());
  }

  /** Keeps only the pins and the past. */
  void startAfresh() {
    Optional<PublishedEdition> edition = workspace.project().latestEdition();
    if (edition.isEmpty()
        || services
            .dialogs()
            .confirm(
                Texts.get("solve.afresh-published", edition.get().name()),
                Texts.get("solve.afresh-published-advice"),
                Texts.get("solve.start-afresh"))) {
      solve(Texts.get("solve.start-afresh"), builder(Settings.Start.FRESH).build());
    }
  }

  /** How much {@link #optimise} may change. */
  ObjectProperty<Settings.Change> changeProperty() {
    return change.value;
  }

  void setSeconds(double seconds) {
    workspace.edit(
        Texts.get("solve.change-time"),
        project ->
            project.withSettings(
                project.settings().toBuilder().seconds(seconds).iterations(null).build()));
  }

  void setSettings(Settings settings) {
    workspace.edit(
        Texts.get("solve.change-solvers-settings"), project -> project.withSettings(settings));
  }

  /** Runs the four methods, keeps the best run of each, and adopts none. */
  public void compare(Settings.Start from) {
    Project start = workspace.project();
    List<String> names =
        start.unusedRunNames(MethodComparison.METHODS.stream().map(SolveWords::method).toList());
    MethodComparison comparison = new MethodComparison(start, builder(from).build());
    begin(
        comparison,
        names,
        runs -> comparison.isTiming() ? Texts.get("solve.timing") : Texts.get("solve.comparing"),
        methods -> {
          if (methods.isEmpty()) {
            workspace.say(Texts.get("solve.stopped-early"));
            return;
          }
          List<Run> runs =
              IntStream.range(0, names.size())
                  .mapToObj(at -> methods.get(at).best().toRun(names.get(at)))
                  .toList();
          finishedRuns.keep(Texts.get("solve.compare-step"), runs);
          comparisons.send(new Comparison(methods, runs));
          workspace.say(Texts.get("solve.compared"));
          workspace.announce(Page.COMPARE);
        });
  }

  /** Solves the scenario beside the project as it is, and changes nothing. */
  public void ask(Scenario scenario, Consumer<WhatIfAnswer> answered) {
    Settings settings = builder(Settings.Start.FRESH).threads(1).build();
    begin(
        new WhatIf(scenario, settings, WhatIf.USUAL_SEEDS),
        List.of(),
        runs -> Texts.get("solve.asking"),
        answered);
  }

  public boolean isAsking() {
    return job != null && job.experiment() instanceof WhatIf;
  }

  private Settings.Builder builder(Settings.Start from) {
    return workspace.project().settings().toBuilder()
        .start(from)
        .maxMoves(null)
        .change(Settings.Change.FREELY);
  }

  private void solve(String step, Settings settings) {
    Project start = workspace.project();
    List<String> name = start.unusedRunNames(List.of(Texts.get("solve.run")));

    begin(
        new SingleRun(start, settings),
        name,
        runs -> SolveWords.doing(runs.get(0)),
        found -> {
          if (found.result().phases().isEmpty()) {
            workspace.say(Texts.get("solve.stopped-early"));
          } else {
            change.reset();
            finishedRuns.adopt(step, start, name.get(0), found);
          }
        });
  }

  private <T> void begin(
      Experiment<T> experiment,
      List<String> curves,
      Function<List<Progress>, String> doing,
      Consumer<T> done) {
    Project start = workspace.project();
    if (job != null || !isReady(start.problem())) {
      return;
    }
    Job mine = new Job(start.problem(), experiment, curves, doing);
    job = mine;
    drewCompleteTimetable = false;
    pollsSinceDrawing = POLLS_A_DRAWING_WHEN_BUSY;
    status.set(Texts.get("solve.starting"));
    share.set(0);
    workspace.watchingProperty().set(true);
    workspace.solvingProperty().set(true);
    Consumer<Exception> failed =
        failure -> {
          if (end(mine)) {
            Failures.reportedAs(Texts.get("solve.cannot-run"), services.dialogs()).accept(failure);
          }
        };
    Consumer<T> finished =
        outcome -> {
          if (end(mine)) {
            done.accept(outcome);
          }
        };
    services
        .background()
        .run(
            () ->
                Analysis.pinConflicts(start.problem(), start.timetable()).stream()
                    .map(Obstacle::message)
                    .toList(),
            conflicts -> {
              if (mine.equals(job) && agreesDespite(conflicts)) {
                services.background().run(experiment::run, finished, failed);
              } else {
                end(mine);
              }
            },
            failed);
  }

  private boolean isReady(Problem problem) {
    Map<Page, List<?>> needs =
        new EnumMap<>(
            Map.of(
                Page.EXAMS,
                problem.exams(),
                Page.ROOMS,
                problem.rooms(),
                Page.PERIODS,
                problem.periods()));
    List<Page> missing =
        needs.keySet().stream()
            .filter(page -> needs.getOrDefault(page, List.of()).isEmpty())
            .filter(
                page ->
                    page != Page.ROOMS
                        || problem.exams().isEmpty()
                        || problem.exams().stream().anyMatch(Exam::needsRoom))
            .toList();
    if (!missing.isEmpty()) {
      workspace.show(missing.get(0));
      String what =
          Words.list(missing.stream().map(page -> page.label().toLowerCase(Locale.ROOT)).toList());
      services
          .dialogs()
          .inform(
              Texts.get("solve.not-ready"), Texts.get("solve.not-ready-advice", what), List.of());
    }
    return missing.isEmpty();
  }

  private boolean agreesDespite(List<String> conflicts) {
    return conflicts.isEmpty()
        || services
            .dialogs()
            .choose(
                Texts.get("solve.pins-conflict"),
                Texts.get("solve.pins-conflict-advice"),
                conflicts,
                List.of(Texts.get("solve.optimise-rest")))
            .isPresent();
  }

  /** Returns false for an job that has already ended, or been abandoned. */
  private boolean end(Job ending) {
    if (!ending.equals(job)) {
      return false;
    }
    ending.experiment().stop();
    job = null;
    stopping.set(false);
    status.set("");
    live.set(List.of());
    workspace.bestSoFarProperty().set(Optional.empty());
    workspace.solvingProperty().set(false);
    return true;
  }

  /** Ends the run now, keeping its best. */
  void stop() {
    if (job != null) {
      job.experiment().stop();
      stopping.set(true);
      status.set(Texts.get("solve.stopping"));
    }
  }

  /** True from the moment of a stop until the result is ready. */
  ReadOnlyBooleanProperty stoppingProperty() {
    return stopping.getReadOnlyProperty();
  }

  /** Ends the run and drops its result, because its project has gone. */
  public void abandon() {
    if (job != null) {
      end(job);
    }
  }

  /** Reads the run's progress. The window calls it four times a second. */
  void poll() {
    Job now = job;
    if (now == null || now.experiment().isStopped()) {
      return;
    }
    Experiment.Status seen = now.experiment().status();
    if (seen.runs().isEmpty()) {
      return;
    }
    String doing = now.doing().apply(seen.runs());
    if (now.experiment() instanceof MethodComparison comparison && comparison.isTiming()) {
      status.set(doing);
      return;
    }
    OptionalDouble left = seen.secondsLeft();
    String words =
        left.isEmpty()
            ? doing
            : Texts.get(
                "solve.time-left",
                doing,
                SolveWords.seconds(Math.max(1, Math.ceil(left.getAsDouble()))));
    // Even the progress bar costs a frame, so it moves only with the words.
    if (!words.equals(status.get())) {
      status.set(words);
      share.set(seen.share());
    }
    Progress first = seen.runs().get(0);
    boolean spareCore = now.experiment().threads() < Runtime.getRuntime().availableProcessors();
    boolean due = ++pollsSinceDrawing >= (spareCore ? POLLS_A_DRAWING : POLLS_A_DRAWING_WHEN_BUSY);
    // The first timetable with every exam placed is drawn at once.
    boolean whole = first.unplaced() == 0;
    if (!fetching && !first.curve().isEmpty() && (due || (whole && !drewCompleteTimetable))) {
      drewCompleteTimetable |= whole;
      pollsSinceDrawing = 0;
      draw(now, seen.runs());
    }
  }

  /** The chart and the grid change together, which costs one frame and not two. */
  private void draw(Job drawn, List<Progress> runs) {
    Optional<Scored> last = workspace.bestSoFarProperty().get();
    boolean seen = last.isEmpty() || workspace.watchingProperty().get();
    fetching = true;
    services
        .background()
        .run(
            () -> seen ? bestSoFar(drawn, last) : last,
            best -> {
              fetching = false;
              if (drawn.equals(job)) {
                workspace.bestSoFarProperty().set(best);
                live.set(
                    IntStream.range(0, drawn.curves().size())
                        .mapToObj(
                            at ->
                                new Curve(
                                    drawn.curves().get(at),
                                    methodOf(drawn, at),
                                    runs.get(at).curve()))
                        .toList());
              }
            },
            failure -> {
              fetching = false;
              Background.unexpected(failure);
            });
  }

  private Method methodOf(Job drawn, int run) {
    return drawn.experiment() instanceof MethodComparison
        ? MethodComparison.METHODS.get(run)
        : workspace.project().settings().method();
  }

  /** Only a single run has one. It is scored only if it differs from the last. */
  private static Optional<Scored> bestSoFar(Job watched, Optional<Scored> last)
      throws InterruptedException {
    return watched.experiment() instanceof SingleRun run
        ? run.bestSoFar()
            .filter(best -> last.filter(shown -> shown.timetable().equals(best)).isEmpty())
            .map(best -> Scored.of(watched.problem(), best))
            .or(() -> last)
        : last;
  }

  /** The curves of the runs in progress. */
  public ReadOnlyObjectProperty<List<Curve>> liveProperty() {
    return live.getReadOnlyProperty();
  }

  /** "Improving, 12 s left", or empty. */
  public ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  public ReadOnlyDoubleProperty shareProperty() {
    return share.getReadOnlyProperty();
  }

  public void onCompared(Consumer<Comparison> listener) {
    comparisons.listen(listener);
  }
}
