package org.examwright.ui.timetable.edit;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Occupancy;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** One candidate's time and room for one placed exam, while the officer chooses them. */
final class CandidateViewModel {
  /** A start, in minutes after the exam's own. */
  record Start(int delay, String label) {}

  /**
   * @param room empty to leave the choice to the program
   */
  record RoomChoice(String room, String label) {}

  /**
   * What applying the choices would do.
   *
   * @param timetable empty when they cannot be applied
   */
  record Rebooking(Optional<Timetable> timetable, String words, boolean legal) {}

  final StringProperty find = new SimpleStringProperty("");

  /**
   * Those who match, first any for whom a rule is broken, and then those who sit apart or later.
   */
  final ObservableList<Sitting> candidates = FXCollections.observableArrayList();

  final ObjectProperty<Sitting> candidate = new SimpleObjectProperty<>();
  final ObservableList<Start> starts = FXCollections.observableArrayList();
  final ObservableList<RoomChoice> rooms = FXCollections.observableArrayList();

  /** The start, room and pin as chosen so far. */
  final ObjectProperty<Booking> choice = new SimpleObjectProperty<>();

  /** Empty while nothing has been changed, or the change is still being priced. */
  final ObjectProperty<Optional<Rebooking>> outcome = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Project basis;
  private final Problem problem;
  private final Exam exam;
  private final Placement placement;
  private final Sittings sittings;
  private final Occupancy occupancy;
  private final Scored scored;
  private final Set<String> affected;
  private final Latest<Optional<Rebooking>> pricing;

  /** The exam must be placed, and have a candidate. */
  CandidateViewModel(Services services, String id, Optional<String> first) {
    workspace = services.workspace();
    basis = workspace.project();
    problem = basis.problem();
    exam = problem.exam(id);
    placement = basis.timetable().placementOf(id).orElseThrow();
    sittings = Sittings.of(problem, basis.timetable());
    occupancy = new Occupancy(sittings);
    scored = workspace.scored();
    affected =
        scored.score().hardViolations().stream()
            .filter(fault -> fault.exams().contains(id))
            .flatMap(fault -> fault.students().stream())
            .collect(Collectors.toSet());
    pricing = new Latest<>(services.background(), outcome::set);
    find.subscribe(this::list);
    select(
        candidates.stream()
            .filter(each -> first.equals(Optional.of(each.candidate())))
            .findFirst()
            .orElse(candidates.get(0)));
  }

  private void list(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    Set<String> booked =
        placement.bookings().stream().map(Booking::candidate).collect(Collectors.toSet());
    candidates.setAll(
        sittings.ofExam(exam.id()).stream()
            .filter(each -> name(each).toLowerCase(Locale.ROOT).contains(wanted))
            .sorted(
                Comparator.<Sitting, Boolean>comparing(each -> !isAffected(each))
                    .thenComparing(each -> !booked.contains(each.candidate())))
            .toList());
  }

  String name(Sitting sitting) {
    return (sitting.candidate()
            + " "
            + problem.studentNames().getOrDefault(sitting.candidate(), ""))
        .strip();
  }

  /** The room, after the time if that is not the exam's own. */
  String where(Sitting sitting) {
    String room = sitting.room() == null ? "" : problem.roomNames().brief(sitting.room());
    return sitting.delay() == 0
        ? room
        : (Words.time(sitting.start().toLocalTime()) + " " + room).strip();
  }

  boolean isAffected(Sitting sitting) {
    return affected.contains(sitting.candidate());
  }

  boolean isPinned(Sitting sitting) {
    return placement.bookingOf(sitting.candidate()).filter(Booking::pinned).isPresent();
  }

  /** "2 h 30 min · Needs computer · A room of their own". */
  String provisions(Sitting sitting) {
    Arrangements own = sitting.arrangements();
    List<String> parts = new ArrayList<>(List.of(Words.duration(sitting.minutes())));
    if (!own.needs().isEmpty()) {
      parts.add(Texts.get("candidate.needs", Words.list(own.needs())));
    }
    if (own.roomLimit() > 0) {
      parts.add(
          own.roomLimit() == 1
              ? Texts.get("candidate.own-room")
              : Texts.get("candidate.room-limit", own.roomLimit()));
    }
    return String.join(" · ", parts);
  }

