package org.examwright.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.io.lists.ListChanges;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;

/**
 * What reading the tables gave. The project is not to be used while there are questions.
 *
 * @param changes what fresh lists changed, in sentences
 */
public record Outcome(
    Project project, Account account, List<Question> questions, List<String> changes) {
  /** Begins each change that breaks a hard rule. */
  public static final String FAULT = ListChanges.FAULT;

  /** Begins each change that takes away most of one of the project's lists. */
  public static final String LOSS = ListChanges.LOSS;

  public Outcome {
    questions = List.copyOf(questions);
    changes = List.copyOf(changes);
  }

  /** The changes that suggest that a fresh list was only meant to add to the project's. */
  public List<String> losses() {
    return changes.stream().filter(change -> change.startsWith(LOSS)).toList();
  }

  /** A sentence about the exams that an imported timetable does not place, if there are any. */
  public Optional<String> unplaced() {
    List<String> left =
        project.problem().exams().stream()
            .map(Exam::id)
            .filter(exam -> project.timetable().placementOf(exam).isEmpty())
            .toList();
    return left.isEmpty()
            || account.tables().stream().noneMatch(table -> table.plan().role() == Role.TIMETABLE)
        ? Optional.empty()
        : Optional.of(
            "The timetable leaves "
                + Words.count(left.size(), "exam")
                + " unplaced: "
                + Words.list(left)
                + ".");
  }

  /** The season in an officer's terms, in which a misreading is plain at a glance. */
  public List<String> season() {
    Problem problem = project.problem();
    List<String> lines = new ArrayList<>();
    List<LocalDate> days =
        problem.periods().stream().map(Period::date).distinct().sorted().toList();
    if (!days.isEmpty()) {
      Function<LocalDate, String> day = date -> Words.day(date) + " " + date.getYear();
      lines.add(
          days.size() == 1
              ? "The season is one day, " + day.apply(days.get(0)) + "."
              : "The season runs from "
                  + day.apply(days.get(0))
                  + " to "
                  + day.apply(days.get(days.size() - 1))
                  + ", with periods on "
                  + days.size()
                  + " days.");
    }
    Map<String, Integer> examsEach = new HashMap<>();
    problem
        .exams()
        .forEach(exam -> exam.students().forEach(id -> examsEach.merge(id, 1, Integer::sum)));
    IntSummaryStatistics each =
        examsEach.values().stream().mapToInt(Integer::intValue).summaryStatistics();
    if (each.getCount() > 0) {
      lines.add(
          each.getMin() == each.getMax()
              ? "Each student sits " + Words.count(each.getMax(), "exam") + "."
              : String.format(
                  Locale.getDefault(Locale.Category.FORMAT),
                  "A student sits from %d to %d exams, and %.1f on average.",
                  each.getMin(),
                  each.getMax(),
                  each.getAverage()));
    }
    List<String> people = people(problem);
    if (!people.isEmpty()) {
      lines.add("The season has " + Words.list(people) + ".");
    }
    if (!problem.exams().isEmpty()) {
      Exam shortest = Collections.min(problem.exams(), Comparator.comparingInt(Exam::minutes));
      Exam longest = Collections.max(problem.exams(), Comparator.comparingInt(Exam::minutes));
      Exam largest = Collections.max(problem.exams(), Comparator.comparingInt(Exam::size));
      lines.add(
          (shortest.minutes() == longest.minutes()
                  ? "Every exam lasts " + Words.duration(longest.minutes())
                  : "Exams last from "
                      + Words.duration(shortest.minutes())
                      + " ("
                      + shortest.id()
                      + ") to "
                      + Words.duration(longest.minutes())
                      + " ("
                      + longest.id()
                      + ")")
              + ". The largest is "
              + Words.exam(largest.id())
              + ", with "
              + Words.count(largest.size(), "candidate")
              + ".");
    }
    unplaced().ifPresent(lines::add);
    return lines;
  }

  /** "800 exams, 7,896 students, ..." */
  public String summary() {
    Problem problem = project.problem();
    return Words.list(
        List.of(
            Words.count(problem.exams().size(), "exam"),
            Words.count(
                problem.exams().stream()
                    .flatMap(exam -> exam.students().stream())
                    .distinct()
                    .count(),
                "student"),
            Words.count(problem.exams().stream().mapToLong(Exam::size).sum(), "enrolment"),
            Words.count(problem.rooms().size(), "room"),
            Words.count(problem.periods().size(), "period"),
            Words.count(problem.rules().size(), "rule")));
  }

  private static List<String> people(Problem problem) {
    List<String> people = new ArrayList<>();
    if (!problem.arrangements().isEmpty()) {
      people.add(Words.count(problem.arrangements().size(), "student") + " with arrangements");
    }
    if (!problem.groups().isEmpty()) {
      people.add(
          Words.count(problem.groups().stream().mapToLong(Group::size).sum(), "candidate")
              + " in "
              + Words.count(problem.groups().size(), "group"));
    }
    if (!problem.invigilators().isEmpty()) {
      people.add(Words.count(problem.invigilators().size(), "invigilator"));
    }
    return people;
  }
}
