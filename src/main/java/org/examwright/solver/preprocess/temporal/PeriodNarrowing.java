package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.examwright.model.Problem;
import org.examwright.solver.sets.BitSets;

/**
 * Narrows each exam's periods before search. Bounds are carried along the stated rules until
 * nothing changes, which enforces every rule that they imply without listing the pairs.
 */
public final class PeriodNarrowing {
  private PeriodNarrowing() {}

  /**
   * For each exam position, the positions of the periods left by its length and by the must-rules
   * on time. No period that a feasible timetable uses is removed.
   *
   * <p>Where that would leave an exam no period, it and the exams that rules tie to it keep every
   * period. Clashes remove nothing: when some cannot be avoided, the solver chooses which.
   */
  public static BitSet[] allowedPeriods(Problem problem) {
    return allowedPeriods(problem, () -> false);
  }

  /** Once stopped, it returns at once with periods that it might yet have removed. */
  public static BitSet[] allowedPeriods(Problem problem, BooleanSupplier stopped) {
    PeriodIndex season = new PeriodIndex(problem);
    BitSet every = BitSets.first(season.periods());
    BitSet[] allowed = new BitSet[problem.exams().size()];
    for (int exam = 0; exam < allowed.length; exam++) {
      BitSet longEnough = season.longEnoughFor(problem.exams().get(exam).id());
      allowed[exam] = (BitSet) (longEnough.isEmpty() ? every : longEnough).clone();
    }
    List<Clause> onTime = new ArrayList<>(Clause.of(problem.rules()));
    onTime.removeIf(clause -> clause.kind().concernsRooms());
    for (List<Clause> component : TiedExams.components(onTime)) {
      if (stopped.getAsBoolean()) {
        break;
      }
      List<String> exams = Clause.examsOf(component);
      PeriodDomains domains =
          new PeriodDomains(
              season,
              exams,
              component,
              clause -> Clauses.minutes(problem, clause),
              new StepLimit(0));
      boolean possible = domains.narrow(stopped);
      for (String exam : exams) {
        allowed[problem.examPosition(exam)] =
            possible ? domains.periodsOf(exam) : (BitSet) every.clone();
      }
    }
    return allowed;
  }
}
