package org.examwright.ui.project;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.examwright.ui.workspace.Background;

/** Background jobs that run one at a time, so that an older save never lands on a newer one. */
final class SerialJobs {
  private final Background background;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean running;

  SerialJobs(Background background) {
    this.background = background;
  }

  <T> void run(Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
    waiting.add(() -> background.run(work, thenNext(done), thenNext(failed)));
    if (!running) {
      next();
    }
  }

  private <T> Consumer<T> thenNext(Consumer<T> report) {
    return outcome -> {
      // Before the report, which may wait on a dialog.
      next();
      report.accept(outcome);
    };
  }

  private void next() {
    Runnable job = waiting.poll();
    running = job != null;
    if (job != null) {
      job.run();
    }
  }
}