  boolean needsRoom() {
    return exam.needsRoom();
  }

  void select(Sitting sitting) {
    if (candidate.get() != null) {
      occupancy.add(candidate.get());
    }
    occupancy.remove(sitting);
    candidate.set(sitting);
    starts.setAll(startsFor(sitting));
    rooms.setAll(roomsAt(sitting.delay()));
    choose(present());
  }

  private Booking present() {
    Sitting now = candidate.get();
    return new Booking(now.candidate(), now.delay(), now.roomId(), isPinned(now));
  }

  /** A choice made by hand is pinned, or the next run might undo it. */
  void chooseStart(int delay) {
    if (delay != choice.get().delay()) {
      rooms.setAll(roomsAt(delay));
      choose(new Booking(choice.get().candidate(), delay, "", delay != 0));
    }
  }

  void chooseRoom(String room) {
    Booking now = choice.get();
    if (!room.equals(now.room())) {
      choose(new Booking(now.candidate(), now.delay(), room, !room.isEmpty() || now.isLater()));
    }
  }

  void choosePin(boolean pinned) {
    Booking now = choice.get();
    if (pinned != now.pinned()) {
      choose(new Booking(now.candidate(), now.delay(), now.room(), pinned));
    }
  }

  private void choose(Booking next) {
    choice.set(next);
    outcome.set(Optional.empty());
    boolean changed = !next.equals(present());
    Optional<Booking> found = withRoom(next);
    pricing.request(
        () ->
            changed
                ? Optional.of(
                    found
                        .map(this::price)
                        .orElseGet(
                            () ->
                                new Rebooking(
                                    Optional.empty(), Texts.get("candidate.no-space"), false)))
                : Optional.empty());
  }

  /**
   * The exam's own sittings, then straight after it or the candidate's others that day, then
   * periods.
   */
  private List<Start> startsFor(Sitting own) {
    LocalDateTime main = own.period().startsAt();
    int rest = problem.policies().minutes(RuleKind.STUDENT_BREAK);
    Map<Integer, Start> found = new TreeMap<>();
    BiConsumer<LocalDateTime, String> offer =
        (start, why) -> {
          int delay = (int) ChronoUnit.MINUTES.between(main, start);
          found.putIfAbsent(
              delay, new Start(delay, Words.moment(start) + (why.isEmpty() ? "" : " · " + why)));
        };
    sittings.ofExam(exam.id()).stream()
        .collect(Collectors.toMap(Sitting::start, Sitting::number, Math::min))
        .forEach(
            (start, number) ->
                offer.accept(
                    start,
                    number == 1
                        ? Texts.get("candidate.main")
                        : Texts.get("candidate.sitting", number)));
    offer.accept(main, Texts.get("candidate.main"));
    for (Sitting other : sittings.ofStudent(own.candidate())) {
      if (!other.exam().id().equals(exam.id())
          && other.start().toLocalDate().equals(main.toLocalDate())
          && other.end().plusMinutes(rest).isAfter(main)) {
        offer.accept(
            other.end().plusMinutes(rest),
            Texts.get("candidate.after", Words.exam(other.exam().id())));
      }
    }
    problem.periods().stream()
        .filter(period -> !period.date().isBefore(main.toLocalDate()))
        .forEach(period -> offer.accept(period.startsAt(), ""));
    return List.copyOf(found.values());
  }

  private Sitting at(int delay) {
    Sitting own = candidate.get();
    return own.moved(
        problem
            .clock()
            .at(problem.periodPosition(placement.period()), own.minutes())
            .delayed(delay),
        null);
  }

  /** Those that can take the candidate come first. */
  private List<RoomChoice> roomsAt(int delay) {
    Sitting there = at(delay);
    List<RoomChoice> open =
        new ArrayList<>(List.of(new RoomChoice("", Texts.get("candidate.any-room"))));
    List<RoomChoice> others = new ArrayList<>();
    for (Room room : needsRoom() ? problem.rooms() : List.<Room>of()) {
      String name = problem.roomNames().brief(room);
      boolean free = occupancy.space(there.moved(there.time(), room)) > 0;
      if (free && canReach(there, room)) {
        open.add(new RoomChoice(room.id(), name));
      } else if (free) {
        others.add(new RoomChoice(room.id(), Texts.get("candidate.too-far", name)));
      } else {
        others.add(
            new RoomChoice(
                room.id(),
                Texts.get(
                    room.suits(exam.needsOf(there.arrangements()))
                        ? "candidate.taken"
                        : "candidate.unsuitable",
                    name)));
      }
    }
    open.addAll(others);
    return open;
  }

