package org.examwright.solver.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.examwright.model.Policies;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * What the clock adds to a room's cost: candidates who are still there at a later start,
 * turnaround, and one exam at a time. It is worked out plainly, and only where an exam reaches
 * another start.
 */
final class RoomTimes {
  private static final int[] NOWHERE = {};

  private final Instance instance;
  private final Cells cells;
  private final Starts starts;
  private final boolean byClock;
  private final int roomCount;
  private final Rule[][] turnarounds;
  private final long[] oneExamCost;
  private final int[] minutes;
  private final int[] allStayFor;
  private final int[][] longerStays;
  private final boolean[] inHalls;
  private final int[] paperOf;
  // By exam and start: how many later starts it reaches, with the longest turnaround.
  private final int[][] reach;
  private final int[] earliest;

  RoomTimes(Instance instance, Cells cells) {
    this.instance = instance;
    this.cells = cells;
    starts = instance.starts();
    Policies policies = instance.problem().policies();
    byClock = instance.problem().byClock();
    RoomList rooms = instance.rooms();
    roomCount = rooms.count();
    turnarounds = new Rule[roomCount][0];
    oneExamCost = new long[roomCount];
    for (int room = rooms.nowhere() + 1; room < roomCount; room++) {
      turnarounds[room] = policies.in(rooms.id(room), RuleKind.TURNAROUND).toArray(Rule[]::new);
      oneExamCost[room] =
          policies.in(rooms.id(room), RuleKind.ONE_EXAM_A_ROOM).stream()
              .mapToLong(Costs::ofBreaking)
              .sum();
    }
    OptionalInt turnaround =
        policies.all(RuleKind.TURNAROUND).stream().mapToInt(Rule::number).max();
    int exams = instance.examCount();
    minutes = new int[exams];
    allStayFor = new int[exams];
    longerStays = new int[exams][];
    inHalls = new boolean[exams];
    Map<String, Integer> papers = new HashMap<>();
    paperOf =
        IntStream.range(0, exams)
            .mapToObj(party -> instance.problem().exams().get(instance.parties().get(party).exam()))
            .mapToInt(exam -> papers.computeIfAbsent(exam.paperKey(), paper -> papers.size()))
            .toArray();
    reach = new int[exams][];
    earliest = IntStream.range(0, starts.count()).toArray();
    Map<Integer, int[]> byLength = new HashMap<>();
    for (int exam = 0; exam < exams; exam++) {
      describe(exam, instance.parties().get(exam));
      boolean counts =
          (byClock || turnaround.isPresent())
              && instance.parties().get(exam).kind() != SeatingGroup.Kind.NO_ROOM;
      reach[exam] =
          counts
              ? byLength.computeIfAbsent(minutes[exam] + turnaround.orElse(0), this::reachOf)
              : NOWHERE;
    }
  }

  private void describe(int exam, SeatingGroup party) {
    int length = Math.max(1, instance.problem().exams().get(party.exam()).minutes());
    minutes[exam] = Math.max(1, party.minutes());
    allStayFor[exam] = party.isBooked() || party.lastDelay() > 0 ? minutes[exam] : length;
    longerStays[exam] =
        party.members().stream()
            .mapToInt(SeatingGroup.Member::minutes)
            .filter(own -> own > length)
            .toArray();
    inHalls[exam] = party.kind() != SeatingGroup.Kind.APART;
  }

  private int[] reachOf(int length) {
    int[] reached = starts.reachedWithin(length);
    for (int start = 0; start < reached.length; start++) {
      for (int later = start + 1; later <= start + reached[start]; later++) {
        earliest[later] = Math.min(earliest[later], start);
      }
    }
    return Arrays.stream(reached).anyMatch(count -> count > 0) ? reached : NOWHERE;
  }

  /** How many later cells of the room the exam bears on from this one. */
  int reach(int exam, int cell) {
    return reach[exam].length == 0 ? 0 : reach[exam][cell / roomCount];
  }

  boolean everReaches(int exam) {
    return reach[exam].length > 0;
  }

  boolean holdsOneExam(int room) {
    return oneExamCost[room] > 0;
  }

  /** The first cell of the room from which any exam can bear on this one. */
  int earliest(int cell) {
    return cell - (cell / roomCount - earliest[cell / roomCount]) * roomCount;
  }

