package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** A copy of a timetable, from which exams are lifted and put back, all by position. */
final class ScratchTimetable {
  private final ExamIndex index;
  private final @Nullable ExamPlace[] original;
  private final @Nullable ExamPlace[] placed;
  private final List<RoomUse> rooms = new ArrayList<>();

  ScratchTimetable(Problem problem, Timetable timetable) {
    index = new ExamIndex(problem, timetable);
    problem.rooms().forEach(room -> rooms.add(new RoomUse(index, room)));
    for (Rule closure : problem.policies().all(RuleKind.ROOM_CLOSED)) {
      closure.rooms().forEach(room -> room(problem.roomPosition(room)).close(closure));
    }
    original = new ExamPlace[problem.exams().size()];
    placed = new ExamPlace[original.length];
    for (int exam = 0; exam < original.length; exam++) {
      Placement placement = timetable.placements().get(index.id(exam));
      original[exam] = placement == null ? null : new ExamPlace(index, exam, placement);
      restore(exam);
    }
  }

  ExamIndex index() {
    return index;
  }

  Problem problem() {
    return index.problem();
  }

  RoomUse room(int room) {
    return rooms.get(room);
  }

  @Nullable ExamPlace placed(int exam) {
    return placed[exam];
  }

  /** Where the timetable itself has the exam. */
  @Nullable ExamPlace original(int exam) {
    return original[exam];
  }

  void put(ExamPlace exam) {
    lift(exam.position());
    placed[exam.position()] = exam;
    exam.stays().forEach(stay -> room(stay.room()).add(stay));
  }

  void lift(int exam) {
    ExamPlace old = placed[exam];
    if (old != null) {
      old.stays().forEach(stay -> room(stay.room()).removeAllOf(exam));
    }
    placed[exam] = null;
  }

  void restore(int exam) {
    ExamPlace old = original[exam];
    if (old == null) {
      lift(exam);
    } else {
      put(old);
    }
  }
}
