package org.examwright.model;

import java.util.List;
import java.util.function.Consumer;

/**
 * What the institution dislikes, and how much.
 *
 * @param twoInARow per student with exams in adjacent periods of one day
 * @param twoInADay per student with exams further apart on one day
 * @param mixedDurations per extra exam length in a room and period
 * @param splitRooms per extra room, and again per extra building, that an exam takes
 * @param limits "no k exams in h hours"
 * @param roomsOpened per room and start at which it holds anyone
 * @param duties per invigilator that an opened room needs
 */
public record Weights(
    int twoInARow,
    int twoInADay,
    Spread spread,
    int mixedDurations,
    FrontLoad frontLoad,
    int splitRooms,
    List<HardshipLimit> limits,
    int roomsOpened,
    int duties) {
  /** Back to back is worst, then two in a day, then adjacent days. Rooms are free. */
  public static final Weights DEFAULT =
      new Weights(
          50, 10, new Spread(1, SpreadUnit.DAYS, 1), 2, new FrontLoad(0, 0, 0), 10, List.of());

  /** For a new or imported project: students come first, then few rooms and duties. */
  public static final Weights NEW_PROJECT = DEFAULT.withRoomsOpened(15).withDuties(10);

  /** What the distance between two exams is counted in. */
  public enum SpreadUnit {
    PERIODS,
    DAYS
  }

  /**
   * Costs {@code weight} per student with two exams at most {@code length} apart.
   *
   * @param fades whether that cost doubles with each step closer
   */
  public record Spread(int length, SpreadUnit unit, int weight, boolean fades) {
    private static final int LONGEST_FADE = 10;

    public Spread(int length, SpreadUnit unit, int weight) {
      this(length, unit, weight, false);
    }

    /** The cost of one student's two exams, so many periods and days apart. */
    public int cost(int periods, long days) {
      long spare = length - (unit == SpreadUnit.DAYS ? days : periods);
      return spare < 0 ? 0 : weight << (fades ? (int) spare : 0);
    }

    public Spread {
      Limits.requireBetween(length, 0, fades ? LONGEST_FADE : Limits.WEIGHT, "The spread's length");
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
    Limits.requireBetween(twoInADay, 0, Limits.WEIGHT, "The weight of the same day with a gap");
    Limits.requireBetween(mixedDurations, 0, Limits.WEIGHT, "The weight of mixed durations");
    Limits.requireBetween(splitRooms, 0, Limits.WEIGHT, "The weight of a split");
    Limits.requireBetween(roomsOpened, 0, Limits.WEIGHT, "The weight of a room opened");
    Limits.requireBetween(duties, 0, Limits.WEIGHT, "The weight of a duty");
    limits = List.copyOf(limits);
  }

  public Weights(
      int twoInARow,
      int twoInADay,
      Spread spread,
      int mixedDurations,
      FrontLoad frontLoad,
      int splitRooms,
      List<HardshipLimit> limits) {
    this(twoInARow, twoInADay, spread, mixedDurations, frontLoad, splitRooms, limits, 0, 0);
  }

  public Weights withTwoInARow(int next) {
    return edited(fields -> fields.twoInARow = next);
  }

  public Weights withTwoInADay(int next) {
    return edited(fields -> fields.twoInADay = next);
  }

  public Weights withSpread(Spread next) {
    return edited(fields -> fields.spread = next);
  }

  public Weights withMixedDurations(int next) {
    return edited(fields -> fields.mixedDurations = next);
  }

  public Weights withFrontLoad(FrontLoad next) {
    return edited(fields -> fields.frontLoad = next);
  }

  public Weights withSplitRooms(int next) {
    return edited(fields -> fields.splitRooms = next);
  }

  public Weights withLimits(List<HardshipLimit> next) {
    return edited(fields -> fields.limits = next);
  }

  public Weights withRoomsOpened(int next) {
    return edited(fields -> fields.roomsOpened = next);
  }

  public Weights withDuties(int next) {
    return edited(fields -> fields.duties = next);
  }

  /** A copy of the components, to change before a new record is made of them. */
  private final class Fields {
    int twoInARow = Weights.this.twoInARow;
    int twoInADay = Weights.this.twoInADay;
    Spread spread = Weights.this.spread;
    int mixedDurations = Weights.this.mixedDurations;
    FrontLoad frontLoad = Weights.this.frontLoad;
    int splitRooms = Weights.this.splitRooms;
    List<HardshipLimit> limits = Weights.this.limits;
    int roomsOpened = Weights.this.roomsOpened;
    int duties = Weights.this.duties;
  }

  private Weights edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    edit.accept(next);
    return new Weights(
        next.twoInARow,
        next.twoInADay,
        next.spread,
        next.mixedDurations,
        next.frontLoad,
        next.splitRooms,
        next.limits,
        next.roomsOpened,
        next.duties);
  }
}
