package org.examwright.score;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Weights;

/** The terms that come from one student's exams being too close together. */
record StudentChecks(Layout layout, List<Violation> found) {

  void run() {
    Problem problem = layout.problem();
    Enrolments enrolments = problem.enrolments();
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      if (layout.periodPosition(exam) == Layout.UNPLACED) {
        continue;
      }
      int[] neighbours = enrolments.neighboursOf(exam);
      int[] shared = enrolments.sharedWithNeighbours(exam);
      for (int i = 0; i < neighbours.length; i++) {
        if (neighbours[i] > exam && layout.periodPosition(neighbours[i]) != Layout.UNPLACED) {
          checkPair(exam, neighbours[i], shared[i]);
        }
      }
    }
    problem.weights().limits().stream()
        .filter(limit -> limit.weight() > 0)
        .forEach(this::checkLimit);
  }

  private void checkPair(int exam, int other, int students) {
    Weights weights = layout.problem().weights();
    int distance = Math.abs(layout.periodPosition(exam) - layout.periodPosition(other));
    if (distance == 0) {
      addPair(Term.CONFLICTS, 1, exam, other, students);
      return;
    }
    long days = layout.daysApart(exam, other);
    if (days == 0 && distance == 1) {
      addPair(Term.TWO_IN_A_ROW, (long) students * weights.twoInARow(), exam, other, students);
    } else if (days == 0) {
      addPair(Term.TWO_IN_A_DAY, (long) students * weights.twoInADay(), exam, other, students);
    }
    Weights.Spread spread = weights.spread();
    if ((spread.unit() == Weights.SpreadUnit.DAYS ? days : distance) <= spread.length()) {
      addPair(Term.PERIOD_SPREAD, (long) students * spread.weight(), exam, other, students);
    }
  }

  private void addPair(Term term, long amount, int exam, int other, int students) {
    if (amount > 0) {
      found.add(
          new Violation(
              term,
              amount,
              List.of(exam(exam).id(), exam(other).id()),
              new SharedStudents(layout.problem().enrolments(), exam, other, students),
              term == Term.CONFLICTS ? period(exam).id() : null,
              null,
              null));
    }
  }

  /** Students caught by the same run of exams make one violation. */
  private void checkLimit(HardshipLimit limit) {
    Enrolments enrolments = layout.problem().enrolments();
    Map<List<String>, List<String>> caught = new LinkedHashMap<>();
    for (int student = 0; student < enrolments.students().size(); student++) {
      List<String> exams = firstCrowdedRun(enrolments.examsOf(student), limit);
      if (!exams.isEmpty()) {
        caught
            .computeIfAbsent(exams, run -> new ArrayList<>())
            .add(enrolments.students().get(student));
      }
    }
    caught.forEach(
        (exams, students) ->
            found.add(
                new Violation(
                    Term.HARDSHIP_LIMITS,
                    (long) limit.weight() * students.size(),
                    exams,
                    List.copyOf(students),
                    null,
                    null,
                    null)));
  }

  private List<String> firstCrowdedRun(int[] exams, HardshipLimit limit) {
    if (exams.length < limit.exams()) {
      return List.of();
    }
    List<Integer> sittings =
        Arrays.stream(exams)
            .filter(exam -> layout.periodPosition(exam) != Layout.UNPLACED)
            .boxed()
            .sorted(
                Comparator.<Integer, LocalDateTime>comparing(exam -> period(exam).startsAt())
                    .thenComparingInt(exam -> exam(exam).minutes()))
            .toList();
    for (int first = 0; first + limit.exams() <= sittings.size(); first++) {
      int last = sittings.get(first + limit.exams() - 1);
      LocalDateTime end = period(last).startsAt().plusMinutes(exam(last).minutes());
      if (!end.isAfter(period(sittings.get(first)).startsAt().plusHours(limit.hours()))) {
        return sittings.subList(first, first + limit.exams()).stream()
            .map(exam -> exam(exam).id())
            .toList();
      }
    }
    return List.of();
  }

  private Exam exam(int position) {
    return layout.problem().exams().get(position);
  }

  private Period period(int exam) {
    return layout.problem().periods().get(layout.periodPosition(exam));
  }
}
