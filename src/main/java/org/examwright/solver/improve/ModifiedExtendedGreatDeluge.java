package org.examwright.solver.improve;

import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * MEGD, the paper's Fig. 3. {@link #allowance} is its test of a neighbour and {@link #moved} the
 * rest of its loop. With a decay rate set it runs as printed; without, the first fall is at its
 * {@link Pace}, and later ones fit the budget.
 */
final class ModifiedExtendedGreatDeluge implements Acceptance {
  /** Of the budget. A reset undoes more than a reheat of EGD, and is seldom won back. */
  private static final double FIRST_FALL = 0.96;

  private final boolean paced;
  private final double upper;
  private final double lower;
  private final long plateau;
  private final Pace pace;
  private @Nullable Descent descent;
  private double progress;
  private double decay;
  private double level;
  private double idle = 1;
  private double lowerBound;
  private long lastValue = -1;
  private long equalValues;
  private long best;

  ModifiedExtendedGreatDeluge(Settings settings, int units, Temperatures range, long penalty) {
    pace = new Pace(range, FIRST_FALL);
    paced = !settings.parameters().containsKey(Parameter.MEGD_DECAY);
    decay = settings.parameter(Parameter.MEGD_DECAY, 1);
    upper = settings.parameter(Parameter.MEGD_UPPER, 1.08);
    lower = settings.parameter(Parameter.MEGD_LOWER, 0.92);
    plateau = (long) settings.parameter(Parameter.MEGD_PLATEAU, 40.0 * units);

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
    level = paced && descent == null ? pace.lowered(level, current) : level * decay;
    if (paced && !pace.isOver()) {
      return;
    }
    if (equalValues >= plateau && (descent == null || level < current)) {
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
      descent = Descent.of(level, best, progress);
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
    pace.advance(progress);
    if (descent != null) {
      level =
          descent.level() * StrictMath.pow(descent.aim() / descent.level(), descent.part(progress));
    }
  }

  @Override
  public double control() {
    return level;
  }

  @Override
  public double temperature() {
    return paced && descent == null ? pace.headroom() : 0;
  }
}
