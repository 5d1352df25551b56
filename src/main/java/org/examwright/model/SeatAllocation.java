package org.examwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives desks to the candidates of one room who have none, and leaves the others where they are.
 * Each paper takes every other desk of a row, so that neighbours sit different exams.
 */
final class SeatAllocation {
  private static final int NONE = -1;

  /** A sitting and its desk so far. A map of every sitting would take most of the time. */
  private static final class Sitter {
    final Sitting sitting;
    final int minutes;

    /** A number that the codes of one paper share. */
    final int paper;

    int desk = NONE;

    Sitter(Sitting sitting, int paper) {
      this.paper = paper;
      this.sitting = sitting;
      minutes = sitting.minutes();
    }
  }

  /** An opening's time and its sitters, party by party. */
  private record Intake(Interval time, List<Sitter> sitters) {}

  /** The desks chosen for each paper, and the pairs of neighbours who then sit one exam. */
  private record ChosenDesks(List<List<Sitter>> papers, List<int[]> chosen, long sideBySide) {
    /** Larger when those who stay longer than the mean are farther from the door. */
    double lateAtBack(double meanMinutes) {
      double sum = 0;
      for (int at = 0; at < papers.size(); at++) {
        for (int i = 0; i < chosen.get(at).length; i++) {
          sum += (papers.get(at).get(i).minutes - meanMinutes) * chosen.get(at)[i];
        }
      }
      return sum;
    }
  }

  private final Room room;
  private final SeatPlan plan;
  private final Problem problem;
  private final Clock clock;
  private final boolean spacing;
  private final List<Intake> intakes = new ArrayList<>();
  private final @Nullable String[] labels;
  private final BitSet blocked = new BitSet();
  private final BitSet spaced;
  private final int[] fromDoor;
  private final int[] spacedFromDoor;

  private SeatAllocation(Sittings sittings, Room room) {
    this.room = room;
    labels = new String[room.desks()];
    plan = room.plan();
    problem = sittings.problem();
    clock = problem.clock();
    spacing = sittings.problem().examDay().spacing() && plan.hasRows();
    plan.blocked().forEach(seat -> blocked.set(plan.index(seat)));
    spaced = spacedDesks(0);
    fromDoor = IntStream.range(0, room.desks()).toArray();
    spacedFromDoor = spacedFirst(fromDoor, spaced);
  }

  /**
   * The timetable must fit the problem.
   *
   * @param before an earlier result for this problem; rooms that are as they were there are skipped
   */
  static Timetable seated(Problem problem, Timetable timetable, Timetable before) {
    Sittings sittings = Sittings.of(problem, timetable);
    Set<String> rooms = new HashSet<>();
    for (Exam exam : problem.exams()) {
      if (!timetable.agreesOn(exam.id(), before)) {
        sittings.partiesOf(exam.id()).forEach(party -> rooms.add(party.room().id()));
        before.seats().getOrDefault(exam.id(), List.of()).forEach(list -> rooms.add(list.room()));
      }
    }
    // By exam and candidate; null for an exam that is as it was, and in none of those rooms.
    String[][] given = new String[problem.exams().size()][];
    for (int exam = 0; exam < given.length; exam++) {
      String id = problem.exams().get(exam).id();
      if (!timetable.agreesOn(id, before)
          || sittings.partiesOf(id).stream().anyMatch(party -> rooms.contains(party.room().id()))) {
        given[exam] = sittings.ofExam(id).stream().map(Sitting::seat).toArray(String[]::new);
      }
    }
    for (String room : rooms) {
      new SeatAllocation(sittings, problem.room(room)).seat(sittings.openingsIn(room), given);
    }
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    for (int exam = 0; exam < given.length; exam++) {
      String id = problem.exams().get(exam).id();
      String[] own = given[exam];
      if (own != null) {
        seats.put(id, SeatList.of(sittings.ofExam(id), each -> own[each.candidatePosition()]));
      }
    }
    // Lists that are as they were stay the same objects, so that the steps to undo share them.
    timetable.seats().forEach((exam, old) -> seats.replace(exam, old, old));
    return seats.equals(timetable.seats()) ? timetable : timetable.withSeats(seats);
  }

