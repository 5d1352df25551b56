package org.examwright.rota;

import static org.examwright.rota.Slots.NOBODY;

import java.util.SplittableRandom;

/** The search's moves: two people trade single duties, whole days, or the rest of a day. */
final class Exchanges {
  private final Slots slots;
  private final Assignment now;
  private final SplittableRandom random;
  private final int[] traded;
  private final int[] takers;
  private int size;

  Exchanges(Slots slots, Assignment now, SplittableRandom random) {
    this.slots = slots;
    this.now = now;
    this.random = random;
    traded = new int[slots.all.length];
    takers = new int[slots.all.length];
  }

  /** Anyone, but often someone with a claim to the slot or at work near its time. */
  int partnerFor(int slot) {
    int choice = random.nextInt(8);
    int post = slots.all[slot].post();
    if (choice == 0 && !slots.favoured.get(post).isEmpty()) {
      return slots.favoured.get(post).get(random.nextInt(slots.favoured.get(post).size()));
    }
    int reach = slots.people.size();
    int near = slot + random.nextInt(-reach, reach + 1);
    return choice < 4 && near >= 0 && near < traded.length && now.holder(near) != NOBODY
        ? now.holder(near)
        : random.nextInt(reach);
  }

  /** Makes a move that gives the slot to someone else, and leaves it open even if it fails. */
  boolean tryAt(int slot) {
    int one = now.holder(slot);
    int other = partnerFor(slot);
    if (one == other || !slots.allows(other, slot)) {
      return false;
    }
    size = 0;
    int kind = one == NOBODY ? 0 : random.nextInt(8);
    if (kind < 4) {
      add(slot, other);
      int conflict = now.conflict(other, slot, 0);
      if (conflict >= 0) {
        add(now.slotOf(other, conflict), one);
      } else if (now.count(other) > 0 && (kind > 0 || now.isFull(other))) {
        add(anyOf(other), one);
      }
    } else {
      long day = slots.all[slot].day();
      tradeDay(one, other, day, kind == 4 ? slots.all[slot].start() : Long.MIN_VALUE);
      // A second day, to keep the loads even.
      if (kind > 5 && now.count(other) > 0) {
        long second = slots.all[anyOf(other)].day();
        if (second != day) {
          tradeDay(one, other, second, Long.MIN_VALUE);
        }
      }
    }
    return trade();
  }

  private int anyOf(int person) {
    return now.slotOf(person, random.nextInt(now.count(person)));
  }

  private void tradeDay(int one, int other, long day, long from) {
    handOver(one, other, day, from);
    handOver(other, one, day, from);
  }

  private void handOver(int giver, int taker, long day, long from) {
    for (int nth = 0; nth < now.count(giver); nth++) {
      int slot = now.slotOf(giver, nth);
      if (slots.all[slot].day() == day && slots.all[slot].start() >= from) {
        add(slot, taker);
      }
    }
  }

  private void add(int slot, int taker) {
    traded[size] = slot;
    takers[size++] = taker;
  }

  private boolean trade() {
    long price = 0;
    for (int i = 0; i < size; i++) {
      int slot = traded[i];
      if (now.isPinned(slot) || (takers[i] != NOBODY && !slots.allows(takers[i], slot))) {
        return false;
      }
      price += slots.price(takers[i], slot) - slots.price(now.holder(slot), slot);
    }
    if (price > 0) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      now.set(traded[i], NOBODY);
    }
    for (int i = 0; i < size; i++) {
      if (takers[i] != NOBODY) {
        if (!now.canTake(takers[i], traded[i])) {
          return false;
        }
        now.set(traded[i], takers[i]);
      }
    }
    return true;
  }
}
