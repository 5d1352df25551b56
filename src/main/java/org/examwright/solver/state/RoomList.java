package org.examwright.solver.state;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/**
 * The rooms, numbered from the smallest to the largest. If any exam needs no room, the first stands
 * for none, so that every move can treat all exams alike.
 */
public final class RoomList {
  /** All that an exam's fees depend on. */
  private record Terms(boolean noRoom, List<String> needs, List<Integer> delays, int minutes) {}

  private final Problem problem;
  private final Starts starts;
  private final int nowhere;
  private final List<Room> rooms = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] seats;
  private final int[] penalty;
  private final int[] building;
  private final int[] campus;
  private final boolean closesByTheHour;
  private final Map<Terms, long[]> fees = new HashMap<>();

  RoomList(Problem problem, Parties parties, Starts starts) {
    this.problem = problem;
    this.starts = starts;
    nowhere =
        IntStream.range(0, parties.count())
                .anyMatch(party -> parties.get(party).kind() == SeatingGroup.Kind.NO_ROOM)
            ? 0
            : Cells.NONE;
    if (nowhere == 0) {
      rooms.add(Room.of(Exam.NO_ROOM, 0));
    }
    problem.rooms().stream()
        .sorted(Comparator.comparingInt(Room::capacity).thenComparingInt(Room::penalty))
        .forEach(
            room -> {
              numbers.put(room.id(), rooms.size());
              rooms.add(room);
            });
    seats = rooms.stream().mapToInt(Room::capacity).toArray();
    penalty = rooms.stream().mapToInt(Room::penalty).toArray();
    building = numbered(Room::building);
    campus = numbered(Room::campus);
    closesByTheHour = closures().stream().anyMatch(rule -> rule.when().hasHours());
  }

  private int[] numbered(Function<Room, String> site) {
    List<String> sites = problem.rooms().stream().map(site).distinct().toList();
    return IntStream.range(0, rooms.size())
        .map(room -> room == nowhere ? Cells.NONE : sites.indexOf(site.apply(rooms.get(room))))
        .toArray();
  }

  private List<Rule> closures() {
    return problem.policies().all(RuleKind.ROOM_CLOSED);
  }

  public int count() {
    return seats.length;
  }

  /** The number that stands for no room, or {@link Cells#NONE}. */
  int nowhere() {
    return nowhere;
  }

  int seats(int room) {
    return seats[room];
  }

  int number(String id) {
    return Objects.requireNonNull(numbers.get(id));
  }

  String id(int room) {
    return rooms.get(room).id();
  }

  int penalty(int room) {
    return penalty[room];
  }

  int building(int room) {
    return building[room];
  }

  /** {@link Cells#NONE} for no room. */
  int campus(int room) {
    return campus[room];
  }

  int campusCount() {
    return Arrays.stream(campus).max().orElse(0) + 1;
  }

  /** The rooms of each building, then of each campus, and last all of them. */
  List<int[]> sites() {
    List<int[]> sites = new ArrayList<>();
    for (int[] site : List.of(building, campus)) {
      int count = Arrays.stream(site).max().orElse(0) + 1;
      IntStream.range(0, count > 1 ? count : 0)
          .forEach(
              number ->
                  sites.add(
                      IntStream.range(0, count()).filter(room -> site[room] == number).toArray()));
    }
    sites.add(IntStream.range(nowhere + 1, count()).toArray());
    return sites;
  }

  boolean suits(int room, SeatingGroup party) {
    return party.kind() == SeatingGroup.Kind.NO_ROOM
        ? room == nowhere
        : room != nowhere && rooms.get(room).suits(party.needs());
  }

  /** By cell, what the party pays there: the room's penalty, and its being closed or unsuitable. */
  long[] fees(SeatingGroup party) {

    Terms terms =
        new Terms(
            party.kind() == SeatingGroup.Kind.NO_ROOM,
            party.needs(),
            party.delays(),
            closesByTheHour ? party.minutes() - party.lastDelay() : 0);
    return fees.computeIfAbsent(terms, added -> fees(party, terms));
  }

  private long[] fees(SeatingGroup party, Terms terms) {
    long[] own =
        IntStream.range(0, count())
            .mapToLong(room -> penalty[room] + (suits(room, party) ? 0 : Costs.FAULT))
            .toArray();
    long[] cells = new long[starts.count() * count()];
    for (int start = 0; start < starts.count(); start++) {
      System.arraycopy(own, 0, cells, start * count(), count());
      LocalDateTime time =
          new Interval(starts.minute(start), starts.minute(start), Interval.NO_PERIOD).startsAt();
      for (Rule rule : closures()) {
        if (terms.delays().stream()
            .anyMatch(delay -> rule.when().hits(time.plusMinutes(delay), terms.minutes()))) {
          for (String room : rule.rooms()) {
            cells[start * count() + number(room)] += Costs.ofBreaking(rule);
          }
        }
      }
    }
    return cells;
  }
}
