package org.examwright.solver.improve;

import org.examwright.model.Parameter;
import org.examwright.model.Settings;

/**
 * EGD, after McCollum and others (2009): accepts any timetable under a level that falls linearly.
 * After a wait without improvement the level is raised, and falls again in less time.
 */
final class ExtendedGreatDeluge implements Acceptance {
  private final double wait;
  private final double reheat;
  private Descent descent;
  private double level;
  private long lowest = Long.MAX_VALUE;
  private double improvedAt;

  ExtendedGreatDeluge(Settings settings, long penalty) {
    wait = settings.parameter(Parameter.EGD_WAIT, 0.02);
    reheat = settings.parameter(Parameter.EGD_REHEAT, 1.02);
    descent = Descent.survey(penalty);
  }

  @Override
  public void advance(double progress, long current, long best) {
    // While the penalty keeps under the level, it is the level that holds it up, and that is no
    // wait.
    if (current < lowest || current <= level) {
      lowest = current;
      improvedAt = progress;
    }
    if (progress - improvedAt > wait || descent.part(progress) > 1.5) {
      descent = descent.next(reheat * best, best, progress);
      improvedAt = progress;
    }
    level =
        Math.max(0, descent.level() + (descent.aim() - descent.level()) * descent.part(progress));
  }

  @Override
  public long allowance(long current) {
    return Math.max(0, (long) level - current);
  }

  @Override
  public double control() {
    return level;
  }
}
