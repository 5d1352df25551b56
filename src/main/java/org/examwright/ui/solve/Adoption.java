package org.examwright.ui.solve;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** Brings a run's timetable into a project that may have changed since the run began. */
final class Adoption {
  private Adoption() {}

  /** The exams that the officer has pinned and that the run puts elsewhere. */
  static List<String> pinsMovedBy(Timetable run, Project project) {
    Timetable now = project.timetable();
    return project.problem().exams().stream()
        .map(Exam::id)
        .filter(
            exam ->
                now.pinOf(exam)
                    .filter(
                        pin ->
                            !holds(
                                pin,
                                now.placementOf(exam).orElseThrow(),
                                run.placements().get(exam)))
                    .isPresent())
        .toList();
  }

  private static boolean holds(Pin pin, Placement pinned, @Nullable Placement other) {
    return other != null
        && (!pin.holdsPeriod() || pinned.period().equals(other.period()))
        && (!pin.holdsRooms() || pinned.hasSameRoomsAs(other));
  }

  /** The run's timetable, but for these exams, which stay as they are. Pins that hold are kept. */
  static Project adopted(Timetable run, Project project, Collection<String> staying) {
    Timetable now = project.timetable();
    Map<String, Placement> placements = new HashMap<>(run.fittedTo(project.problem()).placements());
    for (String exam : staying) {
      placements.remove(exam);
      now.placementOf(exam).ifPresent(place -> placements.put(exam, place));
    }
    Timetable next = new Timetable(placements, now.pins());
    return project.withTimetable(next.unpinning(pinsMovedBy(next, project)));
  }

  /** The exams that the officer moved, placed, unplaced or pinned against the run while it ran. */
  static Set<String> touchedDuring(Timetable run, Project start, Project now) {
    Set<String> touched =
        new LinkedHashSet<>(
            now.timetable().movedSince(start.timetable().fittedTo(now.problem()), now.problem()));
    touched.addAll(pinsMovedBy(run, now));
    return touched;
  }
}
