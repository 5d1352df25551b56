package org.examwright.solver.improve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.solver.state.Snapshot;

/**
 * One timetable of the population.
 *
 * @param standings how it and its forebears did in the last few legs, oldest first; lower is better
 */
record Individual(Snapshot timetable, List<Double> standings) {
  /** The legs that a lead must last. */
  private static final int MEMORY = 3;

  /** How many times its own wavering a lead must be. */
  private static final double STEADINESS = 2;

  /** The same line of descent, a leg later. */
  Individual after(Snapshot next, double standing) {
    Stream<Double> recent = standings.stream().skip(Math.max(0, standings.size() + 1 - MEMORY));
    return new Individual(next, Stream.concat(recent, Stream.of(standing)).toList());
  }

  double standing() {
    return standings.get(standings.size() - 1);
  }

  /**
   * While timetables are hot, the lead changes hands by chance and says nothing of how they will
   * end. One that holds steady comes from exams that have settled, and will last.
   */
  boolean trailsSteadily(Individual leader) {
    if (standings.size() < MEMORY) {
      return false;
    }
    double[] gaps =
        IntStream.range(0, MEMORY)
            .mapToDouble(leg -> standings.get(leg) - leader.standings.get(leg))
            .toArray();
    double mean = Arrays.stream(gaps).average().orElseThrow();
    double squares = Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
    return mean > STEADINESS * Math.sqrt(squares / (MEMORY - 1));
  }
}
