package org.examwright.solver.improve;

import org.examwright.model.Parameter;
import org.examwright.model.Settings;

/**
 * MEGD, the paper's Fig. 3. {@link #allowance} is its test of a neighbour and {@link #moved} the
 * rest of its loop. With a decay rate set it runs as printed; without, {@link #advance} sets the
 * pace by the budget.
 */
final class ModifiedExtendedGreatDeluge implements Acceptance {
  private final boolean paced;
  private final double upper;
  private final double lower;
  private final long plateau;
  private Descent descent;
  private double progress;
  private double decay;
  private double level;
  private double idle = 1;
  private double lowerBound;
  private long lastValue = -1;
  private long equalValues;
  private long best;

  ModifiedExtendedGreatDeluge(Settings settings, int units, long penalty) {
    paced = !settings.parameters().containsKey(Parameter.MEGD_DECAY);
    decay = settings.parameter(Parameter.MEGD_DECAY, 1);
    upper = settings.parameter(Parameter.MEGD_UPPER, 1.08);
    lower = settings.parameter(Parameter.MEGD_LOWER, 0.92);
    plateau = (long) settings.parameter(Parameter.MEGD_PLATEAU, 40.0 * units);
    descent = Descent.survey(penalty);
    level = penalty;
    best = penalty;
    lowerBound = lower * lower;
  }

  @Override
  public long allowance(long current) {
    return Math.max(0, (long) level - current);
  }

  @Override
  public void moved(boolean accepted, long current, long bestSoFar) {
    if (accepted) {
      equalValues = current == lastValue ? equalValues + 1 : 1;
      lastValue = current;
    }
    if (bestSoFar < best && idle > 1) {
      // As printed the idle count never falls, and the level runs away.
      setIdle(1);
    }
    best = bestSoFar;
    level *= decay;
    if (paced && descent.isSurveying(progress)) {
      return;
    }
    if (equalValues >= plateau && (!paced || level < current)) {
      // The text halves the rate of decay here; the figure does not.
      decay = 1 - (1 - decay) / 2;
      reset(0.5);
    } else if (level <= lowerBound * best) {
      reset(1);
    }
  }

  private void reset(double idleness) {
    setIdle(idle + idleness);
    level = StrictMath.pow(upper, idle) * best;
    equalValues = 0;
    if (paced) {
      descent = descent.next(level, best, progress);
      level = descent.level();
    }
  }

  private void setIdle(double count) {
    idle = count;
    lowerBound = StrictMath.pow(lower, idle + 1);
  }

  /** The same geometric fall, reckoned by the budget rather than by a rate per move. */
  @Override
  public void advance(double progress, long current, long best) {
    this.progress = progress;
    if (paced) {
      level =
          descent.level() * StrictMath.pow(descent.aim() / descent.level(), descent.part(progress));
    }
  }

  @Override
  public double control() {
    return level;
  }
}
