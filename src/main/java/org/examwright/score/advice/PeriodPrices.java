package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
    if (problem.isPast(placed.period().startsAt()) || index.isPast(placed.position())) {
      cost.add(Fault.past(placed.id()), false);
    }
    priceAbsences(placed, cost);
    if (!placed.delays().isEmpty()) {
      priceLaterSittings(placed, cost);
    }
    for (Rule rule : index.rulesOf(placed.position())) {
      if (rule.kind().takesWhen()) {
        priceWhen(rule, placed, cost);
      } else if (!rule.kind().concernsRooms() && !rule.kind().isPolicy()) {
        pricePairs(rule, placed, cost);
      }
    }
    for (int position : index.sharingStaffWith(placed.position())) {
      ExamPlace other = table.placed(position);
      if (other != null && meeting(placed, other).isPresent()) {
        Fault fault = new Fault(Term.STAFF_CLASH, placed.id(), List.of(other.id()), 0, null);
        cost.add(fault.with(overlap(placed, other)));
      }
    }
  }

  private void priceAbsences(ExamPlace placed, Cost cost) {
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
  }

  private void priceLaterSittings(ExamPlace placed, Cost cost) {
    Problem problem = table.problem();
    Set<Integer> planned = placed.plannedDelays();
    List<Integer> late = new ArrayList<>(placed.delays().values());
    long afterHours =
        late.stream()
            .filter(
                delay ->
                    planned.contains(delay)
                        && !problem.clock().endsInTheDay(placed.time().delayed(delay)))
            .count();
    if (afterHours > 0 && !problem.policies().mayRunOn(placed.exam())) {
      cost.add(Fault.of(Term.PERIOD_UTILISATION, placed.id(), (int) afterHours));
    }
    if (late.size() < placed.exam().size()) {
      boolean allowed = problem.policies().has(RuleKind.SECOND_SITTINGS);
      late.removeIf(delay -> allowed || (delay > 0 && planned.contains(delay)));
    }
    if (!late.isEmpty()) {
      cost.add(Fault.of(Term.LATER_SITTING, placed.id(), late.size()));
    }
  }

  private static void priceWhen(Rule rule, ExamPlace placed, Cost cost) {
    When when = rule.when();
    boolean holds =
        rule.kind() == RuleKind.ONLY_WHEN
            ? placed.planned().stream()
                .allMatch(time -> when.covers(time.startsAt(), time.minutes()))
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
      if (other == null) {
        continue;
      }
      ExamPlace first = own < i ? placed : other;
      ExamPlace second = own < i ? other : placed;
      if ((!rule.kind().isOrdered() || Math.abs(i - own) == 1) && !holds(rule, first, second)) {
        boolean byEnds = rule.kind().isOrdered() || rule.kind() == RuleKind.DIFFERENT_TIME;
        cost.add(
            Fault.of(rule, placed.id(), List.of(other.id()))
                .with(byEnds ? overlap(placed, other) : null));
      }
      int turned = rule.kind().isOrdered() ? outOfOrder(first, second) : 0;
      if (turned > 0) {
        cost.add(new Fault(Term.STUDENT_RULES, placed.id(), List.of(other.id()), turned, rule));
      }
    }
  }

  /** Two of the rule's exams, in the order it lists them. */
  private boolean holds(Rule rule, ExamPlace first, ExamPlace second) {
    if (rule.kind() == RuleKind.DIFFERENT_TIME) {
      return meeting(first, second).isEmpty();
    }
    boolean ordered = rule.kind().isOrdered();
    List<Interval> planned = first.planned();
    return rule.kind()
        .allows(
            ordered ? planned.get(planned.size() - 1) : first.time(),
            ordered ? second.planned().get(0) : second.time(),
            rule.number(),
            table.problem().clock());
  }

  /** The students whose second sitting turns round the order of the main ones. */
  private int outOfOrder(ExamPlace first, ExamPlace second) {
    if ((first.delays().isEmpty() && second.delays().isEmpty())
        || first.time().start() > second.time().start()) {
      return 0;
    }
    Set<String> sitters = new HashSet<>(first.secondSitters());
    sitters.addAll(second.secondSitters());
    return (int)
        table.index().diariesOf(first.position()).stream()
            .filter(
                diary ->
                    sitters.contains(diary.student()) && diary.exams().contains(second.position()))
            .filter(
                diary ->
                    first.timeOf(diary.student()).start() > second.timeOf(diary.student()).start())
            .count();
  }

  /** The first planned sitting of each that overlap. */
  private Optional<List<Interval>> meeting(ExamPlace one, ExamPlace other) {
    for (Interval own : one.planned()) {
      for (Interval theirs : other.planned()) {
        if (table.problem().clock().overlap(own, theirs)) {
          return Optional.of(List.of(own, theirs));
        }
      }
    }
    return Optional.empty();
  }

  private Fault.@Nullable Handover overlap(ExamPlace one, ExamPlace other) {
    return meeting(one, other)
        .map(times -> Fault.Handover.of(one.id(), times.get(0), other.id(), times.get(1)))
        .orElse(null);
  }
}