  /** Writes the seat of everyone in the room into {@code given}, by exam and candidate. */
  private void seat(List<Opening> openings, String[][] given) {
    Map<String, Integer> papers = new HashMap<>();
    for (Opening opening : openings) {
      List<Sitter> sitters = new ArrayList<>();
      for (Party party : opening.parties()) {
        int paper = papers.computeIfAbsent(party.exam().paperKey(), key -> papers.size());
        party.sittings().forEach(sitting -> sitters.add(new Sitter(sitting, paper)));
      }
      intakes.add(new Intake(opening.time(), sitters));
    }
    // Extra time that is granted late may run into a desk that is another's, and then gives way.
    intakes.forEach(intake -> keep(intake, sitter -> !mayGiveWay(sitter)));
    intakes.forEach(intake -> keep(intake, this::mayGiveWay));
    intakes.forEach(this::allot);
    for (Intake intake : intakes) {
      for (Sitter sitter : intake.sitters()) {
        Sitting sitting = sitter.sitting;
        given[sitting.examPosition()][sitting.candidatePosition()] = label(sitter.desk);
      }
    }
  }

  private String label(int desk) {
    if (desk == NONE) {
      return "";
    }
    String label = labels[desk] == null ? plan.label(desk) : labels[desk];
    labels[desk] = label;
    return label;
  }

  private boolean mayGiveWay(Sitter sitter) {
    return sitter.minutes > sitter.sitting.exam().minutes()
        && !problem.isPast(sitter.sitting.start());
  }

  /** A stored desk holds unless it is gone, or is kept already for some of that time. */
  private void keep(Intake intake, Predicate<Sitter> wanted) {
    Map<Interval, BitSet> takenDuring = new HashMap<>();
    BitSet kept = new BitSet();
    for (Sitter sitter : intake.sitters()) {
      int desk = wanted.test(sitter) ? plan.index(sitter.sitting.seat()) : NONE;
      if (desk >= 0
          && desk < labels.length
          && !kept.get(desk)
          && !takenDuring.computeIfAbsent(sitter.sitting.time(), this::taken).get(desk)) {
        kept.set(desk);
        sitter.desk = desk;
        labels[desk] = sitter.sitting.seat();
      }
    }
  }

  private BitSet taken(Interval time) {
    BitSet taken = (BitSet) blocked.clone();
    for (Intake intake : intakes) {
      if (clock.overlap(intake.time(), time)) {
        for (Sitter sitter : intake.sitters()) {
          if (sitter.desk != NONE && clock.overlap(sitter.sitting.time(), time)) {
            taken.set(sitter.desk);
          }
        }
      }
    }
    return taken;
  }

  private void allot(Intake intake) {
    List<Sitter> waiting = new ArrayList<>(intake.sitters());
    waiting.removeIf(sitter -> sitter.desk != NONE);
    if (waiting.isEmpty()) {
      return;
    }
    waiting.sort(SeatAllocation::byEnd);
    ChosenDesks best = bestLayout(intake, waiting);
    for (int at = 0; at < best.papers().size(); at++) {
      int[] chosen = best.chosen().get(at);
      for (int i = 0; i < chosen.length; i++) {
        best.papers().get(at).get(i).desk = chosen[i];
      }
    }
    // A desk that a later start needs may still serve someone who has left by then.
    Set<Interval> full = new HashSet<>();
    for (Sitter sitter : intake.sitters()) {
      if (sitter.desk == NONE && !full.contains(sitter.sitting.time())) {
        int desk = taken(sitter.sitting.time()).nextClearBit(0);
        if (desk < room.desks()) {
          sitter.desk = desk;
        } else if (!takeFromLater(sitter)) {
          full.add(sitter.sitting.time());
        }
      }
    }
  }

  /**
   * No one desk may be free throughout, though the room is never overfull. Then someone who comes
   * later gives theirs up, and is given another in their turn.
   */
  private boolean takeFromLater(Sitter sitter) {
    Interval time = sitter.sitting.time();
    int desk = taken(time.lasting(1)).nextClearBit(0);
    List<Intake> later =
        intakes.stream().filter(intake -> clock.reaches(time, intake.time())).toList();
    if (desk >= room.desks() || later.stream().anyMatch(this::isOverfull)) {
      return false;
    }
    later.stream()
        .flatMap(intake -> intake.sitters().stream())
        .filter(other -> other.desk == desk)
        .forEach(other -> other.desk = NONE);
    sitter.desk = desk;
    return true;
  }

  private boolean isOverfull(Intake intake) {
    return intakes.stream()
            .flatMap(other -> other.sitters().stream())
            .filter(sitter -> clock.reaches(sitter.sitting.time(), intake.time()))
            .count()
        > room.capacity();
  }

  /** Then by exam, and by id, with the named first. */
  private static int byEnd(Sitter first, Sitter second) {
    Sitting one = first.sitting;
    Sitting other = second.sitting;
    int order = Long.compare(one.time().end(), other.time().end());
    order = order != 0 ? order : Integer.compare(one.examPosition(), other.examPosition());
    order = order != 0 ? order : Boolean.compare(other.named(), one.named());
    if (order != 0) {
      return order;
    }
    // An exam has its named candidates in order of id already.
    return one.named()
        ? Integer.compare(one.candidatePosition(), other.candidatePosition())
        : IdOrder.NATURAL.compare(one.candidate(), other.candidate());
  }

