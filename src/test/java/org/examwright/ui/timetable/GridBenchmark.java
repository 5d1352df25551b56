package org.examwright.ui.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import org.examwright.SharedData;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.run.Settings;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Drops;
import org.examwright.solver.Solver;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * Times the grid in a 1280 by 720 window on ITC set 7 and on Purdue. Each time runs until the
 * picture's pixels exist. Run it from the project's folder, with the tests' class path.
 */
public final class GridBenchmark {
  private static final int TRIALS = 25;

  private final Services services = Services.of(new ScriptedDialogs(), Background.threads());
  private final Workspace workspace = services.workspace();
  private final GridViewModel model = new GridViewModel(services);
  private final Grid grid = new Grid(model);
  private final Scene scene;

  private GridBenchmark() {
    Theme.setDark(false);
    BorderPane root = new BorderPane(grid);
    root.setTop(new GridToolbar(model, grid));
    root.setRight(new Inspector(services, model, grid));
    root.getStylesheets().add(Theme.sheet("timetable.css"));
    scene = new Scene(root, 1280, 720);
    Theme.style(scene);
  }

  public static void main(String[] arguments) throws BadFileException {
    Project seven = ProjectFiles.open(SharedData.itcSet(7)).value();
    Project purdue = ProjectFiles.open(SharedData.purdue()).value();
    Settings brief = Settings.DEFAULT.toBuilder().seconds(3.0).threads(1).build();
    Timetable solved = new Solver(purdue.problem(), Timetable.EMPTY, brief).solve().timetable();
    Platform.startup(() -> {});
    try {
      GridBenchmark benchmark = onWindow(GridBenchmark::new);
      benchmark.run(
          seven.withTimetable(
              ProjectFiles.readTimetable(SharedData.itcSolution(7), seven.problem()).value()));
      benchmark.run(purdue.withTimetable(solved));
    } finally {
      Platform.exit();
    }
  }

  private static <T> T onWindow(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private void run(Project project) {
    untilDrawn(() -> workspace.open(project));
    Problem problem = project.problem();
    Random random = new Random(1);
    Map<String, List<Double>> times = new LinkedHashMap<>();
    BiConsumer<String, Double> note =
        (name, time) -> times.computeIfAbsent(name, first -> new ArrayList<>()).add(time);
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> exam = List.of(problem.exams().get(random.nextInt(problem.exams().size())).id());
      Spot target =
          new Spot(
              random.nextInt(problem.periods().size()), random.nextInt(problem.rooms().size()), -1);
      drawnAfter(() -> workspace.showExams(exam));
      note.accept("pick up, colour and draw", drawnAfter(model::pickUp));
      note.accept("scroll while carrying", drawnAfter(() -> model.moveCursor(target)));
      note.accept("drop, re-score and draw", untilDrawn(model::drop));
      note.accept("price every cell", millis(() -> priceAll(project, exam)));
      Adviser adviser = new Adviser(problem, project.timetable());
      note.accept(
          "find better places", millis(() -> adviser.otherPlaces(exam.get(0), 5, () -> false)));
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

  private static void priceAll(Project project, List<String> exam) {
    Problem problem = project.problem();
    Drops drops = new Adviser(problem, project.timetable()).drops(exam, null);
    for (int period = 0; period < problem.periods().size(); period++) {
      for (int room = 0; room < problem.rooms().size(); room++) {
        drops.at(period, room);
      }
    }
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

  /** Waits for the sheet of the edited timetable, which comes from the background. */
  private double untilDrawn(Runnable edit) {
    CompletableFuture<Void> shown = new CompletableFuture<>();
    Runnable check =
        () -> {
          if (model.sheet.get().timetable().equals(workspace.timetable())) {
            shown.complete(null);
          }
        };
    javafx.util.Subscription watch =
        onWindow(() -> model.sheet.subscribe((was, now) -> check.run()));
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
