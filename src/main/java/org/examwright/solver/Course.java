package org.examwright.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.examwright.model.Booking;
import org.examwright.model.Phase;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.sittings.PlanCost;
import org.examwright.solver.state.ChangePrice;
import org.examwright.solver.state.SearchProblem;
import org.jspecify.annotations.Nullable;

/**
 * The order of a run's steps. The {@link QuickSearch} does most of the work. The {@link
 * SittingSearch} goes first where change has a price, comes between where construction fails, and
 * goes last where the quick search may be wrong or too cautious. The {@link Judge} picks the
 * result.
 */
final class Course {
  // Parts of the budget that is left.
  private static final double DRAFTING = 0.05;
  private static final double MENDING = 0.5;
  private static final double MENDING_FEW = 0.8;
  private static final double MENDING_FIRST = 0.15;
  private static final double KEPT_TO_SPARE_PEOPLE = 0.5;

  // Kept back for the last step, in a small season and in a large one.
  private static final double MOST_KEPT_BACK = 0.2;

  private static final double LEAST_KEPT_BACK = 0.02;

  /**
   * Where the search is cautious about fewer of a large season's exams, reading the plan costs more
   * than it gains.
   */
  private static final double NEGLIGIBLE_CAUTION = 0.05;

  private final Problem problem;
  private final Timetable start;
  private final Settings settings;
  private final ChangePrice price;
  private final Crew crew;
  private final CompletableFuture<Void> stopped;
  private final Dice dice;
  private final Judge judge;
  private final SittingSteps sittings;
  private volatile @Nullable QuickSearch search;

  /** The start must fit the problem. */
  Course(
      Problem problem,
      Timetable start,
      Settings settings,
      Promises promises,
      Crew crew,
      CompletableFuture<Void> stopped) {
    this.problem = problem;
    this.start = start;
    this.settings = settings;
    this.crew = crew;
    this.stopped = stopped;
    price = ChangePrice.of(problem, start, settings, promises);
    dice = new Dice(settings.seed());
    judge = new Judge(problem, settings.start() == Settings.Start.FRESH ? kept() : start, price);
    sittings = new SittingSteps(problem, price, crew, new Dice(~settings.seed()));
  }

  /** What a fresh start keeps: pins and the past. */
  private Timetable kept() {
    Map<String, Placement> kept = new HashMap<>(start.placements());
    kept.entrySet()
        .removeIf(
            placed ->
                start.pinOf(placed.getKey()).isEmpty()
                    && !SearchProblem.mustStay(placed.getValue(), problem)
                    && placed.getValue().bookings().stream().noneMatch(Booking::pinned));
    return start.withPlacements(kept);
  }

  Result run() {
    Timetable from = judge.best();
    boolean warm = 2 * from.placements().size() > problem.exams().size();
    if (warm
        && price.anchors()
        && sittings.apply()
        && !needsNothing(from, PlanCost.Tier.NEW_ROOMS)) {
      judge.offer(sittings.mend(from, price.onlyNeeded() ? MENDING : MENDING_FIRST));
      from = price.fewestExams() ? from : judge.best();
    }
    // The quick search is no better at sparing rooms, so it is asked only to spare times.
    if (!(price.onlyNeeded() && needsNothing(judge.best(), PlanCost.Tier.NEW_TIMES))) {
      search(from, warm);
    }
    Timetable best =
        stopped.isDone() && judge.best().placements().size() < start.placements().size()
            ? start
            : judge.best();
    RunHistory history = new RunHistory(crew.traces());
    List<Phase> phases =
        price.anchors() || judge.hasScoredBest()
            ? history.phasesEndingAt(judge.bestPenalty())
            : history.phases();

    return new Result(seated(best), crew.budget().elapsed(), crew.used(), phases, history.curve());
  }

  /** Desks come last, and a benchmark has none. Whoever is where they were keeps theirs. */
  private Timetable seated(Timetable found) {
    if (!problem.byClock()) {
      return found;
    }
    if (!start.isSeated() || found.equals(start)) {
      return found.seated(problem);
    }
    List<Promises> had = List.of(Promises.of(Sittings.of(problem, start)), price.promises());
    return Promises.keepingDesks(had, found, problem).seated(problem);
  }

  /** Whether it is feasible and, where change must be needed, has none down to this tier. */
  private boolean needsNothing(Timetable timetable, PlanCost.Tier last) {
    return judge.isFeasible(timetable)
        && !(price.onlyNeeded() && judge.costOf(timetable).hasAny(PlanCost.Tier.MOVED_EXAMS, last));
  }

