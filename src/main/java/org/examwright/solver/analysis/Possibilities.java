package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.examwright.model.RuleKind;
import org.examwright.solver.preprocess.temporal.PeriodDomains;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** The periods and rooms that are left to the exams of a case. */
final class Possibilities {

  /**
   * Exams that need their seats at once.
   *
   * @param oneRoom whether they must all fit in one room
   */
  record Party(List<String> exams, long candidates, BitSet rooms, boolean oneRoom) {}

  private final Subproblem part;
  private final Predicate<String> maySplit;
  private final RoomDomains rooms;
  private final PeriodDomains periods;
  private final List<List<String>> sittings;

  /** The periods are narrowed by rules on time alone, until {@link #countingSeats} is called. */
  Possibilities(Subproblem part, Predicate<String> maySplit, StepLimit work) {
    this.part = part;
    this.maySplit = maySplit;
    rooms = new RoomDomains(part.clauses(), part.seats());
    periods = new PeriodDomains(part.seats().season(), part.exams(), part.clauses(), work);
    periods.narrow();
    sittings = groupsOf(part.exams(), TiedExams.of(part.clauses(), RuleKind.SAME_TIME)::leader);
  }

  /** Also strikes out the periods in which too few seats are open. */
  Possibilities countingSeats() {
    if (part.problem().rooms().isEmpty()) {
      return this;
    }
    RoomSupply seats = part.seats();
    for (Party party : parties()) {
      String exam = party.exams().get(0);
      periods.confine(exam, seats.whenSeating(party.candidates(), party.rooms(), party.oneRoom()));
      if (!rooms.pinnedRoomsOf(exam).isEmpty()) {
        periods.confine(exam, seats.whenAllOpen(rooms.pinnedRoomsOf(exam)));
      }
    }
    periods.narrow();
    return this;
  }

  boolean roomsAreImpossible() {
    return rooms.areImpossible(sittings);
  }

  boolean periodsAreImpossible() {
    return periods.areImpossible();
  }

  BitSet periodsOf(String exam) {
    return periods.periodsOf(exam);
  }

  BitSet periodsOfAny(List<String> exams) {
    BitSet any = new BitSet();
    exams.forEach(exam -> any.or(periodsOf(exam)));
    return any;
  }

  BitSet roomsOf(String exam) {
    return rooms.roomsOf(exam);
  }

  RoomSupply seats() {
    return part.seats();
  }

  boolean maySplit(String exam) {
    return maySplit.test(exam);
  }

  /** Each exam, each same-time group, and each part of one that must also share its rooms. */
  List<Party> parties() {
    List<Party> parties = new ArrayList<>();
    part.exams().forEach(exam -> parties.add(party(List.of(exam), true)));
    for (List<String> sitting : sittings) {
      groupsOf(sitting, rooms::leader).forEach(sharing -> parties.add(party(sharing, true)));
      groupsOf(sitting, rooms::roomsOf).forEach(alike -> parties.add(party(alike, false)));
      parties.add(party(sitting, false));
    }
    return parties;
  }

  private Party party(List<String> exams, boolean sameRooms) {
    long candidates = 0;
    for (String exam : exams) {
      candidates += part.problem().exam(exam).size();
    }
    boolean oneRoom = sameRooms && !exams.stream().allMatch(maySplit);
    return new Party(exams, candidates, rooms.roomsOfAny(exams), oneRoom);
  }

  /** The groups of two or more exams that have the same key. */
  private static <K> List<List<String>> groupsOf(List<String> exams, Function<String, K> key) {
    return exams.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .toList();
  }
}
