package org.examwright.solver.construct;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.examwright.model.CurvePoint;
import org.examwright.model.Exam;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * The construction phase: from whatever is given to a complete timetable, feasible if one can be
 * found.
 */
public final class Construction {
  /**
   * The shares of the budget after which tabu search gives up: when it is getting nowhere, and in
   * any case.
   */
  private static final double PATIENCE = 0.1;

  private static final double DEADLINE = 0.6;

  /** The part of the budget then left that goes to finding a smaller repair. */
  private static final double MENDING = 0.5;

  private static final int REPAIR_TRIES = 200;
  private static final int FEW = 10;
  private static final int GRACE_STEPS = 500;

  private final State state;
  private final Settings settings;
  private final Dice dice;
  private final Budget budget;
  private final Trace trace;
  private final int[] order;
  private final GreedyPlacement greedy;
  private long forcedClashes;
  private long forcedFaults;

  /**
   * @param order the units, hardest first
   */
  public Construction(
      State state, Settings settings, Dice dice, Budget budget, Trace trace, int[] order) {
    this.state = state;
    this.settings = settings;
    this.dice = dice;
    this.budget = budget;
    this.trace = trace;
    this.order = order;
    greedy = new GreedyPlacement(state);
  }

  /** The ids of the exams that break a must where they start. The state must be empty. */
  public static Set<String> offenders(State state, int[] order) {
    Arrays.stream(order).forEach(new GreedyPlacement(state)::placeAsAtStart);
    Set<String> exams = new HashSet<>();
    ViolationRemoval removal = new ViolationRemoval(state, new Dice(0));
    List<Exam> all = state.instance().problem().exams();
    for (int exam = 0; exam < all.size() && state.clashes() + state.faults() > 0; exam++) {
      if (removal.offences(state.instance().units().of(exam)) > 0) {
        exams.add(all.get(exam).id());
      }
    }
    return exams;
  }

  /**
   * Leaves the state at its best, and returns whether that breaks no must that pins do not force. A
   * large season that is stopped is left incomplete.
   */
  public boolean run() {
    Units units = state.instance().units();
    boolean repair = state.instance().price().onlyNeeded();
    trace.begin(repair ? Stage.REPAIR : Stage.CONSTRUCTION);
    Arrays.stream(order).filter(units::isPinned).forEach(greedy::placeAsAtStart);
    forcedClashes = state.clashes();
    forcedFaults = state.faults();
    Arrays.stream(order).filter(unit -> !units.isPinned(unit)).forEach(greedy::placeAsAtStart);
    note(state.unplaced());
    if (!isFeasible()) {
      state.withoutSoftLimits(() -> complete(repair));
    }
    trace.end(state.plainPenalty());
    return isFeasible();
  }

  private void complete(boolean repair) {
    Snapshot start = state.snapshot();
    if (state.instance().price().limitsMoves()) {
      // Mending may move too many, so first make sure of a timetable that moves none.
      greedy.placeTheRest(order, this::isAbandoned);
    }
    double until = budget.after(MENDING);
    int tries = state.instance().anchored() ? REPAIR_TRIES : 1;
    do {
      state.restore(start);
      build();
    } while (--tries > 0 && budget.share() < until);
    if (state.best().isWhole()) {
      state.restore(state.best().snapshot());
      note(0);
      if (!repair) {
        new ClashReduction(state, dice, forcedClashes).tryBriefly(budget, trace);
      }
    }
  }

  /** Goes on after {@link #run}, for most of the budget, unless the clashes are gone before. */
  public boolean reduceClashes() {
    if (state.best().isWhole() && !state.instance().price().onlyNeeded()) {
      trace.begin(Stage.CONSTRUCTION);
      note(0);
      state.withoutSoftLimits(
          () -> new ClashReduction(state, dice, forcedClashes).tryAtLength(budget, trace));
      trace.end(state.plainPenalty());
    }
    return isFeasible();
  }

  private void note(int fewest) {
    trace.note(CurvePoint.Quantity.UNPLACED, state.unplaced(), fewest, 0, state.plainPenalty());
  }

  private boolean isFeasible() {
    return state.unplaced() == 0
        && state.clashes() <= forcedClashes
        && state.faults() <= forcedFaults;
  }

  private boolean isFew() {
    return state.instance().problem().exams().size() <= Budget.FEW_EXAMS;
  }

  private boolean isAbandoned() {
    return budget.isStopped() && !isFew();
  }

  private void build() {
    new ViolationRemoval(state, dice).unplace();
    TabuSearch search = new TabuSearch(state, dice, memory(), order);
    Snapshot fullest = null;
    int fewest = state.unplaced();
    long stalled = 0;
    for (long steps = 0; !search.isDone() && !givesUp(steps, stalled, fewest); steps++) {
      if (steps % 16 == 0) {
        note(fewest);
        trace.showIfWanted(state::snapshot);
      }
      // Copying at every new low would make the first pass quadratic; only a stall needs a way
      // back.
      if (fullest == null && stalled >= 50) {
        fullest = state.snapshot();
      }
      search.step();
      budget.charge(1);
      stalled = state.unplaced() < fewest ? 0 : stalled + 1;
      fullest = stalled > 0 ? fullest : null;
      fewest = Math.min(fewest, state.unplaced());
    }
    if (fullest != null && !search.isDone()) {
      state.restore(fullest);
    }
    greedy.placeTheRest(order, this::isAbandoned);
  }

  private boolean givesUp(long steps, long stalled, int fewest) {
    // A busy computer may give a short run no time at all, and a small season needs only a moment.
    double time = isFew() && steps < GRACE_STEPS && !budget.isStopped() ? 0 : budget.timeShare();
    // Patience is for the last few exams: with many left, there is no feasible timetable near.
    boolean stuck = stalled > 5000 + 10L * order.length;
    boolean farOff = stalled > 2L * order.length + 2000 && fewest > FEW;
    return time >= 1
        || (time > DEADLINE && steps > 2L * order.length)
        || (stuck && budget.share() > PATIENCE)
        || farOff;
  }

  private Memory memory() {
    return switch (settings.construction()) {
      case DICTIONARY ->
          new ConflictsDictionary((long) settings.parameter(Parameter.ITERATION_DISTANCE, 50_000));
      case TABU ->
          new TabuList(state.instance(), (int) settings.parameter(Parameter.TABU_TENURE, 20), dice);
    };
  }
}
