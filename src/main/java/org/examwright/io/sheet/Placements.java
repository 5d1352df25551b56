package org.examwright.io.sheet;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** Where a timetable's rows put each exam, and the placements that this comes to. */
final class Placements {
  static final int UNSAID = -1;

  /** One exam's start, and the seats in each of its rooms, which may be {@link #UNSAID}. */
  private record Held(LocalDateTime start, Map<String, Integer> rooms) {}

  /** A later sitting in one room. */
  private record Later(int delay, String room, int seats) {}

  private final Map<String, Set<Later>> later = new HashMap<>();

  /** A row that is about one candidate, whose id may be empty. */
  private record Candidate(Booking place, String seat) {}

  private final Map<String, List<Candidate>> candidates = new HashMap<>();
  private final Set<List<String>> named = new HashSet<>();
  private final Map<String, Held> exams = new LinkedHashMap<>();
  private final Map<String, Integer> roomless = new HashMap<>();

  /**
   * Says whether this is news.
   *
   * @param room empty if none is given
   */
  boolean add(String exam, LocalDateTime start, String room, int seats) {
    boolean first = !exams.containsKey(exam);
    Held held = exams.computeIfAbsent(exam, id -> new Held(start, new LinkedHashMap<>()));
    if (!held.start().equals(start)) {
      throw new InvalidValueException(Words.exam(exam) + " is in two periods");
    }
    if (room.isEmpty()) {
      roomless.merge(exam, seats, Math::max);
      return first;
    }
    Integer earlier = held.rooms().putIfAbsent(room, seats);
    if (earlier != null && earlier != seats && seats != UNSAID) {
      throw new InvalidValueException(Words.exam(exam) + " is listed twice in " + Words.room(room));
    }
    return earlier == null;
  }

  /**
   * For a timetable with a row for each candidate. Says whether this is news.
   *
   * @param student empty for a candidate who is known only by a count
   */
  boolean addCandidate(
      String exam,
      LocalDateTime main,
      String student,
      LocalDateTime own,
      String room,
      String seat) {
    add(exam, main, "", UNSAID);
    if (!student.isEmpty() && !named.add(List.of(exam, student))) {
      return false;
    }
    candidates
        .computeIfAbsent(exam, id -> new ArrayList<>())
        .add(
            new Candidate(
                new Booking(student, (int) ChronoUnit.MINUTES.between(main, own), room, false),
                seat));
    roomless.merge(exam, 0, (count, none) -> Math.max(0, count) + 1);
    return true;
  }

  boolean namesCandidates() {
    return !candidates.isEmpty();
  }

  /** The seats in each room that rows give, with those of the candidates who sit with the rest. */
  private Map<String, Integer> halls(Problem problem, String exam, Held held) {
    Map<String, Integer> halls = new LinkedHashMap<>(held.rooms());
    candidates.getOrDefault(exam, List.of()).stream()
        .map(Candidate::place)
        .filter(row -> !row.room().isEmpty() && !isOwn(problem, row))
        .forEach(row -> halls.merge(row.room(), 1, Integer::sum));
    return halls;
  }

  private static boolean isOwn(Problem problem, Booking row) {
    return row.isLater() || problem.arrangementsOf(row.candidate()).seatedApart();
  }

  /** The rows of the exam's own candidates. Those with no id stand, in order, for the unnamed. */
  private List<Candidate> enrolled(Problem problem, String exam, Notes notes) {
    List<Candidate> rows = candidates.getOrDefault(exam, List.of());
    if (rows.isEmpty()) {
      return rows;
    }
    Set<String> all = new LinkedHashSet<>(problem.candidates(problem.examPosition(exam)));
    Iterator<String> unnamed =
        all.stream().filter(id -> !named.contains(List.of(exam, id))).iterator();
    List<Candidate> kept = new ArrayList<>();
    for (Candidate row : rows) {
      Booking place = row.place();
      String id =
          place.candidate().isEmpty() && unnamed.hasNext() ? unnamed.next() : place.candidate();
      if (all.contains(id)) {
        kept.add(new Candidate(new Booking(id, place.delay(), place.room(), false), row.seat()));
      } else {
        notes.add("Sittings of students who are not enrolled in the exam were left out, for", exam);
      }
    }
    return kept;
  }

