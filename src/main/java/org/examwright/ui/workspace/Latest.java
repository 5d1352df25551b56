package org.examwright.ui.workspace;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Background work where only the newest request matters. One runs at a time; those overtaken while
 * waiting are skipped, and the answer to an overtaken one is dropped. Use it on the window's
 * thread.
 */
public final class Latest<T> {
  private final Background background;
  private final Consumer<T> done;
  private @Nullable Callable<T> waiting;
  private boolean running;

  public Latest(Background background, Consumer<T> done) {
    this.background = background;
    this.done = done;
  }

  public void request(Callable<T> work) {
    waiting = work;
    if (!running) {
      startWaiting();
    }
  }

  private void startWaiting() {
    Callable<T> work = waiting;
    waiting = null;
    running = work != null;
    if (work != null) {
      background.run(work, this::finished, this::failed);
    }
  }

  private void finished(T answer) {
    boolean overtaken = waiting != null;
    startWaiting();
    if (!overtaken) {
      done.accept(answer);
    }
  }

  private void failed(Exception failure) {
    startWaiting();
    Background.unexpected(failure);
  }
}
