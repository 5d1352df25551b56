package org.examwright.ui.timetable.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Room;

/** Which column each room has. Those kept for candidates seated apart may share one. */
final class RoomColumns {
  private static final int FEWEST_TO_FOLD = 3;

  private final Problem problem;
  private final BitSet small = new BitSet();
  private final boolean folded;
  private final BitSet withSomeoneApart = new BitSet();

  RoomColumns(Problem problem, boolean eachSmallRoom) {
    this.problem = problem;
    Set<List<String>> needs = problem.exams().stream().map(Exam::needs).collect(Collectors.toSet());
    for (int position = 0; position < problem.rooms().size(); position++) {
      Room room = problem.rooms().get(position);
      // A reserved laboratory is a hall to the exams that need it.
      small.set(position, room.reserved() && needs.stream().noneMatch(room::suits));
    }
    folded = canFold() && !eachSmallRoom;
    Enrolments enrolments = problem.enrolments();
    problem
        .arrangements()
        .forEach(
            (id, own) -> {
              int student = enrolments.studentPosition(id);
              if (student >= 0 && own.seatedApart()) {
                Arrays.stream(enrolments.examsOf(student)).forEach(withSomeoneApart::set);
              }
            });
  }

  int examsWithSomeoneApart() {
    return withSomeoneApart.cardinality();
  }

  boolean canFold() {
    return small.cardinality() >= FEWEST_TO_FOLD;
  }

  int of(int room) {
    return folded && small.get(room) ? GridPosition.SMALL_ROOMS : room;
  }

  int of(Room room) {
    return of(problem.roomPosition(room.id()));
  }

  /** The positions of the rooms whose seats a column counts. The view by day counts the halls. */
  IntStream roomsIn(int column) {
    return switch (column) {
      case GridPosition.ALL_ROOMS ->
          IntStream.range(0, problem.rooms().size()).filter(room -> !small.get(room));
      case GridPosition.SMALL_ROOMS -> small.stream();
      case GridPosition.NO_ROOM -> IntStream.empty();
      default -> IntStream.of(column);
    };
  }

  BitSet all() {
    BitSet columns = new BitSet();
    IntStream.range(0, problem.rooms().size()).map(this::of).forEach(columns::set);
    columns.set(GridPosition.NO_ROOM, problem.exams().stream().anyMatch(exam -> !exam.needsRoom()));
    return columns;
  }
}
