package org.examwright.solver.move;

import java.util.stream.IntStream;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.State;

/**
 * Chooses the unit that a move starts from. Accepted moves take most of the time, and a unit that
 * can go anywhere gains nothing by going, so the turns go to units that find it hard to move and
 * that matter at this temperature.
 */
final class UnitSelector {
  private static final int CARDS_PER_UNIT = 8;

  /** A unit whose moves are always accepted gets one turn in so many. */
  private static final double RESTLESSNESS = 40;

  /** A unit gets all its turns once its stake is this many times the temperature. */
  private static final double FULL_STAKE = 20;

  private static final float MEMORY = 0.9f;

  private final State state;
  private final Dice dice;
  private final double[] stake;
  private final float[] tried;
  private final float[] accepted;
  private final double[] turns;
  private final int[] deck;
  private final int[] troubled;
  private int deckSize;
  private int troubledCount;
  private int last;

  UnitSelector(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    int units = state.instance().units().count();
    stake = IntStream.range(0, units).mapToDouble(state.instance()::stake).toArray();
    tried = new float[units];
    accepted = new float[units];
    turns = new double[units];
    deck = new int[units * CARDS_PER_UNIT + 1];
    troubled = new int[units];
    refocus(0);
  }

  /**
   * Half the turns go to units that break a rule or have been moved from their start, while there
   * are any.
   */
  int next() {
    last =
        troubledCount > 0 && dice.below(2) == 0
            ? troubled[dice.below(troubledCount)]
            : deck[dice.below(deckSize)];
    tried[last]++;
    return last;
  }

  void lastWasAccepted() {
    accepted[last]++;
  }

  void refocus(double temperature) {
    double all = 0;
    for (int unit = 0; unit < turns.length; unit++) {
      double weight =
          temperature == 0 ? 1 : Math.min(1, (stake[unit] + 1) / (FULL_STAKE * temperature));
      turns[unit] = weight / (1 + RESTLESSNESS * accepted[unit] / (tried[unit] + 1));
      all += turns[unit];
      tried[unit] *= MEMORY;
      accepted[unit] *= MEMORY;
    }
    deckSize = 0;
    double owed = dice.fraction();
    for (int unit = 0; unit < turns.length; unit++) {
      for (owed += turns[unit] / all * CARDS_PER_UNIT * turns.length; owed >= 1; owed--) {
        deck[deckSize++] = unit;
      }
    }
    troubledCount = 0;
    if (state.clashes() > 0 || state.faults() > 0 || state.rooms().displaced() > 0) {
      for (int unit = 0; unit < turns.length; unit++) {
        if (isTroubled(unit)) {
          troubled[troubledCount++] = unit;
        }
      }
    }
  }

  private boolean isTroubled(int unit) {
    int period = state.period(unit);
    return state.tables().shared(unit)[period] > 0
        || state.tables().costs(unit)[period] + state.savable(unit) >= Costs.CLASH / 2
        || state.rooms().isDisplaced(state.instance().units().lead(unit));
  }
}
