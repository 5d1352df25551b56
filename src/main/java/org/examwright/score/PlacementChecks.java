package org.examwright.score;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Weights;
import org.jspecify.annotations.Nullable;

/** The terms that depend only on an exam's own place, or on who shares its room. */
record PlacementChecks(Layout layout, List<Violation> found) {

  void run() {
    Problem problem = layout.problem();
    for (Exam exam : problem.exams()) {
      if (layout.isPlaced(exam.id())) {
        checkExam(exam, layout.placement(exam.id()));
      } else {
        add(Term.UNPLACED, 1, List.of(exam), null, null);
      }
    }
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    for (Exam exam : problem.largestExams()) {
      int period = layout.periodPosition(problem.examPosition(exam.id()));
      if (period != Layout.UNPLACED && period >= problem.periods().size() - frontLoad.periods()) {
        add(
            Term.FRONT_LOAD,
            frontLoad.weight(),
            List.of(exam),
            problem.periods().get(period).id(),
            null);
      }
    }
    layout.cells().forEach(this::checkCell);
  }

  private void checkExam(Exam exam, Placement placement) {
    Problem problem = layout.problem();
    Period period = problem.period(placement.period());
    List<Exam> exams = List.of(exam);
    add(
        Term.PERIOD_UTILISATION,
        exam.minutes() > period.minutes() ? 1 : 0,
        exams,
        period.id(),
        null);
    add(Term.SEAT_COUNT, placement.seats() != exam.size() ? 1 : 0, exams, period.id(), null);
    add(Term.PERIOD_PENALTY, period.penalty(), exams, period.id(), null);
    Set<String> buildings = new HashSet<>();
    for (Seating seating : placement.seatings()) {
      Room room = problem.room(seating.room());
      buildings.add(room.building());
      add(Term.ROOM_PENALTY, room.penalty(), exams, period.id(), room.id());
    }
    long extras = placement.seatings().size() - 1L + buildings.size() - 1;
    add(Term.SPLIT_ROOMS, extras * problem.weights().splitRooms(), exams, period.id(), null);
  }

  private void checkCell(Layout.Cell cell, List<Exam> exams) {
    long taken = 0;
    Set<Integer> durations = new HashSet<>();
    for (Exam exam : exams) {
      durations.add(exam.minutes());
      for (Seating seating : layout.placement(exam.id()).seatings()) {
        taken += seating.room().equals(cell.room()) ? seating.seats() : 0;
      }
    }
    Problem problem = layout.problem();
    add(
        Term.ROOM_OCCUPANCY,
        taken > problem.room(cell.room()).seats() ? 1 : 0,
        exams,
        cell.period(),
        cell.room());
    add(
        Term.MIXED_DURATIONS,
        (durations.size() - 1L) * problem.weights().mixedDurations(),
        exams,
        cell.period(),
        cell.room());
  }

  private void add(
      Term term, long amount, List<Exam> exams, @Nullable String period, @Nullable String room) {
    if (amount > 0) {
      found.add(
          new Violation(
              term, amount, exams.stream().map(Exam::id).toList(), List.of(), period, room, null));
    }
  }
}
