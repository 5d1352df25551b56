package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.examwright.score.Term;

/**
 * What a lifted exam at some times would add to the score through its students' other exams. All
 * but travel is worked out once, and serves for any rooms.
 */
final class StudentPrices {
  /** The other exam, and the position of the rule that the two break, or -1 for a clash. */
  private record Pair(int other, int rule) {}

  /** A student who would have too little time to come from, or go to, another campus. */
  private record CloseSitting(String student, Pair pair, String campus) {}

  private final ScratchTimetable table;
  private final Problem problem;
  private final Clock clock;
  private final List<Rule> rules = new ArrayList<>();
  private final List<CloseSitting> journeys = new ArrayList<>();
  private final Cost anywhere = new Cost();

  StudentPrices(ScratchTimetable table, ExamPlace placed) {
    this.table = table;
    problem = table.problem();
    clock = problem.clock();
    rules.addAll(problem.policies().all(RuleKind.STUDENT_BREAK));
    rules.addAll(problem.policies().all(RuleKind.TRAVEL));
    Map<Pair, List<String>> caught = new LinkedHashMap<>();
    for (ExamIndex.Diary diary : table.index().diariesOf(placed.position())) {
      Interval own = placed.timeOf(diary.student());
      for (int i = 0; i < diary.exams().size(); i++) {
        ExamPlace other = table.placed(diary.exams().get(i));
        if (other != null) {
          pricePair(diary.student(), own, placed.time().period(), other, caught);
        }
      }
    }
    report(caught, placed, anywhere);
  }

  private void pricePair(
      String student, Interval own, int period, ExamPlace other, Map<Pair, List<String>> caught) {
    Interval theirs = other.timeOf(student);
    if (clock.overlap(own, theirs)) {
      note(caught, new Pair(other.position(), -1), student);
      return;
    }
    Weights weights = problem.weights();
    long days = Math.abs(own.day() - theirs.day());
    if (days == 0) {
      boolean inARow = clock.backToBack(own, theirs) || clock.backToBack(theirs, own);
      anywhere.addPenalty(inARow ? weights.twoInARow() : weights.twoInADay());
    }
    anywhere.addPenalty(weights.spread().cost(Math.abs(period - other.time().period()), days));
    for (int i = 0; i < rules.size(); i++) {
      if (own.closerThan(rules.get(i).number(), theirs) && rules.get(i).binds(student)) {
        Pair pair = new Pair(other.position(), i);
        if (rules.get(i).kind() == RuleKind.STUDENT_BREAK) {
          note(caught, pair, student);
        } else {
          Optional.ofNullable(other.campusOf(student))
              .ifPresent(campus -> journeys.add(new CloseSitting(student, pair, campus)));
        }
      }
    }
  }

  /** All but travel. */
  Cost anywhere() {
    return anywhere;
  }

  /** For the exam at the same times, in some rooms. */
  void addTravel(ExamPlace placed, Cost cost) {
    if (journeys.isEmpty()) {
      return;
    }
    Map<Pair, List<String>> caught = new LinkedHashMap<>();
    for (CloseSitting journey : journeys) {
      String campus = placed.campusOf(journey.student());
      if (campus != null && !campus.equals(journey.campus())) {
        note(caught, journey.pair(), journey.student());
      }
    }
    report(caught, placed, cost);
  }

  private static void note(Map<Pair, List<String>> caught, Pair pair, String student) {
    caught.computeIfAbsent(pair, added -> new ArrayList<>()).add(student);
  }

  private void report(Map<Pair, List<String>> caught, ExamPlace placed, Cost cost) {
    caught.forEach(
        (pair, students) -> {
          ExamPlace other = Objects.requireNonNull(table.placed(pair.other()));
          ExamPlace first = placed.time().start() < other.time().start() ? placed : other;
          String last =
              Collections.max(students, Comparator.comparingLong(id -> first.timeOf(id).end()));
          Fault fault =
              new Fault(
                  pair.rule() < 0 ? Term.CONFLICTS : Term.STUDENT_RULES,
                  placed.id(),
                  List.of(other.id()),
                  students.size(),
                  pair.rule() < 0 ? null : rules.get(pair.rule()));
          cost.add(
              fault.with(
                  Fault.Handover.of(
                      placed.id(), placed.timeOf(last), other.id(), other.timeOf(last))));
        });
  }
}
