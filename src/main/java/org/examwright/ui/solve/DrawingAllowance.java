package org.examwright.ui.solve;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;
import org.examwright.experiment.Experiment;

/**
 * Keeps the showing of a run from slowing it. The window earns a share of the processor time that
 * the solver gets, pays for all that it does, and shows the run afresh only while out of debt.
 */
final class DrawingAllowance {
  /**
   * In nanoseconds.
   *
   * @param solver the processor time of the solver's living threads
   * @param window that of all the others
   */
  record Usage(long clock, long solver, long window) {
    static Usage now() {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      long solver = 0;
      long window = 0;
      for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
        if (thread != null && threads.isThreadCpuTimeSupported()) {
          long used = Math.max(0, threads.getThreadCpuTime(thread.getThreadId()));
          if (thread.getThreadName().equals(Experiment.THREAD_NAME)) {
            solver += used;
          } else {
            window += used;
          }
        }
      }
      return new Usage(System.nanoTime(), solver, window);
    }
  }

  /** Java's compiler and collector take a little more. */
  private static final double SHARE_OF_SOLVER = 0.04;

  private static final double SHARE_OF_SPARE_CORE = 0.5;
  private static final double MOST_SAVED_NANOS = 0.1e9;

  /** The officer's own scrolling is paid for too, and must not freeze the picture. */
  private static final long LONGEST_WAIT_NANOS = 3_000_000_000L;

  private final boolean spareCore;
  private final Supplier<Usage> meter;
  private Usage last;
  private long permittedAt;
  private double balance;

  DrawingAllowance(boolean spareCore, Supplier<Usage> meter) {
    this.spareCore = spareCore;
    this.meter = meter;
    last = meter.get();
    permittedAt = last.clock();
  }

  static DrawingAllowance beside(int solverThreads) {
    return new DrawingAllowance(
        solverThreads < Runtime.getRuntime().availableProcessors(), Usage::now);
  }

  boolean permitsDrawing() {
    Usage now = meter.get();
    // A thread that ends takes its time out of its total.
    double earned =
        spareCore
            ? SHARE_OF_SPARE_CORE * (double) (now.clock() - last.clock())
            : SHARE_OF_SOLVER * (double) Math.max(0, now.solver() - last.solver());
    double spent = (double) Math.max(0, now.window() - last.window());
    balance = Math.min(MOST_SAVED_NANOS, balance + earned - spent);
    last = now;
    if (balance < 0 && now.clock() - permittedAt < LONGEST_WAIT_NANOS) {
      return false;
    }
    balance = Math.max(0, balance);
    permittedAt = now.clock();
    return true;
  }
}
