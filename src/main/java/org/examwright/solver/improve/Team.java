package org.examwright.solver.improve;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.examwright.solver.state.Instance;
import org.examwright.solver.state.Snapshot;
import org.examwright.solver.state.State;

/**
 * The threads of one run. At each meeting, those that have done worse since the last take a copy of
 * the leader's timetable, so that each lucky step is kept. Meetings fall at fixed shares of the
 * budget, which keeps runs repeatable.
 */
public final class Team {
  private final Phaser barrier;
  private final List<Snapshot> offers;
  private final double[] standings;

  public Team(Instance instance, int size) {
    barrier = new Phaser(size);
    offers = Stream.generate(() -> new Snapshot(instance)).limit(size).toList();
    standings = new double[size];
  }

  /** Every member must attend every meeting. Lower standings are better. */
  void meet(int member, State state, double standing) {
    if (standings.length == 1) {
      return;
    }
    offers.get(member).copy(state);
    standings[member] = standing;
    if (barrier.arriveAndAwaitAdvance() < 0) {
      return;
    }
    int leader = 0;
    for (int other = 1; other < standings.length; other++) {
      leader = standings[other] < standings[leader] ? other : leader;
    }
    if (leader != member) {
      state.restore(offers.get(leader));
    }
    barrier.arriveAndAwaitAdvance();
  }

  /** Lets the others go on alone, when a member has failed. */
  public void disband() {
    barrier.forceTermination();
  }
}
