package org.examwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Carries a timetable over to an edited problem. First all that no longer applies is dropped, and
 * then each candidate who is left without a room is given one.
 */
final class Fitting {
  private final Problem problem;
  private final Timetable timetable;
  private final Map<String, Placement> placements = new HashMap<>();
  private final Map<String, List<SeatList>> seats = new HashMap<>();
  private final List<Exam> wanting = new ArrayList<>();

  Fitting(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
  }

  /**
   * @param fitting a timetable that is known to fit the problem
   */
  Timetable fitted(Timetable fitting) {
    for (int position = 0; position < problem.exams().size(); position++) {
      String exam = problem.exams().get(position).id();
      Placement placement = timetable.placements().get(exam);
      if (placement != null && timetable.agreesOn(exam, fitting)) {
        placements.put(exam, placement);
        seats.put(exam, timetable.seats().getOrDefault(exam, List.of()));
      } else if (placement != null
          && problem.hasPeriod(placement.period())
          && placement.rooms().stream().allMatch(problem::hasRoom)) {
        keep(position, placement);
      }
    }
    List<Duty> duties =
        timetable.duties().stream()
            .filter(
                duty ->
                    problem.hasInvigilator(duty.invigilator())
                        && (duty.isReserve() || problem.hasRoom(duty.room())))
            .toList();
    if (!wanting.isEmpty()) {
      Sittings before = Sittings.of(problem, new Timetable(placements, Map.of(), seats, List.of()));
      Occupancy occupancy = new Occupancy(before);
      wanting.forEach(exam -> findRooms(exam, before, occupancy));
    }
    return new Timetable(placements, timetable.pins(), seats, duties);
  }

  private void keep(int position, Placement placement) {
    Exam exam = problem.exams().get(position);
    List<SeatList> lists = timetable.seats().getOrDefault(exam.id(), List.of());
    boolean plain =
        lists.isEmpty() && placement.bookings().isEmpty() && problem.arrangements().isEmpty();
    Set<String> inHalls = plain ? new HashSet<>() : new HashSet<>(problem.candidates(position));
    List<Booking> bookings = new ArrayList<>();
    for (Booking booking : placement.bookings()) {
      if (inHalls.contains(booking.candidate()) && stillApplies(booking, exam)) {
        bookings.add(
            exam.needsRoom()
                ? booking
                : new Booking(booking.candidate(), booking.delay(), "", booking.pinned()));
        inHalls.remove(booking.candidate());
      }
    }
    Set<String> booked = bookings.stream().map(Booking::candidate).collect(Collectors.toSet());
    if (!problem.arrangements().isEmpty()) {
      inHalls.removeIf(candidate -> problem.arrangementsOf(candidate).seatedApart());
    }
    seats.put(
        exam.id(),
        lists.stream()
            .map(
                list ->
                    only(
                        list,
                        candidate -> inHalls.contains(candidate) || booked.contains(candidate)))
            .filter(list -> !list.candidates().isEmpty())
            .toList());
    List<Seating> halls =
        exam.needsRoom()
            ? halls(placement, plain ? exam.size() : inHalls.size(), inHalls, lists)
            : List.of();
    Placement kept = new Placement(placement.period(), halls, bookings);
    placements.put(exam.id(), kept);
    if (exam.needsRoom()
        && (kept.seats() + bookings.size() < exam.size()
            || (kept.seats() != placement.seats() && !halls.isEmpty()))) {
      wanting.add(exam);
    }
  }

  private boolean stillApplies(Booking booking, Exam exam) {
    if (!exam.needsRoom()) {
      return booking.isLater();
    }
    Arrangements own = problem.arrangementsOf(booking.candidate());
    return problem.hasRoom(booking.room())
        && (booking.pinned()
            || booking.isLater()
            || problem.room(booking.room()).suits(exam.needsOf(own))
            || !canBeMet(exam.needsOf(own)));
  }

  private boolean canBeMet(List<String> needs) {
    return problem.rooms().stream().anyMatch(room -> room.suits(needs));
  }

  private static SeatList only(SeatList list, Predicate<String> kept) {
    if (list.candidates().stream().allMatch(kept)) {
      return list;
    }
    int[] rows =
        IntStream.range(0, list.candidates().size())
            .filter(row -> kept.test(list.candidates().get(row)))
            .toArray();
    return new SeatList(
        list.start(),
        list.room(),
        Arrays.stream(rows).mapToObj(list.candidates()::get).toList(),
        Arrays.stream(rows).mapToObj(list.seats()::get).toList());
  }

