package org.examwright.solver.improve;

import java.util.ArrayList;
import java.util.List;
import org.examwright.solver.control.Budget;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of the population. A method is run in legs; in each, the thread's timetables
 * take turns, and then the {@link Team} meets.
 */
final class Population {
  private static final int LEGS = 40;

  /**
   * Beyond this many moves a unit, a longer run is split between more moves and more timetables.
   */
  private static final double ENOUGH_MOVES = 50_000;

  private static final int MOST_TIMETABLES = 8;

  private final Worker worker;
  private final State state;
  private final Budget budget;
  private final LocalSearch search;
  private @Nullable Snapshot inState;

  Population(Worker worker, LocalSearch search) {
    this.worker = worker;
    this.search = search;
    state = worker.state();
    budget = worker.budget();
  }

  /**
   * Runs one method from the team's best, until this share of the budget is used or the penalty has
   * not changed for so many moves, and ends at the team's best.
   */
  void improve(Acceptance acceptance, double until, long idleMoves) {
    List<Individual> timetables = List.of(new Individual(takeTeamsBest(), List.of()));
    Span shares = new Span(budget.share(), until);
    search.begin(idleMoves);
    // A climb is soon over, and its end says all.
    int legs = acceptance instanceof HillClimbing ? 1 : LEGS;
    for (int i = 0; i < legs; i++) {
      Span leg = Span.slice(i, legs);
      long usedBefore = budget.used();
      List<Individual> individuals =
          sitsOut() ? List.of() : takeTurns(timetables, acceptance, leg, shares.within(leg));
      double movesEach =
          (budget.used() - usedBefore) / leg.length() / state.instance().units().count();
      // A deluge's level belongs to one timetable's history; a temperature suits any.
      int wanted = acceptance instanceof Annealing ? affordable(movesEach) : 1;
      timetables = worker.team().meet(worker.member(), individuals, wanted);
    }
    takeTeamsBest();
    worker.trace().note(state.penalty(), state.best().penalty(), acceptance.control());
  }

  /** Never in a run that counts its moves, which must come out the same in any process. */
  private boolean sitsOut() {
    return worker.member() > 0 && !budget.countsMoves() && !WarmUp.isOver();
  }

  private Snapshot takeTeamsBest() {
    state.restore(state.best().snapshot());
    inState = state.snapshot();
    Snapshot agreed =
        worker
            .team()
            .agree(worker.member(), new Individual(inState, List.of((double) state.merit())));
    load(agreed);
    return agreed;
  }

  private void load(Snapshot timetable) {
    if (!timetable.equals(inState)) {
      state.restore(timetable);
      inState = timetable;
    }
  }

  private List<Individual> takeTurns(
      List<Individual> timetables, Acceptance acceptance, Span leg, Span shares) {
    long started = System.nanoTime();
    List<Individual> individuals = new ArrayList<>();
    for (Individual individual : timetables) {
      load(individual.timetable());
      Span turn = shares.within(Span.slice(individuals.size(), timetables.size()));
      double standing = search.run(acceptance, leg, turn);
      inState = state.snapshot();
      individuals.add(individual.after(inState, standing));
    }
    WarmUp.countSince(started);
    return individuals;
  }

  /** How many timetables a thread keeps, when the whole method has so many moves a unit. */
  static int affordable(double movesEach) {
    return (int) Math.max(1, Math.min(MOST_TIMETABLES, Math.sqrt(movesEach / ENOUGH_MOVES)));
  }
}