  /**
   * A room with space has its spaced desks filled from the door. In a crowded one, no single order
   * always keeps papers apart and also puts those who end last at the back, so a few are tried.
   */
  private ChosenDesks bestLayout(Intake intake, List<Sitter> waiting) {
    List<Sitter> all = intake.sitters();
    int[] examAt = new int[room.desks()];
    Arrays.fill(examAt, NONE);
    for (Sitter sitter : all) {
      if (sitter.desk != NONE) {
        examAt[sitter.desk] = sitter.paper;
      }
    }
    BitSet taken = taken(intake.time());
    List<List<Sitter>> byEnd = papers(waiting, false);
    if (!spacing || all.size() <= spaced.cardinality()) {
      return layout(byEnd, spacedFromDoor, taken, examAt);
    }
    List<List<Sitter>> whole = papers(waiting, true);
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
    double mean = all.stream().mapToInt(sitter -> sitter.minutes).average().orElseThrow();
    return Collections.min(
        tried,
        Comparator.comparingLong(ChosenDesks::sideBySide)
            .thenComparingDouble(layout -> -layout.lateAtBack(mean)));
  }

  private ChosenDesks layout(
      List<List<Sitter>> papers, int[] order, BitSet given, int[] examsGiven) {
    BitSet taken = (BitSet) given.clone();
    int[] examAt = examsGiven.clone();
    List<int[]> chosen = new ArrayList<>();
    for (List<Sitter> paper : papers) {
      chosen.add(choose(paper.size(), paper.get(0).paper, order, taken, examAt));
    }
    long sideBySide = 0;
    for (int desk = 0; spacing && desk < examAt.length; desk++) {
      if (examAt[desk] != NONE && desk % plan.columns() > 0 && examAt[desk] == examAt[desk - 1]) {
        sideBySide++;
      }
    }
    return new ChosenDesks(papers, chosen, sideBySide);
  }

  private static int[] spacedFirst(int[] order, BitSet spaced) {
    int[] sorted = new int[order.length];
    int front = 0;
    int back = spaced.cardinality();
    for (int desk : order) {
      sorted[spaced.get(desk) ? front++ : back++] = desk;
    }
    return sorted;
  }

  private static List<List<Sitter>> reversed(List<List<Sitter>> papers) {
    List<List<Sitter>> copy = new ArrayList<>(papers);
    Collections.reverse(copy);
    return copy;
  }

  /** The largest needs the spaced desks most. */
  private static List<List<Sitter>> largestFirst(List<List<Sitter>> papers) {
    List<List<Sitter>> copy = new ArrayList<>(papers);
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
  private static List<List<Sitter>> papers(List<Sitter> waiting, boolean whole) {
    Map<List<Integer>, List<Sitter>> papers = new LinkedHashMap<>();
    Sitting previous = null;
    List<Sitter> paper = new ArrayList<>();
    for (Sitter sitter : waiting) {
      Sitting sitting = sitter.sitting;
      int minutes = sitting.time().minutes();
      if (previous == null
          || previous.examPosition() != sitting.examPosition()
          || previous.time().minutes() != minutes) {
        paper =
            papers.computeIfAbsent(
                List.of(sitter.paper, whole ? 0 : minutes), key -> new ArrayList<>());
      }
      paper.add(sitter);
      previous = sitting;
    }
    return List.copyOf(papers.values());
  }

  /** Free desks with no neighbour of the same exam, then with one, then any. */
  private int[] choose(int count, int exam, int[] order, BitSet taken, int[] examAt) {
    int[] chosen = new int[count];
    int left = count;
    for (int tolerated = spacing ? 0 : 2; tolerated <= 2; tolerated++) {
      for (int i = 0; i < order.length && left > 0; i++) {
        int desk = order[i];
        if (!taken.get(desk) && (tolerated == 2 || neighbours(desk, exam, examAt) <= tolerated)) {
          taken.set(desk);
          examAt[desk] = exam;
          chosen[count - left--] = desk;
        }
      }
    }
    Arrays.sort(chosen, 0, count - left);
    return Arrays.copyOf(chosen, count - left);
  }

  private int neighbours(int desk, int exam, int[] examAt) {
    int column = desk % plan.columns();
    return (column > 0 && examAt[desk - 1] == exam ? 1 : 0)
        + (column + 1 < plan.columns() && examAt[desk + 1] == exam ? 1 : 0);
  }
}
