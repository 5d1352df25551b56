package org.examwright.solver.analysis;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.solver.preprocess.temporal.Clauses;

/**
 * What an exam is sure to need when its period starts. Candidates who might sit at another time, or
 * whom the officer has given a room by hand, are left out: fewer needs can only prove less.
 */
final class ExamNeeds {
  static final int NO_LIMIT = Integer.MAX_VALUE;

  /**
   * What one candidate needs. The set is shared, and never changed.
   *
   * @param rooms those that suit; none for an exam with no room
   * @param limit the most that may be in the room
   */
  record RoomNeed(List<String> needs, BitSet rooms, int limit, int minutes, boolean apart) {}

  private final String paper;
  private final RoomNeed usual;
  private final Map<String, RoomNeed> unusual = new LinkedHashMap<>();
  private final Map<RoomNeed, Long> atStart = new LinkedHashMap<>();
  private final int longest;
  private final long inHalls;
  private final long hallSeats;
  private final boolean hasHalls;
  private final boolean maySplit;

  /**
   * @param suiting the rooms that suit some needs
   */
  ExamNeeds(
      Problem problem, Exam exam, Timetable timetable, Function<List<String>, BitSet> suiting) {
    paper = exam.paperKey();
    usual = need(exam, Arrangements.NONE, suiting);
    for (String student : problem.arrangements().isEmpty() ? List.<String>of() : exam.students()) {
      Arrangements own = problem.arrangements().get(student);
      if (own != null && (own.seatedApart() || own.minutesFor(exam.minutes()) > exam.minutes())) {
        unusual.put(student, need(exam, own, suiting));
      }
    }
    longest = unusual.values().stream().mapToInt(RoomNeed::minutes).max().orElse(exam.minutes());
    long apart = unusual.values().stream().filter(RoomNeed::apart).count();
    inHalls = exam.needsRoom() ? exam.size() - apart : 0;
    Optional<Placement> placement = timetable.placementOf(exam.id());
    boolean byHand =
        placement.stream()
            .flatMap(at -> at.bookings().stream())
            .anyMatch(booking -> !booking.isLater() && !needOf(booking.candidate()).apart());
    // An exam that the officer has split by hand may stay split.
    maySplit =
        problem.splitting()
            || exam.maySplit()
            || byHand
            || placement.filter(at -> at.seatings().size() > 1).isPresent();
    // Of several sittings, the main one may have only one candidate, who may be seated apart.
    boolean once = Clauses.hasOneSitting(problem, exam.id());
    hasHalls =
        exam.needsRoom() && exam.size() > 0 && !byHand && (apart == 0 || (once && inHalls > 0));
    hallSeats = !hasHalls ? 0 : once ? inHalls : Math.min(1, inHalls);
    if (once && exam.needsRoom()) {
      unusual.values().forEach(need -> atStart.merge(need, 1L, Long::sum));
      if (exam.size() > unusual.size()) {
        atStart.put(usual, (long) exam.size() - unusual.size());
      }
    }
  }

  private static RoomNeed need(
      Exam exam, Arrangements own, Function<List<String>, BitSet> suiting) {
    List<String> needs = exam.needsOf(own);
    return new RoomNeed(
        needs,
        exam.needsRoom() ? suiting.apply(needs) : new BitSet(),
        own.roomLimit() == 0 ? NO_LIMIT : own.roomLimit(),
        own.minutesFor(exam.minutes()),
        own.seatedApart());
  }

  /** Codes that share it may share a room that holds one exam. */
  String paper() {
    return paper;
  }

  /** Of a candidate with no arrangements. */
  RoomNeed usual() {
    return usual;
  }

  /** By student, for those who stay longer or sit apart, at whatever time. */
  Map<String, RoomNeed> unusual() {
    return unusual;
  }

  RoomNeed needOf(String candidate) {
    return unusual.getOrDefault(candidate, usual);
  }

  /** How many candidates are sure to start with the period, for each need. */
  Map<RoomNeed, Long> atStart() {
    return atStart;
  }

  /** Its length for the candidate with most extra time. */
  int longest() {
    return longest;
  }

  /** Those who are not seated apart, in all its sittings. */
  long inHalls() {
    return inHalls;
  }

  /** Whether its main sitting is sure to have halls, which the rules on rooms are about. */
  boolean hasHalls() {
    return hasHalls;
  }

  /** The seats that those halls must have. */
  long hallSeats() {
    return hallSeats;
  }

  boolean maySplit() {
    return maySplit;
  }
}
