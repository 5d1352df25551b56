package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * What the clock adds to {@link Proximity} between two units, when a student's sitting, with the
 * break after it, reaches into later periods. That depends only on the earlier sitting's length,
 * and most lengths reach nothing, so most problems have none.
 */
public final class Overruns {
  private static final Edge[] NONE = {};

  /** For one student and one class of lengths: the extra cost by own period, then the other's. */
  private static final class Table {
    final long[][] cost;
    final int[][] nonzero;

    Table(long[][] cost) {
      this.cost = cost;
      nonzero =
          Arrays.stream(cost)
              .map(
                  row ->
                      IntStream.range(0, row.length).filter(period -> row[period] != 0).toArray())
              .toArray(int[][]::new);
    }
  }

  private record Edge(int other, int students, Table table) {}

  private record Entry(int period, int later, long cost) {}

  private final Problem problem;
  private final Proximity proximity;
  private final List<Rule> rules;
  private final Map<Integer, Integer> classOfLength = new HashMap<>();
  private final Map<List<Entry>, Integer> classes = new HashMap<>();
  // For each class, the earlier exam's view and then the later one's.
  private final List<Table> tables = new ArrayList<>();
  private final Edge[][] edges;
  private final boolean any;

  Overruns(Problem problem, Parties parties, Units units, Proximity proximity) {
    this.problem = problem;
    this.proximity = proximity;
    Policies policies = problem.policies();
    rules =
        Stream.concat(
                policies.all(RuleKind.STUDENT_BREAK).stream(),
                policies.all(RuleKind.AT_MOST).stream())
            .filter(Overruns::covers)
            .toList();
    List<Map<Long, Integer>> counts =
        Stream.<Map<Long, Integer>>generate(HashMap::new).limit(units.count()).toList();
    parties.forEachShared(
        exam -> classOf(parties.usualStay(exam).until()) >= 0,
        (own, other, students) -> {
          int length = classOf(own.until());
          int unit = units.of(own.party());
          int otherUnit = units.of(other.party());
          if (length >= 0 && unit != otherUnit) {
            counts.get(unit).merge((long) otherUnit << 32 | 2L * length, students, Integer::sum);
            counts
                .get(otherUnit)
                .merge((long) unit << 32 | (2L * length + 1), students, Integer::sum);
          }
        });
    edges =
        counts.stream()
            .map(
                own ->
                    own.isEmpty()
                        ? NONE
                        : own.entrySet().stream()
                            .filter(edge -> edge.getValue() > 0)
                            .sorted(Map.Entry.comparingByKey())
                            .map(
                                edge ->
                                    new Edge(
                                        (int) (edge.getKey() >> 32),
                                        edge.getValue(),
                                        tables.get(edge.getKey().intValue())))
                            .toArray(Edge[]::new))
            .toArray(Edge[][]::new);
    any = Arrays.stream(edges).anyMatch(own -> own.length > 0);
  }

  /** A break is about pairs, as is a must of one exam in so many days, if they bind everyone. */
  static boolean covers(Rule rule) {
    return rule.students().isEmpty()
        && (rule.kind() == RuleKind.STUDENT_BREAK || (rule.isMust() && rule.number() == 1));
  }

  /** Lengths that reach the same periods share a class; -1 if they reach none. */
  private int classOf(int minutes) {
    return classOfLength.computeIfAbsent(
        minutes,
        length -> {
          List<Entry> entries = entries(length);
          return entries.isEmpty() ? -1 : classes.computeIfAbsent(entries, this::addTables);
        });
  }

