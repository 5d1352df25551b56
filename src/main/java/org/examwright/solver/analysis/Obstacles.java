package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TemporalRules;
import org.examwright.solver.preprocess.temporal.TiedExams;

/**
 * Runs the proofs, plainest first, so that each fault is reported once and by its simplest cause.
 */
final class Obstacles {
  private static final int MOST_CONFINED = 40;

  private final Problem problem;
  private final Prover prover;
  private final List<Obstacle> found = new ArrayList<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> unseated = new HashSet<>();

  private Obstacles(Problem problem, Prover prover) {
    this.problem = problem;
    this.prover = prover;
  }

  static List<Obstacle> of(Problem problem, Prover prover, TemporalRules temporal) {
    Obstacles obstacles = new Obstacles(problem, prover);
    obstacles.findWhatIsMissing();
    temporal.contradictions().stream()
        .map(chain -> Contradictions.describe(chain, prover.general()))
        .distinct()
        .forEach(obstacles::add);
    if (!problem.periods().isEmpty()) {
      List<String> placeable = obstacles.placeableExams();
      List<Clause> workable = obstacles.workableClauses();
      obstacles.findShortages(new Subproblem(placeable, workable, prover.general()));
    }
    return obstacles.found;
  }

  private void findWhatIsMissing() {
    if (!problem.exams().isEmpty() && problem.periods().isEmpty()) {
      add(Obstacle.of(Obstacle.Kind.NO_PERIODS, "There are no periods", "Add periods", List.of()));
    }
    if (!problem.rooms().isEmpty()) {
      new UnmetNeeds(problem, prover).find().forEach(this::add);
      unseated.addAll(named);
    } else if (problem.exams().stream().anyMatch(Exam::needsRoom)) {
      add(Obstacle.of(Obstacle.Kind.NO_ROOMS, "There are no rooms", "Add rooms", List.of()));
    }
  }

  /** Reports the exams that would have no place even by themselves, and returns the others. */
  private List<String> placeableExams() {
    int longest = problem.periods().stream().mapToInt(Period::minutes).max().orElseThrow();
    Map<Integer, List<String>> tooLong = new TreeMap<>(Comparator.reverseOrder());
    List<String> placeable = new ArrayList<>();
    for (Exam exam : problem.exams()) {
      Subproblem alone = new Subproblem(List.of(exam.id()), List.of(), prover.general());
      if (exam.minutes() > longest && !problem.policies().mayRunOn(exam)) {
        tooLong.computeIfAbsent(exam.minutes(), minutes -> new ArrayList<>()).add(exam.id());
      } else if (!unseated.contains(exam.id())) {
        if (prover.isImpossible(alone)) {
          add(prover.describe(prover.core(alone)));
        } else {
          placeable.add(exam.id());
        }
      }
    }
    tooLong.forEach((minutes, exams) -> add(tooLong(exams, minutes, longest)));
    return placeable;
  }

  private static Obstacle tooLong(List<String> exams, int minutes, int longest) {
    return Obstacle.of(
        Obstacle.Kind.TOO_LONG,
        Words.exams(exams)
            + (exams.size() == 1 ? " lasts " : " each last ")
            + Words.duration(minutes)
            + ", but the longest period lasts "
            + Words.duration(longest),
        "Make a period at least "
            + Words.duration(minutes)
            + " long, shorten the "
            + (exams.size() == 1 ? "exam" : "exams")
            + ", or add a may-run-on rule",
        exams);
  }

  /**
   * Reports the connected sets of rules that cannot hold, and returns the clauses of the others.
   */
  private List<Clause> workableClauses() {
    List<Clause> workable = new ArrayList<>();
    for (List<Clause> component : TiedExams.components(Clauses.of(problem))) {
      Subproblem part = Subproblem.of(component, prover.general()).withClashes();
      if (part.exams().stream().anyMatch(named::contains)) {
        continue;
      }
      if (prover.isImpossible(part)) {
        add(prover.describe(prover.core(part)));
      } else {
        workable.addAll(component);
      }
    }
    return workable;
  }

  private void findShortages(Subproblem whole) {
    if (whole.exams().isEmpty()) {
      return;
    }
    int before = found.size();
    Possibilities left = prover.possibilities(whole, new StepLimit(0)).countingSeats();
    if (!problem.rooms().isEmpty()) {
      new SeatShortage(prover, whole, /* wholeRooms= */ false)
          .find(left)
          .or(() -> new SeatShortage(prover, whole, /* wholeRooms= */ true).find(left))
          .ifPresent(this::add);
    }
    new PeriodShortage(prover, whole).find(left).forEach(this::add);
    new DayShortage(prover, whole).find(left).forEach(this::add);
    if (found.size() == before) {
      searchTheMostConfined(whole, left);
    }
  }

  /** Counting misses what depends on who is shared, such as extra time and travel. */
  private void searchTheMostConfined(Subproblem whole, Possibilities left) {
    Map<String, Integer> periods = new HashMap<>();
    whole.exams().forEach(exam -> periods.put(exam, left.periodsOf(exam).cardinality()));
    List<String> exams =
        whole.exams().stream()
            .sorted(Comparator.comparing(periods::get))
            .limit(MOST_CONFINED)
            .toList();
    Subproblem part = whole.around(exams).withClashes();
    if (prover.isImpossible(part)) {
      add(prover.describe(prover.core(part)));
    }
  }

  private void add(Obstacle obstacle) {
    found.add(obstacle);
    named.addAll(obstacle.exams());
  }
}
