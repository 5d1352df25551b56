package org.examwright.solver;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.examwright.model.CurvePoint;
import org.examwright.model.Phase;
import org.examwright.model.Problem;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;

/**
 * The best timetable of a run, with the pins it was given, and how it was reached. Score it to
 * learn what is broken.
 *
 * @param iterations moves tried, over all threads
 */
public record Result(
    Timetable timetable,
    double seconds,
    long iterations,
    List<Phase> phases,
    List<CurvePoint> curve) {

  /** This result as a project keeps it, without desks or duties, given the scorer's verdict. */
  public Run toRun(
      String name, Problem problem, Settings settings, boolean feasible, long penalty) {
    return new Run(
        name,
        Instant.now(),
        settings,
        problem.fingerprint(),
        timetable.withSeats(Map.of()).withDuties(List.of()),
        feasible,
        penalty,
        seconds,
        iterations,
        phases,
        curve);
  }
}
