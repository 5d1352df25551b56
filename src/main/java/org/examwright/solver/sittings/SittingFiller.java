package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.control.Dice;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sitting and a room for candidates who have none, one at a time. It opens another hall or
 * sitting only when those that the exam has will not do. Chance varies its choices, so that trying
 * again may find what one order misses.
 */
final class SittingFiller {
  /** People are told starts that are multiples of this, unless none of those will do. */
  static final int ROUND_MINUTES = 5;

  private final SittingPlan plan;
  private final Problem problem;
  private final Dice dice;

  // How the exam in hand is filled.
  private boolean wayward;
  private boolean sittingBeforeHall;
  private int waiting;
  private int passedOver;
  private @Nullable Candidate unhoused;

  SittingFiller(SittingPlan plan, Dice dice) {
    this.plan = plan;
    this.dice = dice;
    problem = plan.problem;
  }

  /** Puts each candidate back in the place that they wish, where that keeps every must. */
  void restore(PlannedExam exam, Function<Candidate, Candidate.@Nullable Place> wishes) {
    for (boolean hasDesk : new boolean[] {true, false}) {
      for (Candidate candidate : exam.candidates) {
        Candidate.Place wish =
            candidate.block == null && candidate.hasDesk == hasDesk
                ? wishes.apply(candidate)
                : null;
        if (wish != null) {
          Interval time = exam.from(wish.start());
          if (isFree(candidate, time, wish.room())
              && space(candidate, time, wish.room(), false) > 0) {
            plan.put(candidate, time, wish.room());
          }
        }
      }
    }
  }

  /**
   * Places all of the exam's candidates who are nowhere. One for whom no room is left gets none.
   *
   * @param varied whether to make some unlikely choices
   */
  void fill(PlannedExam exam, boolean varied) {
    List<Candidate> queue = new ArrayList<>();
    exam.candidates.stream().filter(candidate -> candidate.block == null).forEach(queue::add);
    wayward = varied && dice.below(2) == 0;
    sittingBeforeHall = varied && dice.below(3) == 0;
    unhoused = null;
    if (varied) {
      dice.shuffle(queue);
    }
    if (!varied || dice.below(3) > 0) {
      int longFirst = varied && dice.below(2) == 0 ? 1 : -1;
      queue.sort(
          Comparator.<Candidate>comparingInt(one -> one.isPinned() ? 0 : one.suitable.size())
              .thenComparingInt(one -> -one.setbacks)
              .thenComparingInt(one -> longFirst * one.minutes));
    }
    openRequiredHalls(exam, queue);
    waiting = (int) queue.stream().filter(one -> one.block == null && !one.apart()).count();
    passedOver = varied && dice.below(4) == 0 ? dice.below(waiting + 1) : -1;
    for (Candidate candidate : queue) {
      if (candidate.block == null) {
        place(candidate);
        waiting -= candidate.apart() ? 0 : 1;
      }
    }
  }

  /** A pin, or a partner that must have the same rooms, wants each of them used. */
  private void openRequiredHalls(PlannedExam exam, List<Candidate> queue) {
    Interval main = exam.main();
    for (Venue hall : requiredHalls(exam)) {
      queue.stream()
          .filter(one -> one.block == null && !one.isBooked() && !exam.halls().contains(hall))
          .filter(one -> space(one, main, hall, false) > 0 || exam.pinnedHalls.contains(hall))
          .min(Comparator.comparing(one -> !isFree(one, main, hall)))
          .ifPresent(one -> plan.put(one, main, hall));
    }
  }

  private static Set<Venue> requiredHalls(PlannedExam exam) {
    for (Tie tie : exam.pinnedHalls.isEmpty() ? exam.ties : List.<Tie>of()) {
      if (tie.isMust(RuleKind.SAME_ROOM) && tie.other(exam).isPlaced()) {
        Set<Venue> halls = tie.other(exam).halls();
        if (!halls.isEmpty()) {
          return halls;
        }
      }
    }
    return exam.pinnedHalls;
  }

