package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.solver.analysis.ExamNeeds.RoomNeed;
import org.examwright.solver.sets.BitSets;

/** Lists what exams that start together ask of the rooms. */
record SeatDemands(Prover prover, RoomDomains rooms, RoomSupply supply) {

  /** The exams must all start together. */
  List<SeatDemand> of(List<String> exams) {
    List<SeatDemand> demands = new ArrayList<>();
    List<String> inHalls = exams.stream().filter(exam -> prover.needs(exam).hasHalls()).toList();
    if (exams.size() == 1 && inHalls.size() == 1) {
      addHalls(inHalls, true, demands);
    } else if (inHalls.size() > 1) {
      groupsOf(inHalls, rooms::leader).forEach(sharing -> addHalls(sharing, true, demands));
      groupsOf(inHalls, rooms::roomsOf).forEach(alike -> addHalls(alike, false, demands));
      addHalls(inHalls, false, demands);
    }
    if (exams.stream().anyMatch(exam -> !prover.needs(exam).unusual().isEmpty())) {
      addArrangements(exams, demands);
    }
    return demands;
  }

  private void addHalls(List<String> exams, boolean sameRooms, List<SeatDemand> demands) {
    List<ExamNeeds> all = exams.stream().map(prover::needs).toList();
    BitSet any = rooms.roomsOfAny(exams);
    int minutes = all.stream().mapToInt(own -> own.usual().minutes()).min().orElseThrow();
    List<String> needs =
        all.stream().flatMap(own -> own.usual().needs().stream()).distinct().toList();
    boolean oneRoom = sameRooms && !all.stream().allMatch(ExamNeeds::maySplit);
    long seats = all.stream().mapToLong(ExamNeeds::hallSeats).sum();
    SeatDemand.Form form = oneRoom ? SeatDemand.Form.ONE_HALL : SeatDemand.Form.HALLS;
    demands.add(new SeatDemand(form, exams, seats, any, minutes, ExamNeeds.NO_LIMIT, needs));
    long halls =
        exams.stream()
            .map(prover::needs)
            .filter(own -> own.hallSeats() > 0)
            .map(ExamNeeds::paper)
            .distinct()
            .count();
    if (halls > 1 && supply.holdOneExam(any)) {
      demands.add(new SeatDemand(SeatDemand.Form.HALL_EACH, exams, halls, any, minutes, 1, needs));
    }
  }

  /** For each need, all who can do with no other rooms; and the same for all the rooms together. */
  private void addArrangements(List<String> exams, List<SeatDemand> demands) {
    Map<RoomNeed, Long> counts = new LinkedHashMap<>();
    for (String exam : exams) {
      prover
          .needs(exam)
          .atStart()
          .forEach(
              (need, count) ->
                  counts.merge(
                      new RoomNeed(
                          need.needs(),
                          rooms.roomsFor(exam, need),
                          need.limit(),
                          need.minutes(),
                          true),
                      count,
                      Long::sum));
    }
    BitSet any = new BitSet();
    counts.keySet().forEach(need -> any.or(need.rooms()));
    int shortest =
        exams.stream().mapToInt(exam -> prover.needs(exam).usual().minutes()).min().orElseThrow();
    Set<RoomNeed> asked = new LinkedHashSet<>();
    counts
        .keySet()
        .forEach(
            need ->
                asked.add(new RoomNeed(need.needs(), need.rooms(), need.limit(), shortest, true)));
    counts
        .keySet()
        .forEach(need -> asked.add(new RoomNeed(List.of(), any, need.limit(), shortest, true)));
    asked.addAll(counts.keySet());
    for (RoomNeed need : asked) {
      demands.add(
          new SeatDemand(
              SeatDemand.Form.ARRANGEMENTS,
              exams,
              seatsWithin(need, counts),
              need.rooms(),
              need.minutes(),
              need.limit(),
              need.needs()));
    }
  }

  private static long seatsWithin(RoomNeed wide, Map<RoomNeed, Long> counts) {
    long seats = 0;
    boolean others = false;
    for (Map.Entry<RoomNeed, Long> count : counts.entrySet()) {
      RoomNeed need = count.getKey();
      if (need.minutes() >= wide.minutes() && BitSets.includes(wide.rooms(), need.rooms())) {
        seats += need.limit() <= wide.limit() ? count.getValue() : 0;
        others |= need.limit() > wide.limit();
      }
    }
    // Those who sit alone leave the others at least one room more to find.
    return seats + (others && wide.limit() == 1 ? 1 : 0);
  }

  /** The groups of two or more exams that have the same key. */
  static <K> List<List<String>> groupsOf(List<String> exams, Function<String, K> key) {
    return exams.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .toList();
  }
}
