package org.examwright.rota;

import static org.examwright.rota.Slots.NOBODY;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Duty;
import org.examwright.model.Settings;

/**
 * Makes or mends a rota. It keeps what it may of the old one, fills the rest greedily, and then
 * anneals by exchanges. No step breaks a rule, so it can stop at any time.
 */
public final class RotaSearch {
  /** More than this finds little, so a small rota or a small mend ends long before its time. */
  private static final long MOVES_A_DUTY = 20_000;

  private static final int ROUND = 1024;
  private static final double FIRST_TEMPERATURE = 200;
  private static final double LAST_TEMPERATURE = 10;

  /** Fairness weighs little at first, so that duties can gather on few days. */
  private static final double FIRST_UNFAIRNESS = 0.005;

  private static final double LAST_UNFAIRNESS = 0.25;

  private final Rota old;
  private final Settings settings;
  private final SplittableRandom random;
  private volatile boolean stopped;
  private volatile double progress;
  private long began;

  /** Of the settings, it reads the time, the iterations, the seed and whether to start afresh. */
  public RotaSearch(Rota old, Settings settings) {
    this.old = old;
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
  }

  /** From any thread. */
  public void stop() {
    stopped = true;
  }

  /** From 0 to 1. */
  public double progress() {
    return progress;
  }

  /**
   * Pinned duties stay, even at fault, unless their room is no longer opened. Past ones stay
   * whatever has happened.
   */
  public List<Duty> run() {
    began = System.nanoTime();
    Slots slots = new Slots(old, settings.start() == Settings.Start.FRESH);
    Assignment now = new Assignment(slots);
    if (!slots.people.isEmpty()) {
      now.weighUnfairness(FIRST_UNFAIRNESS);
      keepOldDuties(slots, now);
      Filler filler = new Filler(slots, now, random);
      fill(slots, now, filler);
      anneal(slots, now, filler);
      fill(slots, now, filler);
    }
    Predicate<Duty> past = duty -> old.problem().isPast(duty.start());
    return Stream.concat(
            old.duties().stream().filter(past), now.duties().stream().filter(past.negate()))
        .toList();
  }

  /** Of duties that now overlap, keeping those that end first keeps the most. */
  private static void keepOldDuties(Slots slots, Assignment now) {
    List<Integer> order = slots.inOrderOfNeed();
    order.sort(Comparator.comparingLong(slot -> slots.all[slot].end()));
    for (int slot : order) {
      slots.favoured.get(slots.all[slot].post()).stream()
          .filter(person -> slots.heldBefore(person, slot) && now.canTake(person, slot))
          .min(Comparator.comparingLong(person -> slots.price(person, slot)))
          .ifPresent(person -> now.set(slot, person));
      now.keep();
    }
  }

  private void fill(Slots slots, Assignment now, Filler filler) {
    int hopeless = -1;
    for (int slot : slots.inOrderOfNeed()) {
      int holder = now.holder(slot);
      if (holder == NOBODY || slots.isStandIn(holder, slot)) {
        int post = slots.all[slot].post();
        now.set(slot, NOBODY);
        if (filler.fill(slot, post != hopeless && !stopped && timeUsed() < 1)
            && now.priceChange() < 0) {
          now.keep();
        } else {
          now.takeBack();
          hopeless = post;
        }
      }
    }
  }

  private void anneal(Slots slots, Assignment now, Filler filler) {
    Exchanges exchanges = new Exchanges(slots, now, random);
    int[] loose = loose(slots, now);
    Long iterations = settings.iterations();
    long moves = iterations == null ? MOVES_A_DUTY * loose.length : iterations;
    // A forced move looks at every person, so it is as rare as they are many.
    int rarity = 4 * slots.people.size();
    for (long made = 0; made < moves && loose.length > 0 && !stopped; made += ROUND) {
      // The clock has no say at first, so a run that is well within its time repeats exactly.
      progress = Math.max((double) made / moves, 1.25 * timeUsed() - 0.25);
      if (progress >= 1) {
        break;
      }
      double temperature = between(FIRST_TEMPERATURE, LAST_TEMPERATURE);
      if (made / ROUND % (1 + slots.all.length / 256) == 0) {
        now.weighUnfairness(between(FIRST_UNFAIRNESS, LAST_UNFAIRNESS));
        loose = loose(slots, now);
      }
      for (int i = 0; i < ROUND && loose.length > 0; i++) {
        int slot = loose[random.nextInt(loose.length)];
        boolean forced = random.nextInt(rarity) == 0 && slots.price(now.holder(slot), slot) > 0;
        boolean moved =
            forced ? filler.force(slot, exchanges.partnerFor(slot)) : exchanges.tryAt(slot);
        if (moved && accepts(now, temperature)) {
          now.keep();
        } else {
          now.takeBack();
        }
      }
    }
  }

  /** The slots worth a move: all but those that are pinned, or rightly with their old holder. */
  private static int[] loose(Slots slots, Assignment now) {
    return IntStream.range(0, slots.all.length)
        .filter(
            slot -> {
              int holder = now.holder(slot);
              return !now.isPinned(slot)
                  && (holder == NOBODY
                      || slots.isStandIn(holder, slot)
                      || !slots.heldBefore(holder, slot));
            })
        .toArray();
  }

  private boolean accepts(Assignment now, double temperature) {
    return now.priceChange() == 0
        ? now.burdenChange() <= -temperature * Math.log(random.nextDouble())
        : now.priceChange() < 0;
  }

  private double between(double first, double last) {
    return first * Math.pow(last / first, progress);
  }

  private double timeUsed() {
    Double seconds = settings.seconds();
    return seconds == null ? 0 : (System.nanoTime() - began) / 1e9 / seconds;
  }
}
