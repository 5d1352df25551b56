package org.examwright.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Clock;
import org.examwright.model.Enrolments;
import org.examwright.model.Interval;
import org.examwright.model.Party;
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
    List<String> students = List.of();
    long cost;

    /** They come all at once, in a list that scores can share, or else one by one. */
    void add(List<String> more, long each) {
      cost += each * more.size();
      if (students.isEmpty()) {
        students = more;
      } else {
        students = students.size() == 1 ? new ArrayList<>(students) : students;
        students.addAll(more);
      }
    }
  }

  private final Layout layout;
  private final Problem problem;
  private final Clock clock;
  private final List<Rule> rules;
  private final int[] periods;
  // Nearly all of an exam's students sit alike, so one sitting stands for them. The others are
  // looked up by exam and student.
  private final Sitting[] usual;
  private final List<Map<String, Sitting>> unusual = new ArrayList<>();

  // For the two exams in hand, by term and rule.
  private final @Nullable Caught[] caught;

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
    caught = new Caught[TERMS.size() + rules.size()];
  }

  void run() {
    for (int exam = 0; exam < periods.length; exam++) {
      unusual.add(findUnusual(exam));
    }
    for (int exam = 0; exam < periods.length; exam++) {
      for (Enrolments.SharedStudents shared : problem.enrolments().sharedWithLater(exam)) {
        if (periods[exam] >= 0 && periods[shared.other()] >= 0) {
          checkExams(exam, shared.other(), shared.students());
          report(exam, shared.other());
        }
      }
    }
  }

  /** Those with a time or campus of their own. */
  private Map<String, Sitting> findUnusual(int exam) {
    String id = problem.exams().get(exam).id();
    List<Sitting> sittings = layout.sittings().ofExam(id);
    Map<String, Sitting> found = new HashMap<>();
    if (sittings.isEmpty()) {
      return found;
    }
    Sitting like =
        sittings.stream()
            .filter(sitting -> sitting.arrangements().equals(Arrangements.NONE))
            .findFirst()
            .orElse(sittings.get(0));
    usual[exam] = like;
    if (!mayDiffer(id)) {
      return found;
    }
    for (Sitting sitting : sittings) {
      if (!sitting.time().equals(like.time())
          || sitting.isFarFrom(like)
          || (sitting.room() == null) != (like.room() == null)) {
        found.put(sitting.candidate(), sitting);
      }
    }
    return found;
  }

  private boolean mayDiffer(String exam) {
    List<Party> parties = layout.sittings().partiesOf(exam);
    return !problem.arrangements().isEmpty()
        || !layout.placement(exam).bookings().isEmpty()
        || layout.hasRoomless(exam)
        || parties.stream()
            .anyMatch(party -> !party.room().campus().equals(parties.get(0).room().campus()));
  }

  private void checkExams(int exam, int other, List<String> students) {
    Map<String, Sitting> ones = unusual.get(exam);
    Map<String, Sitting> others = unusual.get(other);
    if (ones.isEmpty() && others.isEmpty()) {
      checkPair(students, usual[exam], usual[other]);
      return;
    }
    for (String student : students) {
      checkPair(
          List.of(student),
          ones.getOrDefault(student, usual[exam]),
          others.getOrDefault(student, usual[other]));
    }
  }

  private void checkPair(List<String> students, Sitting one, Sitting other) {
    Interval a = one.time();
    Interval b = other.time();
    if (clock.overlap(a, b)) {
      count(students, 0, 1);
      return;
    }
    Weights weights = problem.weights();
    long days = Math.abs(a.day() - b.day());
    if (days == 0) {
      boolean inARow = clock.backToBack(a, b) || clock.backToBack(b, a);
      count(students, inARow ? 1 : 2, inARow ? weights.twoInARow() : weights.twoInADay());
    }
    count(
        students,
        3,
        weights
            .spread()
            .cost(Math.abs(periods[one.examPosition()] - periods[other.examPosition()]), days));
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (a.closerThan(rule.number(), b)
          && (rule.kind() == RuleKind.STUDENT_BREAK || one.isFarFrom(other))) {
        count(
            rule.students().isEmpty() ? students : students.stream().filter(rule::binds).toList(),
            TERMS.size() + i,
            1);
      }
    }
  }

  private void count(List<String> students, int kind, long cost) {
    if (cost > 0 && !students.isEmpty()) {
      Caught some = caught[kind] == null ? new Caught() : caught[kind];
      caught[kind] = some;
      some.add(students, cost);
    }
  }

  private void report(int exam, int other) {
    for (int kind = 0; kind < caught.length; kind++) {
      Caught some = caught[kind];
      if (some != null) {
        caught[kind] = null;
        String id = problem.exams().get(exam).id();
        List<String> exams = List.of(id, problem.exams().get(other).id());
        List<String> students = List.copyOf(some.students);
        if (kind >= TERMS.size()) {
          layout.addBroken(rules.get(kind - TERMS.size()), exams, students, null);
        } else {
          String period =
              kind == 0 && periods[exam] == periods[other] ? layout.period(id).id() : null;
          layout.add(TERMS.get(kind), kind == 0 ? 1 : some.cost, exams, students, period, null);
        }
      }
    }
  }
}
