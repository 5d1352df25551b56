package org.examwright.rota;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.examwright.model.Duty;
import org.examwright.model.ExamDay.OwnStaff;
import org.examwright.model.Interval;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * What the search fills, as arrays: one slot for each person that a post needs, in order of time,
 * and what it costs to put each person in each.
 *
 * <p>These prices are ranks, each far above the next: gaps, then changes, then own staff.
 */
final class Slots {
  static final int NOBODY = -1;
  static final long GAP = 1L << 42;
  private static final long CHANGE = 1L << 26;
  private static final long OTHER_TIME = 1L << 12;

  private static final int BARRED = 1;
  private static final int HELD = 2;
  private static final int HELD_THEN = 4;
  private static final int OWN = 8;
  private static final int OWN_LARGEST = 16;
  private static final int OWN_ELSEWHERE = 32;

  /** A place for one person in a post. */
  record Slot(
      int post,
      long start,
      long end,
      long day,
      int campus,
      boolean senior,
      int pinnedTo,
      long gap) {}

  final List<Post> posts;
  final List<Invigilator> people;
  final Slot[] all;

  /** By post, those who held it before or whose own exam it holds. */
  final List<List<Integer>> favoured = new ArrayList<>();

  final boolean mending;
  final int rest;
  private final int travel;
  private final int wishedTravel;
  private final OwnStaff ownStaff;
  private final byte[][] flags;

  /** Unless it is to be fresh, the rota's unpinned duties are ones to keep where they can be. */
  Slots(Rota rota, boolean fresh) {
    Problem problem = rota.problem();
    posts = rota.posts();
    people = problem.invigilators();
    rest = problem.policies().minutes(RuleKind.INVIGILATOR_BREAK);
    travel = Math.max(rest, problem.policies().minutes(RuleKind.TRAVEL));
    wishedTravel =
        problem.policies().all(RuleKind.TRAVEL).stream().mapToInt(Rule::number).max().orElse(0);
    ownStaff = problem.examDay().ownStaff();
    mending = !fresh && rota.duties().stream().anyMatch(duty -> !duty.pinned());
    flags = new byte[people.size()][posts.size()];
    List<List<Integer>> pinned = new ArrayList<>();
    for (int post = 0; post < posts.size(); post++) {
      favoured.add(new ArrayList<>());
      pinned.add(new ArrayList<>());
    }
    for (int person = 0; person < people.size(); person++) {
      mark(rota, person, pinned);
    }
    List<String> campuses = problem.rooms().stream().map(room -> room.campus()).distinct().toList();
    List<Slot> slots = new ArrayList<>();
    for (int post = 0; post < posts.size(); post++) {
      addSlots(post, pinned.get(post), problem.isPast(posts.get(post).start()), campuses, slots);
    }
    all = slots.toArray(Slot[]::new);
  }

  private void mark(Rota rota, int position, List<List<Integer>> pinned) {
    Invigilator person = people.get(position);
    byte[] own = flags[position];
    for (Duty duty : rota.dutiesOf(person)) {
      int post = rota.demand().position(duty);
      if ((duty.pinned() || rota.problem().isPast(duty.start()))
          && !pinned.get(post).contains(position)) {
        pinned.get(post).add(position);
      } else if (mending) {
        own[post] |= HELD;
      }
    }
    Set<Long> starts = new HashSet<>();
    rota.duties().stream()
        .filter(duty -> mending && duty.invigilator().equals(person.id()))
        .forEach(duty -> starts.add(Interval.of(duty.start(), 0).start()));
    Set<String> exams = rota.demand().examsOf(person);
    List<Post> ownPosts =
        exams.isEmpty()
            ? List.of()
            : posts.stream().filter(post -> !Collections.disjoint(exams, post.exams())).toList();
    for (int at = 0; at < own.length; at++) {
      Post post = posts.get(at);
      boolean away =
          !person.unavailable().options().isEmpty()
              && person.unavailable().hits(post.start(), post.minutes());
      own[at] |=
          (byte)
              ((away ? BARRED : 0)
                  | (starts.contains(post.time().start()) ? HELD_THEN : 0)
                  | (ownPosts.isEmpty() ? 0 : staffFlags(post, exams, ownPosts)));
      if ((own[at] & (HELD | OWN)) != 0) {
        favoured.get(at).add(position);
      }
    }
  }

