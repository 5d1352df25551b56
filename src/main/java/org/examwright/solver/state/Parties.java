package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A problem's exams as the search sees them. The first are the exams' halls, at the exams' own
 * positions. Each party that is seated apart follows, and is searched as one more exam that starts
 * with its own.
 */
final class Parties {
  private record Demands(Set<String> needs, int limit, int minutes, String alone) {}

  /** How one student sits one exam. */
  record Stay(int party, int delay, int minutes) {
    /** A later sitting is taken to need its students from the first start. */
    int until() {
      return delay + minutes;
    }
  }

  private final Problem problem;
  private final Timetable start;
  private final SearchProblem given;
  private final List<SeatingGroup> all = new ArrayList<>();
  private final List<SeatingGroup> apart = new ArrayList<>();
  private final int[] firstApart;
  private final Map<Integer, Map<Integer, Stay>> ownStays = new TreeMap<>();

  Parties(SearchProblem given) {
    this.given = given;
    problem = given.problem();
    start = given.start();
    int exams = problem.exams().size();
    firstApart = new int[exams + 1];
    for (int exam = 0; exam < exams; exam++) {
      firstApart[exam] = exams + apart.size();
      all.add(divide(exam));
    }
    all.addAll(apart);
    firstApart[exams] = all.size();
    for (int party = 0; party < all.size(); party++) {
      noteStays(party, all.get(party));
    }
  }

  /** Notes those who sit apart, and returns the rest. */
  private SeatingGroup divide(int position) {
    Exam exam = problem.exams().get(position);
    Optional<Placement> placement = start.placementOf(exam.id());
    Map<String, Booking> booked = new HashMap<>();
    placement.ifPresent(
        at -> at.bookings().forEach(booking -> booked.put(booking.candidate(), booking)));
    boolean plain =
        booked.isEmpty()
            && (problem.arrangements().isEmpty()
                || exam.students().stream().noneMatch(problem.arrangements()::containsKey));
    List<SeatingGroup.Member> inHalls = new ArrayList<>();
    Map<Demands, List<SeatingGroup.Member>> others = new LinkedHashMap<>();
    for (String id : plain ? List.<String>of() : problem.candidates(position)) {
      Arrangements own = problem.arrangementsOf(id);
      Booking booking = booked.get(id);
      SeatingGroup.Member member =
          new SeatingGroup.Member(
              id,
              booking == null ? 0 : Math.max(0, booking.delay()),
              own.minutesFor(exam.minutes()));
      // One who needs a room apart no longer is not moved for that, where change has a price.
      boolean byName =
          isPinned(booking) || (booking != null && !booking.isLater() && keepsBookings(exam));

      if (exam.needsRoom() && (own.seatedApart() || byName)) {
        others
            .computeIfAbsent(
                new Demands(
                    Set.copyOf(own.needs()),
                    own.roomLimit(),
                    member.minutes(),
                    isPinned(booking) || own.roomLimit() == 1 ? id : ""),
                alike -> new ArrayList<>())
            .add(member);
      } else {
        inHalls.add(member);
      }
    }
    others.values().forEach(members -> apart.add(apart(position, members, booked)));
    int size = plain ? exam.size() : inHalls.size();
    SeatingGroup.Kind kind =
        exam.needsRoom() && (size > 0 || others.isEmpty())
            ? SeatingGroup.Kind.HALLS
            : SeatingGroup.Kind.NO_ROOM;
    List<SeatingGroup.Member> later =
        inHalls.stream().filter(member -> member.delay() > 0).toList();
    int onTime = size - later.size();
    List<Seating> rooms =
        kind == SeatingGroup.Kind.NO_ROOM || placement.isEmpty()
            ? List.of()
            : shares(resized(placement.get().seatings(), onTime), later, booked);
    return new SeatingGroup(
        position,
        kind,
        inHalls,
        kind == SeatingGroup.Kind.NO_ROOM ? 0 : Math.max(onTime, seats(rooms)),
        delays(inHalls),
        exam.needs(),
        SeatingGroup.NO_LIMIT,
        until(inHalls, exam),
        start.pinOf(exam.id()).filter(Pin::holdsRooms).isPresent(),
        seats(rooms) < onTime ? List.of() : rooms);
  }

  private static int seats(List<Seating> rooms) {
    return rooms.stream().mapToInt(Seating::seats).sum();
  }

  private static List<Integer> delays(List<SeatingGroup.Member> members) {
    return members.isEmpty()
        ? List.of(0)
        : members.stream().map(SeatingGroup.Member::delay).distinct().sorted().toList();
  }

