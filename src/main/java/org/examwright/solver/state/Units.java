package org.examwright.solver.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.solver.sets.DisjointSets;

/**
 * Exams that must share a period, merged so that they move as one. Most units are a single exam,
 * with any of its {@link Parties} that sit apart.
 */
public final class Units {
  public static final int NONE = -1;

  private final int[][] exams;
  private final int[] unitOf;
  private final int[] seats;
  private final int[] leads;
  private final int[] sizes;
  private final int[] turns;
  private final int[] pinnedPeriod;

  /**
   * @param keepApart whether exams that the start has in different periods must be able to stay
   *     there
   */
  Units(Problem problem, Parties parties, Timetable start, boolean keepApart) {
    List<Exam> all = problem.exams();
    int[] pinned =
        all.stream()
            .mapToInt(exam -> isPinned(start, exam) ? periodOf(problem, start, exam) : NONE)
            .toArray();
    int[] held =
        keepApart
            ? all.stream().mapToInt(exam -> periodOf(problem, start, exam)).toArray()
            : pinned.clone();
    DisjointSets groups = new DisjointSets(all.size());
    for (Rule rule : problem.policies().all(RuleKind.SAME_TIME)) {
      if (rule.isMust()) {
        int first = problem.examPosition(rule.exams().get(0));
        rule.exams().forEach(other -> merge(groups, held, first, problem.examPosition(other)));
      }
    }
    int[][] members = groups.sets(Comparator.comparingInt(exam -> -parties.get(exam).seats()));
    turns = turns(problem, parties);
    exams = new int[members.length][];
    unitOf = new int[parties.count()];
    seats = new int[exams.length];
    leads = Arrays.stream(members).mapToInt(own -> own[0]).toArray();
    sizes = Arrays.stream(members).mapToInt(own -> own.length).toArray();
    pinnedPeriod =
        Arrays.stream(members)
            .mapToInt(own -> Arrays.stream(own).map(exam -> pinned[exam]).max().orElseThrow())
            .toArray();
    for (int unit = 0; unit < exams.length; unit++) {
      exams[unit] =
          Arrays.stream(members[unit])
              .flatMap(parties::of)
              .boxed()
              .sorted(Comparator.comparingInt(exam -> turns[exam]))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int exam : exams[unit]) {
        unitOf[exam] = unit;
        seats[unit] += parties.get(exam).seats();
      }
    }
  }

  /** Those whom the fewest rooms suit are seated first, and then the largest. */
  private static int[] turns(Problem problem, Parties parties) {
    Map<List<String>, Long> suitable = new HashMap<>();
    long[] choices =
        IntStream.range(0, parties.count())
            .mapToObj(parties::get)
            .mapToLong(
                party ->
                    party.isBooked() && party.pinned()
                        ? -1
                        : suitable.computeIfAbsent(
                            party.needs(),
                            needs ->
                                problem.rooms().stream().filter(room -> room.suits(needs)).count()))
            .toArray();
    List<Integer> order =
        IntStream.range(0, choices.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(party -> choices[party])
                    .thenComparingInt(party -> -parties.get(party).seats()))
            .toList();
    int[] turns = new int[choices.length];
    for (int turn = 0; turn < turns.length; turn++) {
      turns[order.get(turn)] = turn;
    }
    return turns;
  }

  private static boolean isPinned(Timetable start, Exam exam) {
    return start.pinOf(exam.id()).filter(Pin::holdsPeriod).isPresent();
  }

  private static int periodOf(Problem problem, Timetable start, Exam exam) {
    return start
        .placementOf(exam.id())
        .map(placement -> problem.periodPosition(placement.period()))
        .orElse(NONE);
  }

  /** Exams held in different periods stay apart, and their rule is priced like any other. */
  private static void merge(DisjointSets groups, int[] held, int exam, int other) {
    int first = groups.find(exam);
    int second = groups.find(other);
    if (held[first] == NONE || held[second] == NONE || held[first] == held[second]) {
      held[first] = Math.max(held[first], held[second]);
      groups.join(first, second);
    }
  }

  public int count() {
    return exams.length;
  }

  /** With their parties, in the order of seating. */
  public int[] exams(int unit) {
    return exams[unit];
  }

  /** The unit's largest exam. */
  public int lead(int unit) {
    return leads[unit];
  }

  /** How many of the problem's exams it has. */
  public int size(int unit) {
    return sizes[unit];
  }

  /** The exam's place among all in the order of seating. */
  public int turn(int exam) {
    return turns[exam];
  }

  public int of(int exam) {
    return unitOf[exam];
  }

  public int seats(int unit) {
    return seats[unit];
  }

  public boolean isPinned(int unit) {
    return pinnedPeriod[unit] != NONE;
  }

  int pinnedPeriod(int unit) {
    return pinnedPeriod[unit];
  }
}
