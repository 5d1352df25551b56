package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.solver.sets.BitSets;

/**
 * Finds exams that together need more seats than all the periods and rooms they could use have: in
 * the whole season, or in a corner of it such as the large rooms or the long periods.
 */
final class SeatShortage {
  private static final int MOST_CORNERS = 1_000;

  private record Corner(BitSet periods, BitSet rooms) {
    boolean holds(Corner other) {
      return BitSets.includes(periods, other.periods) && BitSets.includes(rooms, other.rooms);
    }
  }

  private final Prover prover;
  private final Subproblem whole;
  private final Problem problem;
  private final Map<Integer, BitSet> roomsSeating = new HashMap<>();

  SeatShortage(Prover prover, Subproblem whole) {
    this.prover = prover;
    this.whole = whole;
    problem = whole.problem();
  }

  Optional<Obstacle> find(Possibilities choices) {
    Map<Corner, List<String>> exams = new LinkedHashMap<>();
    Map<Corner, Long> demand = new LinkedHashMap<>();
    for (String exam : whole.exams()) {
      Corner corner = cornerOf(List.of(exam), choices);
      exams.computeIfAbsent(corner, added -> new ArrayList<>()).add(exam);
      demand.merge(corner, (long) size(exam), Long::sum);
    }
    List<Corner> corners = new ArrayList<>(List.of(cornerOf(whole.exams(), choices)));
    demand.keySet().stream().limit(MOST_CORNERS).forEach(corners::add);
    for (Corner corner : corners) {
      long supply = whole.seats().total(corner.periods(), corner.rooms());
      long needed =
          demand.entrySet().stream()
              .filter(inner -> corner.holds(inner.getKey()))
              .mapToLong(Map.Entry::getValue)
              .sum();
      if (needed > supply) {
        List<String> inside =
            exams.entrySet().stream()
                .filter(inner -> corner.holds(inner.getKey()))
                .flatMap(inner -> inner.getValue().stream())
                .toList();
        return Optional.of(describe(inside, corner, needed, supply));
      }
    }
    return Optional.empty();
  }

  private Obstacle describe(List<String> inside, Corner corner, long needed, long supply) {
    Subproblem grounds =
        prover.grounds(
            whole,
            inside,
            choices -> {
              Corner open = cornerOf(inside, choices);
              return choices.seats().total(open.periods(), open.rooms()) <= supply;
            });
    return grounds.obstacle(
        Obstacle.Kind.TOO_FEW_SEATS,
        (inside.size() == problem.exams().size() ? "The exams" : Words.exams(inside))
            + " need "
            + Words.count(needed, "seat")
            + " in all, but there are only "
            + Words.number(supply)
            + " in the "
            + Words.count(corner.rooms().cardinality(), "room")
            + " and "
            + Words.count(corner.periods().cardinality(), "period")
            + " that they can use",
        "Add periods or rooms for at least "
            + Words.count(needed - supply, "more seat")
            + (grounds.clauses().isEmpty() ? "" : ", or change one of these rules"));
  }

  private Corner cornerOf(List<String> exams, Possibilities choices) {
    BitSet rooms = new BitSet();
    for (String exam : exams) {
      BitSet own = (BitSet) choices.roomsOf(exam).clone();
      if (!choices.maySplit(exam)) {
        own.and(roomsSeating.computeIfAbsent(size(exam), this::roomsSeating));
      }
      rooms.or(own);
    }
    return new Corner(choices.periodsOfAny(exams), rooms);
  }

  private BitSet roomsSeating(int candidates) {
    BitSet rooms = new BitSet();
    for (int room = 0; room < problem.rooms().size(); room++) {
      rooms.set(room, problem.rooms().get(room).seats() >= candidates);
    }
    return rooms;
  }

  private int size(String exam) {
    return problem.exam(exam).size();
  }
}
