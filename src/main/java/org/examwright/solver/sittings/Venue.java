package org.examwright.solver.sittings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Interval;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.jspecify.annotations.Nullable;

/** A room with the rules on it, and who is in it on each day. */
final class Venue {
  final Problem problem;
  final Room room;
  final int capacity;
  final List<Rule> turnarounds;
  final List<Rule> oneExamRules;
  final List<Rule> closures;
  final Policies.Staffing staffing;
  private final boolean overnight;
  private final Map<Long, RoomDay> days = new HashMap<>();

  /**
   * @param overnight whether a sitting could bear on the next day, so that all count as one
   */
  Venue(Problem problem, Room room, boolean overnight) {
    this.problem = problem;
    this.room = room;
    this.overnight = overnight;
    Policies policies = problem.policies();
    capacity = room.capacity();
    turnarounds = policies.in(room.id(), RuleKind.TURNAROUND);
    oneExamRules = policies.in(room.id(), RuleKind.ONE_EXAM_A_ROOM);
    closures =
        policies.all(RuleKind.ROOM_CLOSED).stream()
            .filter(rule -> rule.rooms().contains(room.id()))
            .toList();
    staffing = policies.staffing(room.id());
  }

  RoomDay on(Interval time) {
    return days.computeIfAbsent(overnight ? 0 : time.day(), day -> new RoomDay(this));
  }

  boolean isClosed(Interval time) {
    for (Rule rule : closures) {
      if (rule.isMust() && rule.when().hits(time.startsAt(), time.minutes())) {
        return true;
      }
    }
    return false;
  }

  static boolean areFar(@Nullable Venue one, @Nullable Venue other) {
    return one != null && other != null && !one.room.campus().equals(other.room.campus());
  }
}
