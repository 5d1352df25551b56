package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.jspecify.annotations.Nullable;

/**
 * Makes and prices places in one period for a lifted exam, for as long as the others stay where
 * they are.
 *
 * <p>Pinned bookings are kept, and further sittings follow the main one. Second sittings mended
 * clashes in the old period, so they end when the exam leaves it.
 */
final class Placer {
  /** A place and what it would add to the score. */
  record Offer(ExamPlace placed, Cost cost) {
    Placement placement() {
      return placed.placement();
    }
  }

  private static final int STARTS_EVERY_MINUTES = 15;
  private static final Comparator<Offer> BEST =
      Comparator.<Offer>comparingInt(offer -> offer.cost().faults().size())
          .thenComparingInt(offer -> offer.cost().faults().stream().mapToInt(Fault::number).sum())
          .thenComparingLong(offer -> offer.cost().penalty());

  private final ScratchTimetable table;
  private final Problem problem;
  private final Prices prices;
  private final int position;
  private final Exam exam;
  private final String period;
  private final Interval time;
  private final @Nullable Placement now;
  private final List<Booking> kept = new ArrayList<>();
  private final List<Booking> apart = new ArrayList<>();
  private final int inHalls;
  private final Map<String, List<Booking>> apartByCampus = new HashMap<>();
  private int longest;
  private @Nullable ApartRooms apartRooms;
  private @Nullable HallChooser halls;

  Placer(ScratchTimetable table, int position, int period) {
    this.table = table;
    this.position = position;
    problem = table.problem();
    prices = new Prices(table);
    exam = problem.exams().get(position);
    this.period = problem.periods().get(period).id();
    time = problem.clock().at(period, exam.minutes());
    longest = exam.minutes();
    ExamPlace original = table.original(position);
    now = original == null ? null : original.placement();
    Map<String, Booking> carried = original == null ? new HashMap<>() : carried(original);
    for (Provision own : table.index().provisionsOf(position).values()) {
      Booking booking =
          carried.getOrDefault(own.student(), new Booking(own.student(), 0, "", false));
      if (!own.kind().apart()) {
        longest = Math.max(longest, own.minutes());
      } else if (exam.needsRoom() && !booking.pinned()) {
        carried.remove(own.student());
        apart.add(booking);
      }
    }
    kept.addAll(carried.values());
    inHalls = exam.size() - kept.size() - apart.size();
  }

  private Map<String, Booking> carried(ExamPlace original) {
    boolean stays = original.time().period() == time.period();
    Set<Integer> planned = original.delays().isEmpty() ? Set.of() : original.plannedDelays();
    Map<String, Booking> carried = new LinkedHashMap<>();
    for (Booking booking : original.placement().bookings()) {
      if (stays || booking.pinned() || planned.contains(booking.delay())) {
        carried.put(booking.candidate(), booking);
      }
    }
    return carried;
  }

  /** Whether it needs no room, or everyone is seated elsewhere. */
  boolean needsNoHall() {
    return !exam.needsRoom() || (inHalls == 0 && exam.size() > 0);
  }

  /** What the period costs, whatever the rooms. */
  Cost costOfTimes() {
    List<Booking> later =
        Stream.concat(kept.stream(), apart.stream()).filter(Booking::isLater).toList();
    return prices.ofTimes(
        new ExamPlace(table.index(), position, new Placement(period, List.of(), later)));
  }

  int freeSeats(String room) {
    return table.room(problem.roomPosition(room)).freeSeats(time, Integer.MAX_VALUE);
  }

  /** All in this room, in as many sittings as that takes and the exam may have. */
  Offer in(Room room) {
    if (needsNoHall()) {
      return offer(List.of(), kept, room);
    }
    int free = exam.sittings() > 1 ? freeSeats(room.id()) : inHalls;
    if (free >= inHalls
        || (long) free * exam.sittings() < inHalls
        || kept.stream().anyMatch(Booking::isLater)) {
      return in(List.of(new Seating(room.id(), inHalls)));
    }
    int turn = longest + problem.policies().turnaround(room.id()).orElse(0);
    int step = (Math.max(0, turn - 1) / STARTS_EVERY_MINUTES + 1) * STARTS_EVERY_MINUTES;
    List<String> waiting = new ArrayList<>(problem.candidates(position));
    Stream.concat(kept.stream(), apart.stream())
        .forEach(booking -> waiting.remove(booking.candidate()));
    List<Booking> bookings = new ArrayList<>(kept);
    for (int i = free; i < inHalls; i++) {
      bookings.add(new Booking(waiting.get(i), i / free * step, room.id(), false));
    }
    return offer(List.of(new Seating(room.id(), free)), bookings, room);
  }

  /** Fills this room first. When that cannot work, it is as {@link #in(Room)}. */
  Offer startingIn(Room room) {
    int free = freeSeats(room.id());
    List<Seating> rest =
        needsNoHall() || free >= inHalls || free <= 0
            ? List.of()
            : halls().beside(room, inHalls - free);
    return rest.isEmpty()
        ? in(room)
        : in(Stream.concat(Stream.of(new Seating(room.id(), free)), rest.stream()).toList());
  }