  private static int until(List<SeatingGroup.Member> members, Exam exam) {
    return members.stream()
        .mapToInt(one -> one.delay() + one.minutes())
        .max()
        .orElse(exam.minutes());
  }

  /** Each room of the halls or the members' bookings, with the most that one sitting has in it. */
  private static List<Seating> shares(
      List<Seating> halls, List<SeatingGroup.Member> members, Map<String, Booking> booked) {
    Map<String, Integer> most = new LinkedHashMap<>();
    halls.forEach(hall -> most.put(hall.room(), hall.seats()));
    Map<Map.Entry<String, Integer>, Integer> counts = new HashMap<>();
    for (SeatingGroup.Member member : members) {
      Booking booking = booked.get(member.id());
      if (booking != null) {
        most.merge(
            booking.room(),
            counts.merge(Map.entry(booking.room(), member.delay()), 1, Integer::sum),
            Math::max);
      }
    }
    return most.entrySet().stream()
        .map(room -> new Seating(room.getKey(), room.getValue()))
        .toList();
  }

  private boolean keepsBookings(Exam exam) {
    return given.price().anchors() || given.isHeld(exam);
  }

  private static boolean isPinned(@Nullable Booking booking) {
    return booking != null && booking.pinned() && !booking.isLater();
  }

  private SeatingGroup apart(
      int position, List<SeatingGroup.Member> members, Map<String, Booking> booked) {
    Arrangements own = problem.arrangementsOf(members.get(0).id());
    Exam exam = problem.exams().get(position);
    boolean placed = members.stream().allMatch(member -> booked.containsKey(member.id()));
    List<Seating> rooms = placed ? shares(List.of(), members, booked) : List.of();
    return new SeatingGroup(
        position,
        own.seatedApart() ? SeatingGroup.Kind.APART : SeatingGroup.Kind.PINNED,
        members,
        placed ? seats(rooms) : members.size(),
        delays(members),
        exam.needsOf(own),
        own.roomLimit() == 0 ? SeatingGroup.NO_LIMIT : own.roomLimit(),
        until(members, exam),
        given.isHeld(exam) || isPinned(booked.get(members.get(0).id())),
        rooms);
  }

  /** The last room takes up any difference. */
  private static List<Seating> resized(List<Seating> seatings, int size) {
    List<Seating> resized = new ArrayList<>();
    int left = size;
    for (Seating seating : seatings) {
      int seats = resized.size() == seatings.size() - 1 ? left : Math.min(left, seating.seats());
      resized.add(new Seating(seating.room(), seats));
      left -= seats;
    }
    return resized;
  }

  private void noteStays(int party, SeatingGroup candidates) {
    Stay usual = usualStay(candidates.exam());
    for (SeatingGroup.Member member : candidates.members()) {
      Stay stay = new Stay(party, member.delay(), member.minutes());
      int student = stay.equals(usual) ? -1 : problem.enrolments().studentPosition(member.id());
      if (student >= 0) {
        ownStays.computeIfAbsent(student, added -> new HashMap<>()).put(candidates.exam(), stay);
      }
    }
  }

  int count() {
    return all.size();
  }

  SeatingGroup get(int party) {
    return all.get(party);
  }

  /** The exam's halls, and then its other parties. */
  IntStream of(int exam) {
    return IntStream.concat(
        IntStream.of(exam), IntStream.range(firstApart[exam], firstApart[exam + 1]));
  }

