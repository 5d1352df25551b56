package org.examwright.model;

import java.util.List;

/**
 * What the institution dislikes, and how much.
 *
 * @param twoInARow per student with exams in adjacent periods of one day
 * @param twoInADay per student with exams further apart on one day
 * @param mixedDurations per extra exam length in a room and period
 * @param splitRooms per extra room, and again per extra building, that an exam takes
 * @param limits "no k exams in h hours"
 */
public record Weights(
    int twoInARow,
    int twoInADay,
    Spread spread,
    int mixedDurations,
    FrontLoad frontLoad,
    int splitRooms,
    List<HardshipLimit> limits) {

  /**
   * For a new or imported project: back to back is worst, then two in a day, then adjacent days.
   */
  public static final Weights DEFAULT =
      new Weights(
          50, 10, new Spread(1, SpreadUnit.DAYS, 1), 2, new FrontLoad(0, 0, 0), 10, List.of());

  /** What the distance between two exams is counted in. */
  public enum SpreadUnit {
    PERIODS,
    DAYS
  }

  /** Costs {@code weight} per student with two exams at most {@code length} apart. */
  public record Spread(int length, SpreadUnit unit, int weight) {
    public Spread {
      Limits.requireBetween(length, 0, Limits.WEIGHT, "The spread's length");
      Limits.requireBetween(weight, 0, Limits.WEIGHT, "The spread's weight");
    }
  }

  /** Costs {@code weight} for each of the largest {@code exams} in the last {@code periods}. */
  public record FrontLoad(int exams, int periods, int weight) {
    public FrontLoad {
      Limits.requireBetween(exams, 0, Limits.WEIGHT, "The number of large exams");
      Limits.requireBetween(periods, 0, Limits.WEIGHT, "The number of late periods");
      Limits.requireBetween(weight, 0, Limits.WEIGHT, "The weight of a late large exam");
    }
  }

  public Weights {
    Limits.requireBetween(twoInARow, 0, Limits.WEIGHT, "The weight of two in a row");
    Limits.requireBetween(twoInADay, 0, Limits.WEIGHT, "The weight of two in a day");
    Limits.requireBetween(mixedDurations, 0, Limits.WEIGHT, "The weight of mixed durations");
    Limits.requireBetween(splitRooms, 0, Limits.WEIGHT, "The weight of a split");
    limits = List.copyOf(limits);
  }

  public Weights withLimits(List<HardshipLimit> limits) {
    return new Weights(twoInARow, twoInADay, spread, mixedDurations, frontLoad, splitRooms, limits);
  }
}
