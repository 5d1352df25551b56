package org.examwright.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Weights;
import org.jspecify.annotations.Nullable;

/** The terms that come from two of a student's sittings being too close together. */
final class StudentChecks {
  private static final List<Term> TERMS =
      List.of(Term.CONFLICTS, Term.TWO_IN_A_ROW, Term.TWO_IN_A_DAY, Term.PERIOD_SPREAD);

  /** The students whom one term, or one rule, catches between two exams. */
  private static final class Caught {
    final List<String> students = new ArrayList<>();
    long cost;
  }

  private final Layout layout;
  private final Problem problem;
  private final Clock clock;
  private final List<Rule> rules;
  private final int[] periods;
  // For the exam in hand: by the other exam's position, then by term and rule.
  private final Map<Integer, @Nullable Caught[]> caught = new TreeMap<>();

  StudentChecks(Layout layout) {
    this.layout = layout;
    problem = layout.problem();
    clock = problem.clock();
    rules =
        Stream.of(RuleKind.STUDENT_BREAK, RuleKind.TRAVEL)
            .flatMap(kind -> problem.policies().all(kind).stream())
            .toList();
    periods =
        problem.exams().stream()
            .mapToInt(exam -> layout.isPlaced(exam.id()) ? layout.time(exam.id()).period() : -1)
            .toArray();
  }

  void run() {
    for (int exam = 0; exam < periods.length; exam++) {
      if (periods[exam] >= 0) {
        for (int student : problem.enrolments().studentsOf(exam)) {
          checkDiary(exam, layout.sittings().ofStudent(student));
        }
        report(exam);
      }
    }
  }

  private void checkDiary(int exam, List<Sitting> diary) {
    int own = 0;
    while (diary.get(own).examPosition() != exam) {
      own++;
    }
    for (int i = 0; i < diary.size(); i++) {
      if (diary.get(i).examPosition() > exam) {
        checkPair(diary.get(own), diary.get(i));
      }
    }
  }

  private void checkPair(Sitting one, Sitting other) {
    Interval a = one.time();
    Interval b = other.time();
    if (clock.overlap(a, b)) {
      count(other, 0, 1);
      return;
    }
    Weights weights = problem.weights();
    long days = Math.abs(a.day() - b.day());
    if (days == 0) {
      boolean inARow = clock.backToBack(a, b) || clock.backToBack(b, a);
      count(other, inARow ? 1 : 2, inARow ? weights.twoInARow() : weights.twoInADay());
    }
    count(
        other,
        3,
        weights
            .spread()
            .cost(Math.abs(periods[one.examPosition()] - periods[other.examPosition()]), days));
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (a.closerThan(rule.number(), b)
          && (rule.kind() == RuleKind.STUDENT_BREAK || one.isFarFrom(other))) {
        count(other, TERMS.size() + i, 1);
      }
    }
  }

  private void count(Sitting other, int kind, long cost) {
    if (cost > 0) {
      @Nullable Caught[] kinds =
          caught.computeIfAbsent(
              other.examPosition(), exam -> new Caught[TERMS.size() + rules.size()]);
      Caught some = kinds[kind] == null ? new Caught() : kinds[kind];
      kinds[kind] = some;
      some.students.add(other.candidate());
      some.cost += cost;
    }
  }

  private void report(int exam) {
    String id = problem.exams().get(exam).id();
    caught.forEach(
        (other, kinds) -> {
          List<String> exams = List.of(id, problem.exams().get(other).id());
          for (int kind = 0; kind < kinds.length; kind++) {
            Caught some = kinds[kind];
            if (some != null && kind >= TERMS.size()) {
              layout.addBroken(
                  rules.get(kind - TERMS.size()), exams, List.copyOf(some.students), null);
            } else if (some != null) {
              String period =
                  kind == 0 && periods[exam] == periods[other] ? layout.period(id).id() : null;
              layout.add(
                  TERMS.get(kind),
                  kind == 0 ? 1 : some.cost,
                  exams,
                  List.copyOf(some.students),
                  period,
                  null);
            }
          }
        });
    caught.clear();
  }
}
