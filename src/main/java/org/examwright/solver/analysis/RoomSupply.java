package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.preprocess.temporal.PeriodIndex;
import org.examwright.solver.sets.BitSets;

/** The seats that are open in each period, under some of the must-rules on rooms. */
final class RoomSupply {
  /** Stands for the seats of a period in which none of the rooms is open. */
  static final long NO_ROOM = -1;

  /** Rooms that stay open for so many minutes, each taking no more than the limit. */
  private record OpenRooms(BitSet rooms, int minutes, int limit) {}

  /** When a room is open, and the minutes from one start in it to the next. */
  private record Rhythm(BitSet periods, int minutes) {}

  private final Problem problem;
  private final PeriodIndex periods;
  private final List<Rule> closures;
  private final boolean lengthMatters;
  private final int[] turnaround;
  private final BitSet oneExam = new BitSet();
  private final Map<Integer, List<BitSet>> closed = new HashMap<>();
  private final Map<OpenRooms, List<LongSummaryStatistics>> known = new HashMap<>();

  RoomSupply(PeriodIndex periods, List<Rule> musts) {
    this.periods = periods;
    problem = periods.problem();
    closures = musts.stream().filter(rule -> rule.kind() == RuleKind.ROOM_CLOSED).toList();
    lengthMatters = closures.stream().anyMatch(rule -> rule.when().hasHours());
    turnaround = new int[problem.rooms().size()];
    for (Rule rule : musts) {
      if (rule.kind() == RuleKind.TURNAROUND) {
        ruledBy(rule).stream()
            .forEach(room -> turnaround[room] = Math.max(turnaround[room], rule.number()));
      } else if (rule.kind() == RuleKind.ONE_EXAM_A_ROOM) {
        oneExam.or(ruledBy(rule));
      }
    }
  }

  /** A rule that lists a room overrules one that lists none, whether or not a proof quotes it. */
  private BitSet ruledBy(Rule rule) {
    if (!rule.rooms().isEmpty()) {
      return named(rule.rooms());
    }
    BitSet rooms = BitSets.first(problem.rooms().size());
    problem.policies().all(rule.kind()).stream()
        .filter(Rule::isMust)
        .forEach(other -> rooms.andNot(named(other.rooms())));
    return rooms;
  }

  BitSet named(List<String> rooms) {
    BitSet positions = new BitSet();
    rooms.forEach(room -> positions.set(problem.roomPosition(room)));
    return positions;
  }

  /** Whether each of the rooms holds one exam at a time. */
  boolean holdOneExam(BitSet rooms) {
    return BitSets.includes(oneExam, rooms);
  }

  /** The periods from which all the rooms stay open for so long. */
  BitSet whenAllOpen(BitSet rooms, int minutes) {
    List<BitSet> shut = closed(minutes);
    return BitSets.where(shut.size(), period -> !shut.get(period).intersects(rooms));
  }

  BitSet whenMeeting(SeatDemand demand) {
    List<LongSummaryStatistics> open = open(demand.rooms(), demand.minutes(), demand.limit());
    return BitSets.where(open.size(), period -> seats(open.get(period), demand) >= demand.seats());
  }

  /** The most that any of the periods offers towards the demand, or {@link #NO_ROOM}. */
  long most(BitSet among, SeatDemand demand) {
    List<LongSummaryStatistics> open = open(demand.rooms(), demand.minutes(), demand.limit());
    return among.stream()
        .mapToLong(period -> seats(open.get(period), demand))
        .max()
        .orElse(NO_ROOM);
  }

  private static long seats(LongSummaryStatistics open, SeatDemand demand) {
    return open.getCount() == 0
        ? NO_ROOM
        : demand.form() == SeatDemand.Form.ONE_HALL ? open.getMax() : open.getSum();
  }

  /** The seats that are open as a period starts, added up over the periods. */
  long total() {
    return open(BitSets.first(problem.rooms().size()), 1, ExamNeeds.NO_LIMIT).stream()
        .mapToLong(LongSummaryStatistics::getSum)
        .sum();
  }

  /**
   * How many sittings of at least this length the rooms can give, one after another in each seat.
   */
  long sittings(BitSet among, BitSet rooms, int minutes, int limit) {
    List<BitSet> shut = closed(minutes);
    Map<Rhythm, Integer> turns = new HashMap<>();
    long sittings = 0;
    for (int room : rooms.stream().toArray()) {
      BitSet open =
          closures.isEmpty()
              ? among
              : BitSets.where(shut.size(), p -> among.get(p) && !shut.get(p).get(room));
      sittings +=
          capacity(room, limit)
              * turns.computeIfAbsent(
                  new Rhythm(open, Math.max(1, minutes) + turnaround[room]),
                  rhythm -> periods.mostInTurn(rhythm.periods(), rhythm.minutes()));
    }
    return sittings;
  }

  private long capacity(int room, int limit) {
    return Math.min(limit, problem.rooms().get(room).capacity());
  }

  /** By period, the rooms that close within so many minutes of its start. */
  private List<BitSet> closed(int minutes) {
    return closed.computeIfAbsent(
        lengthMatters ? minutes : 1,
        length -> {
          List<BitSet> shut = Stream.generate(BitSet::new).limit(problem.periods().size()).toList();
          for (Rule closure : closures) {
            BitSet rooms = named(closure.rooms());
            periods.hitBy(closure.when(), length).stream()
                .forEach(period -> shut.get(period).or(rooms));
          }
          return shut;
        });
  }

  /** By period, the seats of the rooms that are open. */
  private List<LongSummaryStatistics> open(BitSet rooms, int minutes, int limit) {
    return known.computeIfAbsent(
        new OpenRooms(rooms, lengthMatters ? minutes : 1, limit), this::count);
  }

  private List<LongSummaryStatistics> count(OpenRooms asked) {
    Map<BitSet, LongSummaryStatistics> byClosed = new HashMap<>();
    List<LongSummaryStatistics> open = new ArrayList<>();
    for (BitSet closedThen : closed(asked.minutes())) {
      open.add(
          byClosed.computeIfAbsent(
              closedThen,
              shut ->
                  asked.rooms().stream()
                      .filter(room -> !shut.get(room))
                      .mapToLong(room -> capacity(room, asked.limit()))
                      .summaryStatistics()));
    }
    return open;
  }
}
