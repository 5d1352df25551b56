package org.examwright.solver.preprocess.temporal;

import java.util.Arrays;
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
    PeriodIndex season = new PeriodIndex(problem.withNow(null));
    BitSet every = BitSets.first(season.periods());
    BitSet[] allowed = new BitSet[problem.exams().size()];
    for (int exam = 0; exam < allowed.length; exam++) {
      BitSet open = season.openTo(problem.exams().get(exam).id());
      allowed[exam] = (BitSet) (open.isEmpty() ? every : open).clone();
    }
    List<Clause> onTime = Clause.stated(problem);
    // What has begun may have broken any rule, so nothing follows from it for another exam.
    BitSet past =
        BitSets.where(
            season.periods(), period -> problem.isPast(problem.periods().get(period).startsAt()));
    onTime.removeIf(
        clause -> clause.kind().concernsRooms() || (!past.isEmpty() && clause.exams().size() > 1));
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
    Arrays.stream(allowed).forEach(own -> own.or(past));
    return allowed;
  }
}
