package org.examwright.solver;

import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.solver.sittings.PlanCost;
import org.examwright.solver.sittings.SittingSearch;
import org.examwright.solver.state.ChangePrice;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best of a run's timetables, by the plain scorer, and never one worse than the start.
 */
final class Judge {
  /** Nothing is worked out until it is asked for, since most runs have only one. */
  private final class Entry {
    final Timetable timetable;
    private @Nullable Score score;
    private @Nullable PlanCost cost;

    Entry(Timetable timetable) {
      this.timetable = timetable;
    }

    Score score() {
      score = score == null ? Scorer.score(problem, timetable) : score;
      return score;
    }

    PlanCost cost() {
      cost = cost == null ? SittingSearch.costOf(problem, timetable, price) : cost;
      return cost;
    }
  }

  private final Problem problem;
  private final ChangePrice price;
  private final Entry start;
  private Entry best;
  private Entry latest;
  private Entry previous;

  /** The start must fit the problem. */
  Judge(Problem problem, Timetable start, ChangePrice price) {
    this.problem = problem;
    this.price = price;
    this.start = new Entry(start);
    best = this.start;
    latest = best;
    previous = best;
  }

  /** Returns it fitted to the problem. */
  Timetable offer(Timetable found) {
    previous = latest;
    latest = new Entry(found.fittedTo(problem));
    if (movesFewEnough(latest.timetable) && isBetter(latest)) {
      best = latest;
    }
    return latest.timetable;
  }

  private boolean movesFewEnough(Timetable timetable) {
    return !price.limitsMoves() || price.moved(timetable, problem) <= price.mostMoved();
  }

  private boolean isBetter(Entry entry) {
    int placed = entry.timetable.placements().size() - best.timetable.placements().size();
    if (placed != 0 || entry.timetable.equals(best.timetable)) {
      return placed > 0;
    }
    int faults = Score.FEWEST_FAULTS.compare(entry.score(), best.score());
    if (faults != 0) {
      return faults < 0;
    }
    int order =
        price.change() == Settings.Change.FREELY
            ? Score.BEST_FIRST.compare(entry.score(), best.score())
            : 0;
    if (order != 0) {
      return order < 0;
    }
    // A tidier division must not outweigh a whole run's work on the penalty.
    long excess =
        entry.cost().excessOver(best.cost(), PlanCost.Tier.FAULTS, PlanCost.Tier.SECOND_SITTINGS);
    if (excess == 0) {
      excess = entry.cost().of(PlanCost.Tier.PENALTY) - best.cost().of(PlanCost.Tier.PENALTY);
    }
    return excess == 0 ? entry.cost().compareTo(best.cost()) < 0 && best != start : excess < 0;
  }

  Timetable best() {
    return best.timetable;
  }

  long bestPenalty() {
    return best.score().penalty();
  }

  boolean hasScoredBest() {
    return best.score != null;
  }

  boolean isFeasible(Timetable timetable) {
    return timetable.placements().size() == problem.exams().size()
        && entry(timetable).score().feasible();
  }

  boolean hasFewerFaults(Timetable one, Timetable other) {
    return Score.FEWEST_FAULTS.compare(entry(one).score(), entry(other).score()) < 0;
  }

  PlanCost costOf(Timetable timetable) {
    return entry(timetable).cost();
  }

  private Entry entry(Timetable timetable) {
    return Stream.of(latest, previous, best, start)
        .filter(known -> known.timetable.equals(timetable))
        .findFirst()
        .orElseGet(() -> new Entry(timetable));
  }
}
