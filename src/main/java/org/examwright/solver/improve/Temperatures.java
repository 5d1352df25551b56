package org.examwright.solver.improve;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Parameter;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Settings;
import org.examwright.model.Weights;
import org.examwright.solver.state.Instance;

/** Where annealing starts and ends, in units of penalty. */
record Temperatures(double start, double end) {
  private static final double START_PER_STAKE = 0.5;
  private static final double STAKE_QUANTILE = 0.95;
  private static final double END_PER_WEIGHT = 0.3;

  /**
   * Hot enough to move all but the weightiest exams, and cold enough to refuse the smallest
   * penalty.
   */
  static Temperatures of(Instance instance, Settings settings) {
    double[] stakes =
        IntStream.range(0, instance.units().count())
            .mapToDouble(instance::stake)
            .sorted()
            .toArray();
    double end =
        settings.parameter(
            Parameter.END_TEMPERATURE, END_PER_WEIGHT * smallestWeight(instance.problem()));
    double start =
        Math.max(START_PER_STAKE * stakes[(int) (STAKE_QUANTILE * stakes.length)], 10 * end);
    start = settings.parameter(Parameter.START_TEMPERATURE, start);
    return new Temperatures(start, Math.min(start, end));
  }

  private static int smallestWeight(Problem problem) {
    Weights weights = problem.weights();
    return Stream.of(
            IntStream.of(
                weights.twoInARow(),
                weights.twoInADay(),
                weights.spread().weight(),
                weights.mixedDurations(),
                weights.frontLoad().weight()),
            problem.rooms().stream().mapToInt(Room::penalty),
            problem.periods().stream().mapToInt(Period::penalty))
        .flatMapToInt(some -> some)
        .filter(weight -> weight > 0)
        .min()
        .orElse(1);
  }

  /** Falling geometrically as the progress goes from 0 to 1. */
  double at(double progress) {
    return start * StrictMath.pow(end / start, progress);
  }

  /** The colder part of the range: enough to polish a good timetable without melting it. */
  Temperatures polishing() {
    return new Temperatures(end * StrictMath.pow(start / end, 0.4), end);
  }
}
