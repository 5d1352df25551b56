package org.examwright.model;

import java.util.List;

/**
 * What one student is owed. It is about health and belief, so it never shows in a log.
 *
 * @param needs the office's words for what the student's room must offer
 * @param roomLimit the most candidates in the student's room, themselves included; 0 for any number
 */
public record Arrangements(
    ExtraTime extraTime,
    ExtraTime restBreaks,
    List<String> needs,
    int roomLimit,
    When unavailable) {
  public static final Arrangements NONE =
      new Arrangements(ExtraTime.NONE, ExtraTime.NONE, List.of(), 0, When.NEVER);

  public Arrangements {
    needs = Limits.words(needs);
    Limits.requireBetween(roomLimit, 0, Limits.SEATS, "A room limit");
  }

  /** The student's own length for an exam of this length. */
  public int minutesFor(int length) {
    return length + extraTime.minutesFor(length) + restBreaks.minutesFor(length);
  }

  public boolean seatedApart() {
    return roomLimit > 0 || !needs.isEmpty();
  }

  public Arrangements withExtraTime(ExtraTime next) {
    return new Arrangements(next, restBreaks, needs, roomLimit, unavailable);
  }

  public Arrangements withRestBreaks(ExtraTime next) {
    return new Arrangements(extraTime, next, needs, roomLimit, unavailable);
  }

  public Arrangements withNeeds(List<String> next) {
    return new Arrangements(extraTime, restBreaks, next, roomLimit, unavailable);
  }

  public Arrangements withRoomLimit(int next) {
    return new Arrangements(extraTime, restBreaks, needs, next, unavailable);
  }

  public Arrangements withUnavailable(When next) {
    return new Arrangements(extraTime, restBreaks, needs, roomLimit, next);
  }

  @Override
  public String toString() {
    return "Arrangements[private]";
  }
}
