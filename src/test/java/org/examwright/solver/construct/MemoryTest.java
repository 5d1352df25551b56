package org.examwright.solver.construct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.examwright.RandomSeason;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.SearchProblem;
import org.junit.jupiter.api.Test;

class MemoryTest {

  @Test
  void theDictionaryCountsConflictsWithinTheIterationDistance() {
    ConflictsDictionary dictionary = new ConflictsDictionary(2);
    dictionary.recordEviction(1, 2, 3, 2);
    dictionary.nextIteration();
    dictionary.recordEviction(1, 2, 3, 2);
    dictionary.nextIteration();
    assertThat(dictionary.weight(1, 2, 3)).isEqualTo(2);
    assertThat(dictionary.weight(1, 2, 4)).isZero();
    dictionary.nextIteration();
    assertThat(dictionary.weight(1, 2, 3)).isEqualTo(1);
  }

  @Test
  void theTabuListForbidsAReturnForItsTenure() {
    TabuList list =
        new TabuList(
            new Instance(SearchProblem.of(RandomSeason.of(1).problem()), List.of()),
            3,
            new Dice(1));
    list.recordEviction(0, 1, 1, 1);
    IntStream.range(0, 2).forEach(i -> list.nextIteration());
    assertThat(list.weight(1, 1, 0)).isEqualTo(Memory.FORBIDDEN);
    assertThat(list.weight(1, 0, 0)).isZero();
    IntStream.range(0, 4).forEach(i -> list.nextIteration());
    assertThat(list.weight(1, 1, 0)).isZero();
  }
}
