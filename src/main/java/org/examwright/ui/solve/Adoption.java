package org.examwright.ui.solve;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Timetable;

/** Brings a run's timetable into a project that may have changed since the run began. */
final class Adoption {
  private Adoption() {}

  /** The exams with a pin, their own or a candidate's, that the run does not keep. */
  static List<String> pinsMovedBy(Timetable run, Project project) {
    return exams(project)
        .filter(
            exam ->
                !keepsPin(exam, run, project.timetable())
                    || !keepsPinnedCandidates(exam, run, project.timetable()))
        .toList();
  }

  private static Stream<String> exams(Project project) {
    return project.problem().exams().stream().map(Exam::id);
  }

  private static boolean keepsPin(String exam, Timetable run, Timetable now) {
    Pin pin = now.pins().get(exam);
    if (pin == null) {
      return true;
    }
    Placement pinned = now.placementOf(exam).orElseThrow();
    return run.placementOf(exam)
        .filter(other -> !pin.holdsPeriod() || pinned.period().equals(other.period()))
        .filter(other -> !pin.holdsRooms() || pinned.hasSameRoomsAs(other))
        .isPresent();
  }

  private static boolean keepsPinnedCandidates(String exam, Timetable run, Timetable now) {
    return bookings(exam, now).stream()
        .filter(Booking::pinned)
        .allMatch(
            held ->
                bookings(exam, run).stream()
                    .anyMatch(
                        other ->
                            isPinned(other, exam, run, now)
                                && other.candidate().equals(held.candidate())));
  }

  private static List<Booking> bookings(String exam, Timetable timetable) {
    return timetable.placementOf(exam).map(Placement::bookings).orElse(List.of());
  }

  /** Whether the officer has pinned the candidate to where this booking of the run has them. */
  private static boolean isPinned(Booking booking, String exam, Timetable run, Timetable now) {
    return now.placementOf(exam)
        .filter(
            place ->
                !booking.isLater()
                    || place.period().equals(run.placementOf(exam).orElseThrow().period()))
        .filter(place -> place.bookings().contains(pinned(booking, true)))
        .isPresent();
  }

  private static Booking pinned(Booking booking, boolean pinned) {
    return new Booking(booking.candidate(), booking.delay(), booking.room(), pinned);
  }

  /**
   * The run's places, but for these exams, which stay as they are. Pins that hold are kept, and so
   * are the rota and the desk of everyone who does not move.
   */
  static Project adopted(Timetable run, Project project, Collection<String> staying) {
    Timetable now = project.timetable();
    Map<String, Placement> placements = new HashMap<>(run.placements());
    placements.replaceAll(
        (exam, place) ->
            place.withBookings(
                place.bookings().stream()
                    .map(each -> pinned(each, isPinned(each, exam, run, now)))
                    .toList()));
    for (String exam : staying) {
      placements.remove(exam);
      now.placementOf(exam).ifPresent(place -> placements.put(exam, place));
    }
    Timetable next = now.withPlacements(placements).seated(project.problem());
    return project.withTimetable(
        next.unpinning(exams(project).filter(exam -> !keepsPin(exam, next, now)).toList()));
  }

  /** The exams that the officer moved, placed, unplaced or pinned against the run while it ran. */
  static Set<String> touchedDuring(Timetable run, Project start, Project now) {
    Timetable before =
        start.problem().equals(now.problem())
            ? start.timetable()
            : start.withProblem(now.problem()).timetable();
    Set<String> touched = new LinkedHashSet<>(now.timetable().movedSince(before, now.problem()));
    exams(now)
        .filter(
            exam -> !unpinnedBookings(exam, before).equals(unpinnedBookings(exam, now.timetable())))
        .forEach(touched::add);
    touched.addAll(pinsMovedBy(run, now));
    return touched;
  }

  private static Set<Booking> unpinnedBookings(String exam, Timetable timetable) {
    return bookings(exam, timetable).stream()
        .map(each -> pinned(each, false))
        .collect(Collectors.toSet());
  }
}
