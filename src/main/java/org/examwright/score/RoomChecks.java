package org.examwright.score;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Opening;
import org.examwright.model.Party;
import org.examwright.model.Policies;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Weights;

/** The terms that depend on who shares a room, or follows whom in it. */
record RoomChecks(Layout layout) {
  void run() {
    Policies policies = layout.problem().policies();
    layout.sittings().openings().forEach(this::checkOpening);
    for (Room room : layout.problem().rooms()) {
      List<Opening> opened =
          layout.sittings().openingsIn(room.id()).stream()
              .filter(opening -> opening.candidates() > 0)
              .toList();
      policies.in(room.id(), RuleKind.TURNAROUND).forEach(rule -> checkTurnaround(rule, opened));
      policies
          .in(room.id(), RuleKind.ONE_EXAM_A_ROOM)
          .forEach(rule -> opened.forEach(opening -> checkOneExam(rule, opening)));
    }
  }

  private void checkOpening(Opening opening) {
    Weights weights = layout.problem().weights();
    List<Party> present = layout.sittings().presentAt(opening);
    int taken =
        present.stream().mapToInt(party -> party.seatsAt(opening.time(), layout.clock())).sum();
    List<String> crowded =
        present.stream()
            .filter(Party::apart)
            .flatMap(party -> party.sittings().stream())
            .filter(
                sitting ->
                    sitting.arrangements().roomLimit() > 0
                        && sitting.arrangements().roomLimit() < taken)
            .map(Sitting::candidate)
            .toList();
    boolean overfull = taken > opening.room().capacity();
    add(
        Term.ROOM_OCCUPANCY,
        overfull || !crowded.isEmpty() ? 1 : 0,
        present,
        overfull ? List.of() : crowded,
        opening);
    long lengths =
        opening.parties().stream().mapToInt(party -> party.exam().minutes()).distinct().count();
    add(
        Term.MIXED_DURATIONS,
        (lengths - 1) * weights.mixedDurations(),
        opening.parties(),
        List.of(),
        opening);
    add(
        Term.ROOMS_OPENED,
        opening.candidates() > 0 ? weights.roomsOpened() : 0,
        opening.parties(),
        List.of(),
        opening);
    add(
        Term.DUTIES,
        (long) weights.duties() * layout.sittings().dutiesNeeded(opening),
        opening.parties(),
        List.of(),
        opening);
  }

  private void checkTurnaround(Rule rule, List<Opening> opened) {
    for (int first = 0; first < opened.size(); first++) {
      Opening earlier = opened.get(first);
      for (int next = first + 1;
          next < opened.size() && earlier.time().closerThan(rule.number(), opened.get(next).time());
          next++) {
        Opening later = opened.get(next);
        layout.addBroken(
            rule,
            exams(Stream.concat(earlier.parties().stream(), later.parties().stream())),
            List.of(),
            later);
      }
    }
  }

  private void checkOneExam(Rule rule, Opening opening) {
    List<Party> inHall =
        layout.sittings().presentAt(opening).stream().filter(RoomChecks::takesHall).toList();
    if (inHall.stream().map(party -> party.exam().paperKey()).distinct().count() > 1) {
      layout.addBroken(rule, exams(inHall.stream()), List.of(), opening);
    }
  }

  /** Whether it counts against one exam a room. */
  static boolean takesHall(Party party) {
    return !party.apart() && party.seats() > 0;
  }

  static List<String> exams(Stream<Party> parties) {
    return parties.map(party -> party.exam().id()).distinct().toList();
  }

  private void add(
      Term term, long amount, List<Party> parties, List<String> students, Opening opening) {
    if (amount > 0) {
      layout.add(
          term,
          amount,
          exams(parties.stream()),
          students,
          opening.period().id(),
          opening.room().id());
    }
  }
}
