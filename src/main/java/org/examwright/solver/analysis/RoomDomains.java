package org.examwright.solver.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.RuleKind;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** The rooms left to exams under some clauses. The sets returned are shared, and never changed. */
final class RoomDomains {
  private static final BitSet NONE = new BitSet();

  private final List<Clause> clauses;
  private final BitSet everyRoom;
  private final TiedExams sameRoom;
  // Both by the leader of a same-room group.
  private final Map<String, BitSet> allowed = new HashMap<>();
  private final Map<String, BitSet> pinned = new HashMap<>();

  RoomDomains(List<Clause> clauses, RoomSupply seats) {
    this.clauses = clauses;
    everyRoom = seats.everyRoom();
    sameRoom = TiedExams.of(clauses, RuleKind.SAME_ROOM);
    for (Clause clause : clauses) {
      if (clause.kind() == RuleKind.ONLY_ROOMS) {
        String leader = leader(clause.exams().get(0));
        BitSet rooms = seats.named(clause.rule().rooms());
        if (clause.origin() == Clause.Origin.PIN) {
          pinned.computeIfAbsent(leader, added -> new BitSet()).or(rooms);
        }
        rooms.and(allowed.getOrDefault(leader, everyRoom));
        allowed.put(leader, rooms);
      }
    }
  }

  /** The exam that stands for all those that must have the same rooms as this one. */
  String leader(String exam) {
    return sameRoom.leader(exam);
  }

  BitSet roomsOf(String exam) {
    return allowed.getOrDefault(leader(exam), everyRoom);
  }

  /** The rooms that pins make the exam use, every one of them. */
  BitSet pinnedRoomsOf(String exam) {
    return pinned.getOrDefault(leader(exam), NONE);
  }

  BitSet roomsOfAny(List<String> exams) {
    BitSet rooms = new BitSet();
    exams.forEach(exam -> rooms.or(roomsOf(exam)));
    return rooms;
  }

  /**
   * @param sittings the groups of exams that must share a period
   */
  boolean areImpossible(List<List<String>> sittings) {
    Map<String, List<String>> sittingOf = new HashMap<>();
    sittings.forEach(sitting -> sitting.forEach(exam -> sittingOf.put(exam, sitting)));
    return allowed.values().stream().anyMatch(BitSet::isEmpty)
        || pinned.entrySet().stream().anyMatch(pin -> !pin.getValue().equals(roomsOf(pin.getKey())))
        || clauses.stream().anyMatch(clause -> cannotHold(clause, sittingOf));
  }

  private boolean cannotHold(Clause clause, Map<String, List<String>> sittingOf) {
    if (clause.kind() == RuleKind.DIFFERENT_ROOM) {
      return cannotDiffer(clause.exams());
    }
    String exam = clause.exams().get(0);
    return clause.kind() == RuleKind.ALONE
        && sittingOf.getOrDefault(exam, List.of()).stream()
            .anyMatch(other -> mustShare(exam, other) && !clause.rule().exams().contains(other));
  }

  private boolean mustShare(String exam, String other) {
    return leader(exam).equals(leader(other)) || certain(exam).intersects(certain(other));
  }

  private boolean cannotDiffer(List<String> exams) {
    Set<String> leaders = new HashSet<>();
    BitSet taken = new BitSet();
    for (String exam : exams) {
      if (!leaders.add(leader(exam)) || taken.intersects(certain(exam))) {
        return true;
      }
      taken.or(certain(exam));
    }
    return !everyRoom.isEmpty() && roomsOfAny(exams).cardinality() < exams.size();
  }

  /** The rooms that the exam is sure to use. */
  private BitSet certain(String exam) {
    return roomsOf(exam).cardinality() == 1 ? roomsOf(exam) : pinnedRoomsOf(exam);
  }
}
