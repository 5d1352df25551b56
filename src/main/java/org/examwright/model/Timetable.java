package org.examwright.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Where each exam is, and which are pinned, by exam id. An exam without a placement is unplaced and
 * has no pin. A timetable may break hard rules. The maps have no order: walk the problem's exams
 * instead.
 */
public record Timetable(Map<String, Placement> placements, Map<String, Pin> pins) {

  public static final Timetable EMPTY = new Timetable(Map.of(), Map.of());

  public Timetable {
    // Not Map.copyOf: its open addressing crawls on runs of similar ids, and its order varies by
    // run.
    placements = Collections.unmodifiableMap(new HashMap<>(placements));
    Map<String, Pin> held = new HashMap<>(pins);
    held.keySet().retainAll(placements.keySet());
    pins = Collections.unmodifiableMap(held);
  }

  public static Timetable of(Map<String, Placement> placements) {
    return new Timetable(placements, Map.of());
  }

  public Optional<Placement> placementOf(String exam) {
    return Optional.ofNullable(placements.get(exam));
  }

  public Optional<Pin> pinOf(String exam) {
    return Optional.ofNullable(pins.get(exam));
  }

  /** Places or moves these exams. A pin follows its exam. */
  public Timetable with(Map<String, Placement> moved) {
    Map<String, Placement> next = new HashMap<>(placements);
    next.putAll(moved);
    return new Timetable(next, pins);
  }

  public Timetable with(String exam, Placement placement) {
    return with(Map.of(exam, placement));
  }

  /** Unplaces these exams. */
  public Timetable without(Collection<String> exams) {
    Map<String, Placement> next = new HashMap<>(placements);
    exams.forEach(next::remove);
    return new Timetable(next, pins);
  }

  /** Pins those of the exams that are placed. */
  public Timetable pinning(Collection<String> exams, Pin pin) {
    Map<String, Pin> next = new HashMap<>(pins);
    exams.forEach(exam -> next.put(exam, pin));
    return new Timetable(placements, next);
  }

  public Timetable unpinning(Collection<String> exams) {
    Map<String, Pin> next = new HashMap<>(pins);
    exams.forEach(next::remove);
    return new Timetable(placements, next);
  }

  /** The problem's exams whose period or rooms differ from those in an earlier timetable. */
  public List<String> movedSince(Timetable earlier, Problem problem) {
    return problem.exams().stream()
        .map(Exam::id)
        .filter(
            exam -> {
              Placement before = earlier.placements.get(exam);
              Placement now = placements.get(exam);
              return (before == null || now == null)
                  ? !Objects.equals(before, now)
                  : !before.isSamePlaceAs(now);
            })
        .toList();
  }

  /**
   * Carries this timetable over to an edited problem. An exam whose period or room is gone becomes
   * unplaced, and seat counts follow the exam's size.
   */
  public Timetable fittedTo(Problem problem) {
    Map<String, Placement> kept = new HashMap<>();
    for (Exam exam : problem.exams()) {
      Placement placement = placements.get(exam.id());
      if (placement != null
          && problem.hasPeriod(placement.period())
          && placement.rooms().stream().allMatch(problem::hasRoom)) {
        kept.put(
            exam.id(),
            placement.seats() == exam.size()
                ? placement
                : resized(placement, exam.size(), problem));
      }
    }
    return new Timetable(kept, pins);
  }

  /** Extra students go to the rooms' spare seats in order, and any left over to the last room. */
  private Placement resized(Placement placement, int size, Problem problem) {
    List<Seating> seatings = new ArrayList<>();
    int left = size;
    int extra = Math.max(0, size - placement.seats());
    for (Seating seating : placement.seatings()) {
      boolean last = seatings.size() == placement.seatings().size() - 1;
      int added =
          last ? extra : Math.min(extra, spareSeats(placement.period(), seating.room(), problem));
      int seats = Math.min(left, seating.seats() + added);
      extra -= added;
      left -= seats;
      seatings.add(new Seating(seating.room(), seats));
    }
    List<Seating> used = seatings.stream().filter(seating -> seating.seats() > 0).toList();
    return new Placement(placement.period(), used.isEmpty() ? seatings.subList(0, 1) : used);
  }

  private int spareSeats(String period, String room, Problem problem) {
    int taken =
        placements.values().stream()
            .filter(placement -> placement.period().equals(period))
            .flatMap(placement -> placement.seatings().stream())
            .filter(seating -> seating.room().equals(room))
            .mapToInt(Seating::seats)
            .sum();
    return Math.max(0, problem.room(room).seats() - taken);
  }
}
