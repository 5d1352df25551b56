package org.examwright.ui.solve;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.examwright.experiment.Experiment;

/**
 * Keeps the showing of a run from slowing it. The window earns processor time as the run goes on,
 * pays for all that it does, and shows the run afresh only while it is out of debt.
 */
final class DrawingAllowance {
  /** Of the cores that the solver uses. Java's compiler and collector take a little more. */
  private static final double SHARE_OF_BUSY_CORES = 0.04;

  private static final double SHARE_OF_ONE_SPARE_CORE = 0.5;

  /** The officer's own scrolling is paid for too, and must not freeze the picture for long. */
  private static final double LONGEST_WAIT_NANOS = 3e9;

  private static final double MOST_SAVED_NANOS = 0.5e9;

  private final double rate;
  private final LongSupplier clock;
  private final LongSupplier spending;
  private long time;
  private long spent;
  private double balance;

  /**
   * @param clock in nanoseconds
   * @param spending the window's processor time so far, in nanoseconds
   */
  DrawingAllowance(int solverThreads, int cores, LongSupplier clock, LongSupplier spending) {
    rate = solverThreads < cores ? SHARE_OF_ONE_SPARE_CORE : SHARE_OF_BUSY_CORES * cores;
    this.clock = clock;
    this.spending = spending;
    time = clock.getAsLong();
    spent = spending.getAsLong();
  }

  static DrawingAllowance beside(int solverThreads) {
    return new DrawingAllowance(
        solverThreads,
        Runtime.getRuntime().availableProcessors(),
        System::nanoTime,
        DrawingAllowance::windowNanos);
  }

  boolean permitsDrawing() {
    long now = clock.getAsLong();
    long total = spending.getAsLong();
    // A thread that ends takes its time out of the total.
    balance += rate * (double) (now - time) - (double) Math.max(0, total - spent);
    balance = Math.max(-rate * LONGEST_WAIT_NANOS, Math.min(rate * MOST_SAVED_NANOS, balance));
    time = now;
    spent = total;
    return balance >= 0;
  }

  /** The processor time of every living thread but the solver's. */
  static long windowNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isThreadCpuTimeSupported()
        ? Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
            .filter(Objects::nonNull)
            .filter(thread -> !thread.getThreadName().equals(Experiment.THREAD_NAME))
            .mapToLong(thread -> Math.max(0, threads.getThreadCpuTime(thread.getThreadId())))
            .sum()
        : 0;
  }
}
