package org.examwright.solver.state;

import java.util.Arrays;

/**
 * Each unit's period, and what it would cost and clash with in every other. Only moves that are
 * accepted update the tables, so pricing a move is a few look-ups.
 */
public final class PeriodTables {
  private static final int LONG_TRADE = 4;

  private final ConflictGraph graph;
  private final Proximity proximity;
  private final Overruns overruns;
  private final int[] periods;
  private final long[][] cost;
  private final int[][] shared;
  private final long[][] members;
  private final int[] nowhere;
  private final int[] changedPeriods;
  private final long[] changes;

  // During a long trade: its two periods, and by unit the net number of its students whose other
  // exams have gone from the first to the second.
  private int first = Units.NONE;
  private int second;
  private final int[] crossed;
  private final int[] touched;
  private final int[] touchedStudents;

  private long total;
  private long clashes;

  PeriodTables(Instance instance) {
    int units = instance.units().count();
    graph = instance.graph();
    proximity = instance.proximity();
    overruns = instance.overruns();
    periods = new int[units];
    Arrays.fill(periods, Units.NONE);
    cost = new long[units][];
    Arrays.setAll(cost, unit -> instance.domains().costs(unit).clone());
    shared = new int[units][instance.periodCount()];
    members = new long[instance.periodCount()][(units + 63) / 64];
    crossed = new int[units];
    touched = new int[units];
    touchedStudents = new int[units];
    nowhere = new int[instance.periodCount()];
    changedPeriods = new int[instance.periodCount()];
    changes = new long[instance.periodCount()];
  }

  /** Each unit's period, or {@link Units#NONE}. Only {@link State} writes to it. */
  public int[] periods() {
    return periods;
  }

  /** By period, the unit's cost there with the others where they are. */
  public long[] costs(int unit) {
    return cost[unit];
  }

  /** By period, the students that the unit shares with those there. */
  public int[] shared(int unit) {
    return shared[unit];
  }

  /** The students who would clash if the unit were in the period, there or by an overrun. */
  public long clashes(int unit, int period) {
    return shared[unit][period] + Costs.clashesIn(cost[unit][period]);
  }

  /** Lists the unit's neighbours that are in the period, and returns how many they are. */
  public int neighboursIn(int unit, int period, int[] found) {
    return graph.neighboursAmong(unit, members[period], found);
  }

  /** Appends the units in the period, and returns the new length. */
  public int unitsIn(int period, int[] found, int length) {
    int size = length;
    for (int word = 0; word < members[period].length; word++) {
      for (long bits = members[period][word]; bits != 0; bits &= bits - 1) {
        found[size++] = (word << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return size;
  }

  /**
   * One unit's part in the price of a trade between two periods in which all its neighbours there
   * take part too.
   */
  public long tradePrice(int unit, int from, int to) {
    // They keep their distances from each other, which the table does not know.
    return cost[unit][to]
        - cost[unit][from]
        + (long) proximity.from(from)[to] * (shared[unit][to] - shared[unit][from]);
  }

  long total() {
    return total;
  }

  long clashes() {
    return clashes;
  }

  /** Either period may be {@link Units#NONE}. */
  void move(int unit, int from, int to) {
    if (from == to) {
      return;
    }
    if (from != Units.NONE) {
      count(unit, from, -1);
    }
    if (to != Units.NONE) {
      count(unit, to, 1);
    }
    int[] neighbours = graph.neighbours(unit);
    int[] students = graph.shared(unit);
    if (first == Units.NONE) {
      update(neighbours, students, neighbours.length, from, to);
    } else {
      int sign = from == first ? 1 : -1;
      for (int i = 0; i < neighbours.length; i++) {
        crossed[neighbours[i]] += sign * students[i];
      }
    }
    if (overruns.touch(unit)) {
      overruns.move(unit, from, to, cost);
    }
    periods[unit] = to;
  }

  /**
   * Comes before the moves of a shift. The units of a long trade between two periods have many
   * neighbours in common, whose rows are then written once, at the {@link #end}.
   */
  void begin(Shift shift) {
    if (shift.size() < LONG_TRADE) {
      return;
    }
    int from = periods[shift.unit(0)];
    int to = shift.target(0);
    int visits = 0;
    for (int i = 0; i < shift.size(); i++) {
      int own = periods[shift.unit(i)];
      if ((own != from && own != to) || own + shift.target(i) != from + to) {
        return;
      }
      visits += graph.neighbours(shift.unit(i)).length;
    }
    if (2 * visits > periods.length) {
      first = from;
      second = to;
    }
  }

  void end() {
    if (first == Units.NONE) {
      return;
    }
    int count = 0;
    for (int unit = 0; unit < crossed.length; unit++) {
      touched[count] = unit;
      touchedStudents[count] = crossed[unit];
      count += crossed[unit] != 0 ? 1 : 0;
    }
    Arrays.fill(crossed, 0);
    update(touched, touchedStudents, count, first, second);
    first = Units.NONE;
  }

  /** So many students of each of these units have had another exam moved. */
  private void update(int[] units, int[] students, int count, int from, int to) {
    int changed = listChanges(from, to);
    // Accepted moves spend most of their time here, so one walk serves both tables.
    for (int i = 0; i < count; i++) {
      int weight = students[i];
      int[] met = shared[units[i]];
      if (from != Units.NONE) {
        met[from] -= weight;
      }
      if (to != Units.NONE) {
        met[to] += weight;
      }
      long[] row = cost[units[i]];
      for (int j = 0; j < changed; j++) {
        row[changedPeriods[j]] += weight * changes[j];
      }
    }
  }

  private void count(int unit, int period, int sign) {
    if (crossed[unit] != 0) {
      long students = (long) sign * crossed[unit];
      total += students * (proximity.from(second)[period] - proximity.from(first)[period]);
      clashes += period == second ? students : -students;
    }
    total += sign * cost[unit][period];
    clashes += (long) sign * shared[unit][period];
    members[period][unit >> 6] ^= 1L << unit;
  }

  /** Most periods are far from both ends of a move, and their costs do not change. */
  private int listChanges(int from, int to) {
    int[] before = from == Units.NONE ? nowhere : proximity.from(from);
    int[] after = to == Units.NONE ? nowhere : proximity.from(to);
    int changed = 0;
    for (int period = 0; period < before.length; period++) {
      int change = after[period] - before[period];
      changedPeriods[changed] = period;
      changes[changed] = change;
      changed += change != 0 ? 1 : 0;
    }
    return changed;
  }
}
