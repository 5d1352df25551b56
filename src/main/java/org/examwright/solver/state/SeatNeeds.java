package org.examwright.solver.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;

/** Works out each exam's {@link SeatNeed}. */
final class SeatNeeds {
  /** Rooms beyond the fewest that a split exam may take when its period is crowded. */
  private static final int SPARE_ROOMS = 6;

  private final Problem problem;
  private final Timetable start;
  private final Units units;
  private final RoomList rooms;
  private final RoomRule[][] rules;
  private final int[] openRooms;
  private final Map<Integer, Integer> durations = new HashMap<>();

  SeatNeeds(Problem problem, Timetable start, Units units, RoomList rooms, RoomRule[][] rules) {
    this.problem = problem;
    this.start = start;
    this.units = units;
    this.rooms = rooms;
    this.rules = rules;
    openRooms = IntStream.range(0, rooms.count()).filter(rooms::isEverOpen).toArray();
  }

  SeatNeed[] all() {
    Groups sameRoom = new Groups(rules.length);
    for (int exam = 0; exam < rules.length; exam++) {
      for (RoomRule rule : rules[exam]) {
        if (rule.isMust(RuleKind.SAME_ROOM)) {
          sameRoom.join(rule.exams().nextSetBit(0), exam);
        }
      }
    }
    SeatNeed[] needs = new SeatNeed[rules.length];
    for (int[] group : sameRoom.sets(Comparator.comparingInt(exam -> -size(exam)))) {
      List<Integer> roommates = Arrays.stream(group).boxed().toList();
      int[] usable = Arrays.stream(openRooms).filter(room -> mayUse(group, room)).toArray();
      Map<Integer, Integer> toCome = new HashMap<>();
      roommates.forEach(exam -> toCome.merge(units.of(exam), size(exam), Integer::sum));
      int largest = Collections.max(toCome.values());
      for (int exam : group) {
        int together = toCome.merge(units.of(exam), -size(exam), Integer::sum) + size(exam);
        needs[exam] = need(exam, together, largest, usable, roommates);
      }
    }
    return needs;
  }

  private boolean mayUse(int[] exams, int room) {
    for (int exam : exams) {
      if (!RoomRule.allow(rules[exam], room)) {
        return false;
      }
    }
    return true;
  }

  private SeatNeed need(
      int position, int together, int largest, int[] usable, List<Integer> roommates) {
    Exam exam = problem.exams().get(position);
    int fewest = problem.splitting() || exam.maySplit() ? fewestRooms(exam.size(), usable) : 1;
    boolean groupFits = usable.length > 0 && rooms.seats(usable[usable.length - 1]) >= largest;
    int firstRoom = rooms.count();
    int leastPenalty = Integer.MAX_VALUE;
    while (firstRoom > 0 && rooms.seats(firstRoom - 1) >= (groupFits ? largest : exam.size())) {
      leastPenalty = Math.min(leastPenalty, rooms.penalty(--firstRoom));
    }
    Optional<Placement> placement = start.placementOf(exam.id());
    List<SeatNeed.Share> shares =
        placement.map(Placement::seatings).orElse(List.of()).stream()
            .map(seating -> new SeatNeed.Share(rooms.number(seating.room()), seating.seats()))
            .toList();
    int most =
        Math.max(
            shares.size(),
            fewest > 1 || exam.maySplit() ? Math.min(rooms.count(), 2 * fewest + SPARE_ROOMS) : 1);
    int duration =
        durations.computeIfAbsent(
            problem.weights().mixedDurations() == 0 ? 0 : exam.minutes(),
            minutes -> durations.size());
    return new SeatNeed(
        exam.size(),
        duration,
        groupFits ? together : exam.size(),
        firstRoom,
        fewest,
        most,
        exam.maySplit(),
        firstRoom == rooms.count() ? 0 : leastPenalty,
        roommates,
        start.pinOf(exam.id()).filter(Pin::holdsRooms).isPresent(),
        placement.map(at -> problem.periodPosition(at.period())).orElse(Units.NONE),
        shares);
  }

  private int fewestRooms(int seats, int[] usable) {
    int taken = 0;
    for (int left = seats; left > 0 && taken < usable.length; taken++) {
      left -= rooms.seats(usable[usable.length - 1 - taken]);
    }
    return Math.max(1, taken);
  }

  private int size(int exam) {
    return problem.exams().get(exam).size();
  }
}
