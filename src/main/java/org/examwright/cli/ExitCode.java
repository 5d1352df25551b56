package org.examwright.cli;

/** What a command tells the script that ran it. */
final class ExitCode {
  static final int DONE = 0;

  /** A timetable breaks a hard rule, or the problem is impossible. */
  static final int INFEASIBLE = 1;

  /** Bad input or usage. Nothing was written. */
  static final int BAD_INPUT = 2;

  static final int INTERNAL_ERROR = 3;

  /** A benchmark was stopped with runs still to do. Shells use the same number for Ctrl-C. */
  static final int INTERRUPTED = 130;

  private ExitCode() {}

  static int of(boolean feasible) {
    return feasible ? DONE : INFEASIBLE;
  }
}
