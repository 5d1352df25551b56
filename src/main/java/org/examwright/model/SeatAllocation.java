package org.examwright.model;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives desks to the candidates of one room who have none, and leaves the others where they are.
 * Each paper takes every other desk of a row, so that neighbours sit different exams.
 */
final class SeatAllocation {
  private static final int NONE = -1;

  private record Place(LocalDateTime start, String room) {}

  private final Room room;
  private final SeatPlan plan;
  private final Clock clock;
  private final boolean spacing;
  private final List<Opening> openings;
  private final Map<Sitting, Integer> desks;
  private final BitSet blocked = new BitSet();

  private SeatAllocation(Sittings sittings, Room room, Map<Sitting, Integer> desks) {
    this.room = room;
    this.desks = desks;
    plan = room.plan();
    clock = sittings.problem().clock();
    spacing = sittings.problem().examDay().spacing() && plan.hasRows();
    openings = sittings.openingsIn(room.id());
    plan.blocked().forEach(seat -> blocked.set(plan.index(seat)));
  }

  /**
   * The timetable must fit the problem.
   *
   * @param before an earlier result for this problem; rooms that are as they were there are skipped
   */
  @SuppressWarnings("IdentityHashMapUsage")
  static Timetable seated(Problem problem, Timetable timetable, Timetable before) {
    Sittings sittings = Sittings.of(problem, timetable);
    Set<String> rooms = new HashSet<>();
    for (Exam exam : problem.exams()) {
      if (!timetable.agreesOn(exam.id(), before)) {
        sittings.partiesOf(exam.id()).forEach(party -> rooms.add(party.room().id()));
        before.seats().getOrDefault(exam.id(), List.of()).forEach(list -> rooms.add(list.room()));
      }
    }
    Map<Sitting, Integer> desks = new IdentityHashMap<>();
    for (String room : rooms) {
      SeatAllocation allocation = new SeatAllocation(sittings, problem.room(room), desks);
      allocation.openings.forEach(allocation::keep);
      allocation.openings.forEach(allocation::allot);
    }
    Function<Sitting, String> seat =
        sitting ->
            rooms.contains(sitting.roomId()) ? label(sitting, desks.get(sitting)) : sitting.seat();
    Map<String, List<SeatList>> seats = new HashMap<>();
    for (Exam exam : problem.exams()) {
      boolean untouched =
          timetable.agreesOn(exam.id(), before)
              && sittings.partiesOf(exam.id()).stream()
                  .noneMatch(party -> rooms.contains(party.room().id()));
      seats.put(
          exam.id(),
          untouched
              ? timetable.seats().getOrDefault(exam.id(), List.of())
              : lists(sittings.ofExam(exam.id()), seat));
    }
    // Lists that are as they were stay the same objects, so that the steps to undo share them.
    timetable.seats().forEach((exam, old) -> seats.replace(exam, old, old));
    return seats.equals(timetable.seats()) ? timetable : timetable.withSeats(seats);
  }

  private static String label(Sitting sitting, @Nullable Integer desk) {
    Room in = sitting.room();
    if (desk == null || in == null) {
      return "";
    }
    return in.plan().index(sitting.seat()) == desk ? sitting.seat() : in.plan().label(desk);
  }

  /** One exam's sittings as they are stored. */
  static List<SeatList> lists(List<Sitting> sittings, Function<Sitting, String> seat) {
    Map<Place, List<Sitting>> places = new LinkedHashMap<>();
    Sitting previous = null;
    List<Sitting> together = new ArrayList<>();
    for (Sitting sitting : sittings) {
      if (sitting.room() != null) {
        if (previous == null
            || previous.time().start() != sitting.time().start()
            || !previous.roomId().equals(sitting.roomId())) {
          together =
              places.computeIfAbsent(
                  new Place(sitting.start(), sitting.roomId()), place -> new ArrayList<>());
        }
        together.add(sitting);
        previous = sitting;
      }
    }
    List<SeatList> lists = new ArrayList<>();
    places.forEach(
        (place, own) ->
            lists.add(
                new SeatList(
                    place.start(),
                    place.room(),
                    own.stream().map(Sitting::candidate).toList(),
                    own.stream().map(seat).toList())));
    return lists;
  }

  /** A stored desk holds unless it is gone, or someone who came earlier is still at it. */
  private void keep(Opening opening) {
    BitSet taken = taken(opening.time().lasting(1));
    for (Sitting sitting : opening.sittings()) {
      int desk = plan.index(sitting.seat());
      if (desk >= 0 && desk < room.desks() && !taken.get(desk)) {
        taken.set(desk);
        desks.put(sitting, desk);
      }
    }
  }