  /** In as few free rooms as will do. Empty when too few seats are free. */
  Optional<Offer> anywhere() {
    if (needsNoHall()) {
      return Optional.of(offer(List.of(), kept, null));
    }
    return Optional.of(halls().anywhere(inHalls)).filter(some -> !some.isEmpty()).map(this::in);
  }

  /** In the halls that the timetable gives it, if there are any or it needs none. */
  Optional<Offer> inOwnHalls() {
    if (needsNoHall()) {
      return anywhere();
    }
    return now == null || now.seatings().isEmpty()
        ? Optional.empty()
        : Optional.of(in(now.seatings()));
  }

  /** In these halls, with the last taking whoever is left over. */
  Offer in(List<Seating> given) {
    List<Seating> parts = new ArrayList<>(given.size());
    int left = inHalls;
    for (Seating hall : given) {
      int seats = parts.size() == given.size() - 1 ? left : Math.min(left, hall.seats());
      parts.add(new Seating(hall.room(), seats));
      left -= seats;
    }
    List<Booking> bookings = kept;
    if (!kept.isEmpty() && now != null && now.seatings().size() == 1 && parts.size() == 1) {
      String from = now.seatings().get(0).room();
      bookings =
          kept.stream().map(booking -> following(booking, from, parts.get(0).room())).toList();
    }
    return offer(parts, bookings, problem.room(parts.get(0).room()));
  }

  private Booking following(Booking booking, String from, String to) {
    return exam.sittings() > 1 && !booking.pinned() && booking.room().equals(from)
        ? new Booking(booking.candidate(), booking.delay(), to, false)
        : booking;
  }

  /** Every way to seat it that is worth pricing: its own halls first, then the tightest fits. */
  List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    inOwnHalls().ifPresent(offers::add);
    boolean held = table.index().timetable().pinOf(exam.id()).filter(Pin::holdsRooms).isPresent();
    if (needsNoHall() || (held && !offers.isEmpty())) {
      return offers;
    }
    List<Room> rooms = new ArrayList<>(problem.rooms());
    int largest = rooms.stream().mapToInt(Room::capacity).max().orElse(0);
    rooms.removeIf(room -> (long) room.capacity() * exam.sittings() < Math.min(inHalls, largest));
    Map<String, Integer> free = new HashMap<>();
    rooms.forEach(room -> free.put(room.id(), freeSeats(room.id())));
    rooms.sort(Comparator.comparingInt(room -> free.getOrDefault(room.id(), 0)));
    rooms.forEach(room -> offers.add(in(room)));
    if (splits()) {
      anywhere().ifPresent(offers::add);
    } else if (problem.splitting()) {
      // An exam that one room could hold is split only to mend a fault.
      int fewest =
          offers.stream()
              .mapToInt(offer -> offer.cost().faults().size())
              .min()
              .orElse(Integer.MAX_VALUE);
      if (fewest > costOfTimes().faults().size()) {
        anywhere().filter(split -> split.cost().faults().size() < fewest).ifPresent(offers::add);
      }
    }
    return offers;
  }

  /** The least faulty, then the cheapest. */
  Offer best() {
    return offers().stream().min(BEST).orElseGet(() -> offer(List.of(), kept, null));
  }

  /** The best that is not the given place, as when the exam's own period has other rooms. */
  Optional<Offer> bestBesides(@Nullable Placement place) {
    return place == null || !place.period().equals(period)
        ? Optional.of(best())
        : offers().stream().filter(offer -> !place.isSamePlaceAs(offer.placement())).min(BEST);
  }

  /** Whether it may take several rooms, or has several already. */
  boolean splits() {
    return (now != null && now.seatings().size() > 1) || table.index().maySplit(position);
  }

  private HallChooser halls() {
    if (halls == null) {
      halls = new HallChooser(table, position, time, time.lasting(longest));
    }
    return halls;
  }

  private Offer offer(List<Seating> parts, List<Booking> bookings, @Nullable Room near) {
    Placement placement = new Placement(period, parts, bookings);
    if (!apart.isEmpty()) {
      List<Booking> all = new ArrayList<>(bookings);
      all.addAll(bookApart(placement, near));
      boolean same =
          now != null
              && now.period().equals(period)
              && Set.copyOf(all).equals(Set.copyOf(now.bookings()));
      placement = placement.withBookings(same && now != null ? now.bookings() : all);
    }
    ExamPlace placed = new ExamPlace(table.index(), position, placement);
    return new Offer(placed, prices.of(placed));
  }

  /** Most halls make no difference to those apart, so their rooms are found once for a campus. */
  private List<Booking> bookApart(Placement rest, @Nullable Room near) {
    ApartRooms rooms =
        apartRooms == null ? new ApartRooms(table, position, time, apart) : apartRooms;
    apartRooms = rooms;
    if (near == null || rest.seatings().isEmpty()) {
      return rooms.book(rest, near, near != null);
    }
    List<Booking> usual =
        apartByCampus.computeIfAbsent(
            near.campus(),
            campus -> rooms.book(new Placement(period, List.of(), kept), near, false));
    for (Seating hall : rest.seatings()) {
      if (rooms.couldJoin(hall)
          || usual.stream().anyMatch(booking -> booking.room().equals(hall.room()))) {
        return rooms.book(rest, near, false);
      }
    }
    return usual;
  }
}
