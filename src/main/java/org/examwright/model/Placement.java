package org.examwright.model;

import java.util.List;

/** Where an exam is: the id of one period, and one or more rooms. */
public record Placement(String period, List<Seating> seatings) {

  public Placement {
    seatings = List.copyOf(seatings);
    if (seatings.isEmpty()) {
      throw new InvalidValueException("A placed exam needs a room");
    }
    if (seatings.size() > 1
        && seatings.stream().map(Seating::room).distinct().count() < seatings.size()) {
      throw new InvalidValueException("An exam is listed twice in one room");
    }
  }

  /** The whole exam in one room. */
  public static Placement of(String period, String room, int seats) {
    return new Placement(period, List.of(new Seating(room, seats)));
  }

  public List<String> rooms() {
    return seatings.stream().map(Seating::room).toList();
  }

  public int seats() {
    int seats = 0;
    for (Seating seating : seatings) {
      seats += seating.seats();
    }
    return seats;
  }

  public boolean hasSameRoomsAs(Placement other) {
    return seatings.size() == other.seatings.size() && rooms().containsAll(other.rooms());
  }

  /** Whether the period and rooms agree, however the seats are shared out. */
  public boolean isSamePlaceAs(Placement other) {
    return period.equals(other.period) && hasSameRoomsAs(other);
  }
}
