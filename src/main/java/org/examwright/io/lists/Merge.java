package org.examwright.io.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/**
 * Brings lists that have been read together with a problem's own.
 *
 * @param absent is told of each item that was to be removed and is not there
 */
public record Merge(ListUse use, Consumer<String> absent) {
  private static final String FROM_ARRANGEMENTS = "From the list of arrangements";

  /**
   * The problem with those students' arrangements. A limit such as "one exam a day" becomes a rule
   * that binds only those who have it.
   *
   * @param examsADay the most, for the students who are listed with a limit
   */
  public Problem arrangements(
      Problem problem, Map<String, Arrangements> listed, Map<String, Integer> examsADay) {
    Map<String, Arrangements> all = new HashMap<>();
    Map<String, Integer> limits = new HashMap<>();
    if (use != ListUse.REPLACE) {
      all.putAll(problem.arrangements());
      problem.rules().stream()
          .filter(Merge::isArrangement)
          .forEach(rule -> rule.students().forEach(student -> limits.put(student, rule.number())));
    }
    for (String student : listed.keySet()) {
      Arrangements row = listed.getOrDefault(student, Arrangements.NONE);
      all.put(student, use.apply(all.getOrDefault(student, Arrangements.NONE), row));
      // A row that names no provision removes them all.
      if (use == ListUse.REMOVE
          && row.equals(Arrangements.NONE)
          && !examsADay.containsKey(student)) {
        all.remove(student);
        limits.remove(student);
      }
    }
    if (use == ListUse.REMOVE) {
      limits.keySet().removeAll(examsADay.keySet());
    } else {
      limits.putAll(examsADay);
    }
    return withLimits(problem.withArrangements(all), limits);
  }

  private static Problem withLimits(Problem problem, Map<String, Integer> limits) {
    Map<Integer, List<String>> byLimit = new TreeMap<>();
    limits.forEach(
        (student, most) -> byLimit.computeIfAbsent(most, key -> new ArrayList<>()).add(student));
    List<Rule> wanted = new ArrayList<>();
    byLimit.forEach(
        (most, students) ->
            wanted.add(
                Rule.Policy.of(RuleKind.AT_MOST, most)
                    .withStudents(students)
                    .withNote(FROM_ARRANGEMENTS)));
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.removeIf(rule -> isArrangement(rule) && !wanted.remove(rule));
    rules.addAll(wanted);
    return problem.withRules(rules);
  }

  private static boolean isArrangement(Rule rule) {
    return rule.note().equals(FROM_ARRANGEMENTS);
  }

  /**
   * A period is known by its start, and keeps its id so that its exams stay in it. It keeps its
   * length and penalty too, unless the list has them.
   */
  public Problem periods(
      Problem problem,
      List<Period> read,
      boolean hasLengths,
      boolean hasPenalties,
      Timetable timetable) {
    List<Period> known = new ArrayList<>(problem.periods());
    List<Period> listed = new ArrayList<>();
    for (Period period : read) {
      Optional<Period> own =
          problem.periods().stream()
              .filter(other -> other.startsAt().equals(period.startsAt()))
              .findFirst();
      Period next =
          new Period(
              own.map(Period::id).orElse(PeriodPlan.freeId(known)),
              period.date(),
              period.start(),
              (hasLengths ? period : own.orElse(period)).minutes(),
              (hasPenalties ? period : own.orElse(period)).penalty());
      listed.add(next);
      known.add(next);
      if (own.isEmpty() && use == ListUse.REMOVE) {
        absent.accept(Words.day(period.date(), problem) + " at " + Words.time(period.start()));
      }
    }
    return Withdrawals.withPeriods(
        problem, use.apply(Withdrawals.openPeriods(problem), listed, Period::startsAt), timetable);
  }

  /** Rules that came from other lists are not replaced, nor requests unless this list has them. */
  public Problem rules(Problem problem, List<Rule> read, boolean hasRequests) {
    if (use == ListUse.REMOVE) {
      Set<Rule> own = problem.rules().stream().map(Merge::gist).collect(Collectors.toSet());
      read.stream()
          .filter(rule -> !own.contains(gist(rule)))
          .forEach(rule -> absent.accept(Words.rule(rule, problem)));
      Set<Rule> listed = read.stream().map(Merge::gist).collect(Collectors.toSet());
      return problem.withRules(
          problem.rules().stream().filter(rule -> !listed.contains(gist(rule))).toList());
    }
    Stream<Rule> kept =
        problem.rules().stream()
            .filter(
                rule ->
                    use == ListUse.REPLACE
                        && (Withdrawals.isClosure(rule)
                            || isArrangement(rule)
                            || (rule.isRequest() && !hasRequests)));
    return problem.withRules(
        use.apply(problem.rules(), Stream.concat(read.stream(), kept).toList(), rule -> rule));
  }

  /** What it asks for, whoever asked and however firmly. */
  private static Rule gist(Rule rule) {
    return rule.withDeclined(false).withWeight(Rule.MUST).withFrom("").withNote("");
  }

  /** The exam without these students or, if there are none, without so many of its head count. */
  public Exam without(Exam exam, Set<String> students, int headCount) {
    Set<String> own = Set.copyOf(exam.students());
    students.stream()
        .filter(student -> !own.contains(student))
        .sorted()
        .forEach(student -> absent.accept(student + " in " + exam.id()));
    return students.isEmpty()
        ? exam.withUnnamedCandidates(Math.max(0, exam.unnamedCandidates() - Math.max(0, headCount)))
        : exam.withStudents(use.apply(exam.students(), students, id -> id));
  }
}
