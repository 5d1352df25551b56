package org.examwright.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command finish its work after Ctrl-C or a request to terminate. Java's shutdown is held
 * until the command returns, and then ends with the command's own exit code.
 */
final class Interruption {
  private static final int PATIENCE_SECONDS = 60;

  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean happened;
  private @Nullable Thread hook;

  /** From now on, an interruption runs {@code stop} and waits for {@link #finish}. */
  void onInterrupt(Runnable stop) {
    hook = new Thread(() -> windUp(stop), "interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean happened() {
    return happened;
  }

  private void windUp(Runnable stop) {
    happened = true;
    stop.run();
    int code;
    try {
      code = exitCode.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      code = ExitCode.INTERRUPTED;
    }
    Runtime.getRuntime().halt(code);
  }

  void finish(int code) {
    exitCode.complete(code);
    if (hook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        happened = true;
      }
    }
  }
}
