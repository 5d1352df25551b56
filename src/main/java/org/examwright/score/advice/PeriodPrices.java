package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.score.Term;
import org.jspecify.annotations.Nullable;

/** What a lifted exam would add to the score through its own times, and the rules on them. */
record PeriodPrices(ScratchTimetable table) {
  void add(ExamPlace placed, Cost cost) {
    Problem problem = table.problem();
    ExamIndex index = table.index();
    if (!problem.policies().fits(placed.exam(), placed.period())) {
      cost.add(Fault.of(Term.PERIOD_UTILISATION, placed.id(), 0));
    }
    cost.addPenalty(placed.period().penalty());
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    if (placed.time().period() >= problem.periods().size() - frontLoad.periods()
        && index.isAmongLargest(placed.position())) {
      cost.addPenalty(frontLoad.weight());
    }
    priceCandidates(placed, cost);
    for (Rule rule : index.rulesOf(placed.position())) {
      if (rule.kind().takesWhen()) {
        priceWhen(rule, placed, cost);
      } else if (!rule.kind().concernsRooms() && !rule.kind().isPolicy()) {
        pricePairs(rule, placed, cost);
      }
    }
    for (int position : index.sharingStaffWith(placed.position())) {
      ExamPlace other = table.placed(position);
      if (other != null && problem.clock().overlap(placed.time(), other.time())) {
        Fault fault = new Fault(Term.STAFF_CLASH, placed.id(), List.of(other.id()), 0, null);
        cost.add(fault.with(overlap(placed, other)));
      }
    }
  }

  private void priceCandidates(ExamPlace placed, Cost cost) {
    int absent = 0;
    for (Provision own : table.index().provisionsOf(placed.position()).values()) {
      When away = own.arrangements().unavailable();
      if (!away.options().isEmpty()
          && away.hits(placed.timeOf(own.student()).startsAt(), own.minutes())) {
        absent++;
      }
    }
    if (absent > 0) {
      cost.add(Fault.of(Term.UNAVAILABLE, placed.id(), absent));
    }
    List<Integer> late = new ArrayList<>(placed.delays().values());
    if (!late.isEmpty() && late.size() < placed.exam().size()) {
      Set<Integer> planned = placed.plannedDelays();
      boolean allowed = table.problem().policies().has(RuleKind.SECOND_SITTINGS);
      late.removeIf(delay -> allowed || planned.contains(delay));
    }
    if (!late.isEmpty()) {
      cost.add(Fault.of(Term.LATER_SITTING, placed.id(), late.size()));
    }
  }

  private static void priceWhen(Rule rule, ExamPlace placed, Cost cost) {
    When when = rule.when();
    boolean holds =
        rule.kind() == RuleKind.ONLY_WHEN
            ? when.covers(placed.period().startsAt(), placed.exam().minutes())
            : placed.times().noneMatch(time -> when.hits(time.startsAt(), time.minutes()));
    if (!holds) {
      cost.add(Fault.of(rule, placed.id(), List.of()));
    }
  }

  private void pricePairs(Rule rule, ExamPlace placed, Cost cost) {
    List<String> exams = rule.exams();
    int own = exams.indexOf(placed.id());
    for (int i = 0; i < exams.size(); i++) {
      ExamPlace other = table.placed(table.problem().examPosition(exams.get(i)));
      if (other != null
          && (!rule.kind().isOrdered() || Math.abs(i - own) == 1)
          && !(own < i
              ? holds(rule, placed.time(), other.time())
              : holds(rule, other.time(), placed.time()))) {
        boolean byEnds = rule.kind().isOrdered() || rule.kind() == RuleKind.DIFFERENT_TIME;
        cost.add(
            Fault.of(rule, placed.id(), List.of(other.id()))
                .with(byEnds ? overlap(placed, other) : null));
      }
    }
  }

  private Fault.@Nullable Handover overlap(ExamPlace one, ExamPlace other) {
    return table.problem().clock().overlap(one.time(), other.time())
        ? Fault.Handover.of(one.id(), one.time(), other.id(), other.time())
        : null;
  }

  /** The times are those of two of the rule's exams, in the order it lists them. */
  private boolean holds(Rule rule, Interval first, Interval second) {
    return rule.kind().allows(first, second, rule.number(), table.problem().clock());
  }
}
