package org.examwright.solver.sittings;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.ChangePrice;

/**
 * A local search over who sits where and when. It first mends what is at fault, and then lowers
 * what is left of the {@link PlanCost}: change, second sittings, divisions and the penalty.
 */
public final class SittingSearch {
  /** The temperature of mending, in faults. */
  private static final double MENDING_HEAT = 0.35;

  /** How many further moves may put right the faults that one has made. */
  private static final int FOLLOW_UPS = 3;

  /** Steps without a new best, after which mending goes back to that. */
  private static final int MENDING_ROUND = 4000;

  private static final int DIVISIONS_TRIED = 20;

  /** Steps without a gain after which one last fault is given up. More faults get fewer. */
  private static final int MENDING_PATIENCE = 12_000;

  private static final int IMPROVING_ROUND = 40;
  private static final int PATIENCE_AN_EXAM = 100;

  private final SittingPlan plan;
  private final Timetable stored;
  private final Dice dice;
  private final LongConsumer charge;
  private final PlanMoves moves;
  private PlanCost best;
  private long charged;
  private Consumer<PlanCost> watcher = cost -> {};

  /**
   * @param timetable it must fit the problem
   * @param charge is told of the moves that are made
   */
  public SittingSearch(
      Problem problem, Timetable timetable, ChangePrice price, Dice dice, LongConsumer charge) {
    this.dice = dice;
    this.charge = charge;
    stored = timetable;
    plan = PlanReader.read(problem, timetable, price);
    moves = new PlanMoves(plan, dice);
    best = plan.cost();
  }

  /** What the timetable costs as it is. It must fit the problem. */
  public static PlanCost costOf(Problem problem, Timetable timetable, ChangePrice price) {
    return PlanReader.read(problem, timetable, price).cost();
  }

  /** Is told the best cost after each step. */
  public void watch(Consumer<PlanCost> next) {
    watcher = next;
  }

  public PlanCost cost() {
    return best;
  }

  /** The best so far. Only those who have not moved have desks. */
  public Timetable timetable() {
    backToBest();
    return PlanWriter.write(plan, stored);
  }

  /** Places the unplaced exams, largest first, unless the time is over. */
  public void place(BooleanSupplier over) {
    plan.exams.stream()
        .filter(exam -> !exam.isPlaced())
        .sorted(Comparator.comparingInt(exam -> -exam.candidates.size()))
        .takeWhile(exam -> !over.getAsBoolean())
        .forEach(moves::place);
    plan.keep();
    best = plan.cost();
  }

  /** Places every exam of an empty plan, each in as few sittings and halls as it finds. */
  public void divide(BooleanSupplier over) {
    for (PlannedExam exam : plan.exams) {
      moves.place(exam);
      plan.keep();
      best = plan.cost();
      for (int i = 0; i < DIVISIONS_TRIED && exam.isPlaced() && !over.getAsBoolean(); i++) {
        moves.divideAfresh(exam);
        endStep();
        backToBest();
      }
    }
  }

  /** One pass of the plainest remedies, in which no exam changes period. It is quick. */
  public void patch(BooleanSupplier over) {
    for (Part part : List.copyOf(plan.faulty)) {
      for (boolean gained = true; gained && part.faultyAt != Part.SOUND && !over.getAsBoolean(); ) {
        gained =
            takeBestOf(
                part instanceof Diary diary
                    ? diary.troubled().stream().<Runnable>map(one -> () -> moves.replace(one))
                    : part.suspects().stream()
                        .distinct()
                        .<Runnable>map(exam -> () -> moves.refill(exam)));
      }
    }
  }

  private boolean takeBestOf(Stream<Runnable> remedies) {
    Runnable chosen = null;
    PlanCost least = best;
    for (Runnable remedy : remedies.toList()) {
      remedy.run();
      PlanCost cost = plan.cost();
      plan.rollBack(0);
      if (cost.faults() < best.faults() && cost.compareTo(least) < 0) {
        least = cost;
        chosen = remedy;
      }
    }
    if (chosen != null) {
      chosen.run();
    }
    boolean gained = endStep();
    backToBest();
    return gained;
  }

  /** Goes on until no must is broken, the time is over, or it stops gaining. */
  public void mend(BooleanSupplier over) {
    long stalled = 0;
    int idle = 0;
    while (best.faults() > 0
        && stalled < MENDING_PATIENCE / Math.sqrt((double) plan.faulty.size())
        && !over.getAsBoolean()) {
      long fewest = best.faults();
      PlanCost before = plan.cost();
      int mark = plan.mark();
      attack(moves.pick(plan.faulty));
      PlanCost after = followUp(before);
      if (after.excessOver(before, PlanCost.Tier.FORBIDDEN, PlanCost.Tier.FORBIDDEN) > 0
          || after.faults() - before.faults() > MENDING_HEAT * dice.exponential()
          || (after.faults() == before.faults() && !isTolerable(after, before))) {
        plan.rollBack(mark);
      }
      idle = endStep() ? 0 : idle + 1;
      stalled = best.faults() < fewest ? 0 : stalled + 1;
      if (idle >= MENDING_ROUND) {
        idle = 0;
        backToBest();
      }
    }
    backToBest();
  }

