package org.examwright.solver.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    /** A later wave is taken to need its students from the first start. */
    int until() {
      return delay + minutes;
    }
  }

  private final Problem problem;
  private final Timetable start;
  private final List<SeatingGroup> all = new ArrayList<>();
  private final List<SeatingGroup> apart = new ArrayList<>();
  private final int[] firstApart;
  private final Map<Integer, Map<Integer, Stay>> ownStays = new TreeMap<>();

  Parties(Problem problem, Timetable start) {
    this.problem = problem;
    this.start = start;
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
            && exam.sittings() == 1
            && (problem.arrangements().isEmpty()
                || exam.students().stream().noneMatch(problem.arrangements()::containsKey));
    List<SeatingGroup.Member> inHalls = new ArrayList<>();
    Map<Demands, List<SeatingGroup.Member>> others = new LinkedHashMap<>();
    for (String id : plain ? List.<String>of() : problem.candidates(position)) {
      Arrangements own = problem.arrangementsOf(id);
      SeatingGroup.Member member = new SeatingGroup.Member(id, 0, own.minutesFor(exam.minutes()));
      boolean pinned = isPinned(booked.get(id));
      if (exam.needsRoom() && (own.seatedApart() || pinned)) {
        others
            .computeIfAbsent(
                new Demands(
                    Set.copyOf(own.needs()),
                    own.roomLimit(),
                    member.minutes(),
                    pinned || own.roomLimit() == 1 ? id : ""),
                alike -> new ArrayList<>())
            .add(member);
      } else {
        inHalls.add(member);
      }
    }
    others.values().forEach(members -> apart.add(apart(position, members, booked)));
    int size = plain ? exam.size() : inHalls.size();
    int longest =
        inHalls.stream().mapToInt(SeatingGroup.Member::minutes).max().orElse(exam.minutes());
    Waves waves = Waves.of(problem, start, exam, size, exam.size() - size, longest);
    return new SeatingGroup(
        position,
        exam.needsRoom() && (size > 0 || others.isEmpty())
            ? SeatingGroup.Kind.HALLS
            : SeatingGroup.Kind.NO_ROOM,
        waves.count() == 1 ? inHalls : inWaves(inHalls, waves, booked, placement.isPresent()),
        waves,
        exam.needs(),
        SeatingGroup.NO_LIMIT,
        waves.lastDelay() + longest,
        start.pinOf(exam.id()).filter(Pin::holdsRooms).isPresent(),
        placement.map(at -> resized(at.seatings(), waves.size())).orElse(List.of()));
  }

  private static boolean isPinned(@Nullable Booking booking) {
    return booking != null && booking.pinned() && !booking.isLater();
  }

  private SeatingGroup apart(
      int position, List<SeatingGroup.Member> members, Map<String, Booking> booked) {
    Arrangements own = problem.arrangementsOf(members.get(0).id());
    Map<String, Integer> rooms = new LinkedHashMap<>();
    members.stream()
        .map(member -> booked.get(member.id()))
        .filter(Objects::nonNull)
        .forEach(booking -> rooms.merge(booking.room(), 1, Integer::sum));
    return new SeatingGroup(
        position,
        own.seatedApart() ? SeatingGroup.Kind.APART : SeatingGroup.Kind.PINNED,
        members,
        new Waves(1, members.size(), 0),
        problem.exams().get(position).needsOf(own),
        own.roomLimit() == 0 ? SeatingGroup.NO_LIMIT : own.roomLimit(),
        members.get(0).minutes(),
        isPinned(booked.get(members.get(0).id())),
        resized(
            rooms.entrySet().stream()
                .map(room -> new Seating(room.getKey(), room.getValue()))
                .toList(),
            members.size()));
  }

  private static List<SeatingGroup.Member> inWaves(
      List<SeatingGroup.Member> members, Waves waves, Map<String, Booking> booked, boolean placed) {
    List<Integer> delays =
        Stream.concat(Stream.of(0), booked.values().stream().map(Booking::delay))
            .distinct()
            .sorted()
            .toList();
    int[] divided =
        waves.divide(
            members.stream()
                .map(member -> booked.get(member.id()))
                .mapToInt(
                    booking -> placed ? delays.indexOf(booking == null ? 0 : booking.delay()) : -1)
                .toArray());
    return IntStream.range(0, divided.length)
        .mapToObj(
            i ->
                new SeatingGroup.Member(
                    members.get(i).id(), divided[i] * waves.step(), members.get(i).minutes()))
        .toList();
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
    Map<String, Booking> had = new HashMap<>();
    start
        .placementOf(problem.exams().get(exam).id())
        .ifPresent(at -> at.bookings().forEach(booking -> had.put(booking.candidate(), booking)));
    Map<String, Booking> bookings = new TreeMap<>(IdOrder.NATURAL);
    SeatingGroup halls = all.get(exam);
    List<Seating> seatings =
        halls.kind() == SeatingGroup.Kind.NO_ROOM ? List.of() : roomsOf.apply(exam);
    for (int wave = 1; wave < halls.waves().count(); wave++) {
      int delay = wave * halls.waves().step();
      book(
          halls.members().stream().filter(member -> member.delay() == delay).toList(),
          seatings,
          false,
          had,
          bookings);
    }
    if (halls.waves().count() > 1) {
      seatings =
          resized(seatings, halls.members().size() - bookings.size()).stream()
              .filter(hall -> hall.seats() > 0)
              .toList();
    }
    for (int party = firstApart[exam]; party < firstApart[exam + 1]; party++) {
      book(all.get(party).members(), roomsOf.apply(party), all.get(party).pinned(), had, bookings);
    }
    return new Placement(period, seatings, List.copyOf(bookings.values()));
  }

  private static void book(
      List<SeatingGroup.Member> members,
      List<Seating> rooms,
      boolean pinned,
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
          String room = staying && before != null ? before.room() : left.keySet().iterator().next();
          left.computeIfPresent(room, (id, seats) -> seats == 1 ? null : seats - 1);
          bookings.put(member.id(), new Booking(member.id(), member.delay(), room, pinned));
        }
      }
    }
  }
}
