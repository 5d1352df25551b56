package org.examwright.ui.timetable.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Closures;
import org.examwright.score.advice.Drops;
import org.examwright.ui.text.Texts;

/** One exam's period, rooms and seats while the officer edits them. */
final class SeatingViewModel {

  /** One room's line, with its seats as typed. */
  record Part(ObjectProperty<Room> room, StringProperty seats) {
    static Part of(Room room, int seats) {
      return new Part(
          new SimpleObjectProperty<>(room), new SimpleStringProperty(Integer.toString(seats)));
    }

    /** Negative when what is typed is no number of seats. */
    int count() {
      String typed = seats.get().strip();
      return typed.matches("[0-9]{1,7}") ? Integer.parseInt(typed) : -1;
    }
  }

  final ObjectProperty<Period> period = new SimpleObjectProperty<>();
  final ObservableList<Part> parts = FXCollections.observableArrayList();

  private final Adviser adviser;
  private final Problem problem;
  private final Exam exam;
  private final Drops drops;
  private final Sittings present;

  SeatingViewModel(Problem problem, Timetable timetable, String id) {
    this.problem = problem;
    adviser = new Adviser(problem, timetable);
    exam = problem.exam(id);
    drops = adviser.drops(List.of(id), null);
    present = Sittings.of(problem, timetable);

    show(timetable.placementOf(id).orElseGet(() -> inPeriod(problem.periods().get(0))));
  }

  /** Where the exam is, or would be if it were dropped on the period. */
  private Placement inPeriod(Period chosen) {
    return adviser
        .timetable()
        .placementOf(exam.id())
        .filter(now -> now.period().equals(chosen.id()))
        .orElseGet(
            () ->
                Objects.requireNonNull(
                    drops.in(problem.periodPosition(chosen.id())).moves().get(exam.id())));
  }

  /** Those who sit apart or later, and so take no seat in the lines. */
  List<Booking> bookings() {
    return inPeriod(period.get()).bookings();
  }

  /** The candidates to be shared out among the lines. */
  int inHalls() {
    return exam.needsRoom() ? exam.size() - bookings().size() : 0;
  }

  /** How many candidates would be in another room than now, at the same time. */
  long changingRoom() {
    Timetable now = adviser.timetable();
    List<Sitting> before = present.ofExam(exam.id());
    if (before.isEmpty() || !before.get(0).period().equals(period.get())) {
      return 0;
    }
    List<Sitting> after =
        present
            .updated(problem, HandEdits.reseated(problem, now, exam.id(), placement()))
            .ofExam(exam.id());
    return IntStream.range(0, before.size())
        .filter(i -> !before.get(i).roomId().equals(after.get(i).roomId()))
        .count();
  }

  private void show(Placement placement) {
    period.set(problem.period(placement.period()));
    parts.setAll(
        placement.seatings().stream()
            .map(part -> Part.of(problem.room(part.room()), part.seats()))
            .toList());
  }

  Map<String, Integer> freeSeats() {
    return adviser.freeSeats(exam.id(), period.get().id());
  }

  /** False when the period has too few free seats. */
  boolean seatAutomatically() {
    Optional<Placement> found = adviser.seat(exam.id(), period.get().id());
    found.ifPresent(this::show);
    return found.isPresent();
  }

  /** Adds the emptiest open room, for whoever has no seat or else half of the largest part. */
  void addRoom() {
    Map<String, Integer> free = freeSeats();
    Closures closures = new Closures(problem);
    int when = problem.periodPosition(period.get().id());
    Room room =
        problem.rooms().stream()
            .filter(other -> parts.stream().noneMatch(part -> part.room().get().equals(other)))
            .max(
                Comparator.<Room, Boolean>comparing(
                        other ->
                            other.suits(exam.needs())
                                && !closures.forbids(when, problem.roomPosition(other.id())))
                    .thenComparingInt(other -> free.getOrDefault(other.id(), 0)))
            .orElse(null);
    if (room == null) {
      return;
    }
    int seats = Math.max(0, inHalls() - seated());
    if (seats == 0 && !parts.isEmpty()) {
      Part largest = Collections.max(parts, Comparator.comparingInt(Part::count));
      int over = largest.count() - Math.max(1, free.getOrDefault(largest.room().get().id(), 0));
      seats =
          over > 0
              ? over
              : Math.min(largest.count() / 2, Math.max(1, free.getOrDefault(room.id(), 0)));
      largest.seats().set(Integer.toString(largest.count() - seats));
    }
    parts.add(Part.of(room, seats));
  }

  /** The room's candidates go to the first room that is left. */
  void remove(Part part) {
    if (parts.size() > 1 && parts.remove(part)) {
      Part first = parts.get(0);
      first.seats().set(Integer.toString(Math.max(0, first.count()) + Math.max(0, part.count())));
    }
  }

  private int seated() {
    return parts.stream().mapToInt(part -> Math.max(0, part.count())).sum();
  }

  /** Why the lines do not yet make a placement. */
  Optional<String> mistake() {
    Set<Room> seen = new HashSet<>();
    for (Part part : parts) {
      String room = problem.roomNames().brief(part.room().get());
      if (part.count() < (parts.size() > 1 ? 1 : 0)) {
        return Optional.of(Texts.get("seating.not-a-number", room));
      }
      if (!seen.add(part.room().get())) {
        return Optional.of(Texts.get("seating.twice", room));
      }
    }
    return seated() == inHalls()
        ? Optional.empty()
        : Optional.of(
            Texts.get(
                inHalls() == exam.size() ? "seating.wrong-sum" : "seating.wrong-sum-halls",
                seated(),
                inHalls()));
  }

  /** Only when there is no {@link #mistake}. */
  Placement placement() {
    return new Placement(
        period.get().id(),
        parts.stream().map(part -> new Seating(part.room().get().id(), part.count())).toList(),
        bookings());
  }

  Change change() {
    return adviser.price(Map.of(exam.id(), placement()));
  }
}