  /** The minutes from the exam's start to each of its sittings, ascending. */
  List<Integer> delays(int exam) {
    return of(exam)
        .mapToObj(all::get)
        .flatMap(party -> party.delays().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** From the start of the exam's first sitting to the end of its last, at its own length. */
  int span(int exam) {
    return of(exam).map(party -> all.get(party).lastDelay()).max().orElseThrow()
        + problem.exams().get(exam).minutes();
  }

  /** What the exam's later sittings cost in rooms and duties, as the start has them. */
  long priceOfLaterSittings(int exam) {
    Map<Map.Entry<String, Integer>, Integer> openings = new HashMap<>();
    start.placementOf(problem.exams().get(exam).id()).stream()
        .flatMap(at -> at.bookings().stream())
        .filter(booking -> booking.isLater() && !booking.room().isEmpty())
        .forEach(one -> openings.merge(Map.entry(one.room(), one.delay()), 1, Integer::sum));
    Weights weights = problem.weights();
    long price = 0;
    for (Map.Entry<Map.Entry<String, Integer>, Integer> opening : openings.entrySet()) {
      String room = opening.getKey().getKey();
      long duties = problem.policies().staffing(room).duties(opening.getValue());
      price += problem.room(room).penalty() + weights.roomsOpened() + duties * weights.duties();
    }
    return price;
  }

  Stay usualStay(int exam) {
    return new Stay(exam, 0, problem.exams().get(exam).minutes());
  }

  Stay stay(int student, int exam) {
    Stay own = ownStays.getOrDefault(student, Map.of()).get(exam);
    return own == null ? usualStay(exam) : own;
  }

  /** What to do for the students whom two exams share, and who sit them alike. */
  interface SharedStudents {
    void accept(Stay own, Stay other, int students);
  }

  /**
   * Visits every two exams that share students, both ways round. All are counted as usual first,
   * and then one with a stay of their own is taken off with a count of -1.
   */
  void forEachShared(IntPredicate wanted, SharedStudents action) {
    Enrolments enrolments = problem.enrolments();
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      if (wanted.test(exam)) {
        int[] others = enrolments.neighboursOf(exam);
        int[] shared = enrolments.sharedWithNeighbours(exam);
        for (int i = 0; i < others.length; i++) {
          action.accept(usualStay(exam), usualStay(others[i]), shared[i]);
        }
      }
    }
    for (int student : ownStays.keySet()) {
      int[] exams = enrolments.examsOf(student);
      for (int exam : exams) {
        for (int other : exams) {
          if (other != exam) {
            action.accept(usualStay(exam), usualStay(other), -1);
            action.accept(stay(student, exam), stay(student, other), 1);
          }
        }
      }
    }
  }

  /** In the model's terms, given each party's rooms. Whoever can keeps the room that they had. */
  Placement placement(int exam, String period, IntFunction<List<Seating>> roomsOf) {
    Exam own = problem.exams().get(exam);
    Placement before = start.placements().get(own.id());
    if (before != null
        && before.period().equals(period)
        && before.seats() + before.bookings().size() == own.size()
        && before.bookings().stream().filter(booking -> !booking.isLater()).count()
            == bookedOnTime(exam)
        && of(exam).allMatch(party -> isAsAtStart(party, roomsOf))) {
      return before;
    }
    Map<String, Booking> had = new HashMap<>();
    if (before != null) {
      before.bookings().forEach(booking -> had.put(booking.candidate(), booking));
    }
    Map<String, Booking> bookings = new TreeMap<>(IdOrder.NATURAL);
    List<Seating> halls = List.of();
    for (int index : of(exam).toArray()) {
      SeatingGroup party = all.get(index);
      List<Seating> rooms =
          party.kind() == SeatingGroup.Kind.NO_ROOM ? List.of() : roomsOf.apply(index);
      for (int delay : party.delays()) {
        List<SeatingGroup.Member> members =
            party.members().stream().filter(member -> member.delay() == delay).toList();
        if (delay > 0 || party.isBooked()) {
          book(members, rooms, had, bookings);
        } else {
          halls =
              party.lastDelay() == 0
                  ? rooms
                  : resized(rooms, members.size()).stream()
                      .filter(hall -> hall.seats() > 0)
                      .toList();
        }
      }
    }
    return new Placement(period, halls, List.copyOf(bookings.values()));
  }

  private long bookedOnTime(int exam) {
    return of(exam)
        .skip(1)
        .mapToObj(all::get)
        .flatMap(party -> party.members().stream())
        .filter(member -> member.delay() == 0)
        .count();
  }

  private boolean isAsAtStart(int party, IntFunction<List<Seating>> roomsOf) {
    return all.get(party).kind() == SeatingGroup.Kind.NO_ROOM
        || Set.copyOf(roomsOf.apply(party)).equals(Set.copyOf(all.get(party).start()));
  }

  private static void book(
      List<SeatingGroup.Member> members,
      List<Seating> rooms,
      Map<String, Booking> had,
      Map<String, Booking> bookings) {
    Map<String, Integer> left = new LinkedHashMap<>();
    rooms.stream()
        .filter(room -> room.seats() > 0)
        .forEach(room -> left.put(room.room(), room.seats()));
    for (boolean staying : new boolean[] {true, false}) {
      for (SeatingGroup.Member member : members) {
        Booking before = had.get(member.id());
        if (!bookings.containsKey(member.id())
            && (!staying || (before != null && left.containsKey(before.room())))) {
          String room =
              staying && before != null
                  ? before.room()
                  : left.keySet().stream().findFirst().orElse("");
          left.computeIfPresent(room, (id, seats) -> seats == 1 ? null : seats - 1);
          bookings.put(
              member.id(),
              new Booking(member.id(), member.delay(), room, before != null && before.pinned()));
        }
      }
    }
  }
}
