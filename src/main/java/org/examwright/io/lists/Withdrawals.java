package org.examwright.io.lists;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;

/**
 * Takes rooms and periods out of a project without unplacing an exam. One that is still in use
 * stays, closed by a rule, so that a repair moves its exams and the change is counted.
 */
public final class Withdrawals {
  private static final String NOTE = "No longer listed, and kept for the exams that were in it";

  private Withdrawals() {}

  /** The problem with these rooms, and with any others that the timetable uses. */
  public static Problem withRooms(Problem problem, List<Room> listed, Timetable timetable) {
    Set<String> ids = listed.stream().map(Room::id).collect(Collectors.toSet());
    Set<String> used = new HashSet<>();
    for (Placement placement : timetable.placements().values()) {
      used.addAll(placement.rooms());
      placement.bookings().forEach(booking -> used.add(booking.room()));
    }
    List<Room> held =
        problem.rooms().stream()
            .filter(room -> used.contains(room.id()) && !ids.contains(room.id()))
            .toList();
    Problem next = problem.withRooms(inOrderOf(problem.rooms(), listed, held));
    List<Rule> rules = new ArrayList<>(next.rules());
    rules.removeIf(rule -> rule.kind() == RuleKind.ROOM_CLOSED && isClosure(rule));
    When always = When.parse("00:00-24:00");
    held.forEach(
        room ->
            rules.add(new Rule.RoomClosed(List.of(room.id()), always, Rule.MUST).withNote(NOTE)));
    return next.withRules(rules);
  }

  /** The problem with these periods, and with any others that the timetable uses. */
  public static Problem withPeriods(Problem problem, List<Period> listed, Timetable timetable) {
    Set<LocalDateTime> used = new HashSet<>();
    for (Placement placement : timetable.placements().values()) {
      LocalDateTime start = problem.period(placement.period()).startsAt();
      used.add(start);
      placement.bookings().forEach(booking -> used.add(start.plusMinutes(booking.delay())));
    }
    listed.forEach(period -> used.remove(period.startsAt()));
    List<Period> held =
        problem.periods().stream().filter(period -> used.contains(period.startsAt())).toList();
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.removeIf(rule -> rule.kind() == RuleKind.NOT_WHEN && isClosure(rule));
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    held.forEach(
        period -> rules.add(new Rule.NotWhen(exams, When.of(period), Rule.MUST).withNote(NOTE)));
    return problem
        .withPeriods(Stream.concat(listed.stream(), held.stream()).sorted(Period.BY_START).toList())
        .withRules(rules);
  }

  /** Keeps exams that were added since out of the closed periods too. */
  public static Problem closedToAll(Problem problem) {
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    return problem.withRules(
        problem.rules().stream()
            .map(
                rule ->
                    isClosure(rule) && rule.kind() == RuleKind.NOT_WHEN
                        ? rule.about(exams, List.of())
                        : rule)
            .toList());
  }

  /** The problem's rooms, without those that are kept only for the exams in them. */
  public static List<Room> openRooms(Problem problem) {
    Set<String> closed =
        closures(problem).flatMap(rule -> rule.rooms().stream()).collect(Collectors.toSet());
    return problem.rooms().stream().filter(room -> !closed.contains(room.id())).toList();
  }

  /** The problem's periods, without those that are kept only for the exams in them. */
  public static List<Period> openPeriods(Problem problem) {
    Set<When> closed = closures(problem).map(Rule::when).collect(Collectors.toSet());
    return problem.periods().stream().filter(period -> !closed.contains(When.of(period))).toList();
  }

  /** Whether the rule closes a room or a period that was taken out. */
  public static boolean isClosure(Rule rule) {
    return rule.note().equals(NOTE);
  }

  /** The room or the period that the rule closes. */
  static String describe(Rule closure, Problem problem) {
    return problem.periods().stream()
        .filter(period -> When.of(period).equals(closure.when()))
        .map(Words::period)
        .findFirst()
        .orElseGet(() -> Words.rooms(closure.rooms(), problem));
  }

  private static Stream<Rule> closures(Problem problem) {
    return problem.rules().stream().filter(Withdrawals::isClosure);
  }

  /** Candidates fill an exam's rooms in the project's order, so a list must not shuffle it. */
  private static List<Room> inOrderOf(List<Room> before, List<Room> listed, List<Room> held) {
    List<String> order = before.stream().map(Room::id).toList();
    return Stream.concat(listed.stream(), held.stream())
        .sorted(
            Comparator.comparingInt(
                room -> order.contains(room.id()) ? order.indexOf(room.id()) : order.size()))
        .toList();
  }
}
