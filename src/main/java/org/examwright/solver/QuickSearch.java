package org.examwright.solver;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.solver.construct.Construction;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.improve.Chain;
import org.examwright.solver.improve.Team;
import org.examwright.solver.improve.Worker;
import org.examwright.solver.preprocess.ConflictWeights;
import org.examwright.solver.preprocess.temporal.PeriodNarrowing;
import org.examwright.solver.state.Best;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.SearchProblem;
import org.examwright.solver.state.State;

/** The three phases of the method, on every thread. It knows exams by their head counts. */
final class QuickSearch {
  /** The share of the time after which conflict weighting stops early. */
  private static final double WEIGHTING_SHARE = 0.1;

  private static final int FEW_CLASHES = 20;
  private static final double ROOMY = 0.3;

  private final SearchProblem given;
  private final Settings settings;
  private final MethodOptions options;
  private final Crew crew;
  private final Team team;
  private final int[] order;
  private final List<Worker> workers;
  private final List<Construction> constructions;

  /** Does the pre-processing. */
  QuickSearch(SearchProblem given, Settings settings, Crew crew, Dice dice) {
    this.given = given;
    this.settings = settings;
    this.crew = crew;
    options = MethodOptions.of(settings);
    Budget budget = crew.budget();
    List<BitSet> narrowed =
        options.pathConsistency()
            ? List.of(PeriodNarrowing.allowedPeriods(given.problem(), budget::isStopped))
            : List.of();
    Instance instance = new Instance(given, narrowed);
    order =
        ConflictWeights.order(
            instance,
            options.weighting(),
            (int) settings.parameter(Parameter.WEIGHTING_CYCLES, 8),
            dice,
            () -> budget.timeShare() > WEIGHTING_SHARE);
    team = new Team(crew.budgets().size());
    long[] seeds = crew.budgets().stream().mapToLong(each -> dice.next()).toArray();
    // Each thread makes its own state and dice, so that two never write to one cache line.
    workers =
        crew.together(
            member ->
                new Worker(
                    member,
                    team,
                    new State(instance),
                    new Dice(seeds[member]),
                    crew.budgets().get(member),
                    crew.traces().get(member)));
    constructions = workers.stream().map(this::construction).toList();
  }

  /** The exams in which this search would see a fault, if all were where they start. */
  Set<String> suspects() {
    return Construction.offenders(new State(workers.get(0).state().instance()), order);
  }

  /** Returns whether some thread has a timetable in which it sees no fault that could be mended. */
  boolean construct() {
    return onEach(worker -> constructions.get(worker.member()).run()).contains(true);
  }

  /** Goes on with a construction that has left clashes. */
  void reduceClashes() {
    onEach(worker -> constructions.get(worker.member()).reduceClashes());
  }

  private Construction construction(Worker worker) {
    return new Construction(
        worker.state(), settings, worker.dice(), worker.budget(), worker.trace(), order);
  }

  /**
   * @param warm whether the timetable is an officer's, which may be good already
   * @param until the share of the budget at which to end
   */
  void improve(boolean warm, double until) {
    onEach(
        worker -> {
          new Chain(worker, settings, options.moves()).run(warm, until);
          return true;
        });
  }

  private List<Boolean> onEach(Predicate<Worker> part) {
    return crew.together(
        member -> {
          try {
            return part.test(workers.get(member));
          } catch (RuntimeException | Error e) {
            disband();
            throw e;
          }
        });
  }

  /** After a stop, the meetings that remain would only keep the caller waiting. */
  void disband() {
    team.disband();
  }

  Best best() {
    return workers.stream()
        .map(worker -> worker.state().best())
        .min(Comparator.comparingLong(Best::merit))
        .orElseThrow();
  }

  /** It may not fit the problem. */
  Timetable timetable() {
    return given.restored(best().snapshot());
  }

  /** The share of the exams for which it may have been more cautious than the rules are. */
  double caution() {
    return best().snapshot().shareUncertain();
  }

  /**
   * Whether all that is wrong is many clashes in a season with seats to spare and one sitting an
   * exam. No other division of the exams would help then.
   */
  boolean lacksOnlyPeriods() {
    Instance instance = workers.get(0).state().instance();
    return best().faults() == 0
        && best().clashes() > FEW_CLASHES
        && instance.fullness() < ROOMY
        && instance.problem().exams().stream().allMatch(exam -> exam.sittings() == 1);
  }

  /** As the first thread had it a moment ago. */
  Optional<Timetable> shown() {
    return crew.traces().get(0).shown().map(given::restored);
  }
}
