package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.SmallSeason;
import org.junit.jupiter.api.Test;

class SeatAllocationTest {
  private static Exam exam(char id, int minutes, int size) {
    return Exam.of(
        "" + id, minutes, IntStream.rangeClosed(1, size).mapToObj(at -> "" + id + at).toList());
  }

  private static Sittings seated(int rows, int columns, List<Exam> exams) {
    Room hall = Room.of("H", rows * columns).withPlan(new SeatPlan(rows, columns, List.of()));
    Problem problem = SmallSeason.of().withExams(exams).withRooms(List.of(hall));
    return Sittings.of(
        problem, SmallSeason.placing(problem, "0H ".repeat(exams.size())).seated(problem));
  }

  /** A row a line from the door, with each desk's exam or a dot. */
  private static List<String> drawing(Sittings sittings) {
    SeatPlan plan = sittings.problem().room("H").plan();
    StringBuilder desks = new StringBuilder(".".repeat(plan.rows() * plan.columns()));
    sittings
        .all()
        .forEach(own -> desks.setCharAt(plan.index(own.seat()), own.exam().id().charAt(0)));
    return IntStream.range(0, plan.rows())
        .mapToObj(row -> desks.substring(row * plan.columns(), (row + 1) * plan.columns()))
        .toList();
  }

  @Test
  void aRoomWithSpaceLeavesColumnsEmptyAndTheLongestPaperAtTheBack() {
    assertThat(drawing(seated(3, 5, List.of(exam('a', 120, 3), exam('b', 60, 3)))))
        .containsExactly("b.b.b", "a.a.a", ".....");
  }

  @Test
  void aFullRoomAlternatesPapersAndStillHasTheLongestAtTheBack() {
    List<Exam> exams =
        List.of(exam('a', 60, 6), exam('b', 60, 4), exam('c', 120, 2), exam('d', 60, 4));
    List<String> rows = drawing(seated(4, 4, exams));
    assertThat(rows).noneMatch(row -> row.matches(".*(\\w)\\1.*"));
    assertThat(rows.subList(0, 3)).noneMatch(row -> row.contains("c"));
  }

  @Test
  void theCandidateWhoseDeskBrokeIsTheOneToLeaveAFullHall() {
    Sittings full = seated(1, 3, List.of(exam('a', 60, 3)));
    Room broken = full.problem().room("H").withPlan(new SeatPlan(1, 3, List.of("A1")));
    Problem problem = full.problem().withRooms(List.of(broken, Room.of("R", 3)));
    Timetable blocked = full.timetable().fittedTo(problem);
    Placement divided =
        blocked
            .placementOf("a")
            .orElseThrow()
            .withSeatings(List.of(new Seating("H", 2), new Seating("R", 1)));
    assertThat(Sittings.of(problem, blocked.with("a", divided).seated(problem)).ofExam("a"))
        .map(own -> own.roomId() + " " + own.seat())
        .containsExactly("R 1", "H A2", "H A3");
  }

  /**
   * A row holds half its desks, rounded up, of one exam with no pair. One more makes one pair in a
   * row of even length, and any further one makes two.
   */
  @Property(tries = 500, seed = "1")
  void neighboursOfOneExamAreAsFewAsTheRoomAllowsAndIdsRunInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(6);
    int columns = 2 + random.nextInt(8);
    List<Exam> exams = new ArrayList<>();
    int fewest = 0;
    for (int left = rows * columns; left > 0 && exams.size() < 6; ) {
      int size = 1 + random.nextInt(left);
      exams.add(exam((char) ('a' + exams.size()), 60 + 30 * random.nextInt(3), size));
      int over = Math.max(0, size - rows * ((columns + 1) / 2));
      fewest += 2 * over - (columns % 2 == 0 ? Math.min(over, rows) : 0);
      left -= size;
    }
    Sittings sittings = seated(rows, columns, exams);
    int pairs = 0;
    for (String row : drawing(sittings)) {
      for (int at = 1; at < columns; at++) {
        pairs += row.charAt(at) != '.' && row.charAt(at) == row.charAt(at - 1) ? 1 : 0;
      }
    }
    assertThat(pairs).isEqualTo(fewest);
    SeatPlan plan = sittings.problem().room("H").plan();
    for (Exam exam : exams) {
      assertThat(sittings.ofExam(exam.id()))
          .isSortedAccordingTo(Comparator.comparingInt(own -> plan.index(own.seat())));
    }
  }
}
