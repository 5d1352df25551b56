package org.examwright.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds rooms for single candidates among those who are seated already, keeping every must on
 * rooms. It changes as they are added, so it is for one thread.
 */
public final class Occupancy {
  private final Problem problem;
  private final Clock clock;
  private final Policies policies;
  private final Map<String, NavigableMap<Long, List<Sitting>>> rooms = new HashMap<>();
  private int longest;

  public Occupancy(Sittings sittings) {
    problem = sittings.problem();
    clock = problem.clock();
    policies = problem.policies();
    sittings.all().forEach(this::add);
  }

  public void add(Sitting sitting) {
    if (sitting.room() != null) {
      startingWith(sitting).add(sitting);
      longest = Math.max(longest, sitting.time().minutes());
    }
  }

  public void remove(Sitting sitting) {
    startingWith(sitting)
        .removeIf(
            other ->
                other.examPosition() == sitting.examPosition()
                    && other.candidate().equals(sitting.candidate()));
  }

  private NavigableMap<Long, List<Sitting>> in(String room) {
    return rooms.computeIfAbsent(room, id -> new TreeMap<>());
  }

  private List<Sitting> startingWith(Sitting sitting) {
    return in(sitting.roomId()).computeIfAbsent(sitting.time().start(), start -> new ArrayList<>());
  }

  /**
   * The sitting in the best of the wanted rooms that can take it: one that is open already, then
   * the cheapest, then the smallest.
   */
  public Optional<Sitting> inBestRoom(Sitting sitting, Predicate<Room> wanted) {
    return problem.rooms().stream()
        .filter(wanted)
        .sorted(
            Comparator.<Room, Boolean>comparing(
                    room -> in(room.id()).getOrDefault(sitting.time().start(), List.of()).isEmpty())
                .thenComparingInt(Room::penalty)
                .thenComparingInt(Room::capacity))
        .map(room -> sitting.moved(sitting.time(), room))
        .filter(there -> space(there) > 0)
        .findFirst();
  }

  /** How many more candidates like this one its room could take at its time. */
  public int space(Sitting sitting) {
    Room room = sitting.room();
    if (room == null || !isOpenTo(sitting, room)) {
      return 0;
    }
    Interval time = sitting.time();
    OptionalInt turnaround = policies.turnaround(room.id());
    int gap = turnaround.orElse(0);
    List<Sitting> near =
        in(room.id()).subMap(time.start() - longest - gap, time.end() + gap).values().stream()
            .flatMap(List::stream)
            .toList();
    Set<Interval> starts = new HashSet<>(Set.of(time.lasting(1)));
    boolean oneExam = policies.oneExamIn(room.id()) && !sitting.apart();
    for (Sitting other : near) {
      if (turnaround.isPresent()
          && !clock.startTogether(time, other.time())
          && time.closerThan(gap, other.time())) {
        return 0;
      }
      if (other.examPosition() != sitting.examPosition()
          && clock.overlap(time, other.time())
          && ((oneExam
                  && !other.apart()
                  && !other.exam().paperKey().equals(sitting.exam().paperKey()))
              || excludes(sitting, other)
              || excludes(other, sitting))) {
        return 0;
      }
      if (clock.reaches(time, other.time())) {
        starts.add(other.time().lasting(1));
      }
    }
    return starts.stream()
        .mapToInt(start -> spaceAt(start, limit(sitting, room.capacity()), near))
        .min()
        .orElseThrow();
  }

  private int spaceAt(Interval start, int capacity, List<Sitting> near) {
    int most = capacity;
    int present = 0;
    for (Sitting other : near) {
      if (clock.reaches(other.time(), start)) {
        present++;
        most = limit(other, most);
      }
    }
    return Math.max(0, most - present);
  }

  private static int limit(Sitting sitting, int most) {
    int own = sitting.arrangements().roomLimit();
    return own == 0 ? most : Math.min(own, most);
  }

  private boolean isOpenTo(Sitting sitting, Room room) {
    return room.suits(sitting.exam().needsOf(sitting.arrangements()))
        && musts(RuleKind.ROOM_CLOSED)
            .noneMatch(
                rule ->
                    rule.rooms().contains(room.id())
                        && rule.when().hits(sitting.start(), sitting.minutes()))
        && (sitting.apart()
            || musts(RuleKind.ONLY_ROOMS)
                .noneMatch(
                    rule ->
                        rule.exams().contains(sitting.exam().id())
                            && !rule.rooms().contains(room.id())));
  }

  private boolean excludes(Sitting sitting, Sitting other) {
    return !sitting.apart()
        && policies.has(RuleKind.ALONE)
        && musts(RuleKind.ALONE)
            .anyMatch(
                rule ->
                    rule.exams().contains(sitting.exam().id())
                        && !rule.exams().contains(other.exam().id()));
  }

  private Stream<Rule> musts(RuleKind kind) {
    return policies.all(kind).stream().filter(Rule::isMust);
  }
}
