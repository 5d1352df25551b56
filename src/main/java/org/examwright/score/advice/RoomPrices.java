package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.examwright.score.Term;

/** What a lifted exam would add to the score through the rooms of a placement. */
record RoomPrices(Board board) {

  Tally of(int exam, Placement placement) {
    Problem problem = board.problem();
    int period = problem.periodPosition(placement.period());
    Tally tally = new Tally();
    if (placement.seats() != board.exam(exam).size()) {
      tally.fault(new Fault(Term.SEAT_COUNT, board.id(exam), List.of(), 0, null), true);
    }
    for (Seating seating : placement.seatings()) {
      priceRoom(exam, period, seating, tally);
    }
    int parts = placement.seatings().size();
    if (parts > 1) {
      Set<String> buildings = new HashSet<>();
      placement.seatings().forEach(part -> buildings.add(problem.room(part.room()).building()));
      tally.cost((parts - 1L + buildings.size() - 1) * problem.weights().splitRooms());
    }
    for (Rule rule : board.rulesOf(exam)) {
      priceRule(rule, board.id(exam), placement, tally);
    }
    for (int host : roomMates(placement)) {
      priceIntrusion(board.id(exam), host, tally);
    }
    return tally;
  }

  private void priceRoom(int exam, int period, Seating seating, Tally tally) {
    Problem problem = board.problem();
    int room = problem.roomPosition(seating.room());
    List<Board.Sitter> sitters = board.sitters(period, room);
    tally.cost(problem.rooms().get(room).penalty());
    for (Rule rule : board.closures().at(period, room)) {
      tally.broken(rule, board.id(exam), List.of(), true);
    }
    int free = board.freeSeats(period, room);
    if (seating.seats() > free) {
      List<String> others = new ArrayList<>(sitters.size());
      sitters.forEach(sitter -> others.add(board.id(sitter.exam())));
      tally.fault(
          new Fault(Term.ROOM_OCCUPANCY, board.id(exam), others, seating.seats() - free, null),
          free >= 0);
    }
    boolean newLength = !sitters.isEmpty();
    for (Board.Sitter sitter : sitters) {
      newLength &= board.exam(sitter.exam()).minutes() != board.exam(exam).minutes();
    }
    tally.cost(newLength ? problem.weights().mixedDurations() : 0);
  }

  private void priceRule(Rule rule, String exam, Placement placement, Tally tally) {
    if (rule instanceof Rule.OnlyRooms && !rule.rooms().containsAll(placement.rooms())) {
      tally.broken(rule, exam, List.of(), true);
    } else if (rule instanceof Rule.Alone) {
      List<String> intruders = intruders(placement, rule);
      if (!intruders.isEmpty()) {
        tally.broken(rule, exam, intruders, true);
      }
    } else if (rule instanceof Rule.SameRoom || rule instanceof Rule.DifferentRoom) {
      for (String id : rule.exams()) {
        Placement other = board.placement(board.problem().examPosition(id));
        if (other != null && !agree(rule, placement, other)) {
          tally.broken(rule, exam, List.of(id), true);
        }
      }
    }
  }

  private static boolean agree(Rule rule, Placement one, Placement other) {
    return rule instanceof Rule.SameRoom
        ? one.hasSameRoomsAs(other)
        : Collections.disjoint(one.rooms(), other.rooms());
  }

  /** The host's rule is broken once, however many exams intrude. */
  private void priceIntrusion(String exam, int host, Tally tally) {
    for (Rule rule : board.rulesOf(host)) {
      if (rule instanceof Rule.Alone && !rule.exams().contains(exam)) {
        boolean first = intruders(Objects.requireNonNull(board.placement(host)), rule).isEmpty();
        tally.broken(rule, exam, List.of(board.id(host)), first);
      }
    }
  }

  private List<String> intruders(Placement placement, Rule alone) {
    List<String> intruders = new ArrayList<>();
    for (int mate : roomMates(placement)) {
      if (!alone.exams().contains(board.id(mate))) {
        intruders.add(board.id(mate));
      }
    }
    return intruders;
  }

  private Set<Integer> roomMates(Placement placement) {
    Problem problem = board.problem();
    int period = problem.periodPosition(placement.period());
    Set<Integer> mates = new TreeSet<>();
    for (Seating seating : placement.seatings()) {
      for (Board.Sitter sitter : board.sitters(period, problem.roomPosition(seating.room()))) {
        mates.add(sitter.exam());
      }
    }
    return mates;
  }
}
