package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.solver.preprocess.temporal.TemporalRules;
import org.examwright.solver.preprocess.temporal.TiedExams;

/**
 * What can be said about a problem before solving it. Every obstacle is proved; a problem with none
 * may still have no perfect timetable.
 *
 * @param candidates the seats needed in the whole season: enrolments and head counts
 * @param seats the seats that are open, added up over the periods
 * @param density the share of pairs of exams that have a student in common, from 0 to 1
 * @param allImpliedRules false when there were too many implied rules to find them all
 */
public record Analysis(
    int exams,
    int students,
    int enrolments,
    int periods,
    int rooms,
    long candidates,
    long seats,
    double density,
    List<ImpliedRule> impliedRules,
    boolean allImpliedRules,
    List<Obstacle> obstacles) {
  private static final int NEARLY_FULL = 90;

  /**
   * The timetable matters for its pins and for what has begun: give {@link Timetable#EMPTY} when
   * there is none.
   */
  public static Analysis of(Problem problem, Timetable timetable) {
    Problem rest = stillToCome(problem, timetable);
    TemporalRules temporal = TemporalRules.of(rest);
    Prover prover = new Prover(rest, timetable);
    List<Obstacle> obstacles = new ArrayList<>(Obstacles.of(rest, prover, temporal));
    obstacles.addAll(pinConflicts(rest, timetable));
    return new Analysis(
        problem.exams().size(),
        problem.enrolments().students().size(),
        problem.enrolments().count(),
        problem.periods().size(),
        problem.rooms().size(),
        problem.exams().stream().filter(Exam::needsRoom).mapToLong(Exam::size).sum(),
        prover.general().supply().total(),
        densityOf(problem),
        temporal.implied(),
        temporal.complete(),
        List.copyOf(obstacles));
  }

  /**
   * A sentence without its full stop, if the seats are enough but so few that they make it hard.
   */
  public Optional<String> fullness() {
    long percent = seats == 0 ? 0 : 100 * candidates / seats;
    return percent < NEARLY_FULL || candidates > seats
        ? Optional.empty()
        : Optional.of(
            "The season is "
                + percent
                + "% full: its exams need "
                + Words.number(candidates)
                + " of the "
                + Words.count(seats, "seat")
                + " in all its periods, so few ways of sharing out the rooms will do");
  }

  /** The ids of the exams that have no candidate. They take a place, and would be published. */
  public static List<String> satByNobody(Problem problem) {
    return problem.exams().stream().filter(exam -> exam.size() == 0).map(Exam::id).toList();
  }

  /** The pins that cannot all be kept. {@link #obstacles} includes them. */
  public static List<Obstacle> pinConflicts(Problem problem, Timetable timetable) {
    Problem rest = stillToCome(problem, timetable);
    return PinConflicts.of(rest, timetable, new Prover(rest, timetable));
  }

  /** Without the exams that have begun, whose faults no longer count. */
  private static Problem stillToCome(Problem problem, Timetable timetable) {
    Predicate<Exam> begun =
        exam ->
            timetable
                .placementOf(exam.id())
                .filter(
                    at ->
                        problem.hasPeriod(at.period())
                            && problem.isPast(problem.period(at.period()).startsAt()))
                .isPresent();
    return problem.now().isEmpty()
        ? problem
        : problem.withExams(problem.exams().stream().filter(begun.negate()).toList());
  }

  /**
   * Why a rule cannot be added to the problem's own, if it contradicts them. A rule that only wants
   * more periods or seats than there are so far contradicts nothing, and shows as an obstacle.
   */
  public static Optional<Obstacle> contradiction(Problem problem, Rule rule) {
    if (!rule.isMust()) {
      return Optional.empty();
    }
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.add(rule);
    Problem ruled = problem.withNow(null).withRules(rules);
    Prover prover = new Prover(ruled, Timetable.EMPTY);
    List<Clause> refused = TemporalRules.refusal(problem, rule);
    if (!refused.isEmpty()) {
      return Optional.of(Contradictions.describe(refused, prover.general()));
    }
    Set<String> exams = new HashSet<>(rule.exams());
    return TiedExams.components(Clause.stated(ruled)).stream()
        .map(component -> Subproblem.of(component, prover.general()))
        .filter(part -> exams.isEmpty() || part.exams().stream().anyMatch(exams::contains))
        .map(Subproblem::withClashes)
        .filter(prover::isImpossible)
        .map(part -> prover.describe(prover.core(part)))
        .filter(obstacle -> obstacle.rules().contains(rule) && obstacle.rules().size() > 1)
        .findFirst();
  }

  private static double densityOf(Problem problem) {
    int exams = problem.exams().size();
    long clashing = 0;
    for (int exam = 0; exam < exams; exam++) {
      clashing += problem.enrolments().neighboursOf(exam).length;
    }
    return exams < 2 ? 0 : clashing / (exams * (exams - 1.0));
  }
}
