package org.examwright.solver.improve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.examwright.solver.state.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run, and the population that they share. At each meeting, a timetable of the
 * worse half that steadily trails one of the better half gives way to a copy of it. Meetings fall
 * at fixed shares of the budget, which keeps runs repeatable.
 */
public final class Team {
  private static final long AWAKE_NANOS = 2_000_000;

  private final Phaser barrier;
  private final List<List<Individual>> offers;
  private @Nullable Cooling cooling;

  public Team(int size) {
    barrier = new Phaser(size);
    offers = new ArrayList<>(Collections.nCopies(size, List.of()));
  }

  /**
   * Every member must attend every meeting.
   *
   * @return the member's timetables for the next leg: as many as it brought, or as it wants if that
   *     is more
   */
  List<Individual> meet(int member, List<Individual> own, int wanted) {
    List<Individual> ranked = rank(member, own);
    List<Individual> better = ranked.subList(0, (ranked.size() + 1) / 2);
    List<Individual> next = new ArrayList<>();
    for (int turn = 0; turn < Math.max(own.size(), wanted) && !better.isEmpty(); turn++) {
      Individual model = better.get((turn * offers.size() + member) % better.size());
      boolean stays =
          turn < own.size()
              && (better.contains(own.get(turn)) || !own.get(turn).trailsSteadily(model));
      next.add(stays ? own.get(turn) : model);
    }
    return next;
  }

  /** A meeting that only the best survives. */
  Snapshot agree(int member, Individual own) {
    return rank(member, List.of(own)).get(0).timetable();
  }

  /** The first member's: timetables can be compared only at the same temperature. */
  Cooling adopt(int member, Cooling own) {
    if (member == 0) {
      cooling = own;
    }
    return awaitOthers() ? Objects.requireNonNullElse(cooling, own) : own;
  }

  private List<Individual> rank(int member, List<Individual> own) {
    offers.set(member, own);
    Stream<Individual> all = awaitOthers() ? offers.stream().flatMap(List::stream) : own.stream();
    List<Individual> ranked = all.sorted(Comparator.comparingDouble(Individual::standing)).toList();
    awaitOthers();
    return ranked;
  }

  /**
   * The others are usually a moment away. A thread that sleeps is often woken on its waker's core,
   * and both then run at half speed for many milliseconds, so it stays awake at first, giving way
   * to any thread that needs its core.
   *
   * @return false once the team is disbanded
   */
  @SuppressWarnings("ThreadPriorityCheck")
  private boolean awaitOthers() {
    int phase = barrier.arrive();
    long since = System.nanoTime();
    while (phase >= 0 && barrier.getPhase() == phase && System.nanoTime() - since < AWAKE_NANOS) {
      Thread.yield();
    }
    return barrier.awaitAdvance(phase) >= 0;
  }

  /** Lets the others go on alone, when a member has failed. */
  public void disband() {
    barrier.forceTermination();
  }
}
