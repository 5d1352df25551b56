package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.examwright.solver.analysis.ExamNeeds.RoomNeed;
import org.examwright.solver.preprocess.temporal.PeriodIndex;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.sets.BitSets;

/** Proves subproblems impossible, and says why in as few exams and rules as it can. */
final class Prover {
  private static final long STEPS = 40_000_000;
  private static final long STEPS_PER_PROOF = 500_000;
  private static final long STEPS_PER_EXPLANATION = 10_000_000;

  private final Problem problem;
  private final Timetable timetable;
  private final GeneralRules general;
  private final StepLimit work = new StepLimit(STEPS);
  private final Map<String, ExamNeeds> needs = new HashMap<>();
  private final Map<List<String>, BitSet> suiting = new HashMap<>();
  private final Map<BitSet, BitSet> onSameCampuses = new HashMap<>();

  Prover(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
    general = new GeneralRules(new PeriodIndex(problem), problem.rules());
  }

  /** All the problem's. */
  GeneralRules general() {
    return general;
  }

  ExamNeeds needs(String exam) {
    return needs.computeIfAbsent(
        exam, id -> new ExamNeeds(problem, problem.exam(id), timetable, this::suiting));
  }

  private BitSet suiting(List<String> wanted) {
    return suiting.computeIfAbsent(wanted, added -> roomsWhere(room -> room.suits(wanted)));
  }

  /** Every room on a campus that has one of these. */
  BitSet onSameCampuses(BitSet rooms) {
    return onSameCampuses.computeIfAbsent(
        rooms,
        added -> {
          Set<String> campuses = new HashSet<>();
          rooms.stream().forEach(room -> campuses.add(problem.rooms().get(room).campus()));
          return roomsWhere(room -> campuses.contains(room.campus()));
        });
  }

  BitSet roomsWhere(Predicate<Room> test) {
    return BitSets.where(problem.rooms().size(), room -> test.test(problem.rooms().get(room)));
  }

  /** For each kind of student that two exams share, what they need in the one and in the other. */
  List<List<RoomNeed>> sharedNeeds(String one, String other) {
    ExamNeeds first = needs(one);
    ExamNeeds second = needs(other);
    List<List<RoomNeed>> shared = new ArrayList<>();
    first
        .unusual()
        .forEach(
            (student, need) -> {
              if (second.unusual().containsKey(student)) {
                shared.add(List.of(need, second.needOf(student)));
              }
            });
    if (problem.enrolments().sharedCount(problem.examPosition(one), problem.examPosition(other))
        > shared.size()) {
      shared.add(List.of(first.usual(), second.usual()));
    }
    return shared;
  }

  List<String> sittingBoth(List<String> students, String one, String other) {
    return students.stream()
        .filter(
            student ->
                problem.exam(one).students().contains(student)
                    && problem.exam(other).students().contains(student))
        .toList();
  }

  Possibilities possibilities(Subproblem part, StepLimit allowance) {
    return new Possibilities(this, part, allowance);
  }

  boolean isImpossible(Subproblem part) {
    return isImpossible(part, work);
  }

  private boolean isImpossible(Subproblem part, StepLimit allowance) {
    Possibilities left = possibilities(part, allowance.atMost(STEPS_PER_PROOF));
    return left.roomsAreImpossible() || left.countingSeats().periodsAreImpossible();
  }

  /** The smallest part of an impossible subproblem that is still impossible. */
  Subproblem core(Subproblem impossible) {
    StepLimit allowance = work.atMost(STEPS_PER_EXPLANATION);
    return impossible.smallest(part -> isImpossible(part, allowance), allowance);
  }

  /**
   * Some exams, with only the clauses and rules of the whole that a claim about them needs.
   *
   * @param claim true of the whole's possibilities
   */
  Subproblem grounds(Subproblem whole, List<String> exams, Predicate<Possibilities> claim) {
    StepLimit allowance = work.atMost(STEPS_PER_EXPLANATION);
    Subproblem lean =
        whole
            .around(exams)
            .withFewestRules(
                part -> claim.test(possibilities(part, allowance).countingSeats()), allowance);
    return Subproblem.including(exams, lean.clauses(), lean.general());
  }

  /** Puts an impossible subproblem into words. */
  Obstacle describe(Subproblem core) {
    return new ProofWords(this, core).obstacle(possibilities(core, new StepLimit(STEPS_PER_PROOF)));
  }
}