  private int staffFlags(Post post, Set<String> exams, List<Post> ownPosts) {
    if (Collections.disjoint(exams, post.exams())) {
      // Staff are to attend their own exam, so they are the last to be sent elsewhere.
      return ownPosts.stream().anyMatch(own -> own.time().closerThan(0, post.time()))
          ? OWN_ELSEWHERE
          : 0;
    }
    if (ownStaff != OwnStaff.SHOULD) {
      return ownStaff == OwnStaff.MAY ? 0 : BARRED;
    }
    boolean largest =
        ownPosts.stream()
            .filter(own -> own.time().closerThan(0, post.time()))
            .allMatch(own -> own.candidates() <= post.candidates());
    return largest ? OWN | OWN_LARGEST : OWN;
  }

  /**
   * Seniors' slots come first. People who are pinned beyond the need have slots of their own. A
   * post in the past has only those who held it.
   */
  private void addSlots(
      int at, List<Integer> pinned, boolean past, List<String> campuses, List<Slot> slots) {
    Post post = posts.get(at);
    Interval time = post.time();
    int campus = post.room() == null ? -1 : campuses.indexOf(post.room().campus());
    long seniors = pinned.stream().filter(person -> people.get(person).senior()).count();
    long wanted = Math.max(0, post.seniors() - seniors);
    long open = past ? 0 : Math.max(wanted, post.needed() - pinned.size());
    for (int i = 0; i < open; i++) {
      // A room with nobody is worse than one that is short, and that than a missing reserve.
      long gap = GAP * (post.isReserve() ? 1 : i == 0 && pinned.isEmpty() ? 5 : 4);
      boolean extra = i >= post.needed() - pinned.size();
      slots.add(
          new Slot(
              at,
              time.start(),
              time.end(),
              time.day(),
              campus,
              i < wanted,
              NOBODY,
              extra ? 2 * GAP : gap));
    }
    for (int person : pinned) {
      slots.add(new Slot(at, time.start(), time.end(), time.day(), campus, false, person, 0));
    }
  }

  /** Whether the person could ever have the slot. */
  boolean allows(int person, int slot) {
    // A slot that exists only to add a senior to pinned people is no use to anyone else.
    return (flags[person][all[slot].post] & BARRED) == 0
        && !(all[slot].gap == 2 * GAP && isStandIn(person, slot));
  }

  boolean heldBefore(int person, int slot) {
    return (flags[person][all[slot].post] & HELD) != 0;
  }

  /** Whether the slot is a senior's and the person is not one. */
  boolean isStandIn(int person, int slot) {
    return all[slot].senior && !people.get(person).senior();
  }

  /** Of having this person, or nobody, in the slot. */
  long price(int person, int slot) {
    if (person == NOBODY) {
      return all[slot].gap + (all[slot].senior ? 2 * GAP : 0);
    }
    int own = flags[person][all[slot].post];
    long price = isStandIn(person, slot) ? 2 * GAP : 0;
    if (mending && (own & HELD) == 0) {
      price += CHANGE + ((own & HELD_THEN) == 0 ? OTHER_TIME : 0);
    }
    if ((own & OWN) != 0) {
      return price - ((own & OWN_LARGEST) == 0 ? 2 : 3);
    }
    return price + ((own & OWN_ELSEWHERE) == 0 ? 0 : 1) + (people.get(person).share() == 0 ? 2 : 0);
  }

  /** Whether nobody can have both. */
  boolean conflict(int one, int other) {
    return closer(all[one], all[other], isFar(all[one], all[other]) ? travel : rest);
  }

  /** Whether having both goes against a preference for time to travel. */
  boolean hurried(Slot one, Slot other) {
    return isFar(one, other) && closer(one, other, wishedTravel);
  }

  private static boolean isFar(Slot one, Slot other) {
    return one.campus != other.campus && one.campus >= 0 && other.campus >= 0;
  }

  private static boolean closer(Slot one, Slot other, int minutes) {
    return one.start < other.end + minutes && other.start < one.end + minutes;
  }

  /** Those that are not pinned: seniors' first, as fewest can fill them, then the most missed. */
  List<Integer> inOrderOfNeed() {
    List<Integer> order = new ArrayList<>();
    for (int slot = 0; slot < all.length; slot++) {
      if (all[slot].pinnedTo == NOBODY) {
        order.add(slot);
      }
    }
    order.sort(Comparator.comparingLong(slot -> -price(NOBODY, slot)));
    return order;
  }
}
