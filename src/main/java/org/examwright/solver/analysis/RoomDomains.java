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
  private final Prover prover;
  private final TiedExams sameRoom;
  // Both by the leader of a same-room group.
  private final Map<String, BitSet> allowed = new HashMap<>();
  private final Map<String, BitSet> pinned = new HashMap<>();

  /** The rules on rooms bind only the exams that are sure to have halls. */
  RoomDomains(List<Clause> all, Prover prover, RoomSupply supply) {
    this.prover = prover;
    clauses =
        all.stream()
            .filter(clause -> clause.kind().concernsRooms())
            .map(clause -> clause.about(clause.exams().stream().filter(this::hasHalls).toList()))
            .filter(clause -> clause.exams().size() >= clause.kind().fewestExams())
            .toList();
    sameRoom = TiedExams.of(clauses, RuleKind.SAME_ROOM);
    Clause.examsOf(clauses).forEach(exam -> confine(exam, prover.needs(exam).usual().rooms()));
    for (Clause clause : clauses) {
      if (clause.kind() == RuleKind.ONLY_ROOMS) {
        String exam = clause.exams().get(0);
        BitSet rooms = supply.named(clause.rule().rooms());
        if (clause.origin() == Clause.Origin.PIN) {
          pinned.computeIfAbsent(leader(exam), added -> new BitSet()).or(rooms);
        }
        confine(exam, rooms);
      }
    }
  }

  private boolean hasHalls(String exam) {
    return prover.needs(exam).hasHalls();
  }

  private void confine(String exam, BitSet rooms) {
    BitSet left = (BitSet) roomsOf(exam).clone();
    left.and(rooms);
    allowed.put(leader(exam), left);
  }

  /** The exam that stands for all those that must have the same rooms as this one. */
  String leader(String exam) {
    return sameRoom.leader(exam);
  }

  /** Those that may be its halls. */
  BitSet roomsOf(String exam) {
    return allowed.getOrDefault(leader(exam), prover.needs(exam).usual().rooms());
  }

  /** Those left to one of its candidates. */
  BitSet roomsFor(String exam, ExamNeeds.RoomNeed need) {
    return need.apart() ? need.rooms() : roomsOf(exam);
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
   * @param together the groups of exams that must start together
   */
  boolean areImpossible(List<List<String>> together) {
    Map<String, List<String>> startingWith = new HashMap<>();
    together.forEach(group -> group.forEach(exam -> startingWith.put(exam, group)));
    return allowed.values().stream().anyMatch(BitSet::isEmpty)
        || pinned.entrySet().stream().anyMatch(pin -> !pin.getValue().equals(roomsOf(pin.getKey())))
        || clauses.stream().anyMatch(clause -> cannotHold(clause, startingWith));
  }

  private boolean cannotHold(Clause clause, Map<String, List<String>> startingWith) {
    if (clause.kind() == RuleKind.DIFFERENT_ROOM) {
      return cannotDiffer(clause.exams());
    }
    String exam = clause.exams().get(0);
    return clause.kind() == RuleKind.ALONE
        && startingWith.getOrDefault(exam, List.of()).stream()
            .anyMatch(
                other ->
                    hasHalls(other)
                        && mustShare(exam, other)
                        && !clause.rule().exams().contains(other));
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
    return roomsOfAny(exams).cardinality() < exams.size();
  }

  /** The rooms that the exam is sure to use. */
  private BitSet certain(String exam) {
    return roomsOf(exam).cardinality() == 1 ? roomsOf(exam) : pinnedRoomsOf(exam);
  }
}
