package org.examwright.ui.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.SplitMenuButton;
import javafx.stage.Stage;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.solver.Solver;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.shell.MainWindow;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * What watching a run costs it, and how soon Stop answers. Arguments: a problem file, a scratch
 * folder for the settings, the threads (0 for every core), the pairs of runs, and {@code cold} to
 * do without the warm-up. It needs a screen.
 */
public final class WatchingBenchmark {
  private static final double SECONDS = 10;
  private static final long IDLE_MILLIS = 8_000;

  private final Services services = Services.of(new ScriptedDialogs(), Background.threads());
  private final Workspace workspace = services.workspace();
  private final AtomicInteger pictures = new AtomicInteger();
  private final AtomicLong ended = new AtomicLong();
  private final Stage stage = new Stage();
  private Project project;

  private WatchingBenchmark(String[] args) {
    new MainWindow(stage, services, Path.of(args[1])).show(List.of(Path.of(args[0])));
    if (!List.of(args).contains("cold")) {
      WarmUp.begin(workspace);
    }
    workspace.bestSoFarProperty().addListener((property, was, now) -> pictures.incrementAndGet());
    workspace
        .solvingProperty()
        .addListener(
            (property, was, solving) -> {
              if (!solving) {
                Platform.runLater(() -> ended.set(System.nanoTime()));
              }
            });
  }

  public static void main(String[] args) throws InterruptedException {
    Platform.startup(() -> {});
    ask(() -> new WatchingBenchmark(args))
        .measure(Integer.parseInt(args[2]), Integer.parseInt(args[3]));
    Platform.exit();
  }

  private void measure(int threads, int pairs) throws InterruptedException {
    while (ask(() -> workspace.scored().problem().exams().isEmpty())) {
      Thread.sleep(20);
    }
    Project opened = ask(workspace::project);
    project =
        opened.withSettings(
            opened.settings().toBuilder().seconds(SECONDS).threads(threads).build());
    Thread.sleep(IDLE_MILLIS);
    System.out.printf(Locale.ROOT, "First run: %,d moves%n", watchedMoves());
    long watched = 0;
    long unwatched = 0;
    for (int pair = 0; pair < pairs; pair++) {
      Thread.sleep(3_000);
      unwatched +=
          new Solver(project.problem(), project.timetable(), project.settings())
              .solve()
              .iterations();
      watched += watchedMoves();
    }
    if (pairs > 0) {
      System.out.printf(
          Locale.ROOT, "Watched runs made %.1f%% of the moves%n", 100.0 * watched / unwatched);
    }
    for (long millis : new long[] {0, 50, 100, 150, 400, 1_000, 3_000}) {
      start();
      Thread.sleep(millis);
      long asked = System.nanoTime();
      long answered = pressStop().join();
      awaitEnd();
      System.out.printf(
          "Stop after %d ms: the window answers in %d ms, and has the result in %d ms%n",
          millis, (answered - asked) / 1_000_000, (ended.get() - asked) / 1_000_000);
    }
  }

  /** Gives the time at which the next frame, with the new button and status, is laid out. */
  private CompletableFuture<Long> pressStop() {
    CompletableFuture<Long> laidOut = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          ((Button) stage.getScene().lookup("#stop")).fire();
          stage.getScene().addPostLayoutPulseListener(() -> laidOut.complete(System.nanoTime()));
          Platform.requestNextPulse();
        });
    return laidOut;
  }

  private long watchedMoves() throws InterruptedException {
    start();
    Thread.sleep((long) (SECONDS * 1_000) - 100);
    awaitEnd();
    List<Run> runs = ask(() -> workspace.project().runs());
    long moves = runs.get(runs.size() - 1).iterations();
    System.out.printf(
        Locale.ROOT,
        "  %,d moves, %.1f new timetables a second%n",
        moves,
        (pictures.get() - 1) / SECONDS);
    return moves;
  }

  private void start() throws InterruptedException {
    Platform.runLater(() -> workspace.open(project));
    Thread.sleep(1_000);
    pictures.set(0);
    ended.set(0);
    ask(
        () -> {
          ((SplitMenuButton) stage.getScene().lookup("#optimise")).fire();
          return true;
        });
  }

  private void awaitEnd() throws InterruptedException {
    while (ended.get() == 0) {
      Thread.sleep(20);
    }
  }

  private static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }
}
