package org.examwright.solver.preprocess.temporal;

import java.util.List;
import org.examwright.model.Rule;

/** Something about two exams that no rule states, but that every feasible timetable obeys. */
public final class ImpliedRule {
  private final String first;
  private final Relation relation;
  private final String second;
  private final Derivations derivations;

  ImpliedRule(String first, Relation relation, String second, Derivations derivations) {
    boolean backwards = relation.equals(Relation.AFTER);
    this.first = backwards ? second : first;
    this.relation = backwards ? Relation.BEFORE : relation;
    this.second = backwards ? first : second;
    this.derivations = derivations;
  }

  public String first() {
    return first;
  }

  /** {B}, {E} or {B, Bi}. */
  public Relation relation() {
    return relation;
  }

  public String second() {
    return second;
  }

  /** The shortest chain of stated rules and clashes that it follows from. Found when asked for. */
  public List<Clause> reasons() {
    return derivations.of(first, relation, second);
  }

  /** Whether it only passes a clash on through a same-time group, which surprises nobody. */
  public boolean isRoutine() {
    return relation.equals(Relation.NOT_EQUAL);
  }

  /** The rule that would state it. */
  public Rule asRule() {
    List<String> exams = List.of(first, second);
    if (relation.equals(Relation.BEFORE)) {
      return new Rule.Before(exams, Rule.MUST);
    }
    return relation.equals(Relation.EQUAL)
        ? new Rule.SameTime(exams, Rule.MUST)
        : new Rule.DifferentTime(exams, Rule.MUST);
  }

  @Override
  public String toString() {
    return first + " " + relation + " " + second;
  }
}
