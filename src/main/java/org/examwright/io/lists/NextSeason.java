package org.examwright.io.lists;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.When;
import org.examwright.model.Words;

/** Starts next year's season, or the resits, from the one before. */
public final class NextSeason {
  private final Project last;
  private final long days;

  /**
   * Moves every date as far as the first period's.
   *
   * @throws InvalidValueException if the season has no periods
   */
  public NextSeason(Project last, LocalDate firstDay) {
    this.last = last;
    LocalDate first =
        Withdrawals.openPeriods(last.problem()).stream()
            .map(Period::date)
            .min(Comparator.naturalOrder())
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "The project has no periods, so it has no dates to move"));
    days = ChronoUnit.DAYS.between(first, firstDay);
  }

  /**
   * With the new dates and nobody enrolled. It still has every exam and everyone's arrangements, so
   * read any enrolments into it, and then call {@link #finished}.
   */
  public Project moved() {
    Problem problem = last.problem();
    Map<String, Arrangements> arrangements = new HashMap<>(problem.arrangements());
    arrangements.replaceAll((student, own) -> own.withUnavailable(undated(own.unavailable())));
    Problem next =
        problem
            .withNow(null)
            .withGroups(List.of())
            .withRules(keptRules().map(this::moved).toList())
            .withRooms(Withdrawals.openRooms(problem))
            .withPeriods(
                Withdrawals.openPeriods(problem).stream()
                    .map(
                        period ->
                            new Period(
                                period.id(),
                                period.date().plusDays(days),
                                period.start(),
                                period.minutes(),
                                period.penalty()))
                    .toList())
            .withExams(problem.exams().stream().map(exam -> exam.withUnnamedCandidates(0)).toList())
            .withArrangements(arrangements)
            .withInvigilators(
                problem.invigilators().stream()
                    .map(person -> person.withUnavailable(undated(person.unavailable())))
                    .toList());
    return Project.of(last.name(), next).withSettings(last.settings()).withRecipe(last.recipe());
  }

  /** With every exam, and no student. */
  public Project withNobody() {
    Problem problem = moved().problem();
    return forItsStudents(
        moved()
            .withProblem(
                problem.withExams(
                    problem.exams().stream().map(exam -> exam.withStudents(List.of())).toList())));
  }

  /** Only the exams that someone sits, from a project into which the enrolments have been read. */
  public static Project finished(Project enrolled) {
    Problem problem = enrolled.problem();
    return forItsStudents(
        enrolled.withProblem(
            problem.withExams(problem.exams().stream().filter(exam -> exam.size() > 0).toList())));
  }

  private static Project forItsStudents(Project project) {
    Problem problem = project.problem();
    Set<String> students =
        problem.exams().stream()
            .flatMap(exam -> exam.students().stream())
            .collect(Collectors.toSet());
    // A rule with no students left would bind everyone.
    List<Rule> rules =
        problem.rules().stream()
            .filter(
                rule ->
                    rule.students().isEmpty()
                        || rule.students().stream().anyMatch(students::contains))
            .map(
                rule ->
                    rule.withStudents(rule.students().stream().filter(students::contains).toList()))
            .toList();
    return project.withProblem(
        problem
            .withRules(rules)
            .withArrangements(only(students, problem.arrangements()))
            .withStudentNames(only(students, problem.studentNames()))
            .withStudentEmails(only(students, problem.studentEmails())));
  }

  private static <T> Map<String, T> only(Set<String> students, Map<String, T> all) {
    Map<String, T> kept = new HashMap<>(all);
    kept.keySet().retainAll(students);
    return kept;
  }

  private Stream<Rule> keptRules() {
    return last.problem().rules().stream()
        .filter(rule -> !rule.isRequest() && !Withdrawals.isClosure(rule));
  }

  private Rule moved(Rule rule) {
    return rule.kind().takesWhen()
        ? rule.withWhen(new When(rule.when().options().stream().map(this::moved).toList()))
        : rule;
  }

  private When.Option moved(When.Option option) {
    LocalDate first = option.first();
    LocalDate end = option.last();
    // "Mon 10 Dec" names one day twice, and would name none once that is a Tuesday.
    return first == null || end == null
        ? option
        : new When.Option(
            first.plusDays(days),
            end.plusDays(days),
            first.equals(end) ? null : option.weekday(),
            option.half(),
            option.start(),
            option.hours());
  }

  private static When undated(When when) {
    return new When(when.options().stream().filter(option -> option.first() == null).toList());
  }

  /**
   * What the officer should check: days that change their weekday, and rules that go by weekdays.
   */
  public List<String> warnings(Project next) {
    if (days % 7 == 0) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    LocalDate first = dates().first();
    lines.add(
        "Every day falls on another weekday: "
            + Words.dayAndYear(first)
            + " becomes "
            + Words.dayAndYear(first.plusDays(days))
            + ".");
    List<String> weekends =
        last.problem().periods().stream()
            .map(period -> period.date().plusDays(days))
            .distinct()
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
            .map(Words::dayAndYear)
            .toList();
    if (!weekends.isEmpty()) {
      lines.add("There are now periods at the weekend, on " + Words.list(weekends) + ".");
    }
    next.problem().rules().stream()
        .filter(rule -> rule.when().options().stream().anyMatch(option -> option.weekday() != null))
        .forEach(
            rule ->
                lines.add(
                    "This rule keeps its weekday: " + Words.rule(rule, next.problem()) + "."));
    return lines;
  }

  /** A line for each day that has a period, or that a rule names. */
  public List<String> movedDates() {
    return dates().stream()
        .map(
            day ->
                Words.dayAndYear(day)
                    + " is now "
                    + Words.dayAndYear(day.plusDays(days))
                    + (days % 7 == 0 ? "" : ", another weekday"))
        .toList();
  }

  private NavigableSet<LocalDate> dates() {
    return Stream.concat(
            last.problem().periods().stream().map(Period::date),
            keptRules()
                .flatMap(rule -> rule.when().options().stream())
                .flatMap(
                    option ->
                        Stream.concat(
                            Stream.ofNullable(option.first()), Stream.ofNullable(option.last()))))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** What the new season goes without. It never says whose a student's absence was. */
  public List<String> dropped(Project next) {
    Problem problem = last.problem();
    List<String> lines = new ArrayList<>();
    problem.rules().stream()
        .filter(Rule::isRequest)
        .forEach(
            rule ->
                lines.add(
                    "The request from "
                        + rule.from()
                        + ": "
                        + Words.rule(rule, problem.withPeriods(next.problem().periods()))
                        + "."));
    absences(
        "Students'",
        problem.arrangements().values().stream().map(Arrangements::unavailable),
        lines);
    absences("Invigilators'", problem.invigilators().stream().map(Invigilator::unavailable), lines);
    List<String> unsat =
        problem.exams().stream()
            .map(Exam::id)
            .filter(exam -> !next.problem().hasExam(exam))
            .toList();
    if (!unsat.isEmpty()) {
      lines.add(
          Words.count(unsat.size(), "exam") + " that nobody sits: " + Words.list(unsat) + ".");
    }
    long rules = keptRules().count() - next.problem().rules().size();
    if (rules > 0) {
      lines.add(Words.count(rules, "rule") + " about exams or students that are gone.");
    }
    if (!problem.groups().isEmpty()
        || problem.exams().stream().anyMatch(exam -> exam.unnamedCandidates() > 0)) {
      lines.add("The groups and head counts.");
    }
    if (!last.timetable().placements().isEmpty() || !last.runs().isEmpty()) {
      lines.add("The timetable, with any pins, runs and editions.");
    }
    return lines;
  }

  /** "12 exams, 150 enrolments and 20 periods from Mon 9 Dec 2019." */
  public static String summary(Problem next) {
    return Words.list(
            List.of(
                Words.count(next.exams().size(), "exam"),
                Words.count(next.exams().stream().mapToLong(Exam::size).sum(), "enrolment"),
                Words.count(next.rules().size(), "rule"),
                Words.count(next.periods().size(), "period")))
        + next.periods().stream()
            .findFirst()
            .map(first -> " from " + Words.dayAndYear(first.date()))
            .orElse("")
        + ".";
  }

  private static void absences(String whose, Stream<When> all, List<String> lines) {
    List<String> dates =
        all.flatMap(when -> when.options().stream())
            .filter(option -> option.first() != null)
            .map(option -> new When.Option(option.first(), option.last(), null, null, null))
            .map(days -> new When(List.of(days)).text())
            .distinct()
            .sorted()
            .toList();
    if (!dates.isEmpty()) {
      lines.add(whose + " absences on " + String.join(", ", dates) + ".");
    }
  }
}
