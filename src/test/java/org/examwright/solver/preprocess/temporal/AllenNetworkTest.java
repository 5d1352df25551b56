package org.examwright.solver.preprocess.temporal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllenNetworkTest {
  private static final int EVENTS = 4;

  /** Every way in which four intervals can lie: the relation of each to each later one. */
  private static final Set<List<Allen>> ARRANGEMENTS = arrangements();

  private static Set<List<Allen>> arrangements() {
    List<int[]> intervals = new ArrayList<>();
    for (int end = 1; end < 2 * EVENTS; end++) {
      for (int start = 0; start < end; start++) {
        intervals.add(new int[] {start, end});
      }
    }
    Set<List<Allen>> found = new HashSet<>();
    for (int[] a : intervals) {
      for (int[] b : intervals) {
        for (int[] c : intervals) {
          for (int[] d : intervals) {
            found.add(List.of(of(a, b), of(a, c), of(a, d), of(b, c), of(b, d), of(c, d)));
          }
        }
      }
    }
    return found;
  }

  private static final int[][] PAIRS = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

  private static Allen of(int[] x, int[] y) {
    return Allen.between(x[0], x[1], y[0], y[1]);
  }

  private static AllenNetwork network() {
    return new AllenNetwork(EVENTS, Relation.of(Allen.values()), new StepLimit(Long.MAX_VALUE));
  }

  private static List<Relation> state(AllenNetwork network) {
    return Stream.of(PAIRS)
        .flatMap(p -> Stream.of(network.relation(p[0], p[1]), network.relation(p[1], p[0])))
        .toList();
  }

  @Test
  void theNumbersOfArrangementsAreTheKnownOnes() {
    int ofThree = 0;
    for (Allen first : Allen.ALL) {
      for (Allen second : Allen.ALL) {
        ofThree += Relation.of(first).compose(Relation.of(second)).symbols().size();
      }
    }
    assertThat(ofThree).isEqualTo(409);
    assertThat(ARRANGEMENTS).hasSize(23_917);
  }

  @Test
  void anInverseIsTheSamePairSeenFromTheOtherSide() {
    assertThat(Relation.of(Allen.MEETS, Allen.OVERLAPPED_BY, Allen.DURING).inverse().symbols())
        .containsExactlyInAnyOrder("Mi", "O", "Di");
    for (int code = 0; code < 256; code++) {
      int[] x = {code & 3, code >> 2 & 3};
      int[] y = {code >> 4 & 3, code >> 6};
      if (x[0] < x[1] && y[0] < y[1]) {
        assertThat(Relation.of(of(x, y)).inverse()).isEqualTo(Relation.of(of(y, x)));
      }
    }
  }

  @Test
  void followsThePapersExample() {
    AllenNetwork network = network();
    network.restrict(1, 2, Relation.BEFORE);
    network.restrict(2, 3, Relation.of(Allen.CONTAINS));
    assertThat(network.relation(1, 3)).isEqualTo(Relation.BEFORE);
    assertThat(network.relation(3, 1)).isEqualTo(Relation.AFTER);
  }

  @Test
  void agreesWithBruteForceAndARefusalChangesNothing() {
    Random random = new Random(1);

    for (int trial = 0; trial < 200; trial++) {
      AllenNetwork network = network();
      List<List<Allen>> left = List.copyOf(ARRANGEMENTS);
      for (int step = 0; step < 9; step++) {
        int pair = random.nextInt(PAIRS.length);
        Relation constraint =
            Relation.of(
                random
                    .ints(1 + random.nextInt(4), 0, 13)
                    .mapToObj(Allen.ALL::get)
                    .toArray(Allen[]::new));
        List<List<Allen>> next = left.stream().filter(a -> constraint.allows(a.get(pair))).toList();
        List<Relation> before = state(network);
        if (network.restrict(PAIRS[pair][0], PAIRS[pair][1], constraint)) {
          left = next;
          assertKeeps(network, left);
          assertPathConsistent(network);
        } else {
          assertThat(next).isEmpty();
          assertThat(state(network)).isEqualTo(before);
        }
      }
    }
  }

  @Test
  void aContradictionThatOnlyPropagationFindsIsTakenBack() {
    // These are path consistent, yet no intervals satisfy them.
    AllenNetwork network = network();
    assertThat(
            List.of(
                network.restrict(3, 0, Relation.of(Allen.STARTS, Allen.MEETS)),
                network.restrict(3, 2, Relation.of(Allen.STARTS, Allen.MEETS)),
                network.restrict(3, 1, Relation.of(Allen.OVERLAPS)),
                network.restrict(1, 0, Relation.of(Allen.DURING, Allen.CONTAINS)),
                network.restrict(1, 2, Relation.of(Allen.DURING, Allen.CONTAINS)),
                network.restrict(0, 2, Relation.of(Allen.FINISHES, Allen.FINISHED_BY))))
        .containsOnly(true);
    List<Relation> before = state(network);
    assertThat(network.relation(3, 0).allows(Allen.STARTS)).isTrue();
    assertThat(network.restrict(3, 0, Relation.of(Allen.STARTS))).isFalse();
    assertThat(state(network)).isEqualTo(before);
  }

  private static void assertKeeps(AllenNetwork network, List<List<Allen>> arrangements) {
    for (int pair = 0; pair < PAIRS.length; pair++) {
      int at = pair;
      Relation known = network.relation(PAIRS[pair][0], PAIRS[pair][1]);
      assertThat(arrangements.stream().allMatch(a -> known.allows(a.get(at)))).isTrue();
    }
  }

  private static void assertPathConsistent(AllenNetwork network) {
    for (int code = 0; code < 64; code++) {
      int x = code & 3;
      int y = code >> 2 & 3;
      int z = code >> 4;
      if (x != y && y != z && x != z) {
        Relation path = network.relation(x, y).compose(network.relation(y, z));
        assertThat(path.includes(network.relation(x, z))).isTrue();
      }
    }
  }
}
