package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * A rule about the halls of exams, in sets of the solver's numbers.
 *
 * @param exams those that have halls
 * @param parties all of the listed exams' parties
 */
record RoomRule(RuleKind kind, BitSet exams, BitSet parties, BitSet rooms, long cost) {

  /** For each exam, the rules that name it. */
  static RoomRule[][] byExam(Problem problem, Parties parties, RoomList roomList) {
    List<List<RoomRule>> lists =
        Stream.<List<RoomRule>>generate(ArrayList::new).limit(parties.count()).toList();
    for (Rule rule : problem.policies().all()) {
      if (rule.kind().concernsRooms()) {
        RoomRule compiled =
            new RoomRule(
                rule.kind(), new BitSet(), new BitSet(), new BitSet(), Costs.ofBreaking(rule));
        rule.rooms().forEach(room -> compiled.rooms.set(roomList.number(room)));
        rule.exams().stream()
            .mapToInt(problem::examPosition)
            .flatMap(parties::of)
            .forEach(compiled.parties::set);
        compiled.parties.stream()
            .filter(party -> parties.get(party).kind() == SeatingGroup.Kind.HALLS)
            .forEach(compiled.exams::set);
        compiled.exams.stream().forEach(exam -> lists.get(exam).add(compiled));
      }
    }
    return lists.stream().map(list -> list.toArray(RoomRule[]::new)).toArray(RoomRule[][]::new);
  }

  static boolean allow(RoomRule[] rules, int room) {
    for (RoomRule rule : rules) {
      if (rule.isMust(RuleKind.ONLY_ROOMS) && !rule.rooms.get(room)) {
        return false;
      }
    }
    return true;
  }

  boolean isMust(RuleKind wanted) {
    return kind == wanted && cost == Costs.FAULT;
  }
}
