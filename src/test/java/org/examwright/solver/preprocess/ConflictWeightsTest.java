package org.examwright.solver.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Settings;
import org.examwright.model.Weights;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.SearchProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConflictWeightsTest {

  /**
   * In two periods a triangle always has a clash, while the hub of a star has more constraints and
   * needs none.
   */
  @ParameterizedTest
  @EnumSource(Settings.Weighting.class)
  void weightingPutsTheHardExamsBeforeTheMerelyBusy(Settings.Weighting weighting) {
    List<Exam> exams =
        Stream.of("w x y z", "w", "x", "y", "z", "a b", "b c", "c a")
            .map(students -> Exam.of(students, 60, List.of(students.split(" "))))
            .toList();
    List<Period> periods =
        IntStream.of(9, 14)
            .mapToObj(
                hour ->
                    new Period("p" + hour, LocalDate.of(2027, 1, 11), LocalTime.of(hour, 0), 60, 0))
            .toList();
    Instance instance =
        new Instance(
            SearchProblem.of(
                Problem.of(
                    exams, List.of(Room.of("Hall", 99)), periods, List.of(), Weights.DEFAULT)),
            List.of());
    int first = ConflictWeights.order(instance, weighting, 200, new Dice(1), () -> false)[0];
    assertThat(first).isIn(weighting == Settings.Weighting.NONE ? List.of(0) : List.of(5, 6, 7));
  }
}
