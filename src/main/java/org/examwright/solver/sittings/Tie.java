package org.examwright.solver.sittings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/** A rule between two exams, or a member of staff who must attend both. */
final class Tie extends Part {
  final Rule rule;
  private final PlannedExam first;
  private final PlannedExam second;

  private Tie(Rule rule, PlannedExam first, PlannedExam second) {
    this.rule = rule;
    this.first = first;
    this.second = second;
  }

  /** Gives each exam its ties. */
  static void bind(Problem problem, List<PlannedExam> exams) {
    for (Rule rule : problem.policies().betweenExams()) {
      List<PlannedExam> listed =
          rule.exams().stream().map(id -> exams.get(problem.examPosition(id))).toList();
      for (int i = 0; i + 1 < listed.size(); i++) {
        for (int j = i + 1; j < (rule.kind().isOrdered() ? i + 2 : listed.size()); j++) {
          Tie tie = new Tie(rule, listed.get(i), listed.get(j));
          tie.first.ties.add(tie);
          tie.second.ties.add(tie);
        }
      }
    }
  }

  PlannedExam other(PlannedExam exam) {
    return exam == first ? second : first;
  }

  boolean isMust(RuleKind kind) {
    return rule.kind() == kind && rule.isMust();
  }

  @Override
  PlanCost price() {
    PlanCost cost = new PlanCost();
    if (first.isPlaced() && second.isPlaced() && !holds()) {
      cost.addBroken(rule, first.isOver() && second.isOver() ? 0 : 1);
    }
    return cost;
  }

  private boolean holds() {
    if (!rule.kind().concernsRooms()) {
      return allows(first.planned(), second.planned());
    }
    Set<Venue> one = first.halls();
    Set<Venue> other = second.halls();
    return rule.kind() == RuleKind.DIFFERENT_ROOM
        ? Collections.disjoint(one, other)
        : !first.hasHall() || !second.hasHall() || one.equals(other);
  }

  /** Whether a must on times would be broken if the exam had one sitting, at this time. */
  boolean forbids(PlannedExam exam, Interval time) {
    if (!rule.isMust() || rule.kind().concernsRooms() || !other(exam).isPlaced()) {
      return false;
    }
    return exam == first
        ? !allows(List.of(time), second.planned())
        : !allows(first.planned(), List.of(time));
  }

  /** The same for one of its later sittings, of which only some rules take notice. */
  boolean forbidsLater(PlannedExam exam, Interval time) {
    return (rule.kind() == RuleKind.DIFFERENT_TIME
            || (rule.kind() == RuleKind.BEFORE && exam == first))
        && forbids(exam, time);
  }

  /** Each list has the main sitting first. */
  private boolean allows(List<Interval> ones, List<Interval> others) {
    RuleKind kind = rule.kind();
    Clock clock = first.problem.clock();
    if (kind == RuleKind.DIFFERENT_TIME) {
      return ones.stream().noneMatch(one -> others.stream().anyMatch(it -> clock.overlap(one, it)));
    }
    Comparator<Interval> byStart = Comparator.comparingLong(Interval::start);
    return kind.isOrdered()
        ? kind.allows(Collections.max(ones, byStart), Collections.min(others, byStart), 0, clock)
        : kind.allows(ones.get(0), others.get(0), rule.number(), clock);
  }

  @Override
  List<PlannedExam> suspects() {
    return List.of(first, second);
  }
}
