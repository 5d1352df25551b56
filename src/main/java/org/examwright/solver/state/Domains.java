package org.examwright.solver.state;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.examwright.model.Clock;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.examwright.model.When;

/**
 * What each unit costs in each period whatever the others do, and so which periods are open to it.
 */
public final class Domains {
  private static final long AGAINST_PIN = 16 * Costs.FAULT;

  private final long[][] cost;
  private final int[][] periods;

  /**
   * @param narrowed by exam, the periods that pre-processing has not ruled out; empty for all
   */
  Domains(
      Problem problem,
      Parties parties,
      Units units,
      Links links,
      NewTimes newTimes,
      List<BitSet> narrowed) {
    List<Period> all = problem.periods();
    cost = new long[units.count()][all.size()];
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      Exam own = problem.exams().get(exam);
      boolean runsOn = problem.policies().mayRunOn(own);
      long[] row = cost[units.of(exam)];
      for (int period = 0; period < row.length; period++) {
        row[period] +=
            all.get(period).penalty()
                + (!runsOn && own.minutes() > all.get(period).minutes() ? Costs.FAULT : 0);
      }
    }
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    for (Exam exam : problem.largestExams()) {
      charge(
          units.of(problem.examPosition(exam.id())),
          period -> period >= all.size() - frontLoad.periods(),
          frontLoad.weight());
    }
    chargeRules(problem, parties, units);
    chargeAbsences(problem, parties, units);
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      chargeLateSittings(problem, parties, exam, units.of(exam));
    }
    for (int exam = 0; exam < narrowed.size(); exam++) {
      BitSet open = narrowed.get(exam);
      long[] row = cost[units.of(exam)];
      charge(units.of(exam), period -> !open.get(period) && row[period] < Costs.FAULT, Costs.FAULT);
    }
    periods = new int[units.count()][];
    for (int unit = 0; unit < units.count(); unit++) {
      int pinned = units.pinnedPeriod(unit);
      charge(unit, period -> true, links.innerCost(unit));
      charge(
          unit,
          period ->
              pinned == Units.NONE ? problem.isPast(all.get(period).startsAt()) : period != pinned,
          AGAINST_PIN);
      newTimes.addTo(unit, cost[unit]);
      periods[unit] = pinned != Units.NONE ? new int[] {pinned} : leastFaulty(cost[unit]);
    }
  }

  private void chargeRules(Problem problem, Parties parties, Units units) {
    List<LocalDateTime> starts = problem.periods().stream().map(Period::startsAt).toList();
    for (Rule rule : problem.policies().all()) {
      for (String id : rule.kind().takesWhen() ? rule.exams() : List.<String>of()) {
        int exam = problem.examPosition(id);
        List<Integer> delays = parties.delays(exam);
        Set<Parties.Stay> stays = new HashSet<>(Set.of(parties.usualStay(exam)));
        parties
            .of(exam)
            .forEach(
                party ->
                    parties
                        .get(party)
                        .members()
                        .forEach(
                            member ->
                                stays.add(
                                    new Parties.Stay(exam, member.delay(), member.minutes()))));
        charge(
            units.of(exam),
            period ->
                rule.kind() == RuleKind.ONLY_WHEN
                    ? delays.stream()
                        .anyMatch(
                            delay ->
                                !rule.when()
                                    .covers(
                                        starts.get(period).plusMinutes(delay),
                                        problem.exam(id).minutes()))
                    : stays.stream().anyMatch(stay -> hits(rule.when(), starts.get(period), stay)),
            Costs.ofBreaking(rule));
      }
    }
  }

  private static boolean hits(When when, LocalDateTime start, Parties.Stay stay) {
    return when.hits(start.plusMinutes(stay.delay()), stay.minutes());
  }

  /** With second sittings, an absence is mended as a clash is, and costs the same. */
  private void chargeAbsences(Problem problem, Parties parties, Units units) {
    Map<Integer, int[]> absent = new TreeMap<>();
    List<Period> all = problem.periods();
    problem
        .arrangements()
        .forEach(
            (id, own) -> {
              int student =
                  own.unavailable().options().isEmpty()
                      ? -1
                      : problem.enrolments().studentPosition(id);
              for (int exam : student < 0 ? new int[0] : problem.enrolments().examsOf(student)) {
                int[] counts = absent.computeIfAbsent(exam, added -> new int[all.size()]);
                for (int period = 0; period < counts.length; period++) {
                  counts[period] +=
                      hits(
                              own.unavailable(),
                              all.get(period).startsAt(),
                              parties.stay(student, exam))
                          ? 1
                          : 0;
                }
              }
            });
    boolean mendable = problem.policies().has(RuleKind.SECOND_SITTINGS);
    absent.forEach(
        (exam, counts) -> {
          for (int period = 0; period < counts.length; period++) {
            cost[units.of(exam)][period] +=
                mendable ? counts[period] * Costs.CLASH : Math.min(1, counts[period]) * Costs.FAULT;
          }
        });
  }

  /** Every sitting must start on the exam's day, and end with it unless the exam may run on. */
  private void chargeLateSittings(Problem problem, Parties parties, int exam, int unit) {
    Exam own = problem.exams().get(exam);
    int delay = parties.span(exam) - own.minutes();
    if (delay > 0) {
      charge(unit, period -> true, parties.priceOfLaterSittings(exam));
      Clock clock = problem.clock();
      boolean runsOn = problem.policies().mayRunOn(own);
      charge(
          unit,
          period -> {
            Interval main = clock.at(period, own.minutes());
            Interval last = main.delayed(delay);
            return last.day() != main.day() || !(runsOn || clock.endsInTheDay(last));
          },
          Costs.FAULT);
    }
  }

  private void charge(int unit, IntPredicate where, long amount) {
    for (int period = 0; period < cost[unit].length; period++) {
      cost[unit][period] += where.test(period) ? amount : 0;
    }
  }

  private static int[] leastFaulty(long[] row) {
    long fewest = Arrays.stream(row).min().orElseThrow() / Costs.FAULT;
    return IntStream.range(0, row.length)
        .filter(period -> row[period] / Costs.FAULT == fewest)
        .toArray();
  }

  /** The periods where the unit breaks no rule by itself, or else as few as it can. Never empty. */
  public int[] periods(int unit) {
    return periods[unit];
  }

  long[] costs(int unit) {
    return cost[unit];
  }
}
