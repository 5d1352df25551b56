package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** Makes a timetable of a plan. An exam in which nobody has moved is stored as it was. */
final class PlanWriter {
  private PlanWriter() {}

  /**
   * @param stored what the plan was read from
   */
  static Timetable write(SittingPlan plan, Timetable stored) {
    Map<String, Placement> placements = new HashMap<>(stored.placements());
    Map<String, List<SeatList>> seats = new HashMap<>(stored.seats());
    for (PlannedExam exam : plan.exams) {
      if (exam.isPlaced() && !isAsStored(exam, stored)) {
        placements.put(exam.exam.id(), placement(exam, stored));
        seats.put(exam.exam.id(), lists(exam, seats.getOrDefault(exam.exam.id(), List.of())));
      }
    }
    return stored.withPlacements(placements).withSeats(seats);
  }

  private static boolean isAsStored(PlannedExam exam, Timetable stored) {
    return exam.period == exam.storedPeriod
        && exam.candidates.stream().allMatch(one -> one.isAt(one.stored))
        && (keepsEmptyHalls(exam) || !hasEmptyHall(exam.exam, stored));
  }

  /** A plan knows nothing of a hall that nobody is in. It stays only where its going is a move. */
  private static boolean keepsEmptyHalls(PlannedExam exam) {
    return exam.roomsPinned || (exam.changePrice.limitsMoves() && !exam.moved);
  }

  static boolean hasEmptyHall(Exam exam, Timetable timetable) {
    return exam.size() > 0
        && timetable.placementOf(exam.id()).stream()
            .flatMap(at -> at.seatings().stream())
            .anyMatch(hall -> hall.seats() == 0);
  }

  private static Placement placement(PlannedExam exam, Timetable stored) {
    Map<String, Integer> halls = new LinkedHashMap<>();
    if (keepsEmptyHalls(exam)) {
      stored
          .placementOf(exam.exam.id())
          .ifPresent(at -> at.rooms().forEach(room -> halls.put(room, 0)));
    }
    List<Booking> bookings = new ArrayList<>();
    for (Candidate candidate : exam.candidates) {
      Venue venue = candidate.room();
      String room = venue == null ? "" : venue.room.id();
      int delay = (int) (candidate.time.start() - exam.main().start());
      if (delay != 0 || (venue != null && candidate.isBooked())) {
        bookings.add(new Booking(candidate.id, delay, room, candidate.isPinned()));
      } else if (venue != null) {
        halls.merge(room, candidate.seats, Integer::sum);
      }
    }
    return new Placement(
        exam.problem.periods().get(exam.period).id(),
        halls.entrySet().stream().map(hall -> new Seating(hall.getKey(), hall.getValue())).toList(),
        bookings);
  }

  /** Who is in which room. Those who have not moved keep their desks. */
  private static List<SeatList> lists(PlannedExam exam, List<SeatList> before) {
    Map<String, String> desks = new HashMap<>();
    for (SeatList list : before) {
      for (int i = 0; i < list.candidates().size(); i++) {
        desks.put(list.candidates().get(i), list.seats().get(i));
      }
    }
    Map<Block, List<Candidate>> members = new LinkedHashMap<>();
    exam.candidates.stream()
        .filter(candidate -> candidate.seats > 0 && candidate.room() != null)
        .forEach(one -> members.computeIfAbsent(one.block, block -> new ArrayList<>()).add(one));
    List<SeatList> lists = new ArrayList<>();
    members.forEach(
        (block, own) ->
            lists.add(
                new SeatList(
                    block.time.startsAt(),
                    Objects.requireNonNull(block.room).room.id(),
                    own.stream().map(one -> one.id).toList(),
                    own.stream()
                        .map(one -> one.isAt(one.stored) ? desks.getOrDefault(one.id, "") : "")
                        .toList())));
    return lists;
  }
}
