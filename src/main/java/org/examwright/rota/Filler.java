package org.examwright.rota;

import static org.examwright.rota.Slots.NOBODY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills an empty slot. If nobody is free, it looks for an augmenting path: someone gives up a duty
 * to take the slot, someone else takes that duty, and so on, disturbing as few old duties as it
 * can.
 */
final class Filler {
  private static final int MOST_STEPS = 200;

  /** A slot that needs someone, because its holder would leave it for that of the step before. */
  private record Step(int slot, boolean senior, @Nullable Step before) {}

  private final Slots slots;
  private final Assignment now;
  private final SplittableRandom random;
  private final int[] people;

  Filler(Slots slots, Assignment now, SplittableRandom random) {
    this.slots = slots;
    this.now = now;
    this.random = random;
    people = IntStream.range(0, slots.people.size()).toArray();
  }

  /** With a senior if it wants one and can have one. The move is left open. */
  boolean fill(int slot, boolean byPath) {
    int steps = byPath ? MOST_STEPS : 1;
    return (slots.all[slot].senior() && fill(slot, true, steps)) || fill(slot, false, steps);
  }

  private boolean fill(int slot, boolean senior, int mostSteps) {
    Deque<Step> queue = new ArrayDeque<>(List.of(new Step(slot, senior, null)));
    // Those before this position are on no path yet.
    int untried = people.length;
    for (int steps = 0; steps < mostSteps && !queue.isEmpty(); steps++) {
      Step step = queue.removeFirst();
      int best = cheapestFree(step, untried);
      if (best != NOBODY) {
        follow(step, best);
        return true;
      }
      for (int at = untried - 1; at >= 0 && mostSteps > 1; at--) {
        int person = people[at];
        if (suits(person, step) && extend(step, person, queue)) {
          people[at] = people[--untried];
          people[untried] = person;
        }
      }
    }
    return false;
  }

  private boolean suits(int person, Step step) {
    return slots.allows(person, step.slot) && (!step.senior || slots.people.get(person).senior());
  }

  private int cheapestFree(Step step, int untried) {
    int best = NOBODY;
    long bestPrice = Long.MAX_VALUE;
    double bestBurden = 0;
    int offset = untried == 0 ? 0 : random.nextInt(untried);
    for (int at = 0; at < untried; at++) {
      int person = people[(at + offset) % untried];
      if (suits(person, step) && now.canTake(person, step.slot)) {
        long price = slots.price(person, step.slot);
        double burden = price > bestPrice ? 0 : now.burdenOfTaking(person, step.slot);
        if (price < bestPrice || (price == bestPrice && burden < bestBurden)) {
          best = person;
          bestPrice = price;
          bestBurden = burden;
        }
      }
    }
    return best;
  }

  /** Queues each single duty that the person could give up to take the step's slot. */
  private boolean extend(Step step, int person, Deque<Step> queue) {
    int conflict = now.conflict(person, step.slot, 0);
    if (conflict >= 0 && now.conflict(person, step.slot, conflict + 1) >= 0) {
      return false;
    }
    boolean found = false;
    for (int nth = 0; nth < now.count(person); nth++) {
      int given = now.slotOf(person, nth);
      if ((conflict < 0 || nth == conflict) && !now.isPinned(given) && !now.isOver(person)) {
        Step next =
            new Step(given, slots.all[given].senior() && !slots.isStandIn(person, given), step);
        boolean samePost = slots.all[given].post() == slots.all[step.slot].post();
        if (slots.mending && (samePost || !slots.heldBefore(person, given))) {
          queue.addFirst(next);
        } else {
          queue.addLast(next);
        }
        found = true;
      }
    }
    return found;
  }

  private void follow(Step last, int free) {
    int person = free;
    for (Step step = last; step != null; step = step.before) {
      int leaving = now.holder(step.slot);
      now.set(step.slot, person);
      person = leaving;
    }
  }

  /**
   * Gives the person the slot whatever they must give up for it, and refills what they give up. The
   * move is left open, even if it cannot be made.
   */
  boolean force(int slot, int person) {
    if (!slots.allows(person, slot)) {
      return false;
    }
    now.set(slot, NOBODY);
    List<Integer> emptied = new ArrayList<>();
    while (!now.canTake(person, slot)) {
      int conflict = now.conflict(person, slot, 0);
      if (now.count(person) == 0) {
        return false;
      }
      int given = now.slotOf(person, conflict < 0 ? random.nextInt(now.count(person)) : conflict);
      if (now.isPinned(given)) {
        return false;
      }
      now.set(given, NOBODY);
      emptied.add(given);
    }
    now.set(slot, person);
    emptied.forEach(given -> fill(given, true));
    return true;
  }
}