  private void place(Candidate candidate) {
    PlannedExam exam = candidate.exam;
    if (candidate.isPinned()) {
      plan.put(candidate, exam.main(), Objects.requireNonNull(candidate.stored).room());
      return;
    }
    // Where no room was left for one, none is for the next who is like them.
    if (unhoused == null || !unhoused.isLike(candidate)) {
      if (placeInPlanned(candidate, true)) {
        return;
      }
      candidate.setbacks++;
      if (placeInSecond(candidate) || placeInPlanned(candidate, false)) {
        return;
      }
    }
    unhoused = candidate;
    plan.put(candidate, exam.main(), null);
  }

  /** Places one candidate where they break no must, if there is such a place. */
  boolean placeAlone(Candidate candidate) {
    wayward = false;
    sittingBeforeHall = false;
    waiting = 1;
    passedOver = -1;
    return placeInPlanned(candidate, true) || placeInSecond(candidate);
  }

  /**
   * @param considerate whether the student's other exams and absences must allow it
   */
  private boolean placeInPlanned(Candidate candidate, boolean considerate) {
    PlannedExam exam = candidate.exam;
    List<Interval> planned = exam.planned();
    // Now and then an exam is divided though it need not be, which may leave room for another.
    boolean anew = waiting == passedOver && !candidate.apart();
    if (!anew && join(candidate, planned, considerate)) {
      return true;
    }
    if (sittingBeforeHall && !exam.blocks.isEmpty() && openSitting(candidate, considerate)) {
      return true;
    }
    for (Interval time : planned) {
      if (openRoom(candidate, time, considerate)) {
        return true;
      }
    }
    return openSitting(candidate, considerate) || (anew && join(candidate, planned, considerate));
  }

