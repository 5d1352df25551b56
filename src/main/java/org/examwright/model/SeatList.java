package org.examwright.model;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Who of one exam is in one room from one start, and at which desks. It counts only while the exam
 * is still there, so a move can never leave it wrong.
 *
 * @param seats one for each candidate, empty for someone who has no desk yet
 */
public record SeatList(
    LocalDateTime start, String room, List<String> candidates, List<String> seats) {
  private record Place(LocalDateTime start, String room) {}

  public SeatList {
    candidates = List.copyOf(candidates);
    seats = List.copyOf(seats);
    if (candidates.size() != seats.size()) {
      throw new InvalidValueException("A list of seats needs one for each of its candidates");
    }
  }

  /** One exam's sittings as they are stored, with the desks that they have. */
  public static List<SeatList> of(List<Sitting> sittings) {
    return of(sittings, Sitting::seat);
  }

  /** The same, with other desks. */
  static List<SeatList> of(List<Sitting> sittings, Function<Sitting, String> seat) {
    return lists(sittings.stream().filter(sitting -> sitting.room() != null).toList(), seat);
  }

  /** Those who have no room are listed too, under an empty one. */
  public static List<SeatList> ofAll(List<Sitting> sittings) {
    return lists(sittings, Sitting::seat);
  }

  private static List<SeatList> lists(List<Sitting> sittings, Function<Sitting, String> seat) {
    Map<Place, List<Sitting>> places = new LinkedHashMap<>();
    Sitting previous = null;
    List<Sitting> together = new ArrayList<>();
    for (Sitting sitting : sittings) {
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
    List<SeatList> lists = new ArrayList<>();
    places.forEach(
        (place, own) -> {
          String[] candidates = new String[own.size()];
          String[] seats = new String[own.size()];
          for (int i = 0; i < seats.length; i++) {
            candidates[i] = own.get(i).candidate();
            seats[i] = seat.apply(own.get(i));
          }
          lists.add(new SeatList(place.start(), place.room(), List.of(candidates), List.of(seats)));
        });
    return lists;
  }
}
