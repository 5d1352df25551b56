package org.examwright.ui.workspace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Changes;
import org.examwright.model.Duty;
import org.examwright.model.Project;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;

/** What an edit would do to the frozen past. To correct a list or a code leaves it as it was. */
record PastEdits(Project before, Project after) {
  /** Those in which a sitting would leave the past, enter it, or change within it. */
  List<String> exams() {
    return Changes.between(before.sittings(), after.sittings()).only(this::rewrites).exams();
  }

  private boolean rewrites(SittingChange change) {
    Sitting was = change.was();
    String exam = change.sitting().exam().id();
    boolean past =
        Stream.of(was, change.now())
            .anyMatch(own -> own != null && before.problem().isPast(own.start()));
    return past
        && switch (change.kind()) {
          case ADDED -> isUnplaced(exam, before);
          case REMOVED -> isUnplaced(exam, after);
          case NEW_TIME, NEW_SEAT -> true;
          case NEW_ROOM -> was != null && after.problem().hasRoom(was.roomId());
          case NEW_LENGTH -> false;
        };
  }

  private static boolean isUnplaced(String exam, Project project) {
    return project.problem().hasExam(exam) && project.timetable().placementOf(exam).isEmpty();
  }

  boolean changesDuties() {
    return before.problem().equals(after.problem())
        && !pastDuties(before).equals(pastDuties(after));
  }

  private Set<Duty> pastDuties(Project project) {
    return project.timetable().duties().stream()
        .filter(duty -> before.problem().isPast(duty.start()))
        .map(duty -> duty.withPinned(false))
        .collect(Collectors.toSet());
  }
}
