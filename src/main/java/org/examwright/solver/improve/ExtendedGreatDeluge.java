package org.examwright.solver.improve;

import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * EGD, after McCollum and others (2009): accepts any timetable under a level that falls. After a
 * wait without improvement the level is raised, and falls again, linearly and in less time.
 */
final class ExtendedGreatDeluge implements Acceptance {
  /** Of the budget. The rest is for reheats. */
  private static final double FIRST_FALL = 0.9;

  private final double wait;
  private final double reheat;
  private final Pace pace;
  private @Nullable Descent descent;
  private double level;
  private long lowest = Long.MAX_VALUE;
  private double improvedAt;

  ExtendedGreatDeluge(Settings settings, Temperatures range, long penalty) {
    pace = new Pace(range, FIRST_FALL);
    wait = settings.parameter(Parameter.EGD_WAIT, 0.02);
    reheat = settings.parameter(Parameter.EGD_REHEAT, 1.02);
    level = penalty + 1;
  }

  @Override
  public void advance(double progress, long current, long best) {
    pace.advance(progress);
    // While the level is being led down or the penalty keeps under it, there is no wait.
    if (current < lowest || (descent == null ? !pace.isOver() : current <= level)) {
      lowest = current;
      improvedAt = progress;
    }
    if (progress - improvedAt > wait || (descent != null && descent.part(progress) > 1.5)) {
      descent = Descent.of(reheat * best, best, progress);
      improvedAt = progress;
    }
    if (descent != null) {
      level =
          Math.max(0, descent.level() + (descent.aim() - descent.level()) * descent.part(progress));
    }
  }

  @Override
  public long allowance(long current) {
    return Math.max(0, (long) level - current);
  }

  @Override
  public void moved(boolean accepted, long current, long best) {
    if (descent == null) {
      level = pace.lowered(level, current);
    }
  }

  @Override
  public double control() {
    return level;
  }

  @Override
  public double temperature() {
    return descent == null ? pace.headroom() : 0;
  }
}
