package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.PeriodIndex;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;
import org.examwright.solver.sets.BitSets;

/** Finds students with more exams than an at-most rule allows on the days that those can use. */
final class DayShortage {
  private final Prover prover;
  private final Subproblem whole;
  private final Problem problem;
  private final PeriodIndex periods;

  DayShortage(Prover prover, Subproblem whole) {
    this.prover = prover;
    this.whole = whole;
    problem = whole.problem();
    periods = whole.general().periods();
  }

  /** The first for each rule. A second sitting may be on any day, so with those there are none. */
  List<Obstacle> find(Possibilities left) {
    return whole.general().rules().stream()
        .filter(
            rule ->
                rule.kind() == RuleKind.AT_MOST
                    && !problem.policies().has(RuleKind.SECOND_SITTINGS))
        .flatMap(rule -> find(rule, left).stream())
        .toList();
  }

  private Optional<Obstacle> find(Rule rule, Possibilities left) {
    TiedExams sameDay = sameDay(whole);
    Map<BitSet, Integer> known = new HashMap<>();
    Map<String, Integer> allowed = new HashMap<>();
    for (String exam : whole.exams()) {
      allowed.put(exam, known.computeIfAbsent(left.periodsOf(exam), some -> most(rule, some)));
    }
    for (int student = 0; student < problem.enrolments().students().size(); student++) {
      int[] own = problem.enrolments().examsOf(student);
      if (own.length <= rule.number()
          || !rule.binds(problem.enrolments().students().get(student))) {
        continue;
      }
      List<String> exams =
          Arrays.stream(own)
              .mapToObj(exam -> problem.exams().get(exam).id())
              .filter(allowed::containsKey)
              .toList();
      List<List<String>> suspects = new ArrayList<>(SeatDemands.groupsOf(exams, sameDay::leader));
      for (String exam : exams) {
        if (allowed.getOrDefault(exam, 0) < exams.size()) {
          BitSet days = periods.onSameDays(left.periodsOf(exam));
          suspects.add(
              exams.stream()
                  .filter(other -> BitSets.includes(days, left.periodsOf(other)))
                  .toList());
          suspects.add(exams);
        }
      }
      for (List<String> some : suspects) {
        if (some.size() > most(rule, some, left, sameDay)) {
          return Optional.of(describe(rule, student, some));
        }
      }
    }
    return Optional.empty();
  }

  private static TiedExams sameDay(Subproblem part) {
    return TiedExams.of(
        part.clauses(), RuleKind.SAME_DAY, RuleKind.SAME_TIME, RuleKind.IMMEDIATELY_BEFORE);
  }

  private int most(Rule rule, List<String> exams, Possibilities left, TiedExams sameDay) {
    return exams.stream().map(sameDay::leader).distinct().count() == 1
        ? rule.number()
        : most(rule, left.periodsOfAny(exams));
  }

  /** Nothing beats a full allowance on the first day, and another as soon as the rule lets it. */
  private int most(Rule rule, BitSet some) {
    return rule.number() * periods.mostDaysApart(some, rule.days());
  }

  private Obstacle describe(Rule rule, int student, List<String> exams) {
    Subproblem grounds =
        prover.grounds(
            whole,
            exams,
            left ->
                left.part().general().rules().contains(rule)
                    && exams.size() > most(rule, exams, left, sameDay(left.part())));
    int most =
        most(
            rule,
            exams,
            prover.possibilities(grounds, new StepLimit(0)).countingSeats(),
            sameDay(grounds));
    // An absence or a rule of their own would tell of the student's arrangements, and a proof about
    // a request goes to whoever asked.
    boolean own =
        grounds.has(Clause.Origin.ABSENCE)
            || grounds.rules().stream()
                .anyMatch(ground -> !ground.students().isEmpty() || ground.isRequest());
    String who = own ? "A student" : who(student, exams);
    boolean pinned = grounds.has(Clause.Origin.PIN);
    return grounds.obstacle(
        pinned ? Obstacle.Kind.PINS : Obstacle.Kind.TOO_FEW_PERIODS,
        who
            + " sits "
            + Words.exams(exams)
            + ", but the days that they can use allow only "
            + Words.count(most, "exam"),
        pinned ? PinConflicts.remedy(grounds) : grounds.remedy("add periods on other days"));
  }

  /** A member of a group has only a made-up id, which would mean nothing to the officer. */
  private String who(int student, List<String> exams) {
    if (problem.enrolments().isNamed(student)) {
      return "Student " + problem.enrolments().students().get(student);
    }
    return problem.groups().stream()
        .filter(group -> group.size() > 0 && group.exams().containsAll(exams))
        .map(group -> "Group " + group.id())
        .findFirst()
        .orElseThrow();
  }
}
