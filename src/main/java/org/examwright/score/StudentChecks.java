package org.examwright.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Clock;
import org.examwright.model.Enrolments;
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

  private record Enrolment(int student, int exam) {}

  private final Layout layout;
  private final Problem problem;
  private final Clock clock;
  private final List<Rule> rules;
  private final int[] periods;
  // Nearly all of an exam's students sit alike, so one sitting stands for them. The others are
  // looked up by student and exam.
  private final Sitting[] usual;
  private final BitSet unusualStudents = new BitSet();
  private final Map<Enrolment, Sitting> unusual = new HashMap<>();

  // For the exam in hand: by the other exam's position, then by term and rule.
  private final @Nullable Caught[][] caught;
  private final BitSet others = new BitSet();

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
    usual = new Sitting[periods.length];
    caught = new Caught[periods.length][TERMS.size() + rules.size()];
  }

  void run() {
    Enrolments enrolments = problem.enrolments();
    for (int exam = 0; exam < periods.length; exam++) {
      findUnusual(exam);
    }
    for (int exam = 0; exam < periods.length; exam++) {
      if (periods[exam] >= 0) {
        for (int student : enrolments.studentsOf(exam)) {
          for (int other : enrolments.examsOf(student)) {
            if (other > exam && periods[other] >= 0) {
              checkPair(student, sitting(student, exam), sitting(student, other));
            }
          }
        }
        report(exam);
      }
    }
  }

  private void findUnusual(int exam) {
    List<Sitting> sittings = layout.sittings().ofExam(problem.exams().get(exam).id());
    if (sittings.isEmpty()) {
      return;
    }
    Sitting like =
        sittings.stream()
            .filter(sitting -> sitting.arrangements().equals(Arrangements.NONE))
            .findFirst()
            .orElse(sittings.get(0));
    usual[exam] = like;
    for (Sitting sitting : sittings) {
      if (!sitting.time().equals(like.time())
          || sitting.isFarFrom(like)
          || (sitting.room() == null) != (like.room() == null)) {
        int student = problem.enrolments().studentPosition(sitting.candidate());
        if (student >= 0) {
          unusualStudents.set(student);
          unusual.put(new Enrolment(student, exam), sitting);
        }
      }
    }
  }

  /** One with the student's own time and campus. */
  private Sitting sitting(int student, int exam) {
    return unusualStudents.get(student)
        ? unusual.getOrDefault(new Enrolment(student, exam), usual[exam])
        : usual[exam];
  }

  private void checkPair(int student, Sitting one, Sitting other) {
    Interval a = one.time();
    Interval b = other.time();
    if (clock.overlap(a, b)) {
      count(student, other, 0, 1);
      return;
    }
    Weights weights = problem.weights();
    long days = Math.abs(a.day() - b.day());
    if (days == 0) {
      boolean inARow = clock.backToBack(a, b) || clock.backToBack(b, a);
      count(student, other, inARow ? 1 : 2, inARow ? weights.twoInARow() : weights.twoInADay());
    }
    count(
        student,
        other,
        3,
        weights
            .spread()
            .cost(Math.abs(periods[one.examPosition()] - periods[other.examPosition()]), days));
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (a.closerThan(rule.number(), b)
          && (rule.kind() == RuleKind.STUDENT_BREAK || one.isFarFrom(other))) {
        count(student, other, TERMS.size() + i, 1);
      }
    }
  }

  private void count(int student, Sitting other, int kind, long cost) {
    if (cost > 0) {
      @Nullable Caught[] kinds = caught[other.examPosition()];
      Caught some = kinds[kind] == null ? new Caught() : kinds[kind];
      kinds[kind] = some;
      some.students.add(problem.enrolments().students().get(student));
      some.cost += cost;
      others.set(other.examPosition());
    }
  }

  private void report(int exam) {
    String id = problem.exams().get(exam).id();
    for (int other : others.stream().toArray()) {
      List<String> exams = List.of(id, problem.exams().get(other).id());
      for (int kind = 0; kind < caught[other].length; kind++) {
        Caught some = caught[other][kind];
        if (some != null && kind >= TERMS.size()) {
          layout.addBroken(rules.get(kind - TERMS.size()), exams, List.copyOf(some.students), null);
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
      Arrays.fill(caught[other], null);
    }
    others.clear();
  }
}
