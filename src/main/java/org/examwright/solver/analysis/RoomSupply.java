package org.examwright.solver.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntPredicate;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.preprocess.temporal.PeriodIndex;

/** The seats that are open in each period, under some room-closed rules. */
final class RoomSupply {
  /** Stands for the seats of a period in which none of the rooms is open. */
  static final long NO_ROOM = -1;

  /** By period position: the seats of all the open rooms, and of the largest. */
  private static final class Open {
    private final long[] total;
    private final long[] largest;

    Open(int periods) {
      total = new long[periods];
      largest = new long[periods];
    }
  }

  private final Problem problem;
  private final PeriodIndex season;
  private final List<Rule> closures;
  private final BitSet[] closed;
  private final Map<BitSet, Open> known = new HashMap<>();

  /** Under those of the rules that close rooms. */
  RoomSupply(Problem problem, PeriodIndex season, List<Rule> rules) {
    this.problem = problem;
    this.season = season;
    closures =
        rules.stream()
            .filter(rule -> rule.isMust() && rule.kind() == RuleKind.ROOM_CLOSED)
            .toList();
    closed = new BitSet[problem.periods().size()];
    Arrays.setAll(closed, period -> new BitSet());
    for (Rule closure : closures) {
      BitSet rooms = named(closure.rooms());
      season.hitBy(closure.when(), 1).stream().forEach(period -> closed[period].or(rooms));
    }
  }

  RoomSupply under(List<Rule> someClosures) {
    return new RoomSupply(problem, season, someClosures);
  }

  Problem problem() {
    return problem;
  }

  PeriodIndex season() {
    return season;
  }

  List<Rule> closures() {
    return closures;
  }

  BitSet everyRoom() {
    BitSet rooms = new BitSet();
    rooms.set(0, problem.rooms().size());
    return rooms;
  }

  BitSet named(List<String> rooms) {
    BitSet positions = new BitSet();
    rooms.forEach(room -> positions.set(problem.roomPosition(room)));
    return positions;
  }

  /** The periods in which none of the rooms is closed. */
  BitSet whenAllOpen(BitSet rooms) {
    return periodsWhere(period -> !closed[period].intersects(rooms));
  }

  /** The periods in which the rooms, or with {@code oneRoom} any one of them, seat so many. */
  BitSet whenSeating(long candidates, BitSet rooms, boolean oneRoom) {
    long[] open = byPeriod(rooms, oneRoom);
    return periodsWhere(period -> open[period] >= candidates);
  }

  /** The most that can be seated at once in any of the periods, or {@link #NO_ROOM}. */
  long most(BitSet periods, BitSet rooms, boolean oneRoom) {
    long[] open = byPeriod(rooms, oneRoom);
    return periods.stream().mapToLong(period -> open[period]).max().orElse(NO_ROOM);
  }

  /** The seats of the rooms, added up over the periods. */
  long total(BitSet periods, BitSet rooms) {
    long[] open = byPeriod(rooms, false);
    return periods.stream().mapToLong(period -> Math.max(0, open[period])).sum();
  }

  private BitSet periodsWhere(IntPredicate test) {
    BitSet periods = new BitSet();
    for (int period = 0; period < closed.length; period++) {
      periods.set(period, test.test(period));
    }
    return periods;
  }

  private long[] byPeriod(BitSet rooms, boolean oneRoom) {
    Open open = known.computeIfAbsent(rooms, this::count);
    return oneRoom ? open.largest : open.total;
  }

  private Open count(BitSet rooms) {
    Open open = new Open(closed.length);
    Map<BitSet, LongSummaryStatistics> byClosed = new HashMap<>();
    for (int period = 0; period < closed.length; period++) {
      LongSummaryStatistics seats =
          byClosed.computeIfAbsent(
              closed[period],
              shut ->
                  rooms.stream()
                      .filter(room -> !shut.get(room))
                      .mapToLong(room -> problem.rooms().get(room).seats())
                      .summaryStatistics());
      open.total[period] = seats.getCount() == 0 ? NO_ROOM : seats.getSum();
      open.largest[period] = seats.getCount() == 0 ? NO_ROOM : seats.getMax();
    }
    return open;
  }
}
