package org.examwright.model;

import java.util.List;
import java.util.Optional;

/**
 * Where an exam is.
 *
 * @param period the id of the period that its main sitting starts with
 * @param seatings its halls, which hold all who have no booking; none if there is nobody to hold
 * @param bookings the candidates who sit apart or later
 */
public record Placement(String period, List<Seating> seatings, List<Booking> bookings) {
  public Placement {
    seatings = List.copyOf(seatings);
    bookings = List.copyOf(bookings);
    if (bookings.size() > 1
        && bookings.stream().map(Booking::candidate).distinct().count() < bookings.size()) {
      throw new InvalidValueException("A candidate is booked twice for one exam");
    }
    if (seatings.size() > 1
        && seatings.stream().map(Seating::room).distinct().count() < seatings.size()) {
      throw new InvalidValueException("An exam is listed twice in one room");
    }
  }

  public Placement(String period, List<Seating> seatings) {
    this(period, seatings, List.of());
  }

  /** The whole exam in one room. */
  public static Placement of(String period, String room, int seats) {
    return new Placement(period, List.of(new Seating(room, seats)));
  }

  public Placement withPeriod(String next) {
    return new Placement(next, seatings, bookings);
  }

  public Placement withSeatings(List<Seating> next) {
    return new Placement(period, next, bookings);
  }

  public Placement withBookings(List<Booking> next) {
    return new Placement(period, seatings, next);
  }

  public Optional<Booking> bookingOf(String candidate) {
    return bookings.stream().filter(booking -> booking.candidate().equals(candidate)).findFirst();
  }

  /** The ids of its halls. */
  public List<String> rooms() {
    return seatings.stream().map(Seating::room).toList();
  }

  /** The seats in its halls. */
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
