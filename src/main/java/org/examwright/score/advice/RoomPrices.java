package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.score.Term;

/** What a lifted exam would add to the score through its rooms. */
record RoomPrices(ScratchTimetable table) {
  void add(ExamPlace placed, Cost cost) {
    Problem problem = table.problem();
    Placement placement = placed.placement();
    if (!hasRightSeats(placed.exam(), placement)) {
      cost.add(Fault.of(Term.SEAT_COUNT, placed.id(), 0));
    }
    if (placed.stays().size() == 1) {
      table.room(placed.stays().get(0).room()).price(placed.stays(), cost);
    } else {
      Map<Integer, List<RoomStay>> byRoom = new LinkedHashMap<>();
      for (RoomStay stay : placed.stays()) {
        byRoom.computeIfAbsent(stay.room(), room -> new ArrayList<>()).add(stay);
      }
      byRoom.forEach((room, stays) -> table.room(room).price(stays, cost));
    }
    int parts = placement.seatings().size();
    if (parts > 1) {
      Set<String> buildings = new HashSet<>();
      placement.seatings().forEach(part -> buildings.add(problem.room(part.room()).building()));
      cost.addPenalty((parts - 1L + buildings.size() - 1) * problem.weights().splitRooms());
    }
    for (Rule rule : table.index().rulesOf(placed.position())) {
      priceRule(rule, placed, cost);
    }
    if (problem.policies().has(RuleKind.ALONE)) {
      priceIntrusions(placed, cost);
    }
  }

  private static boolean hasRightSeats(Exam exam, Placement placement) {
    int booked = 0;
    for (Booking booking : placement.bookings()) {
      booked += booking.room().isEmpty() ? 0 : 1;
    }
    return exam.needsRoom()
        ? placement.seats() + booked == exam.size() && booked == placement.bookings().size()
        : placement.seats() + booked == 0;
  }

  private void priceRule(Rule rule, ExamPlace placed, Cost cost) {
    if (rule.kind() == RuleKind.ONLY_ROOMS) {
      if (placed.stays().stream()
          .anyMatch(
              stay ->
                  !stay.apart() && !rule.rooms().contains(table.room(stay.room()).room().id()))) {
        cost.add(Fault.of(rule, placed.id(), List.of()));
      }
    } else if (rule.kind() == RuleKind.ALONE) {
      List<String> intruders = intruders(placed, rule);
      if (!intruders.isEmpty()) {
        cost.add(Fault.of(rule, placed.id(), intruders));
      }
    } else if (rule.kind() == RuleKind.SAME_ROOM || rule.kind() == RuleKind.DIFFERENT_ROOM) {

      for (String id : rule.exams()) {
        ExamPlace other = table.placed(table.problem().examPosition(id));
        if (other != null && !agree(rule, placed, other)) {
          cost.add(Fault.of(rule, placed.id(), List.of(id)));
        }
      }
    }
  }

  private static boolean agree(Rule rule, ExamPlace one, ExamPlace other) {
    return rule.kind() == RuleKind.SAME_ROOM
        ? needsNoHall(one) || needsNoHall(other) || one.halls().equals(other.halls())
        : Collections.disjoint(one.halls(), other.halls());
  }

  private static boolean needsNoHall(ExamPlace place) {
    return place.stays().stream().allMatch(RoomStay::apart);
  }

  /** A host's rule is broken once, however many exams intrude. */
  private void priceIntrusions(ExamPlace placed, Cost cost) {
    Map<Integer, RoomStay> hosts = new LinkedHashMap<>();
    for (RoomStay own : placed.stays()) {
      for (RoomStay other : table.room(own.room()).during(own.time())) {
        if (!other.apart()) {
          hosts.putIfAbsent(other.exam(), own);
        }
      }
    }
    hosts.forEach(
        (position, own) -> {
          ExamPlace host = Objects.requireNonNull(table.placed(position));
          for (Rule rule : table.index().rulesOf(position)) {
            if (rule.kind() == RuleKind.ALONE && !rule.exams().contains(placed.id())) {
              Fault fault = Fault.of(rule, placed.id(), List.of(host.id())).in(own);
              cost.add(fault, intruders(host, rule).isEmpty());
            }
          }
        });
  }

  private List<String> intruders(ExamPlace host, Rule alone) {
    return host.stays().stream()
        .filter(own -> !own.apart())
        .flatMap(own -> table.room(own.room()).during(own.time()).stream())
        .map(other -> table.index().id(other.exam()))
        .filter(other -> !alone.exams().contains(other))
        .distinct()
        .toList();
  }
}
