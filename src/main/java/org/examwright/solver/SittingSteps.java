package org.examwright.solver;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.examwright.model.CurvePoint;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.model.Timetable;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.sittings.PlanCost;
import org.examwright.solver.sittings.SittingSearch;
import org.examwright.solver.state.ChangePrice;

/** The turns that the {@link SittingSearch} takes in a run, each within its part of the budget. */
final class SittingSteps {

  /**
   * A small season gets so many moves however short its time, which a busy computer may not give.
   */
  private static final long GRACE_MOVES = 10_000;

  /** After a stop, plain remedies such as second sittings may still take so long. */
  private static final double SECONDS_AFTER_STOP = 0.4;

  private final Problem problem;
  private final ChangePrice price;
  private final Crew crew;
  private final Budget budget;
  private final Dice dice;

  SittingSteps(Problem problem, ChangePrice price, Crew crew, Dice dice) {
    this.problem = problem;
    // A limit on moved exams is no licence to move people.
    this.price =
        price.limitsMoves() && price.change() == Settings.Change.FREELY
            ? price.sparing(problem)
            : price;
    this.crew = crew;
    this.dice = dice;
    budget = crew.budget();
  }

  /** False for a benchmark that leaves nothing to decide but each exam's period and room. */
  boolean apply() {
    return problem.byClock()
        || problem.splitting()
        || problem.policies().has(RuleKind.SECOND_SITTINGS);
  }

  /**
   * Divides and places the unplaced exams that may have several sittings, for the quick search. It
   * is part of pre-processing, which counts no moves.
   */
  Timetable draft(Timetable from, double part) {
    List<Exam> wanted =
        problem.exams().stream()
            .filter(exam -> exam.sittings() > 1 && from.placementOf(exam.id()).isEmpty())
            .toList();
    if (!problem.byClock() || wanted.isEmpty()) {
      return from;
    }
    // The quick search moves them among the others anyway, and a large season takes long to read.
    SittingSearch search =
        new SittingSearch(problem.withExams(wanted), Timetable.EMPTY, price, dice, moves -> {});
    search.divide(over(part));
    return from.with(search.timetable().placements()).fittedTo(problem);
  }

  Timetable mend(Timetable from, double part) {
    return step(from, over(part), false);
  }

  /** Uses what is left of the budget. */
  Timetable finish(Timetable from, boolean polishing) {
    return step(from, over(1), polishing && !price.onlyNeeded());
  }

  private Timetable step(Timetable from, BooleanSupplier over, boolean polishing) {
    Stage stage = price.onlyNeeded() ? Stage.REPAIR : Stage.SITTINGS;
    crew.traces().forEach(Trace::endPreprocessing);
    crew.traces().forEach(trace -> trace.begin(stage));
    SittingSearch search =
        new SittingSearch(problem, from.fittedTo(problem), price, dice, crew::charge);
    search.watch(this::note);
    BooleanSupplier longStopped = longStopped();
    search.place(longStopped);
    search.patch(longStopped);
    search.mend(over);
    search.improve(over, polishing);
    note(search.cost());
    crew.traces().forEach(trace -> trace.end(search.cost().of(PlanCost.Tier.PENALTY)));

    return search.timetable();
  }

  private BooleanSupplier over(double part) {
    double until = budget.after(part);
    long grace = problem.exams().size() > Budget.FEW_EXAMS ? 0 : crew.used() + GRACE_MOVES;
    return () ->
        budget.isStopped() || (crew.used() < grace ? budget.moveShare() : budget.share()) >= until;
  }

  private BooleanSupplier longStopped() {
    double[] running = {budget.elapsed()};
    return () -> {
      running[0] = budget.isStopped() ? running[0] : budget.elapsed();
      return budget.elapsed() - running[0] > SECONDS_AFTER_STOP;
    };
  }

  private void note(PlanCost cost) {
    long penalty = cost.of(PlanCost.Tier.PENALTY);
    long faults = cost.of(PlanCost.Tier.FAULTS);
    CurvePoint.Quantity quantity = faults > 0 ? CurvePoint.Quantity.FAULTS : price.quantity();
    long amount =
        switch (quantity) {
          case FAULTS -> faults;
          case MOVED_EXAMS -> cost.of(PlanCost.Tier.MOVED_EXAMS);
          case MOVED_CANDIDATES -> cost.of(PlanCost.Tier.NEW_TIMES);
          default -> penalty;
        };
    crew.traces().forEach(trace -> trace.note(quantity, amount, amount, 0, penalty));
  }
}
