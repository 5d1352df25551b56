package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Problem;
import org.examwright.model.Rule;

/**
 * The rules between the times of two exams, and their shared staff, listed by unit. They are few,
 * so they are checked, not tabled. An exam lasts from its first sitting to the end of its last.
 */
public final class Links {
  private final Link[][] links;
  private final long[] innerCost;
  private final Clock clock;

  Links(Problem problem, Parties parties, Units units) {
    clock = problem.clock();
    innerCost = new long[units.count()];
    List<List<Link>> lists =
        Stream.<List<Link>>generate(ArrayList::new).limit(units.count()).toList();
    for (Rule rule : problem.policies().betweenExams()) {
      if (!rule.kind().concernsRooms()) {
        int[] members = rule.exams().stream().mapToInt(problem::examPosition).toArray();
        for (int i = 0; i + 1 < members.length; i++) {
          for (int j = i + 1; j < (rule.kind().isOrdered() ? i + 2 : members.length); j++) {
            add(
                lists,
                rule,
                units.of(members[i]),
                units.of(members[j]),
                parties.span(members[i]),
                parties.span(members[j]));
          }
        }
      }
    }
    links = lists.stream().map(list -> list.toArray(Link[]::new)).toArray(Link[][]::new);
  }

  private void add(
      List<List<Link>> lists, Rule rule, int first, int second, int minutes, int secondMinutes) {
    Link link =
        new Link(
            second,
            rule.kind(),
            true,
            rule.number(),
            minutes,
            secondMinutes,
            Costs.ofBreaking(rule));
    if (first != second) {
      lists.get(first).add(link);
      lists
          .get(second)
          .add(
              new Link(
                  first, rule.kind(), false, rule.number(), secondMinutes, minutes, link.cost()));
    } else if (!link.holds(0, 0, clock)) {
      innerCost[first] += link.cost();
    }
  }

  public boolean touch(int unit) {
    return links[unit].length > 0;
  }

  /** The cost of the unit's links if it were in this period, with the others where they are. */
  public long cost(int unit, int period, int[] periods) {
    long cost = 0;
    for (Link link : links[unit]) {
      cost += isBroken(link, period, periods) ? link.cost() : 0;
    }
    return cost;
  }

  /** The units whose hard links with this one would break if it were in this period. */
  public void forEachOpponent(int unit, int period, int[] periods, IntConsumer action) {
    for (Link link : links[unit]) {
      if (link.cost() == Costs.FAULT && isBroken(link, period, periods)) {
        action.accept(link.other());
      }
    }
  }

  private boolean isBroken(Link link, int period, int[] periods) {
    int otherPeriod = periods[link.other()];
    return otherPeriod != Units.NONE && !link.holds(period, otherPeriod, clock);
  }

  /** The units that a hard rule keeps out of this one's period. */
  IntStream keptApartFrom(int unit) {
    return Arrays.stream(links[unit])
        .filter(link -> link.cost() == Costs.FAULT && !link.holds(0, 0, clock))
        .mapToInt(Link::other);
  }

  /** The cost of rules broken between the unit's own exams, wherever it goes. */
  long innerCost(int unit) {
    return innerCost[unit];
  }
}
