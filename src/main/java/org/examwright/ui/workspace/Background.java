package org.examwright.ui.workspace;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Runs slow work off the window's thread, and hands the outcome back on it. */
public final class Background {
  /** Does everything at once on the caller's thread, so view models test without a window. */
  public static final Background DIRECT = new Background(Runnable::run, Runnable::run);

  private final Executor workers;
  private final Executor window;

  public Background(Executor workers, Executor window) {
    this.workers = workers;
    this.window = window;
  }

  /** Daemon threads that report to the JavaFX thread. */
  public static Background threads() {
    return new Background(
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "workbench-background");
              thread.setDaemon(true);
              return thread;
            }),
        Platform::runLater);
  }

  public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
    workers.execute(() -> window.execute(outcome(work, done, failed)));
  }

  private static <T> Runnable outcome(
      Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
    try {
      T value = work.call();
      return () -> done.accept(value);
    } catch (Exception e) {
      return () -> failed.accept(e);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      return () -> failed.accept(new ExecutionException(e));
    }
  }

  /** Runs this on the window's thread. */
  public void onWindow(Runnable action) {
    window.execute(action);
  }

  /** Passes a failure that is no fault of the officer's to the window's error report. */
  public static void unexpected(Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    throw new IllegalStateException(failure);
  }
}
