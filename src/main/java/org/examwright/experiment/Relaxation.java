package org.examwright.experiment;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.score.Violation;

/**
 * One way to ask less of a timetable.
 *
 * @param words an instruction to the officer, without a full stop
 */
public record Relaxation(Kind kind, String words, UnaryOperator<Project> change) {
  private static final int MOST_RULES = 6;

  /** What is given up. */
  public enum Kind {
    SPLITTING,
    SECOND_SITTINGS,
    RUNNING_ON,
    PERIOD,
    PINS,
    RULE
  }

  /** Those that could bear on the faults of the project's timetable. */
  static List<Relaxation> of(Project project, List<Violation> faults) {
    Problem problem = project.problem();
    List<Relaxation> all = new ArrayList<>();
    if (!problem.splitting() && problem.rooms().size() > 1) {
      all.add(
          ofProblem(
              Kind.SPLITTING,
              "Allow an exam to be split over several rooms",
              whole -> whole.withSplitting(true)));
    }
    if (!problem.policies().has(RuleKind.SECOND_SITTINGS)) {
      all.add(allowing(Kind.SECOND_SITTINGS, "Allow second sittings", RuleKind.SECOND_SITTINGS));
    }
    if (problem.exams().stream().anyMatch(exam -> couldRunOn(exam, problem))) {
      all.add(
          allowing(
              Kind.RUNNING_ON, "Let exams run on after their period ends", RuleKind.MAY_RUN_ON));
    }
    all.add(onePeriodMore(problem));
    Set<String> pinned = project.timetable().pins().keySet();
    if (!pinned.isEmpty()) {
      all.add(
          new Relaxation(
              Kind.PINS,
              "Unpin " + Words.exams(pinned.stream().sorted(IdOrder.NATURAL).toList()),
              whole -> whole.withTimetable(whole.timetable().unpinning(pinned))));
    }
    rulesAtFault(problem, faults).forEach(rule -> all.add(softening(rule, problem)));
    return all;
  }

  private static boolean couldRunOn(Exam exam, Problem problem) {
    return !problem.policies().mayRunOn(exam)
        && (exam.sittings() > 1
            || problem.periods().stream().anyMatch(period -> period.minutes() < exam.minutes()));
  }

  /**
   * Those that are broken, then those on an exam with a fault, then those on no exam. Any other may
   * be to blame too, and is tried if there are few.
   */
  private static Stream<Rule> rulesAtFault(Problem problem, List<Violation> faults) {
    Set<Rule> broken = new HashSet<>();
    Set<String> faulty = new HashSet<>();
    for (Violation fault : faults) {
      Optional.ofNullable(fault.rule()).ifPresent(broken::add);
      faulty.addAll(fault.exams());
    }
    List<Rule> musts =
        problem.rules().stream()
            .filter(rule -> rule.isMust() && rule.kind().takesWeight())
            .filter(
                rule ->
                    rule.kind() != RuleKind.ROOM_CLOSED
                        || broken.contains(rule)
                        || problem.periods().stream().anyMatch(rule.when()::contains))
            .toList();
    return Stream.<Predicate<Rule>>of(
            broken::contains,
            rule -> !Collections.disjoint(rule.exams(), faulty),
            rule -> rule.exams().isEmpty(),
            rule -> musts.size() <= MOST_RULES)
        .flatMap(suspect -> musts.stream().filter(suspect))
        .distinct()
        .limit(MOST_RULES);
  }

  private static Relaxation softening(Rule must, Problem problem) {
    Rule preference = must.withWeight(HardshipLimit.HIGH_WEIGHT);
    return ofProblem(
        Kind.RULE,
        "Make a preference of “" + Words.rule(must, problem) + "”",
        whole ->
            whole.withRules(
                whole.rules().stream()
                    .map(rule -> rule.equals(must) ? preference : rule)
                    .toList()));
  }

  /** Like the longest, on the next day after the season that could have exams. */
  private static Relaxation onePeriodMore(Problem problem) {
    List<Period> periods = problem.periods();
    boolean weekends = periods.stream().anyMatch(period -> isWeekend(period.date()));
    Period longest = Collections.max(periods, Comparator.comparingInt(Period::minutes));
    LocalDate day = periods.get(periods.size() - 1).date();
    do {
      day = day.plusDays(1);
    } while ((isWeekend(day) && !weekends) || problem.isPast(day.atTime(longest.start())));
    int id = periods.size();
    while (problem.hasPeriod(Integer.toString(id))) {
      id++;
    }
    Period added = new Period(Integer.toString(id), day, longest.start(), longest.minutes(), 0);
    return ofProblem(
        Kind.PERIOD,
        "Add a period of " + Words.duration(added.minutes()) + " on " + Words.period(added),
        whole -> whole.withPeriods(with(whole.periods(), added)));
  }

  private static boolean isWeekend(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
  }

  private static Relaxation allowing(Kind kind, String words, RuleKind rule) {
    return ofProblem(
        kind, words, whole -> whole.withRules(with(whole.rules(), Rule.Policy.of(rule, 0))));
  }

  private static Relaxation ofProblem(Kind kind, String words, UnaryOperator<Problem> change) {
    return new Relaxation(
        kind, words, project -> project.withProblem(change.apply(project.problem())));
  }

  private static <T> List<T> with(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
