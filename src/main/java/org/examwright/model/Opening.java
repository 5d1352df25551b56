package org.examwright.model;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One room from one start until its last candidate leaves.
 *
 * @param period that of the main sitting of its first party's exam
 */
public record Opening(Room room, Period period, Interval time, List<Party> parties) {
  public LocalDateTime start() {
    return time.startsAt();
  }

  public LocalDateTime end() {
    return time.endsAt();
  }

  /** The seats taken by those who start in it. With none, the room is not really opened. */
  public int candidates() {
    int seats = 0;
    for (Party party : parties) {
      seats += party.seats();
    }
    return seats;
  }

  public List<Sitting> sittings() {
    return parties.stream().flatMap(party -> party.sittings().stream()).toList();
  }

  public List<Exam> exams() {
    Map<String, Exam> exams = new LinkedHashMap<>();
    parties.forEach(party -> exams.put(party.exam().id(), party.exam()));
    return List.copyOf(exams.values());
  }
}
