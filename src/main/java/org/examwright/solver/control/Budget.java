package org.examwright.solver.control;

import java.util.function.BooleanSupplier;

/** The stopping rule of one thread: time, iterations, or a request to stop. */
public final class Budget {
  /** So few are placed in a moment, even after a stop or once the time is over. */
  public static final int FEW_EXAMS = 100;

  private final long started;
  private final double seconds;
  private final long iterations;
  private final BooleanSupplier stopRequested;
  private long used;

  /**
   * @param started when the run began, by {@link System#nanoTime}
   * @param seconds infinite for no limit
   * @param iterations {@link Long#MAX_VALUE} for no limit
   */
  public Budget(long started, double seconds, long iterations, BooleanSupplier stopRequested) {
    this.started = started;
    this.seconds = seconds;
    this.iterations = iterations;
    this.stopRequested = stopRequested;
  }

  public double elapsed() {
    return (System.nanoTime() - started) * 1e-9;
  }

  public boolean isStopped() {
    return stopRequested.getAsBoolean();
  }

  /** Whether it has a limit on iterations. */
  public boolean countsMoves() {
    return iterations < Long.MAX_VALUE;
  }

  public long used() {
    return used;
  }

  public void charge(long moves) {
    used += moves;
  }

  /** How many of the wanted moves may still be made. */
  public int grant(int wanted) {
    return (int) Math.max(0, Math.min(wanted, iterations - used));
  }

  /** How much is used, from 0 to 1. */
  public double share() {
    return Math.max(timeShare(), moveShare());
  }

  /** The same by the count of moves alone. */
  public double moveShare() {
    return used >= iterations ? 1 : (double) used / iterations;
  }

  /** The same by the clock alone: a first timetable is worth overrunning a count of moves for. */
  public double timeShare() {
    return stopRequested.getAsBoolean() ? 1 : Math.min(1, elapsed() / seconds);
  }

  /** The share at which this part of what is now left will be used. */
  public double after(double part) {
    double share = share();
    return part >= 1 ? 1 : share + part * (1 - share);
  }
}