  /** Who is in which room, and at which desk. */
  private static List<SeatList> seatLists(LocalDateTime main, List<Candidate> rows) {
    Map<List<Object>, List<Candidate>> together = new LinkedHashMap<>();
    for (Candidate row : rows) {
      together
          .computeIfAbsent(
              List.of(row.place().delay(), row.place().room()), key -> new ArrayList<>())
          .add(row);
    }
    return together.values().stream()
        .filter(some -> !some.get(0).place().room().isEmpty())
        .map(
            some ->
                new SeatList(
                    main.plusMinutes(some.get(0).place().delay()),
                    some.get(0).place().room(),
                    some.stream().map(row -> row.place().candidate()).toList(),
                    some.stream().map(Candidate::seat).toList()))
        .toList();
  }

  boolean isLaterThatDay(String exam, LocalDateTime start) {
    return startOf(exam)
        .filter(main -> main.isBefore(start) && main.toLocalDate().equals(start.toLocalDate()))
        .isPresent();
  }

  void addSitting(String exam, LocalDateTime start, String room, int seats) {
    int delay = (int) ChronoUnit.MINUTES.between(startOf(exam).orElseThrow(), start);
    later.computeIfAbsent(exam, id -> new LinkedHashSet<>()).add(new Later(delay, room, seats));
  }

  /** The later sittings take the last of the candidates who have no need to sit apart. */
  private List<Booking> laterSittings(Problem problem, String exam) {
    List<Booking> bookings = new ArrayList<>();
    for (Later sitting : later.getOrDefault(exam, Set.of())) {
      List<String> candidates =
          problem.candidates(problem.examPosition(exam)).stream()
              .filter(candidate -> !problem.arrangementsOf(candidate).seatedApart())
              .toList();
      int end = candidates.size() - bookings.size();
      candidates
          .subList(Math.max(0, end - sitting.seats()), end)
          .forEach(
              candidate ->
                  bookings.add(new Booking(candidate, sitting.delay(), sitting.room(), false)));
    }
    return bookings;
  }

  Optional<LocalDateTime> startOf(String exam) {
    return Optional.ofNullable(exams.get(exam)).map(Held::start);
  }

  boolean isSplit(Problem problem, String exam) {
    Held held = exams.get(exam);
    return held != null && halls(problem, exam, held).size() > 1;
  }

  Set<String> exams() {
    return exams.keySet();
  }

  /** The count that the exam's rows give, or {@link #UNSAID}. */
  int headCount(String exam, boolean countsRepeat) {
    Held held = exams.get(exam);
    IntSummaryStatistics counts =
        held == null
            ? new IntSummaryStatistics()
            : held.rooms().values().stream()
                .mapToInt(Integer::intValue)
                .filter(seats -> seats != UNSAID)
                .summaryStatistics();
    long inRooms =
        counts.getCount() == 0 ? UNSAID : countsRepeat ? counts.getMax() : counts.getSum();
    return (int) Math.min(Limits.SEATS, Math.max(inRooms, roomless.getOrDefault(exam, UNSAID)));
  }

  /**
   * Whether every exam with several rooms has the same count beside each, which is then its total.
   */
  boolean countsRepeat() {
    return exams.values().stream()
        .allMatch(held -> new HashSet<>(held.rooms().values()).size() <= 1);
  }

