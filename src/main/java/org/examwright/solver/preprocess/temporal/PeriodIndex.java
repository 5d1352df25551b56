package org.examwright.solver.preprocess.temporal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.solver.sets.BitSets;

/**
 * A problem's periods as sets of positions, and on a line: the clock's minutes, or for a benchmark
 * their positions. The sets returned are shared, and never changed.
 */
public final class PeriodIndex {
  private record Asked(When when, int minutes, boolean wholly) {}

  private final Problem problem;
  private final long[] days;
  private final long[] starts;
  private final Map<Asked, BitSet> during = new HashMap<>();
  private final Map<String, Integer> sittings = new HashMap<>();
  private final Map<Integer, BitSet> lasting = new HashMap<>();
  private final Map<Long, BitSet> onDay = new HashMap<>();
  private final NavigableMap<Long, BitSet> starting = new TreeMap<>();

  public PeriodIndex(Problem problem) {
    this.problem = problem;
    days = problem.periods().stream().mapToLong(period -> period.date().toEpochDay()).toArray();
    starts =
        IntStream.range(0, days.length)
            .mapToLong(period -> problem.byClock() ? problem.clock().at(period, 1).start() : period)
            .toArray();
    for (int period = 0; period < days.length; period++) {
      onDay.computeIfAbsent(days[period], day -> new BitSet()).set(period);
      starting.computeIfAbsent(starts[period], start -> new BitSet()).set(period);
    }
  }

  /** The periods in which a sitting of this length would overlap the times. */
  public BitSet hitBy(When when, int minutes) {
    return during.computeIfAbsent(
        new Asked(when, when.hasHours() ? minutes : 0, false),
        asked -> where(period -> when.hits(period.startsAt(), minutes)));
  }

  /** The periods in which an exam of this length would lie wholly inside the times. */
  BitSet coveredBy(When when, int minutes) {
    return during.computeIfAbsent(
        new Asked(when, when.hasHours() ? minutes : 0, true),
        asked -> where(period -> when.covers(period.startsAt(), minutes)));
  }

  /** Those that are not past, are long enough, and leave time that day for all its sittings. */
  public BitSet openTo(String exam) {
    BitSet open = longEnoughFor(exam);
    int span = fewestSittings(exam) * minutes(exam);
    return fewestSittings(exam) == 1 && problem.now().isEmpty()
        ? open
        : BitSets.where(
            days.length,
            period ->
                open.get(period)
                    && !problem.isPast(problem.periods().get(period).startsAt())
                    && (fewestSittings(exam) == 1 || endsInTime(exam, period, span)));
  }

  /** Whether a sitting of the exam may end so many minutes after the period starts. */
  boolean endsInTime(String exam, int period, int minutes) {
    return problem.policies().mayRunOn(problem.exam(exam))
        || problem.clock().endsInTheDay(problem.clock().at(period, minutes));
  }

  /**
   * How many sittings the exam needs one after another, from the start of its period: some seat
   * must be used so often. With second sittings, its candidates might sit at any time.
   */
  public int fewestSittings(String id) {
    Exam exam = problem.exam(id);
    if (exam.sittings() == 1
        || !exam.needsRoom()
        || problem.policies().has(RuleKind.SECOND_SITTINGS)) {
      return 1;
    }
    return sittings.computeIfAbsent(
        id,
        added -> {
          long apart =
              exam.students().stream()
                  .filter(student -> problem.arrangementsOf(student).seatedApart())
                  .count();
          long seats =
              problem.rooms().stream()
                  .filter(room -> mayBeHall(room, exam))
                  .mapToLong(Room::capacity)
                  .sum();
          long needed = seats == 0 ? 1 : (exam.size() - apart - 1) / seats + 1;
          return (int) Math.max(1, Math.min(exam.sittings(), needed));
        });
  }

  private boolean mayBeHall(Room room, Exam exam) {
    return room.suits(exam.needs())
        && problem.policies().all(RuleKind.ONLY_ROOMS).stream()
            .noneMatch(
                rule ->
                    rule.isMust()
                        && rule.exams().contains(exam.id())
                        && !rule.rooms().contains(room.id()));
  }

  int minutes(String exam) {
    return Math.max(1, problem.exam(exam).minutes());
  }

  boolean mayHaveSeveralSittings(String exam) {
    return problem.exam(exam).sittings() > 1;
  }

  /** Every period, for an exam that may run on. */
  public BitSet longEnoughFor(String id) {
    Exam exam = problem.exam(id);
    return lasting.computeIfAbsent(
        problem.policies().mayRunOn(exam) ? 0 : exam.minutes(),
        minutes -> where(period -> period.minutes() >= minutes));
  }

  BitSet sameDayAs(int period) {
    return onDay.getOrDefault(days[period], new BitSet());
  }

  BitSet sameStartAs(int period) {
    return starting.getOrDefault(starts[period], new BitSet());
  }

  public long day(int period) {
    return days[period];
  }

  public long start(int period) {
    return starts[period];
  }

  /** Where on the line something of this length ends. */
  public long end(int period, int minutes) {
    return starts[period] + (problem.byClock() ? Math.max(1, minutes) : 1);
  }

  /** The most sittings of this length that can start in these periods without overlapping. */
  public int mostInTurn(BitSet periods, int minutes) {
    return mostApart(
        periods.stream().mapToLong(this::start), problem.byClock() ? Math.max(1, minutes) : 1);
  }

  /** The most of these periods that lie so many days apart. */
  public int mostDaysApart(BitSet periods, int gap) {
    return mostApart(periods.stream().mapToLong(this::day), gap);
  }

  private static int mostApart(LongStream points, long gap) {
    int count = 0;
    long free = Long.MIN_VALUE;
    for (long point : points.sorted().toArray()) {
      if (point >= free) {
        count++;
        free = point + gap;
      }
    }
    return count;
  }

  /** Every period on a day that has one of these, as a fresh set. */
  public BitSet onSameDays(BitSet periods) {
    BitSet all = new BitSet();
    periods.stream().forEach(period -> all.or(sameDayAs(period)));
    return all;
  }

  /**
   * Whether the exam, in some period that it fits, could still be going when a later one starts.
   */
  boolean reachesNextStart(String exam) {
    int minutes = problem.exam(exam).minutes();
    return mayHaveSeveralSittings(exam)
        || longEnoughFor(exam).stream()
            .anyMatch(
                period -> {
                  Long next = starting.higherKey(starts[period]);
                  return next != null && next < end(period, minutes);
                });
  }

  public Problem problem() {
    return problem;
  }

  int periods() {
    return days.length;
  }

  private BitSet where(Predicate<Period> test) {
    return BitSets.where(days.length, period -> test.test(problem.periods().get(period)));
  }
}
