package org.examwright.ui.timetable.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.util.Subscription;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Drops;
import org.examwright.solver.Solver;
import org.examwright.ui.common.Theme;
import org.examwright.ui.common.WindowDialogs;
import org.examwright.ui.timetable.inspector.Inspector;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * Times the grid in a 1280 by 720 scene. Give it a problem's file, and a timetable's unless it
 * should make one. See {@code docs/results.md}.
 */
public final class GridBenchmark {
  private static final int TRIALS = 25;

  /** The least that a hand takes between one step and the next. */
  private static final long PAUSE_MILLIS = 150;

  private final Services services = Services.of(new WindowDialogs(), Background.threads());
  private final Workspace workspace = services.workspace();
  private final GridView view = new GridView(services);
  private final GridViewModel model = view.model();
  private final Grid grid = view.grid();
  private final Scene scene;

  private GridBenchmark() {
    Theme.setDark(false);
    BorderPane root = new BorderPane(view);
    root.setRight(new Inspector(services, view.shown(), view::pickUp, view::takeFocus));
    root.getStylesheets().add(Theme.sheet("timetable.css"));
    scene = new Scene(root, 1280, 720);
    Theme.style(scene);
  }

  public static void main(String[] arguments) throws BadFileException, InterruptedException {
    Project opened = ProjectFiles.open(Path.of(arguments[0])).value();
    Project project =
        opened.withTimetable(
            arguments.length > 1
                ? ProjectFiles.readTimetable(Path.of(arguments[1]), opened.problem()).value()
                : solvedBriefly(opened.problem()));
    Platform.startup(() -> {});
    try {
      // The window gives desks to every timetable that it adopts.
      onWindow(GridBenchmark::new)
          .run(project.withTimetable(project.timetable().seated(project.problem())));
    } finally {
      Platform.exit();
    }
  }

  private static Timetable solvedBriefly(Problem problem) {
    Settings brief = Settings.DEFAULT.toBuilder().seconds(3.0).threads(1).build();
    return new Solver(problem, Timetable.EMPTY, brief).solve().timetable();
  }

  private static <T> T onWindow(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private void run(Project project) throws InterruptedException {
    untilDrawn(() -> workspace.open(project), this::isScored);
    Problem problem = project.problem();
    Random random = new Random(1);
    Map<String, List<Double>> times = new LinkedHashMap<>();
    BiConsumer<String, Double> note =
        (name, time) -> times.computeIfAbsent(name, first -> new ArrayList<>()).add(time);
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> exam = List.of(problem.exams().get(random.nextInt(problem.exams().size())).id());
      GridPosition target =
          new GridPosition(
              random.nextInt(problem.periods().size()), random.nextInt(problem.rooms().size()), -1);
      drawnAfter(() -> workspace.showExams(exam));
      Thread.sleep(PAUSE_MILLIS);
      drawnAfter(() -> {});
      note.accept("scroll", drawnAfter(() -> grid.scrollBy(40, 40)));
      double ready =
          onWindow(
              () ->
                  millis(
                      () -> {
                        model.pickUp();
                        grid.layout();
                      }));
      note.accept("pick up: colouring ready", ready);
      note.accept("pick up: on screen", ready + drawnAfter(() -> {}));
      note.accept("scroll while carrying", drawnAfter(() -> model.moveCursor(target)));
      Thread.sleep(PAUSE_MILLIS);
      double drawn =
          untilDrawn(model::drop, shown -> shown.timetable().equals(workspace.timetable()));
      note.accept("drop: priced, on screen", drawn);
      note.accept("drop: re-scored, on screen", drawn + untilDrawn(() -> {}, this::isScored));
      note.accept("score alone", millis(() -> Scored.of(problem, project.timetable())));
      note.accept("price every cell", millis(() -> priceAll(project, exam)));
      Adviser adviser = new Adviser(problem, project.timetable());
      note.accept(
          "find better places", millis(() -> adviser.otherPlaces(exam.get(0), 5, () -> false)));
    }
    for (boolean whole : new boolean[] {false, true}) {
      drawnAfter(() -> model.showWhole(whole));
      for (int trial = 0; trial < TRIALS; trial++) {
        Scored glimpse = Scored.of(problem, shuffled(project, random));
        note.accept(
            whole ? "a run, whole season" : "a run's next glimpse",
            untilDrawn(
                () -> workspace.bestSoFarProperty().set(Optional.of(glimpse)),
                shown -> shown.timetable().equals(glimpse.timetable())));
      }
    }
    System.out.printf(
        "%s: %d exams, %d periods, %d rooms%n",
        project.name(),
        project.timetable().placements().size(),
        problem.periods().size(),
        problem.rooms().size());
    times.forEach(
        (name, all) -> {
          double first = all.get(0);
          Collections.sort(all);
          System.out.printf(
              Locale.ROOT,
              "  %-26s median %5.1f ms, 9 in 10 %5.1f, worst %5.1f, first %5.1f%n",
              name,
              all.get(TRIALS / 2),
              all.get(TRIALS * 9 / 10),
              all.get(TRIALS - 1),
              first);
        });
  }

  /** With a hundred exams in other periods. */
  private static Timetable shuffled(Project project, Random random) {
    List<Period> periods = project.problem().periods();
    Map<String, Placement> moves = new HashMap<>();
    project.timetable().placements().entrySet().stream()
        .limit(100)
        .forEach(
            at ->
                moves.put(
                    at.getKey(),
                    at.getValue().withPeriod(periods.get(random.nextInt(periods.size())).id())));
    return project.timetable().with(moves);
  }

  private static void priceAll(Project project, List<String> exam) {
    Problem problem = project.problem();
    Drops drops = new Adviser(problem, project.timetable()).drops(exam, null);
    for (int period = 0; period < problem.periods().size(); period++) {
      for (int room = 0; room < problem.rooms().size(); room++) {
        drops.at(period, room);
      }
    }
  }

  private boolean isScored(GridContents shown) {
    return shown.scored().timetable().equals(workspace.timetable());
  }

  private double drawnAfter(Runnable action) {
    return onWindow(
        () ->
            millis(
                () -> {
                  action.run();
                  scene.snapshot(null);
                }));
  }

  private double untilDrawn(Runnable edit, Predicate<GridContents> wanted) {
    CompletableFuture<Void> shown = new CompletableFuture<>();
    Runnable check =
        () -> {
          if (wanted.test(model.contents.get())) {
            shown.complete(null);
          }
        };
    Subscription watch = onWindow(() -> model.contents.subscribe((was, now) -> check.run()));
    return millis(
        () -> {
          Platform.runLater(
              () -> {
                edit.run();
                check.run();
              });
          shown.join();
          drawnAfter(watch::unsubscribe);
        });
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
