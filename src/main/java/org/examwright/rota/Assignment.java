package org.examwright.rota;

import static org.examwright.rota.Slots.NOBODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.rota.Slots.Slot;

/**
 * Who has each slot during a search. A move is some calls of {@link #set}, which are priced and
 * then kept or taken back. Its cost has two parts: the price of {@link Slots}, which always comes
 * first, and the burden on people, in minutes of waiting.
 */
final class Assignment {
  private static final double DAY = 600;
  private static final double HURRY = 300;
  private static final double LEAST_SHARE = 0.1;

  private final Slots slots;
  private final int[] holder;

  /** By person, their slots in order of time. */
  private final int[][] own;

  private final int[] count;
  private final int[] most;
  private final double[] fair;
  private final double[] burden;
  private double unfairness;
  private int[] log = new int[32];
  private int logged;
  private long priceChange;

  Assignment(Slots slots) {
    this.slots = slots;
    List<Invigilator> people = slots.people;
    holder = new int[slots.all.length];
    Arrays.fill(holder, NOBODY);
    own = new int[people.size()][8];
    count = new int[people.size()];
    burden = new double[people.size()];
    most =
        people.stream()
            .mapToInt(person -> Objects.requireNonNullElse(person.maxDuties(), Integer.MAX_VALUE))
            .toArray();
    double minutes = Arrays.stream(slots.all).mapToLong(slot -> slot.end() - slot.start()).sum();
    double shares = people.stream().mapToDouble(Invigilator::share).sum();
    fair =
        people.stream()
            .mapToDouble(person -> shares == 0 ? 0 : minutes * person.share() / shares)
            .toArray();
    for (int slot = 0; slot < holder.length; slot++) {
      set(slot, slots.all[slot].pinnedTo());
    }
    keep();
  }

  /** Sets what a squared minute away from a fair load costs. No move may be open. */
  void weighUnfairness(double weight) {
    unfairness = weight;
    Arrays.setAll(burden, this::burdenOf);
  }

  int holder(int slot) {
    return holder[slot];
  }

  int count(int person) {
    return count[person];
  }

  int slotOf(int person, int nth) {
    return own[person][nth];
  }

  boolean isPinned(int slot) {
    return slots.all[slot].pinnedTo() != NOBODY;
  }

  boolean isFull(int person) {
    return count[person] >= most[person];
  }

  /** Only pins can give anyone more than they may have. */
  boolean isOver(int person) {
    return count[person] > most[person];
  }

  boolean canTake(int person, int slot) {
    return !isFull(person) && slots.allows(person, slot) && conflict(person, slot, 0) < 0;
  }

  /** The first of the person's slots, from the nth on, that rules this one out; or -1. */
  int conflict(int person, int slot, int from) {
    for (int nth = from; nth < count[person]; nth++) {
      if (slots.conflict(own[person][nth], slot)) {
        return nth;
      }
    }
    return -1;
  }

  /** Checks nothing. */
  void set(int slot, int person) {
    if (logged + 3 > log.length) {
      log = Arrays.copyOf(log, 2 * log.length);
    }
    log[logged++] = slot;
    log[logged++] = holder[slot];
    log[logged++] = person;
    priceChange += slots.price(person, slot) - slots.price(holder[slot], slot);
    put(slot, person);
  }

  private void put(int slot, int person) {
    int was = holder[slot];
    if (was != NOBODY) {
      int at = Arrays.binarySearch(own[was], 0, count[was], slot);
      System.arraycopy(own[was], at + 1, own[was], at, --count[was] - at);
    }
    holder[slot] = person;
    if (person != NOBODY) {
      if (count[person] == own[person].length) {
        own[person] = Arrays.copyOf(own[person], 2 * count[person]);
      }
      int at = count[person]++;
      for (; at > 0 && own[person][at - 1] > slot; at--) {
        own[person][at] = own[person][at - 1];
      }
      own[person][at] = slot;
    }
  }

  long priceChange() {
    return priceChange;
  }

  double burdenChange() {
    double change = 0;
    for (int at = 0; at < logged; at++) {
      if (isFirstMention(at)) {
        change += burdenOf(log[at]) - burden[log[at]];
      }
    }
    return change;
  }

  private boolean isFirstMention(int at) {
    if (at % 3 == 0 || log[at] == NOBODY) {
      return false;
    }
    for (int before = 1; before < at; before += 3) {
      if (log[before] == log[at] || (before + 1 < at && log[before + 1] == log[at])) {
        return false;
      }
    }
    return true;
  }

  /** What the slot would add to the person's burden. */
  double burdenOfTaking(int person, int slot) {
    int was = holder[slot];
    double before = burdenOf(person);
    put(slot, person);
    double after = burdenOf(person);
    put(slot, was);
    return after - before;
  }

  /**
   * Dividing the square by the share spreads in proportion whatever some people cannot take, so the
   * fair loads need not be ones that can be reached.
   */
  private double burdenOf(int person) {
    double sum = 0;
    long minutes = 0;
    Slot last = null;
    for (int nth = 0; nth < count[person]; nth++) {
      Slot slot = slots.all[own[person][nth]];
      minutes += slot.end() - slot.start();
      if (last == null || last.day() != slot.day()) {
        sum += DAY;
      } else {
        sum += Math.max(0, slot.start() - last.end() - slots.rest);
        sum += slots.hurried(last, slot) ? HURRY : 0;
      }
      last = slot;
    }
    double off = minutes - fair[person];
    return sum + unfairness * off * off / Math.max(LEAST_SHARE, slots.people.get(person).share());
  }

  void keep() {
    for (int at = 0; at < logged; at++) {
      if (at % 3 > 0 && log[at] != NOBODY) {
        burden[log[at]] = burdenOf(log[at]);
      }
    }
    logged = 0;
    priceChange = 0;
  }

  void takeBack() {
    for (; logged > 0; logged -= 3) {
      put(log[logged - 3], log[logged - 2]);
    }
    priceChange = 0;
  }

  /** In the order of the posts. */
  List<Duty> duties() {
    List<Duty> duties = new ArrayList<>();
    for (int slot = 0; slot < holder.length; slot++) {
      if (holder[slot] != NOBODY) {
        Post post = slots.posts.get(slots.all[slot].post());
        duties.add(post.dutyFor(slots.people.get(holder[slot]).id(), isPinned(slot)));
      }
    }
    return duties;
  }
}