  /**
   * An exam with no room is left with none.
   *
   * @param exact whether counts that do not add up to an exam's size are kept, for a check to find
   */
  Timetable timetable(Problem problem, boolean exact, Notes notes) {
    Map<String, SeatShares> shares = new HashMap<>();
    Map<String, Placement> placements = new HashMap<>();
    Map<String, List<SeatList>> lists = new HashMap<>();
    Set<String> shared = new HashSet<>();
    exams.forEach(
        (id, held) -> {
          Exam exam = problem.exam(id);
          String period = period(problem, exam, held.start(), notes);
          SeatShares seats = shares.computeIfAbsent(period, key -> new SeatShares(problem));
          List<Booking> bookings = laterSittings(problem, id);
          List<Candidate> rows = enrolled(problem, id, notes);
          rows.stream()
              .map(Candidate::place)
              .filter(row -> isOwn(problem, row) && (row.isLater() || !row.room().isEmpty()))
              .forEach(bookings::add);
          lists.put(id, seatLists(held.start(), rows));
          int inHalls =
              inHalls(problem, id)
                  - (int)
                      bookings.stream()
                          .filter(
                              booking -> !problem.arrangementsOf(booking.candidate()).seatedApart())
                          .count();
          Map<String, Integer> halls = halls(problem, id, held);
          if (!halls.isEmpty() && !halls.containsValue(UNSAID) && sum(halls) < inHalls && !exact) {
            notes.add(
                "Exams with more candidates than the timetable counts have them all in their main sitting",
                id);
          }
          boolean counted = !halls.containsValue(UNSAID);
          if (counted && sum(halls) <= exam.size() && !candidates.containsKey(id)) {
            bookings.addAll(apart(problem, exam, halls, sum(halls) - inHalls));
          }
          if (counted
              && (exact || halls.isEmpty() || (sum(halls) == inHalls && !halls.containsValue(0)))) {
            halls.forEach(seats::take);
          } else {
            List<String> open =
                halls.keySet().stream()
                    .filter(
                        room ->
                            !problem.room(room).reserved()
                                || problem.room(room).suits(exam.needs()))
                    .toList();
            seats.share(id, inHalls, open.isEmpty() ? halls.keySet() : open);
            shared.add(id);
            if (open.size() > 1) {
              notes.add("Candidates were shared among an exam's rooms by their seats", id);
            }
          }
          placements.put(
              id,
              new Placement(
                  period,
                  halls.entrySet().stream()
                      .map(hall -> new Seating(hall.getKey(), Math.max(0, hall.getValue())))
                      .toList(),
                  bookings));
        });
    shares.values().forEach(SeatShares::settle);
    placements.replaceAll(
        (id, at) ->
            shared.contains(id)
                ? at.withSeatings(Objects.requireNonNull(shares.get(at.period())).of(id))
                : at);
    return Timetable.of(placements).withSeats(lists);
  }

  private static int sum(Map<String, Integer> seats) {
    return (int)
        Math.min(Integer.MAX_VALUE, seats.values().stream().mapToLong(Integer::longValue).sum());
  }

  /**
   * Seats beyond those that the halls need are for candidates apart, and are taken out for them.
   */
  private static List<Booking> apart(
      Problem problem, Exam exam, Map<String, Integer> rooms, int spare) {
    Map<String, Integer> given = Map.copyOf(rooms);
    List<Booking> bookings = new ArrayList<>();
    List<String> fussiestFirst =
        exam.students().stream()
            .filter(student -> problem.arrangementsOf(student).seatedApart())
            .sorted(
                Comparator.comparingInt((String student) -> limit(problem.arrangementsOf(student)))
                    .thenComparing(student -> -problem.arrangementsOf(student).needs().size()))
            .toList();
    for (String student : fussiestFirst) {
      Arrangements own = problem.arrangementsOf(student);
      Optional<Room> best =
          rooms.keySet().stream()
              .map(problem::room)
              .filter(
                  room ->
                      room.suits(exam.needsOf(own))
                          && given.getOrDefault(room.id(), 0) <= limit(own))
              .max(
                  Comparator.comparing(Room::reserved)
                      .thenComparing(room -> rooms.getOrDefault(room.id(), 0)));
      if (bookings.size() < spare && best.isPresent()) {
        bookings.add(new Booking(student, 0, best.get().id(), false));
        rooms.compute(
            best.get().id(), (room, seats) -> seats == null || seats <= 1 ? null : seats - 1);
      }
    }
    return bookings;
  }

  private static int limit(Arrangements own) {
    return own.roomLimit() > 0 ? own.roomLimit() : Integer.MAX_VALUE;
  }

  private static String period(Problem problem, Exam exam, LocalDateTime start, Notes notes) {
    List<Period> periods =
        problem.periods().stream()
            .filter(period -> period.startsAt().equals(start))
            .sorted(Comparator.comparingInt(Period::minutes))
            .toList();
    if (periods.size() > 1) {
      notes.add(
          "Where periods start together, the shortest that is long enough was taken, for",
          exam.id());
    }
    return periods.stream()
        .filter(period -> period.minutes() >= exam.minutes())
        .findFirst()
        .orElse(periods.get(periods.size() - 1))
        .id();
  }

  static int inHalls(Problem problem, String id) {
    Exam exam = problem.exam(id);
    return exam.size()
        - (int)
            exam.students().stream()
                .filter(student -> problem.arrangementsOf(student).seatedApart())
                .count();
  }
}
