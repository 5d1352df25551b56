package org.examwright.ui.timetable.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Party;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;

/**
 * Each placed exam's parties. After an edit only those of the changed exams are worked out again,
 * since a large season's sittings take longer than a redraw may.
 */
record PartiesByExam(Problem problem, Timetable timetable, Map<String, List<Party>> parties) {
  static final PartiesByExam NONE = new PartiesByExam(Problem.EMPTY, Timetable.EMPTY, Map.of());

  /** More exams than this changing at once make a new timetable, and not an edit. */
  static final int MOST_CHANGES_OF_AN_EDIT = 40;

  /** The exams whose placements differ, or nothing when they are too many for an edit. */
  static Optional<Set<String>> edited(Problem problem, Timetable one, Timetable other) {
    Set<String> changed = new HashSet<>();
    for (Exam exam : problem.exams()) {
      if (!Objects.equals(one.placements().get(exam.id()), other.placements().get(exam.id()))) {
        changed.add(exam.id());
      }
    }
    return Optional.of(changed).filter(exams -> exams.size() <= MOST_CHANGES_OF_AN_EDIT);
  }

  PartiesByExam updated(Problem nextProblem, Timetable next) {
    Set<String> changed =
        problem.equals(nextProblem) ? edited(problem, timetable, next).orElse(null) : null;
    Map<String, List<Party>> found = new HashMap<>();
    Timetable toRead = next;
    if (changed != null) {
      Map<String, Placement> few = new HashMap<>();
      next.placements()
          .forEach(
              (exam, placement) -> {
                if (changed.contains(exam)
                    || !Objects.equals(timetable.seats().get(exam), next.seats().get(exam))) {
                  few.put(exam, placement);
                } else {
                  found.put(exam, of(exam));
                }
              });
      toRead = next.withPlacements(few);
    }
    if (!toRead.placements().isEmpty()) {
      Sittings sittings = Sittings.of(nextProblem, toRead);
      toRead.placements().keySet().stream()
          .filter(nextProblem::hasExam)
          .forEach(exam -> found.put(exam, sittings.partiesOf(exam)));
    }
    return new PartiesByExam(nextProblem, next, found);
  }

  List<Party> of(String exam) {
    return parties.getOrDefault(exam, List.of());
  }
}
