package org.examwright.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
      return !seat.isEmpty() && start.equals(sitting.start()) && room.equals(sitting.roomId());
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

  /**
   * Takes away every desk but those that these promises give, to candidates who are at the promised
   * time and in the promised room. Where two give one desk, the first holds.
   */
  public static Timetable keepingDesks(List<Promises> all, Timetable timetable, Problem problem) {
    Sittings sittings = Sittings.of(problem, timetable);
    Set<Desk> taken = new HashSet<>();
    String[][] given = new String[problem.exams().size()][];
    for (Promises promises : all) {
      for (int exam = 0; exam < given.length; exam++) {
        String id = problem.exams().get(exam).id();
        Map<String, Desk> desks = promises.desks(id);
        String[] own = given[exam] == null ? new String[sittings.ofExam(id).size()] : given[exam];
        given[exam] = own;
        for (Sitting sitting : sittings.ofExam(id)) {
          Desk desk = desks.get(sitting.candidate());
          if (own[sitting.candidatePosition()] == null
              && desk != null
              && desk.isFor(sitting)
              && taken.add(desk)) {
            own[sitting.candidatePosition()] = desk.seat();
          }
        }
      }
    }
    Map<String, List<SeatList>> seats = new HashMap<>();
    for (int exam = 0; exam < given.length; exam++) {
      String id = problem.exams().get(exam).id();
      String[] own = given[exam];
      seats.put(
          id,
          SeatList.of(
              sittings.ofExam(id),
              one -> Objects.requireNonNullElse(own[one.candidatePosition()], "")));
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
