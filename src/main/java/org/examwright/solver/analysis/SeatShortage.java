package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Words;
import org.examwright.solver.analysis.ExamNeeds.RoomNeed;
import org.examwright.solver.sets.BitSets;

/**
 * Finds exams that together need more seats than all the periods and rooms they could use have: in
 * the whole season, or in a corner of it such as the large rooms or the long periods. It counts
 * whole rooms in the same way, for the exams and students that take one to themselves.
 */
final class SeatShortage {
  private static final int MOST_CORNERS = 1_000;

  private record Corner(BitSet periods, BitSet rooms) {
    boolean holds(Corner other) {
      return BitSets.includes(periods, other.periods) && BitSets.includes(rooms, other.rooms);
    }
  }

  /** Some of an exam's candidates, and the seats or rooms that they take. */
  private record Claim(String exam, RoomNeed need, long amount) {}

  private record Claims(List<Claim> claims, long amount, int minutes) {
    Claims(List<Claim> claims) {
      this(
          claims,
          claims.stream().mapToLong(Claim::amount).sum(),
          claims.stream().mapToInt(claim -> claim.need().minutes()).min().orElse(0));
    }
  }

  private final Prover prover;
  private final Subproblem whole;
  private final boolean wholeRooms;
  private final Map<Long, BitSet> roomsSeating = new HashMap<>();

  SeatShortage(Prover prover, Subproblem whole, boolean wholeRooms) {
    this.prover = prover;
    this.whole = whole;
    this.wholeRooms = wholeRooms;
  }

  Optional<Obstacle> find(Possibilities left) {
    Set<String> papers = new HashSet<>();
    List<Claim> all =
        whole.exams().stream()
            .flatMap(exam -> claims(exam, papers))
            .filter(claim -> counts(claim, left))
            .toList();
    Map<Corner, Claims> byCorner =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    claim -> cornerOf(List.of(claim), left),
                    LinkedHashMap::new,
                    Collectors.collectingAndThen(Collectors.toList(), Claims::new)));
    List<Corner> corners = new ArrayList<>(List.of(cornerOf(all, left)));
    byCorner.keySet().stream().limit(MOST_CORNERS).forEach(corners::add);
    for (Corner corner : corners) {
      List<Claims> inside =
          byCorner.entrySet().stream()
              .filter(inner -> corner.holds(inner.getKey()))
              .map(Map.Entry::getValue)
              .toList();
      long supply = supply(corner, inside.stream().mapToInt(Claims::minutes).min().orElse(0), left);
      if (inside.stream().mapToLong(Claims::amount).sum() > supply) {
        return Optional.of(
            describe(
                new Claims(inside.stream().flatMap(some -> some.claims().stream()).toList()),
                corner,
                supply));
      }
    }
    return Optional.empty();
  }

  /** One code claims a whole room for its paper, which is then added to the papers given. */
  private Stream<Claim> claims(String exam, Set<String> papers) {
    ExamNeeds needs = prover.needs(exam);
    long rooms = needs.hallSeats() > 0 && papers.add(needs.paper()) ? 1 : 0;
    long halls = wholeRooms ? rooms : needs.hallSeats();
    return Stream.concat(
            Stream.of(new Claim(exam, needs.usual(), halls)),
            needs.atStart().entrySet().stream()
                .filter(some -> some.getKey().apart())
                .map(some -> new Claim(exam, some.getKey(), some.getValue())))
        .filter(claim -> claim.amount() > 0);
  }

  private boolean counts(Claim claim, Possibilities left) {
    return !wholeRooms
        || (claim.need().apart()
            ? claim.need().limit() == 1
            : left.supply().holdOneExam(cornerOf(List.of(claim), left).rooms()));
  }

  private long supply(Corner corner, int minutes, Possibilities left) {
    return left.supply()
        .sittings(corner.periods(), corner.rooms(), minutes, wholeRooms ? 1 : ExamNeeds.NO_LIMIT);
  }

  private Obstacle describe(Claims inside, Corner corner, long supply) {
    List<String> exams = inside.claims().stream().map(Claim::exam).distinct().toList();
    Subproblem grounds =
        prover.grounds(
            whole,
            exams,
            left ->
                inside.claims().stream().allMatch(claim -> counts(claim, left))
                    && supply(cornerOf(inside.claims(), left), inside.minutes(), left) <= supply);
    boolean apart = inside.claims().stream().allMatch(claim -> claim.need().apart());
    boolean every = exams.size() == whole.problem().exams().size();
    boolean crowded =
        whole.general().periods().mostInTurn(corner.periods(), inside.minutes())
            < corner.periods().cardinality();
    return grounds.obstacle(
        Obstacle.Kind.TOO_FEW_SEATS,
        (apart
                ? "Those seated apart" + (every ? "" : " in " + Words.exams(exams))
                : every ? "The exams" : Words.exams(exams))
            + (wholeRooms
                ? " need a room to themselves "
                    + Words.count(inside.amount(), "time")
                    + ", but that can be done only "
                    + Words.count(supply, "time")
                : " need "
                    + Words.count(inside.amount(), "seat")
                    + " in all, but there are only "
                    + Words.number(supply))
            + " in the "
            + Words.count(corner.rooms().cardinality(), "room")
            + " and "
            + Words.count(corner.periods().cardinality(), "period")
            + " that they can use"
            + (crowded ? ", as some of the periods overlap" : ""),
        (apart
                ? "Add periods, or rooms that suit these students" + (wholeRooms ? "" : ",")
                : "Add periods or rooms")
            + (wholeRooms
                ? ""
                : " for at least " + Words.count(inside.amount() - supply, "more seat"))
            + (grounds.rules().isEmpty() ? "" : ", or change one of these rules"));
  }

  private Corner cornerOf(List<Claim> claims, Possibilities left) {
    BitSet periods = new BitSet();
    BitSet rooms = new BitSet();
    for (Claim claim : claims) {
      ExamNeeds needs = prover.needs(claim.exam());
      BitSet own = (BitSet) left.rooms().roomsFor(claim.exam(), claim.need()).clone();
      if (!claim.need().apart() && !needs.maySplit()) {
        own.and(
            roomsSeating.computeIfAbsent(
                needs.hallSeats(), seats -> prover.roomsWhere(room -> room.capacity() >= seats)));
      }
      rooms.or(own);
      periods.or(left.periodsOf(claim.exam()));
    }
    return new Corner(periods, rooms);
  }
}