  private boolean join(Candidate candidate, List<Interval> planned, boolean considerate) {
    List<Block> blocks = candidate.exam.blocks;
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Block block = blocks.get(i);
      if (planned.contains(block.time)
          && (candidate.apart() || block.inHall > 0)
          && space(candidate, block.time, block.room, true) > 0
          && (!considerate || isFree(candidate, block.time, block.room))) {
        plan.put(candidate, block);
        return true;
      }
    }
    return false;
  }

  /** The room that takes most of those who wait, then the cheapest, then the tightest. */
  private boolean openRoom(Candidate candidate, Interval time, boolean considerate) {
    PlannedExam exam = candidate.exam;
    if (considerate && !isFree(candidate, time, null)) {
      return false;
    }
    int wanted = candidate.apart() || exam.isSecond(time) ? 1 : Math.max(1, waiting);
    Venue chosen = null;
    double best = Double.NEGATIVE_INFINITY;
    for (Venue venue : candidate.suitable) {
      int space = space(candidate, time, venue, true);
      if (space > 0 && (!considerate || isFree(candidate, time, venue))) {
        boolean used = exam.blocks.stream().anyMatch(block -> block.room == venue);
        double merit =
            wayward
                ? dice.fraction()
                : Math.min(space, wanted) * 1e9
                    + (used ? 1e8 : 0)
                    - venue.room.penalty() * 1e3
                    - space;
        if (merit > best) {
          best = merit;
          chosen = venue;
        }
      }
    }
    if (chosen != null || !exam.exam.needsRoom()) {
      plan.put(candidate, time, chosen);
    }
    return candidate.block != null;
  }

  /** One more planned sitting, as soon after the main one as can be, and overlapping no other. */
  private boolean openSitting(Candidate candidate, boolean considerate) {
    PlannedExam exam = candidate.exam;
    List<Interval> starts = exam.starts();
    if (exam.planned().size() >= exam.exam.sittings() || !problem.byClock()) {
      return false;
    }
    Interval main = exam.main();
    int step = wayward && dice.below(4) == 0 ? 1 : ROUND_MINUTES;
    long from = main.end() + (wayward && dice.below(3) == 0 ? dice.below(Interval.DAY / 4) : 0);
    for (long start = Math.floorDiv(from + step - 1, step) * step; ; start += step) {
      Interval time = exam.from(start);
      if (time.day() != main.day() || !(exam.mayRunOn || problem.clock().endsInTheDay(time))) {
        return false;
      }
      if (starts.stream().noneMatch(other -> other.closerThan(0, time))
          && exam.mayBeAt(time)
          && exam.ties.stream().noneMatch(tie -> tie.forbidsLater(exam, time))
          && openRoom(candidate, time, considerate)) {
        return true;
      }
    }
  }

  /** For a student who cannot take the main sitting: the nearest time at which they can. */
  private boolean placeInSecond(Candidate candidate) {
    PlannedExam exam = candidate.exam;
    Interval main = exam.main();
    if (!problem.policies().has(RuleKind.SECOND_SITTINGS)
        || exam.candidates.size() == 1
        || (isFree(candidate, main, null)
            && exam.halls().stream().allMatch(hall -> isFree(candidate, main, hall)))) {
      return false;
    }
    long lastStart = (main.day() + 1) * Interval.DAY - candidate.minutes;
    long first = (Math.floorDiv(main.start(), ROUND_MINUTES) + 1) * ROUND_MINUTES;
    return LongStream.concat(
            LongStream.iterate(first, start -> start <= lastStart, start -> start + ROUND_MINUTES),
            IntStream.range(0, problem.periods().size()).mapToLong(at -> exam.at(at).start()))
        .distinct()
        .filter(start -> start != main.start())
        .mapToObj(exam::from)
        .sorted(Comparator.comparingLong(time -> time.distanceFrom(main)))
        .anyMatch(time -> !wouldBeAFaultyPlanned(exam, time) && openRoom(candidate, time, true));
  }

  /**
   * While the exam has sittings to spare, one on its day counts as planned, and has their rules.
   */
  private boolean wouldBeAFaultyPlanned(PlannedExam exam, Interval time) {
    return exam.planned().size() < exam.exam.sittings()
        && time.day() == exam.main().day()
        && (!exam.mayBeAt(time)
            || !(exam.mayRunOn || problem.clock().endsInTheDay(time))
            || exam.ties.stream().anyMatch(tie -> tie.forbidsLater(exam, time)));
  }

  /** Whether the student is free to sit then. With no room given, travel is not counted. */
  static boolean isFree(Candidate candidate, Interval time, @Nullable Venue room) {
    Interval stay = candidate.isSpecial() ? time.lasting(candidate.minutes) : time;
    return !candidate.isAwayAt(time)
        && !candidate.exam.isRuledOut(stay)
        && (candidate.diary == null || candidate.diary.allows(candidate, stay, room));
  }

  /**
   * How many like the candidate the room could take.
   *
   * @param mindingPartners whether the halls of exams that are tied to this one count
   */
  private static int space(
      Candidate candidate, Interval time, @Nullable Venue venue, boolean mindingPartners) {
    if (venue == null) {
      return candidate.exam.exam.needsRoom() ? 0 : Integer.MAX_VALUE;
    }
    if (!candidate.suitable.contains(venue)
        || (!candidate.apart() && !mayBeHall(candidate.exam, time, venue, mindingPartners))) {
      return 0;
    }
    return venue.on(time).space(candidate, time.lasting(candidate.minutes));
  }

  private static boolean mayBeHall(
      PlannedExam exam, Interval time, Venue venue, boolean mindingPartners) {
    for (Rule rule : exam.rules) {
      if (rule.kind() == RuleKind.ONLY_ROOMS
          && rule.isMust()
          && !rule.rooms().contains(venue.room.id())) {
        return false;
      }
    }
    int others = 0;
    for (Block block : exam.blocks) {
      others +=
          block.inHall > 0 && block.room != null && block.room != venue && block.time.equals(time)
              ? 1
              : 0;
    }
    boolean strays =
        exam.roomsPinned
            && !exam.pinnedHalls.contains(venue)
            && exam.candidates.stream()
                .noneMatch(one -> one.stored != null && one.stored.room() == venue && !one.apart());
    if (others >= exam.mostHalls || strays) {
      return false;
    }
    if (!mindingPartners || exam.ties.isEmpty() || time.start() != exam.main().start()) {
      return true;
    }
    Set<Venue> required = requiredHalls(exam);
    return (required.isEmpty() || required.contains(venue))
        && exam.ties.stream()
            .noneMatch(
                tie ->
                    tie.isMust(RuleKind.DIFFERENT_ROOM)
                        && tie.other(exam).isPlaced()
                        && tie.other(exam).halls().contains(venue));
  }
}