  /** Where change has a price, a move that mends nothing may add only a little of it. */
  private boolean isTolerable(PlanCost after, PlanCost before) {
    return after.excessOver(before, PlanCost.Tier.MOVED_EXAMS, PlanCost.Tier.NEW_ROOMS) <= 0
        || dice.below(10) == 0;
  }

  private void attack(Part part) {
    List<Candidate> troubled = part instanceof Diary diary ? diary.troubled() : List.of();
    if (!troubled.isEmpty() && dice.below(5) == 0) {
      moves.replace(moves.pick(troubled));
    } else {
      moves.change(moves.pick(part.suspects()));
    }
  }

  /** A move that only passes a fault on may be the first of a chain that ends well. */
  private PlanCost followUp(PlanCost before) {
    PlanCost cost = plan.cost();
    for (int i = 0; i < FOLLOW_UPS && cost.faults() > before.faults(); i++) {
      int mark = plan.mark();
      // The newest faults are last.
      attack(plan.faulty.get(plan.faulty.size() - 1 - dice.below(Math.min(3, plan.faulty.size()))));
      if (plan.cost().excessOver(cost, PlanCost.Tier.FORBIDDEN, PlanCost.Tier.FAULTS) >= 0) {
        plan.rollBack(mark);
      }
      cost = plan.cost();
    }
    return cost;
  }

  /**
   * Lowers the rest of the cost without adding a fault, until the time is over or it stops gaining.
   *
   * @param polishing whether exams that cost nothing but penalty are tried too
   */
  public void improve(BooleanSupplier over, boolean polishing) {
    List<PlannedExam> all =
        plan.exams.stream().filter(exam -> exam.isPlaced() && !exam.isOver()).toList();
    List<PlannedExam> costly = List.of();
    long idle = 0;
    for (long step = 0; !over.getAsBoolean(); step++) {
      if (step % IMPROVING_ROUND == 0) {
        if (idle >= IMPROVING_ROUND) {
          backToBest();
        }
        costly = all.stream().filter(this::isCostly).toList();
      }
      int worthTrying = polishing ? all.size() : costly.size();
      if (idle >= (long) PATIENCE_AN_EXAM * worthTrying) {
        break;
      }
      boolean any = costly.isEmpty() || (polishing && dice.below(2) == 0);
      tryToImprove(moves.pick(any ? all : costly));
      idle = endStep() ? 0 : idle + 1;
    }
    backToBest();
  }

  /** An exam that is split because it must be is no concern of a run that is to change little. */
  private boolean isCostly(PlannedExam exam) {
    if (exam.changePrice.anchors()) {
      return exam.candidates.stream()
          .anyMatch(one -> !one.isAt(one.promised == null ? one.stored : one.promised));
    }
    return exam.cost.hasAny(PlanCost.Tier.SECOND_SITTINGS, PlanCost.Tier.DIVISIONS);
  }

  private void tryToImprove(PlannedExam exam) {
    PlanCost before = plan.cost();
    int mark = plan.mark();
    List<Candidate> second =
        exam.cost.of(PlanCost.Tier.SECOND_SITTINGS) == 0
            ? List.of()
            : exam.candidates.stream().filter(one -> exam.isSecond(one.time)).toList();
    if (!second.isEmpty() && dice.below(3) == 0) {
      moves.replace(moves.pick(second));
    } else {
      moves.change(exam);
    }
    PlanCost after = followUp(before);
    if (after.excessOver(before, PlanCost.Tier.FORBIDDEN, PlanCost.Tier.FAULTS) > 0
        || after.excessOver(before, PlanCost.Tier.FAULTS, PlanCost.Tier.PENALTY)
            > dice.exponential()) {
      plan.rollBack(mark);
    }
  }

  /** Pays for the moves made, and returns whether the plan is the best yet. */
  private boolean endStep() {
    charge.accept(Math.max(1, moves.work() - charged));
    charged = moves.work();
    PlanCost cost = plan.cost();
    boolean better = cost.compareTo(best) < 0;
    if (better) {
      best = cost;
      plan.keep();
    }
    watcher.accept(best);
    return better;
  }

  private void backToBest() {
    plan.rollBack(0);
    plan.cost();
  }
}