  private List<Entry> entries(int minutes) {
    Clock clock = problem.clock();
    long horizon =
        minutes
            + Interval.DAY
            + rules.stream()
                .mapToLong(rule -> rule.number() + (long) rule.days() * Interval.DAY)
                .max()
                .orElse(0);
    List<Entry> entries = new ArrayList<>();
    for (int period = 0; period < problem.periods().size(); period++) {
      Interval first = clock.at(period, minutes);
      for (int later = 0; later < problem.periods().size(); later++) {
        Interval next = clock.at(later, 0);
        long wait = next.start() - first.start();
        if ((wait > 0 || (wait == 0 && later > period)) && wait <= horizon) {
          long cost = cost(first, next) - proximity.from(period)[later];
          if (cost != 0) {
            entries.add(new Entry(period, later, cost));
          }
        }
      }
    }
    return entries;
  }

  private long cost(Interval first, Interval next) {
    if (problem.clock().overlap(first, next)) {
      return Costs.CLASH;
    }
    long cost = Proximity.between(problem, first, next);
    boolean forbidden = false;
    for (Rule rule : rules) {
      if (rule.kind() == RuleKind.AT_MOST
          ? next.day() - first.day() < rule.days()
          : first.closerThan(rule.number(), next)) {
        forbidden |= rule.isMust();
        cost += rule.weight();
      }
    }
    return cost + (forbidden ? Costs.CLASH : 0);
  }

  private int addTables(List<Entry> entries) {
    int periods = problem.periods().size();
    long[][] forwards = new long[periods][periods];
    long[][] backwards = new long[periods][periods];
    for (Entry entry : entries) {
      forwards[entry.period()][entry.later()] = entry.cost();
      backwards[entry.later()][entry.period()] = entry.cost();
    }
    tables.add(new Table(forwards));
    tables.add(new Table(backwards));
    return tables.size() / 2 - 1;
  }

  public boolean touch(int unit) {
    return any && edges[unit].length > 0;
  }

  /**
   * Updates the others' costs by period as the unit moves. Either period may be {@link Units#NONE}.
   */
  void move(int unit, int from, int to, long[][] costs) {
    for (Edge edge : edges[unit]) {
      add(edge, from, -edge.students(), costs[edge.other()]);
      add(edge, to, edge.students(), costs[edge.other()]);
    }
  }

  private static void add(Edge edge, int period, int students, long[] costs) {
    if (period != Units.NONE) {
      for (int reached : edge.table().nonzero[period]) {
        costs[reached] += students * edge.table().cost[period][reached];
      }
    }
  }

  /**
   * The tables price each unit as if the others stayed. This puts right the pairs that both move.
   */
  long correction(Shift shift, int[] periods) {
    long correction = 0;
    for (int i = 1; any && i < shift.size(); i++) {
      int from = periods[shift.unit(i)];
      int to = shift.target(i);
      for (Edge edge : edges[shift.unit(i)]) {
        int j = shift.indexOf(edge.other());
        if (j >= 0 && j < i) {
          long[][] cost = edge.table().cost;
          int otherFrom = periods[edge.other()];
          int otherTo = shift.target(j);
          correction +=
              edge.students()
                  * (cost[to][otherTo]
                      - cost[to][otherFrom]
                      - cost[from][otherTo]
                      + cost[from][otherFrom]);
        }
      }
    }
    return correction;
  }

  /** Writes, by the other's period, how the cost between the two changes as the unit moves. */
  public void changesFor(int other, int unit, int from, int to, long[] changes) {
    Arrays.fill(changes, 0);
    for (Edge edge : edges[unit]) {
      if (edge.other() == other) {
        add(edge, from, -edge.students(), changes);
        add(edge, to, edge.students(), changes);
      }
    }
  }

  /**
   * Visits, perhaps twice, each unit in another period that the unit would clash with from this.
   */
  public void forEachOpponent(int unit, int period, int[] periods, IntConsumer action) {
    for (Edge edge : edges[unit]) {
      int otherPeriod = periods[edge.other()];
      if (otherPeriod != Units.NONE && edge.table().cost[period][otherPeriod] > Costs.CLASH / 2) {
        action.accept(edge.other());
      }
    }
  }
}
