package org.examwright.solver.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/** The students who go from one exam to another, where a rule allows time to change campus. */
final class Journeys {
  /** So many students, with their lengths in this exam and in the other. */
  record Journey(int other, int minutes, int otherMinutes, int students) {}

  private record Key(int other, int minutes, int otherMinutes) {}

  private final Clock clock;
  private final Rule[] rules;
  private final Journey[][] byExam;
  private final boolean[][] near;

  Journeys(Problem problem, Parties parties, RoomList rooms) {
    clock = problem.clock();
    rules =
        problem.policies().all(RuleKind.TRAVEL).stream()
            .filter(rule -> rooms.campusCount() > 1)
            .toArray(Rule[]::new);
    List<Map<Key, Integer>> counts =
        Stream.<Map<Key, Integer>>generate(LinkedHashMap::new)
            .limit(rules.length == 0 ? 0 : parties.count())
            .toList();
    if (rules.length > 0) {
      parties.forEachShared(
          exam -> true,
          (own, other, students) ->
              counts
                  .get(own.party())
                  .merge(
                      new Key(other.party(), own.until(), other.until()), students, Integer::sum));
    }
    byExam =
        counts.stream()
            .map(
                own ->
                    own.entrySet().stream()
                        .filter(some -> some.getValue() > 0)
                        .map(
                            some ->
                                new Journey(
                                    some.getKey().other(),
                                    some.getKey().minutes(),
                                    some.getKey().otherMinutes(),
                                    some.getValue()))
                        .toArray(Journey[]::new))
            .toArray(Journey[][]::new);
    int longest =
        IntStream.range(0, counts.size())
            .map(party -> parties.get(party).minutes())
            .max()
            .orElse(0);
    int allowed = Arrays.stream(rules).mapToInt(Rule::number).max().orElse(0);
    near = new boolean[rules.length == 0 ? 0 : problem.periods().size()][problem.periods().size()];
    for (int period = 0; period < near.length; period++) {
      for (int other = 0; other < near.length; other++) {
        near[period][other] =
            clock.at(period, longest).closerThan(allowed, clock.at(other, longest));
      }
    }
  }

  boolean apply() {
    return rules.length > 0;
  }

  Journey[] of(int exam) {
    return byExam[exam];
  }

  /** False where no journey between the two periods can cost anything, as for most. */
  boolean areNear(int period, int other) {
    return near[period][other];
  }

  /** What it costs between these periods, if the campuses differ. */
  long cost(Journey journey, int period, int otherPeriod) {
    Interval own = clock.at(period, journey.minutes());
    Interval other = clock.at(otherPeriod, journey.otherMinutes());
    long cost = 0;
    for (Rule rule : rules) {
      if (own.closerThan(rule.number(), other) && !clock.overlap(own, other)) {
        cost += rule.isMust() ? Costs.FAULT : (long) rule.weight() * journey.students();
      }
    }
    return cost;
  }
}
