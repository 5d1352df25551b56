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

  /** The desks chosen for each paper, and the pairs of neighbours who then sit one exam. */
  private record ChosenDesks(List<List<Sitting>> papers, List<int[]> chosen, long sideBySide) {
    /** Larger when those who stay longer than the mean are farther from the door. */
    double lateAtBack(double meanMinutes) {
      double sum = 0;
      for (int at = 0; at < papers.size(); at++) {
        for (int i = 0; i < chosen.get(at).length; i++) {
          sum += (papers.get(at).get(i).minutes() - meanMinutes) * chosen.get(at)[i];
        }
      }
      return sum;
    }
  }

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
    ChosenDesks best = bestLayout(opening, all);
    for (int at = 0; at < best.papers().size(); at++) {
      int[] chosen = best.chosen().get(at);
      for (int i = 0; i < chosen.length; i++) {
        desks.put(best.papers().get(at).get(i), chosen[i]);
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

  /**
   * A room with space has its spaced desks filled from the door. In a crowded one, no single order
   * always keeps papers apart and also puts those who end last at the back, so a few are tried.
   */
  private ChosenDesks bestLayout(Opening opening, List<Sitting> all) {
    int[] examAt = new int[room.desks()];
    Arrays.fill(examAt, NONE);
    all.stream()
        .filter(desks::containsKey)
        .forEach(sitting -> examAt[desks.getOrDefault(sitting, 0)] = sitting.examPosition());
    BitSet taken = taken(opening.time());
    BitSet spaced = spacedDesks(0);
    int[] fromDoor = IntStream.range(0, room.desks()).toArray();
    int[] spacedFromDoor = spacedFirst(fromDoor, spaced);
    List<List<Sitting>> byEnd = papers(all, false);
    if (!spacing || all.size() <= spaced.cardinality()) {
      return layout(byEnd, spacedFromDoor, taken, examAt);
    }
    List<List<Sitting>> whole = papers(all, true);
    int[] fromBack = Arrays.stream(fromDoor).map(desk -> room.desks() - 1 - desk).toArray();
    List<ChosenDesks> tried = new ArrayList<>();
    tried.add(layout(largestFirst(whole), spacedFromDoor, taken, examAt));
    for (int[] order : List.of(fromBack, spacedFirst(fromBack, spaced))) {
      tried.add(layout(reversed(byEnd), order, taken, examAt));
      tried.add(layout(largestFirst(reversed(whole)), order, taken, examAt));
    }
    // In rows of odd length, two papers that fill the room must each have the ends of some rows.
    int spare = spaced.cardinality() - largestFirst(whole).get(0).size();
    tried.add(
        layout(largestFirst(whole), spacedFirst(fromDoor, spacedDesks(spare)), taken, examAt));
    double mean = all.stream().mapToInt(Sitting::minutes).average().orElseThrow();
    return Collections.min(
        tried,
        Comparator.comparingLong(ChosenDesks::sideBySide)
            .thenComparingDouble(layout -> -layout.lateAtBack(mean)));
  }

  private ChosenDesks layout(
      List<List<Sitting>> papers, int[] order, BitSet given, int[] examsGiven) {
    BitSet taken = (BitSet) given.clone();
    int[] examAt = examsGiven.clone();
    List<int[]> chosen = new ArrayList<>();
    for (List<Sitting> paper : papers) {
      chosen.add(choose(paper.size(), paper.get(0).examPosition(), order, taken, examAt));
    }
    long sideBySide =
        IntStream.range(0, spacing ? examAt.length : 0)
            .filter(desk -> desk % plan.columns() > 0 && examAt[desk] != NONE)
            .filter(desk -> examAt[desk] == examAt[desk - 1])
            .count();
    return new ChosenDesks(papers, chosen, sideBySide);
  }

  private static int[] spacedFirst(int[] order, BitSet spaced) {
    return IntStream.concat(
            Arrays.stream(order).filter(spaced::get),
            Arrays.stream(order).filter(desk -> !spaced.get(desk)))
        .toArray();
  }

  private static List<List<Sitting>> reversed(List<List<Sitting>> papers) {
    List<List<Sitting>> copy = new ArrayList<>(papers);
    Collections.reverse(copy);
    return copy;
  }

  /** The largest needs the spaced desks most. */
  private static List<List<Sitting>> largestFirst(List<List<Sitting>> papers) {
    List<List<Sitting>> copy = new ArrayList<>(papers);
    int largest =
        IntStream.range(0, copy.size())
            .boxed()
            .max(Comparator.comparingInt(at -> papers.get(at).size()))
            .orElseThrow();
    copy.add(0, copy.remove(largest));
    return copy;
  }

  /**
   * As many desks as can be had with no two side by side, but for the given number of rows that
   * begin at their second desk; all of them, without spacing.
   */
  private BitSet spacedDesks(int shiftedRows) {
    BitSet spaced = new BitSet();
    for (int desk = 0; desk < room.desks(); desk++) {
      boolean gap =
          spacing
              && (desk % plan.columns() == 0
                  ? desk / plan.columns() < shiftedRows
                  : spaced.get(desk - 1));
      spaced.set(desk, !blocked.get(desk) && !gap);
    }
    return spaced;
  }

  /**
   * Those who need a desk, by paper, in the order in which they end. Unless each exam is to be
   * whole, its candidates with extra time make papers of their own.
   */
  private List<List<Sitting>> papers(List<Sitting> all, boolean whole) {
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
                        List.of(sitting.examPosition(), whole ? 0 : sitting.time().minutes()),
                        paper -> new ArrayList<>())
                    .add(sitting));
    return List.copyOf(papers.values());
  }

  /** Free desks with no neighbour of the same exam, then with one, then any. */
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
