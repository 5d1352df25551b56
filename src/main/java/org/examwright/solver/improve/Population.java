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

  /** Times the cube of the units: beyond so many moves, a run is split between timetables. */
  private static final double ENOUGH_MOVES = 1.0 / 15;

  private static final double FEWEST_MOVES_A_UNIT = 2_000;
  private static final int MOST_TIMETABLES = 24;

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
    inState = worker.takeTeamsBest();
    List<Individual> timetables = List.of(new Individual(inState, List.of()));
    Stretch shares = new Stretch(budget.share(), until);
    long usedBefore = budget.used();
    search.begin(idleMoves);
    // A climb is soon over, and its end says all.
    int legs = acceptance instanceof HillClimbing ? 1 : LEGS;
    for (int i = 0; i < legs; i++) {
      Stretch leg = Stretch.slice(i, legs);
      List<Individual> individuals =
          worker.sitsOut() ? List.of() : takeTurns(timetables, acceptance, leg, shares.within(leg));
      double moves = (budget.used() - usedBefore) / leg.to();
      // A deluge's level belongs to one timetable's history; a temperature suits any.
      int wanted =
          acceptance instanceof Annealing ? affordable(moves, state.instance().units().count()) : 1;
      timetables = worker.team().meet(worker.member(), individuals, wanted);
    }
    worker.takeTeamsBest();
    search.note(acceptance.control());
  }

  private void load(Snapshot timetable) {
    if (!timetable.equals(inState)) {
      state.restore(timetable);
      inState = timetable;
    }
  }

  private List<Individual> takeTurns(
      List<Individual> timetables, Acceptance acceptance, Stretch leg, Stretch shares) {
    long started = System.nanoTime();
    List<Individual> individuals = new ArrayList<>();
    for (Individual individual : timetables) {
      load(individual.timetable());
      Stretch turn = shares.within(Stretch.slice(individuals.size(), timetables.size()));
      double standing = search.run(acceptance, leg, turn);
      inState = state.snapshot();
      individuals.add(individual.after(inState, standing));
    }
    WarmUp.countSince(started);
    return individuals;
  }

  /**
   * How many timetables a thread keeps, when the whole method has so many moves. A small problem's
   * anneals soon stop gaining from length, and differ much by luck. A large one's luck evens out.
   */
  static int affordable(double moves, int units) {
    double enough = Math.max(ENOUGH_MOVES * units * units, FEWEST_MOVES_A_UNIT) * units;
    return (int) Math.max(1, Math.min(MOST_TIMETABLES, Math.round(Math.sqrt(moves / enough))));
  }
}
