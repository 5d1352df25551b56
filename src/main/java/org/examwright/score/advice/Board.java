package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** A scratch copy of a timetable, from which exams are lifted and put back, all by position. */
final class Board {
  static final int UNPLACED = -1;

  /** One exam's share of a room. */
  record Sitter(int exam, int seats) {}

  private final Problem problem;
  private final Timetable timetable;
  private final Closures closures;
  private final Map<Integer, List<Rule>> rules = new HashMap<>();
  private final Map<Integer, List<Sitter>> cells = new HashMap<>();
  private final @Nullable Placement[] placements;
  private final int[] periods;

  Board(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
    closures = new Closures(problem);
    placements = new Placement[problem.exams().size()];
    periods = new int[placements.length];
    Arrays.fill(periods, UNPLACED);
    for (int exam = 0; exam < placements.length; exam++) {
      put(exam, timetable.placements().get(id(exam)));
    }
    for (Rule rule : problem.rules()) {
      for (String exam : rule.exams()) {
        rules.computeIfAbsent(problem.examPosition(exam), e -> new ArrayList<>()).add(rule);
      }
    }
  }

  Problem problem() {
    return problem;
  }

  Closures closures() {
    return closures;
  }

  Exam exam(int exam) {
    return problem.exams().get(exam);
  }

  String id(int exam) {
    return exam(exam).id();
  }

  List<Rule> rulesOf(int exam) {
    return rules.getOrDefault(exam, List.of());
  }

  boolean isPinned(int exam) {
    return timetable.pins().containsKey(id(exam));
  }

  /** The position of the exam's period, or {@link #UNPLACED}. */
  int period(int exam) {
    return periods[exam];
  }

  @Nullable Placement placement(int exam) {
    return placements[exam];
  }

  List<Sitter> sitters(int period, int room) {
    return cells.getOrDefault(cell(period, room), List.of());
  }

  /** Negative when the room is overfull. */
  int freeSeats(int period, int room) {
    int free = problem.rooms().get(room).seats();
    for (Sitter sitter : sitters(period, room)) {
      free -= sitter.seats();
    }
    return free;
  }

  /** Moves the exam; with no placement, takes it off the board. */
  void put(int exam, @Nullable Placement placement) {
    Placement old = placements[exam];
    if (old != null) {
      for (Seating seating : old.seatings()) {
        sittersToEdit(periods[exam], seating).remove(new Sitter(exam, seating.seats()));
      }
    }
    placements[exam] = placement;
    periods[exam] = placement == null ? UNPLACED : problem.periodPosition(placement.period());
    if (placement != null) {
      for (Seating seating : placement.seatings()) {
        sittersToEdit(periods[exam], seating).add(new Sitter(exam, seating.seats()));
      }
    }
  }

  /** Puts the exam back where the timetable has it. */
  void restore(int exam) {
    put(exam, timetable.placements().get(id(exam)));
  }

  private List<Sitter> sittersToEdit(int period, Seating seating) {
    return cells.computeIfAbsent(
        cell(period, problem.roomPosition(seating.room())), cell -> new ArrayList<>());
  }

  private int cell(int period, int room) {
    return period * problem.rooms().size() + room;
  }
}
