package org.examwright.solver.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;

/**
 * How an exam that no rooms can hold at once is divided among sittings, which follow each other in
 * the same rooms.
 *
 * @param size the candidates in each, or in the largest
 * @param step the minutes from one start to the next
 */
record Waves(int count, int size, int step) {
  /** As few as will do, for so many in the halls beside so many who sit apart in the first. */
  static Waves of(
      Problem problem, Timetable start, Exam exam, int inHalls, int apart, int longest) {
    if (exam.sittings() == 1 || !problem.byClock() || !exam.needsRoom() || inHalls == 0) {
      return new Waves(1, inHalls, 0);
    }
    Optional<Placement> pinned =
        start.pinOf(exam.id()).filter(Pin::holdsRooms).flatMap(pin -> start.placementOf(exam.id()));
    List<Room> rooms =
        problem.rooms().stream()
            .filter(
                room ->
                    pinned
                        .map(at -> at.rooms().contains(room.id()))
                        .orElseGet(() -> mayUse(problem, exam, room)))
            .toList();
    IntStream capacities = rooms.stream().mapToInt(Room::capacity);
    long seats =
        pinned.isPresent() || problem.splitting() || exam.maySplit()
            ? capacities.asLongStream().sum()
            : capacities.max().orElse(0);
    long left = Math.max(1, seats - (exam.needs().isEmpty() ? 0 : apart));
    int count = (int) Math.min(exam.sittings(), (inHalls + left - 1) / left);
    int turnaround =
        rooms.stream()
            .mapToInt(room -> problem.policies().turnaround(room.id()).orElse(0))
            .max()
            .orElse(0);
    return new Waves(
        count,
        (inHalls + count - 1) / count,
        count == 1 ? 0 : (Math.max(1, longest) + turnaround + 4) / 5 * 5);
  }

  private static boolean mayUse(Problem problem, Exam exam, Room room) {
    return room.suits(exam.needs())
        && problem.policies().all(RuleKind.ONLY_ROOMS).stream()
            .noneMatch(
                rule ->
                    rule.isMust()
                        && rule.exams().contains(exam.id())
                        && !rule.rooms().contains(room.id()));
  }

  /** The minutes from the first start to the last. */
  int lastDelay() {
    return (count - 1) * step;
  }

  /** Each candidate's wave: the one that they had where it has space, so that few change. */
  int[] divide(int[] had) {
    int[] filled = new int[count];
    int[] waves = new int[had.length];
    for (int i = 0; i < had.length; i++) {
      waves[i] = had[i] >= 0 && had[i] < count && filled[had[i]] < size ? had[i] : -1;
      if (waves[i] >= 0) {
        filled[waves[i]]++;
      }
    }
    int open = 0;
    for (int i = 0; i < had.length; i++) {
      if (waves[i] < 0) {
        while (filled[open] == size) {
          open++;
        }
        waves[i] = open;
        filled[open]++;
      }
    }
    return waves;
  }
}