  private void search(Timetable from, boolean warm) {
    QuickSearch quick = prepared(from, judge.isFeasible(from), price.anchors());
    if (quick == null) {
      return;
    }
    boolean clean = quick.construct();
    if (!clean
        && sittings.apply()
        && !price.anchors()
        && !stopped.isDone()
        && !quick.lacksOnlyPeriods()) {
      Timetable built = judge.offer(quick.timetable());

      Timetable mended = judge.offer(sittings.mend(built, isSmall() ? MENDING_FEW : MENDING));
      if (isBetterStart(mended, built, quick)) {
        QuickSearch next = prepared(mended, true, true);
        if (next == null) {
          return;
        }
        quick = next;
        clean = quick.construct();
      }
    }
    if (!clean) {
      quick.reduceClashes();
    }
    if (quick.best().isWhole()) {
      improve(quick, warm);
    }
  }

  /**
   * The quick search is better at removing clashes, and so the second sittings that stand for them.
   */
  private boolean isBetterStart(Timetable mended, Timetable built, QuickSearch quick) {
    PlanCost cost = judge.costOf(mended);
    long left = cost.of(PlanCost.Tier.FAULTS) + cost.of(PlanCost.Tier.SECOND_SITTINGS);
    boolean fewerFaults = judge.hasFewerFaults(mended, built);
    return left == 0
        || (quick.best().faults() > 0
            ? fewerFaults || judge.isFeasible(mended)
            : fewerFaults && 2 * left <= quick.best().clashes());
  }

  private void improve(QuickSearch quick, boolean warm) {
    quick.improve(warm, crew.budget().after(1 - keptBack(quick)));

    Timetable found = judge.offer(quick.timetable());
    boolean polishing = isWorthPolishing(quick);
    // Where the quick search is exact, a large season is spared the scorer.
    boolean trusted = quick.best().isClean() && quick.caution() == 0 && !price.anchors();
    if (mayGoLast(quick)
        && (price.onlyNeeded() || polishing || !(trusted || judge.isFeasible(found)))) {
      judge.offer(sittings.finish(found, polishing));
    }
  }

  private boolean isWorthPolishing(QuickSearch quick) {
    return quick.caution() > (isSmall() ? 0 : NEGLIGIBLE_CAUTION);
  }

  private boolean isSmall() {
    return problem.exams().size() <= Budget.FEW_EXAMS;
  }

  private boolean mayGoLast(QuickSearch quick) {
    return sittings.apply()
        && (problem.policies().has(RuleKind.SECOND_SITTINGS) || !quick.lacksOnlyPeriods());
  }

  /** The part of the budget that the quick search leaves for the last step. */
  private double keptBack(QuickSearch quick) {
    if (!mayGoLast(quick)) {
      return 0;
    }
    if (price.onlyNeeded()) {
      return KEPT_TO_SPARE_PEOPLE;
    }
    if (quick.best().isClean() && !isWorthPolishing(quick)) {
      return 0;
    }
    double smallness = Math.min(1, (double) Budget.FEW_EXAMS / problem.exams().size());
    return Math.max(LEAST_KEPT_BACK, MOST_KEPT_BACK * smallness);
  }

  /**
   * Returns null if a large season is stopped meanwhile.
   *
   * @param sound whether the quick search could not mend it, so that what it finds at fault is held
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Disbanding cannot fail.
  private @Nullable QuickSearch prepared(Timetable from, boolean sound, boolean keepSeconds) {
    CompletableFuture<QuickSearch> preparing =
        Crew.inBackground(() -> prepare(from, sound, keepSeconds));
    CompletableFuture.anyOf(preparing, stopped).handle((value, failure) -> true).join();
    if (stopped.isDone() && !isSmall()) {
      return null;
    }
    QuickSearch quick = Crew.joined(preparing);
    stopped.thenRun(quick::disband);
    crew.traces().forEach(Trace::endPreprocessing);
    search = quick;
    return quick;
  }

  private QuickSearch prepare(Timetable from, boolean sound, boolean keepSeconds) {
    Timetable drafted = sittings.draft(from, DRAFTING);
    ChangePrice own = price.from(drafted, price.limitsMoves() ? price.moved(from, problem) : 0);
    Function<Set<String>, QuickSearch> holding =
        held ->
            new QuickSearch(
                new SearchProblem(problem, drafted, own, keepSeconds, held), settings, crew, dice);
    QuickSearch first = holding.apply(Set.of());
    // Second sittings that are dropped leave clashes, which are for the search to remove.
    Set<String> suspects =
        sound && (keepSeconds || !hasSeconds(from)) ? first.suspects() : Set.of();
    return suspects.isEmpty() ? first : holding.apply(suspects);
  }

  private boolean hasSeconds(Timetable timetable) {
    return problem.policies().has(RuleKind.SECOND_SITTINGS)
        && Sittings.of(problem, timetable).all().anyMatch(Sitting::isSecond);
  }

  Optional<Timetable> shown() {
    return Optional.ofNullable(search).flatMap(QuickSearch::shown);
  }
}
