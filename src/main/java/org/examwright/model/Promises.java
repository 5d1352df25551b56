package org.examwright.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When and where each candidate was told to sit. Change is measured from it.
 *
 * @param byExam every candidate of each exam that had a place, with or without a room and a seat
 */
public record Promises(Map<String, List<SeatList>> byExam) {
  public static final Promises NONE = new Promises(Map.of());

  private record Desk(LocalDateTime start, String room, String seat) {
    boolean isFor(Sitting sitting) {
      return start.equals(sitting.start()) && room.equals(sitting.roomId());
    }
  }

  public Promises {
    byExam = Collections.unmodifiableMap(new HashMap<>(byExam));
  }

  public static Promises of(Sittings sittings) {
    Map<String, List<SeatList>> byExam = new HashMap<>();
    for (Exam exam : sittings.problem().exams()) {
      List<Sitting> own = sittings.ofExam(exam.id());
      if (!own.isEmpty()) {
        byExam.put(exam.id(), SeatList.ofAll(own));
      }
    }
    return new Promises(byExam);
  }

  public List<SeatList> ofExam(String exam) {
    return byExam.getOrDefault(exam, List.of());
  }

  /** The position of the period that its main sitting was promised, or else the one given. */
  public int periodOf(String exam, Problem problem, int otherwise) {
    // Second sittings are few, so the main one is the first on the day of the longest list.
    Optional<LocalDate> day =
        ofExam(exam).stream()
            .max(Comparator.comparingInt(list -> list.candidates().size()))
            .map(list -> list.start().toLocalDate());
    Set<LocalDateTime> starts =
        ofExam(exam).stream()
            .map(SeatList::start)
            .filter(start -> day.equals(Optional.of(start.toLocalDate())))
            .collect(Collectors.toSet());
    List<Period> periods = problem.periods();
    if (otherwise >= 0 && starts.contains(periods.get(otherwise).startsAt())) {
      return otherwise;
    }
    return IntStream.range(0, periods.size())
        .filter(period -> starts.contains(periods.get(period).startsAt()))
        .findFirst()
        .orElse(otherwise);
  }

  /** Gives those who are where they were promised, with no desk, their old one if it is free. */
  public Timetable withDesks(Timetable timetable, Problem problem) {
    if (byExam.isEmpty()) {
      return timetable;
    }
    Sittings sittings = Sittings.of(problem, timetable);
    Set<Desk> taken =
        sittings
            .all()
            .map(own -> new Desk(own.start(), own.roomId(), own.seat()))
            .collect(Collectors.toSet());
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    for (Exam exam : problem.exams()) {
      List<Sitting> own = sittings.ofExam(exam.id());
      if (own.stream().anyMatch(sitting -> sitting.seat().isEmpty())) {
        Map<String, Desk> desks = desks(exam.id());
        seats.put(
            exam.id(),
            SeatList.of(
                own,
                sitting -> {
                  Desk desk = desks.get(sitting.candidate());
                  return sitting.seat().isEmpty()
                          && desk != null
                          && desk.isFor(sitting)
                          && taken.add(desk)
                      ? desk.seat()
                      : sitting.seat();
                }));
      }
    }
    return timetable.withSeats(seats);
  }

  private Map<String, Desk> desks(String exam) {
    Map<String, Desk> desks = new HashMap<>();
    for (SeatList list : ofExam(exam)) {
      for (int i = 0; i < list.candidates().size(); i++) {
        desks.put(
            list.candidates().get(i), new Desk(list.start(), list.room(), list.seats().get(i)));
      }
    }
    return desks;
  }
}
