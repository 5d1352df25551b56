package org.examwright.model;

import java.time.Instant;
import java.util.List;

/**
 * What one use of the solver gave.
 *
 * @param problemFingerprint that of the problem as it was then
 * @param timetable the best found; fit it to an edited problem before use
 */
public record Run(
    String name,
    Instant finished,
    Settings settings,
    String problemFingerprint,
    Timetable timetable,
    boolean feasible,
    long penalty,
    double seconds,
    long iterations,
    List<Phase> phases,
    List<CurvePoint> curve) {

  public Run {
    phases = List.copyOf(phases);
    curve = List.copyOf(curve);
  }

  public Run withName(String name) {
    return new Run(
        name,
        finished,
        settings,
        problemFingerprint,
        timetable,
        feasible,
        penalty,
        seconds,
        iterations,
        phases,
        curve);
  }

  /** Whether the problem has been edited since. */
  public boolean predates(Problem problem) {
    return !problemFingerprint.equals(problem.fingerprint());
  }
}