  /** Whether the candidate has the time to travel between the room and their other exams. */
  private boolean canReach(Sitting own, Room room) {
    Sitting there = own.moved(own.time(), room);
    int travel = problem.policies().minutes(RuleKind.TRAVEL);
    return travel == 0
        || sittings.ofStudent(own.candidate()).stream()
            .noneMatch(
                other ->
                    other.examPosition() != own.examPosition()
                        && other.isFarFrom(there)
                        && other.time().closerThan(travel, own.time()));
  }

  /** With no room chosen, one of the exam's halls if it will do. Empty when none has space. */
  private Optional<Booking> withRoom(Booking wanted) {
    if (!wanted.room().isEmpty() || !needsRoom()) {
      return Optional.of(wanted);
    }
    Sitting there = at(wanted.delay());
    return occupancy
        .inBestRoom(there, room -> placement.rooms().contains(room.id()) && canReach(there, room))
        .or(() -> occupancy.inBestRoom(there, room -> canReach(there, room)))
        .or(() -> occupancy.inBestRoom(there, room -> true))
        .map(
            found ->
                new Booking(wanted.candidate(), wanted.delay(), found.roomId(), wanted.pinned()));
  }

  private Rebooking price(Booking booking) {
    Timetable before = basis.timetable();
    Timetable next = booked(booking);
    Score was =
        scored.problem().equals(problem) && scored.timetable().equals(before)
            ? scored.score()
            : Scorer.score(problem, before);
    Score now = Scorer.score(problem, next);
    Set<Violation> old = new HashSet<>(was.hardViolations());
    List<String> faults =
        now.hardViolations().stream()
            .filter(fault -> fault.exams().contains(exam.id()))
            .filter(
                fault ->
                    !old.contains(fault)
                        || fault.students().contains(booking.candidate())
                        || booking.room().equals(fault.room()))
            .map(fault -> fault.message(problem, next))
            .toList();
    Sitting result =
        Sittings.of(problem, next).ofExam(exam.id()).stream()
            .filter(each -> each.candidate().equals(booking.candidate()))
            .findFirst()
            .orElseThrow();
    String when = Words.moment(result.start());
    String place =
        result.room() == null
            ? when
            : Texts.get("hand.place", when, problem.roomNames().brief(result.room()));
    return new Rebooking(
        Optional.of(next),
        place + ". " + EditWords.outcome(now.penalty() - was.penalty(), faults),
        faults.isEmpty());
  }

  /** Someone who simply sits with the rest needs no booking, only a seat in that hall. */
  private Timetable booked(Booking booking) {
    Timetable next = basis.timetable().booking(problem, exam.id(), booking);
    boolean withTheRest =
        !booking.isLater()
            && !booking.pinned()
            && !problem.arrangementsOf(booking.candidate()).seatedApart()
            && placement.rooms().contains(booking.room());
    if (!withTheRest) {
      return next;
    }
    Placement now = next.placementOf(exam.id()).orElseThrow();
    Map<String, Integer> halls = new LinkedHashMap<>();
    now.seatings().forEach(hall -> halls.put(hall.room(), hall.seats()));
    halls.merge(booking.room(), 1, Integer::sum);
    Map<String, List<SeatList>> seats = new HashMap<>(next.seats());
    seats.put(
        exam.id(),
        halls.size() > 1 || next.isSeated()
            ? SeatList.of(Sittings.of(problem, next).ofExam(exam.id()))
            : List.of());
    return next.withSeats(seats)
        .with(
            exam.id(),
            new Placement(
                now.period(),
                halls.entrySet().stream()
                    .map(hall -> new Seating(hall.getKey(), hall.getValue()))
                    .toList(),
                now.bookings().stream().filter(other -> !other.equals(booking)).toList()))
        .fittedTo(problem);
  }

  void apply() {
    outcome
        .get()
        .flatMap(Rebooking::timetable)
        .ifPresent(next -> new HandEdits(workspace).rebook(exam.id(), basis, next));
  }
}