  /** The halls, less the seats of those who have left them. */
  private List<Seating> halls(
      Placement placement, int size, Set<String> inHalls, List<SeatList> lists) {
    long start = Interval.minute(problem.period(placement.period()).startsAt());
    Map<String, Integer> staying = new HashMap<>();
    for (SeatList list : lists) {
      if (Interval.minute(list.start()) == start && placement.rooms().contains(list.room())) {
        staying.merge(
            list.room(),
            (int) list.candidates().stream().filter(inHalls::contains).count(),
            Integer::sum);
      }
    }
    // Counts that add up are the officer's or the solver's own, unless one candidate has replaced
    // another.
    if (placement.seats() == size
        && placement.seatings().stream()
            .allMatch(hall -> hall.seats() <= staying.getOrDefault(hall.room(), size))) {
      return placement.seatings();
    }
    if (placement.seats() == size
        && lists.stream()
            .flatMap(list -> list.candidates().stream())
            .allMatch(
                candidate ->
                    inHalls.contains(candidate) || placement.bookingOf(candidate).isPresent())) {
      return placement.seatings();
    }
    List<Seating> halls = new ArrayList<>();
    int left = size;
    for (Seating hall : placement.seatings()) {
      int kept = Math.min(left, Math.min(hall.seats(), staying.getOrDefault(hall.room(), size)));
      halls.add(new Seating(hall.room(), kept));
      left -= kept;
    }
    return halls;
  }

  private void findRooms(Exam exam, Sittings before, Occupancy occupancy) {
    Placement placement = Objects.requireNonNull(placements.get(exam.id()));
    Map<String, Integer> halls = new LinkedHashMap<>();
    placement.seatings().forEach(hall -> halls.put(hall.room(), hall.seats()));
    List<Booking> bookings = new ArrayList<>(placement.bookings());
    List<Sitting> seated = new ArrayList<>();
    Sitting last = null;
    int space = 0;
    for (Sitting sitting : before.ofExam(exam.id())) {
      if (sitting.room() != null) {
        seated.add(sitting);
        continue;
      }
      // A head count may grow by thousands, so a hall's space is counted once for all who are
      // alike.
      boolean alike =
          last != null && space > 0 && last.arrangements().equals(sitting.arrangements());
      Optional<Room> room =
          alike && last != null
              ? Optional.ofNullable(last.room())
              : roomFor(sitting, List.copyOf(halls.keySet()), occupancy);
      if (room.isEmpty()) {
        continue;
      }
      last = sitting.moved(sitting.time(), room.get());
      if (!alike) {
        space = occupancy.space(last);
        space = space == 0 && !sitting.apart() ? Integer.MAX_VALUE : space;
      }
      space--;
      occupancy.add(last);
      seated.add(last);
      if (sitting.apart()) {
        bookings.add(new Booking(sitting.candidate(), 0, room.get().id(), false));
      } else {
        halls.merge(room.get().id(), 1, Integer::sum);
      }
    }
    List<Seating> all =
        halls.entrySet().stream().map(hall -> new Seating(hall.getKey(), hall.getValue())).toList();
    List<Seating> used = all.stream().filter(hall -> hall.seats() > 0).toList();
    placements.put(
        exam.id(),
        new Placement(
            placement.period(),
            used.isEmpty() && exam.size() == 0 ? all.subList(0, 1) : used,
            bookings));
    if (timetable.seats().containsKey(exam.id())) {
      seats.put(exam.id(), SeatList.of(seated));
    }
  }

  /**
   * One of the exam's halls if it can be, or else another room. Where none has space, one that
   * hasn't, so that the fault shows.
   */
  private Optional<Room> roomFor(Sitting sitting, List<String> ids, Occupancy occupancy) {
    List<Room> halls = ids.stream().map(problem::room).toList();
    Optional<Room> hall =
        halls.stream()
            .filter(room -> occupancy.space(sitting.moved(sitting.time(), room)) > 0)
            .findFirst();
    // Once desks are promised, another room is better than moving anyone.
    boolean elsewhere =
        sitting.apart()
            || halls.isEmpty()
            || (!sitting.exam().students().isEmpty()
                && timetable.isSeated()
                && timetable.pinOf(sitting.exam().id()).filter(Pin::holdsRooms).isEmpty()
                && (problem.splitting() || sitting.exam().maySplit()));
    if (hall.isPresent()) {
      return hall;
    }
    Predicate<Room> near = room -> halls.isEmpty() || room.campus().equals(halls.get(0).campus());
    Optional<Room> other =
        elsewhere
            ? occupancy
                .inBestRoom(sitting, near)
                .or(() -> occupancy.inBestRoom(sitting, near.negate()))
                .map(Sitting::room)
            : Optional.empty();
    List<String> needs = sitting.exam().needsOf(sitting.arrangements());
    Comparator<Room> bySize = Comparator.comparingInt(Room::capacity);
    boolean anywhere = sitting.apart() || halls.isEmpty();
    return other
        .or(
            () ->
                problem.rooms().stream().filter(room -> anywhere && room.suits(needs)).max(bySize))
        .or(
            () ->
                halls.isEmpty()
                    ? problem.rooms().stream().max(bySize)
                    : Optional.of(halls.get(halls.size() - 1)));
  }
}
