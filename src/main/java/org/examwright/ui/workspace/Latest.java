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
  private final boolean dropsOvertaken;
  private @Nullable Callable<T> waiting;
  private boolean running;

  public Latest(Background background, Consumer<T> done) {
    this(background, done, true);
  }

  private Latest(Background background, Consumer<T> done, boolean dropsOvertaken) {
    this.background = background;
    this.done = done;
    this.dropsOvertaken = dropsOvertaken;
  }

  /** Gives overtaken answers too, for requests that may come faster than they are answered. */
  public static <T> Latest<T> givingEveryAnswer(Background background, Consumer<T> done) {
    return new Latest<>(background, done, false);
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
    if (!overtaken || !dropsOvertaken) {
      done.accept(answer);
    }
  }

  private void failed(Exception failure) {
    startWaiting();
    Background.unexpected(failure);
  }
}
