package org.examwright.solver.improve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.examwright.io.sample.Samples;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.SearchProblem;
import org.examwright.solver.state.State;
import org.junit.jupiter.api.Test;

class TeamTest {
  private final State state =
      new State(new Instance(SearchProblem.of(Samples.COLLEGE.load().problem()), List.of()));

  private Individual standing(double... legs) {
    Individual candidate = new Individual(state.snapshot(), List.of());
    for (double leg : legs) {
      candidate = candidate.after(state.snapshot(), leg);
    }
    return candidate;
  }

  @Test
  void onlyASteadyLeadIsCopied() {
    Individual leader = standing(900, 800, 700, 600);
    Individual behind = standing(700, 850, 745, 655);
    Individual wavering = standing(900, 790, 705, 690);
    Individual young = standing(5000, 5000);
    assertThat(new Team(1).meet(0, List.of(behind, leader), 2)).containsExactly(leader, leader);
    assertThat(new Team(1).meet(0, List.of(wavering, leader), 2)).containsExactly(wavering, leader);
    assertThat(young.trailsSteadily(standing(1, 1))).isFalse();
  }

  @Test
  void aPopulationGrowsFromItsBetterHalfAndNeverShrinks() {
    List<Individual> two = List.of(standing(2), standing(1));
    assertThat(new Team(1).meet(0, two, 3)).containsExactly(two.get(0), two.get(1), two.get(1));
    assertThat(new Team(1).meet(0, two, 1)).isEqualTo(two);
  }

  @Test
  void aThreadTakesOverAnothersTimetable() {
    Team team = new Team(2);
    Individual leader = standing(3, 2, 1);
    CompletableFuture<List<Individual>> other =
        CompletableFuture.supplyAsync(() -> team.meet(1, List.of(leader), 1));
    assertThat(team.meet(0, List.of(standing(13, 12, 11)), 1)).containsExactly(leader);
    assertThat(other.join()).containsExactly(leader);
  }

  @Test
  void aThreadThatSatOutGoesOnFromTheLeader() {
    Team team = new Team(2);
    Individual leader = standing(1);
    CompletableFuture<List<Individual>> rested =
        CompletableFuture.supplyAsync(() -> team.meet(1, List.of(), 1));
    assertThat(team.meet(0, List.of(leader), 1)).containsExactly(leader);
    assertThat(rested.join()).containsExactly(leader);
  }

  @Test
  void aDisbandedTeamWaitsForNobody() {
    Team team = new Team(2);
    team.disband();
    Individual own = standing(5);
    assertThat(team.agree(0, own)).isSameAs(own.timetable());
  }

  @Test
  void thePopulationGrowsWithTheRootOfTheBudget() {
    assertThat(List.of(0.0, 1.8e6, 7.2e6, 28.8e6, 1e12))
        .map(moves -> Population.affordable(moves, 300))
        .containsExactly(1, 1, 2, 4, 24);
    assertThat(Population.affordable(28.8e6, 1000)).isEqualTo(1);
  }

  @Test
  void allCoolAsTheFirstMemberDoes() {
    Team team = new Team(2);
    Cooling first = Cooling.geometric(new Temperatures(10, 1));
    CompletableFuture<Cooling> other =
        CompletableFuture.supplyAsync(
            () -> team.adopt(1, Cooling.geometric(new Temperatures(20, 1))));
    assertThat(team.adopt(0, first)).isSameAs(first);
    assertThat(other.join()).isSameAs(first);
  }
}