  private BitSet taken(Interval time) {
    BitSet taken = (BitSet) blocked.clone();
    for (Opening opening : openings) {
      if (clock.overlap(opening.time(), time)) {
        for (Sitting sitting : opening.sittings()) {
          Integer desk = desks.get(sitting);
          if (desk != null && clock.overlap(sitting.time(), time)) {
            taken.set(desk);
          }
        }
      }
    }
    return taken;
  }

  private void allot(Opening opening) {
    List<Sitting> all = opening.sittings();
    if (all.stream().allMatch(desks::containsKey)) {
      return;
    }
    int[] examAt = new int[room.desks()];
    Arrays.fill(examAt, NONE);
    all.stream()
        .filter(desks::containsKey)
        .forEach(sitting -> examAt[desks.getOrDefault(sitting, 0)] = sitting.examPosition());
    BitSet spaced = spacedDesks();
    int[] order =
        IntStream.concat(
                spaced.stream(), IntStream.range(0, room.desks()).filter(desk -> !spaced.get(desk)))
            .toArray();
    BitSet taken = taken(opening.time());
    for (List<Sitting> paper : papers(all, spacing && all.size() > spaced.cardinality())) {
      int[] chosen = choose(paper.size(), paper.get(0).examPosition(), order, taken, examAt);
      for (int i = 0; i < chosen.length; i++) {
        desks.put(paper.get(i), chosen[i]);
      }
    }
    // A desk that a later start needs may still serve someone who has left by then.
    Set<Interval> full = new HashSet<>();
    for (Sitting sitting : all) {
      if (!desks.containsKey(sitting) && !full.contains(sitting.time())) {
        int desk = taken(sitting.time()).nextClearBit(0);
        if (desk < room.desks()) {
          desks.put(sitting, desk);
        } else {
          full.add(sitting.time());
        }
      }
    }
  }

  /** As many desks as can be had with no two side by side; all of them, without spacing. */
  private BitSet spacedDesks() {
    BitSet spaced = new BitSet();
    for (int desk = 0; desk < room.desks(); desk++) {
      spaced.set(
          desk,
          !blocked.get(desk) && !(spacing && desk % plan.columns() > 0 && spaced.get(desk - 1)));
    }
    return spaced;
  }

  /**
   * Those who need a desk, in the order of choosing: who ends first sits nearest the door. In a
   * crowded room each exam chooses as one, and the largest first, as it needs the spaced desks
   * most.
   */
  private List<List<Sitting>> papers(List<Sitting> all, boolean crowded) {
    Map<List<Integer>, List<Sitting>> papers = new LinkedHashMap<>();
    all.stream()
        .filter(sitting -> !desks.containsKey(sitting))
        .sorted(
            Comparator.<Sitting>comparingLong(sitting -> sitting.time().end())
                .thenComparingInt(Sitting::examPosition)
                .thenComparing(sitting -> !sitting.named())
                .thenComparing(Sitting::candidate, IdOrder.NATURAL))
        .forEach(
            sitting ->
                papers
                    .computeIfAbsent(
                        List.of(sitting.examPosition(), crowded ? 0 : sitting.time().minutes()),
                        paper -> new ArrayList<>())
                    .add(sitting));
    List<List<Sitting>> ordered = new ArrayList<>(papers.values());
    if (crowded) {
      ordered.add(
          0,
          ordered.remove(
              ordered.indexOf(Collections.max(ordered, Comparator.comparingInt(List::size)))));
    }
    return ordered;
  }

  /** Free desks with no neighbour of the same exam, then with one, then any; front row first. */
  private int[] choose(int count, int exam, int[] order, BitSet taken, int[] examAt) {
    IntStream.Builder chosen = IntStream.builder();
    int left = count;
    for (int tolerated = spacing ? 0 : 2; tolerated <= 2; tolerated++) {
      for (int i = 0; i < order.length && left > 0; i++) {
        int desk = order[i];
        if (!taken.get(desk) && (tolerated == 2 || neighbours(desk, exam, examAt) <= tolerated)) {
          taken.set(desk);
          examAt[desk] = exam;
          chosen.add(desk);
          left--;
        }
      }
    }
    return chosen.build().sorted().toArray();
  }

  private int neighbours(int desk, int exam, int[] examAt) {
    int column = desk % plan.columns();
    return (column > 0 && examAt[desk - 1] == exam ? 1 : 0)
        + (column + 1 < plan.columns() && examAt[desk + 1] == exam ? 1 : 0);
  }
}