  /** The last cell of the room that the exam bears on from this one. */
  int latest(int exam, int cell) {
    return cell + reach(exam, cell) * roomCount;
  }

  /** Whether two exams, in cells of one room, are there together. */
  boolean overlap(int exam, int cell, int other, int otherCell) {
    long wait = minutesTo(cell, otherCell);
    return cell == otherCell || (byClock && wait < minutes[exam] && -wait < minutes[other]);
  }

  /** Whether one of two exams, in different cells of one room, bears on the other. */
  boolean meet(int exam, int cell, int other, int otherCell) {
    return cell < otherCell ? otherCell <= latest(exam, cell) : cell <= latest(other, otherCell);
  }

  private long minutesTo(int cell, int later) {
    return starts.minute(later / roomCount) - starts.minute(cell / roomCount);
  }

  /** Every such cost that can change when the exam enters or leaves the cell. */
  long around(int exam, int cell) {
    long cost = 0;
    for (int at = cell, last = latest(exam, cell); at <= last; at += roomCount) {
      if (cells.occupants(at) > 0) {
        cost += cells.free(at) >= 0 && spare(at, SeatingGroup.NO_LIMIT) < 0 ? Costs.FAULT : 0;
        cost += cells.load(at) > 0 ? turnaroundCost(at) + oneExamCost(at) : 0;
      }
    }
    return cost;
  }

  /** The seats that the exam could take in the cell, if all its candidates stayed to its end. */
  int space(int exam, int cell) {
    int limit = instance.need(exam).limit();
    int space = spare(cell, limit);
    for (int at = cell + roomCount, last = latest(exam, cell); at <= last; at += roomCount) {
      if (cells.occupants(at) > 0 && byClock && minutesTo(cell, at) < minutes[exam]) {
        space = Math.min(space, spare(at, limit));
      }
    }
    return space;
  }

  /** The seats left as the cell starts, counting those who came earlier and their room limits. */
  private int spare(int cell, int limit) {
    int most = Math.min(limit, cells.free(cell) + cells.load(cell));
    int present = cells.load(cell);
    for (int at = earliest(cell); byClock && at < cell; at += roomCount) {
      long wait = minutesTo(at, cell);
      for (int part = cells.first(at); part != Cells.NONE; part = cells.next(part)) {
        int exam = cells.examOf(part);
        if (wait < minutes[exam]) {
          present +=
              wait < allStayFor[exam]
                  ? cells.seatsOf(part)
                  : Math.min(cells.seatsOf(part), staying(exam, wait));
          most = Math.min(most, instance.need(exam).limit());
        }
      }
    }
    return most - present;
  }

  private int staying(int exam, long wait) {
    int staying = 0;
    for (int own : longerStays[exam]) {
      staying += own > wait ? 1 : 0;
    }
    return staying;
  }

  private long turnaroundCost(int cell) {
    Rule[] rules = turnarounds[cell % roomCount];
    long cost = 0;
    for (int at = earliest(cell); rules.length > 0 && at < cell; at += roomCount) {
      int longest = 0;
      for (int part = cells.first(at); part != Cells.NONE; part = cells.next(part)) {
        longest = Math.max(longest, cells.seatsOf(part) > 0 ? minutes[cells.examOf(part)] : 0);
      }
      for (Rule rule : rules) {
        cost +=
            cells.load(at) > 0 && minutesTo(at, cell) < longest + rule.number()
                ? Costs.ofBreaking(rule)
                : 0;
      }
    }
    return cost;
  }

  private long oneExamCost(int cell) {
    long cost = oneExamCost[cell % roomCount];
    int found = Cells.NONE;
    for (int at = byClock ? earliest(cell) : cell; cost > 0 && at <= cell; at += roomCount) {
      for (int part = cells.first(at); part != Cells.NONE; part = cells.next(part)) {
        int party = cells.examOf(part);
        if (inHalls[party] && cells.seatsOf(part) > 0 && minutesTo(at, cell) < minutes[party]) {
          if (found != Cells.NONE && found != paperOf[party]) {
            return cost;
          }
          found = paperOf[party];
        }
      }
    }
    return 0;
  }
}
