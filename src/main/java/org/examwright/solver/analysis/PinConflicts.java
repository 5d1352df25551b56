package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** Finds pins that cannot all be kept in a timetable that obeys the hard rules. */
final class PinConflicts {
  private record Cell(String period, String room) {}

  private final Problem problem;
  private final Prover prover;
  private final List<Clause> rules;
  private final Map<String, Period> periods = new LinkedHashMap<>();
  private final Map<String, List<String>> rooms = new LinkedHashMap<>();
  private final List<Obstacle> found = new ArrayList<>();

  private PinConflicts(Problem problem, Timetable timetable, Prover prover) {
    this.problem = problem;
    this.prover = prover;
    rules = Clause.of(problem.rules());
    for (Exam exam : problem.exams()) {
      Pin pin = timetable.pins().get(exam.id());
      Placement placement = timetable.placements().get(exam.id());
      if (pin != null && placement != null && pin.holdsPeriod()) {
        periods.put(exam.id(), problem.period(placement.period()));
      }
      if (pin != null && placement != null && pin.holdsRooms()) {
        rooms.put(exam.id(), placement.rooms());
      }
    }
  }

  static List<Obstacle> of(Problem problem, Timetable timetable, Prover prover) {
    if (timetable.pins().isEmpty()) {
      return List.of();
    }
    PinConflicts conflicts = new PinConflicts(problem, timetable.fittedTo(problem), prover);
    problem.exams().forEach(exam -> conflicts.checkStudents(exam.id()));
    conflicts.checkRooms();
    conflicts.checkPeriods();
    conflicts.checkRules();
    return List.copyOf(conflicts.found);
  }

  /** Pinned exams that share its students may be in its own pinned period, or in every period. */
  private void checkStudents(String exam) {
    int position = problem.examPosition(exam);
    Period own = periods.get(exam);
    Map<Period, String> blockers = new LinkedHashMap<>();
    for (int neighbour : problem.enrolments().neighboursOf(position)) {
      String other = problem.exams().get(neighbour).id();
      Period theirs = periods.get(other);
      if (theirs != null && theirs.equals(own) && neighbour > position) {
        add(
            Words.exams(List.of(exam, other)) + " are pinned to one period, but share students",
            List.of(
                Clause.pin(exam, theirs), Clause.pin(other, theirs), Clause.clash(exam, other)));
      } else if (theirs != null && own == null && theirs.minutes() >= minutes(exam)) {
        blockers.putIfAbsent(theirs, other);
      }
    }
    if (!blockers.isEmpty()
        && problem.periods().stream()
            .allMatch(period -> period.minutes() < minutes(exam) || blockers.containsKey(period))) {
      List<Clause> clauses = new ArrayList<>();
      blockers.forEach((period, other) -> clauses.add(Clause.pin(other, period)));
      blockers.values().forEach(other -> clauses.add(Clause.clash(exam, other)));
      add(Words.exam(exam) + " clashes with a pinned exam in every period that it fits", clauses);
    }
  }

  private void checkRooms() {
    Map<Cell, List<String>> cells = new LinkedHashMap<>();
    periods.forEach(
        (exam, period) -> {
          for (String room : roomsOf(exam)) {
            cells.computeIfAbsent(new Cell(period.id(), room), cell -> new ArrayList<>()).add(exam);
          }
        });
    Map<String, List<Clause>> alone =
        rules.stream()
            .filter(clause -> clause.kind() == RuleKind.ALONE)
            .collect(Collectors.groupingBy(clause -> clause.exams().get(0)));
    cells.forEach(
        (cell, exams) -> {
          // A split exam can take fewer seats here and more in its other rooms.
          List<String> whole = exams.stream().filter(exam -> roomsOf(exam).size() == 1).toList();
          checkSeats(whole, problem.room(cell.room()).seats(), Words.room(cell.room()), true);
          for (String exam : exams) {
            alone.getOrDefault(exam, List.of()).forEach(clause -> checkAlone(clause, exams));
          }
        });
  }

  private void checkAlone(Clause alone, List<String> sharing) {
    String exam = alone.exams().get(0);
    sharing.stream()
        .filter(other -> !alone.rule().exams().contains(other))
        .findFirst()
        .ifPresent(
            other -> {
              List<Clause> clauses = new ArrayList<>(List.of(alone));
              clauses.addAll(pinsOf(List.of(exam, other), true));
              add(Words.exam(other) + " is pinned to the room of " + Words.exam(exam), clauses);
            });
  }

  private void checkPeriods() {
    long seats = problem.rooms().stream().mapToLong(Room::seats).sum();
    Set<String> named = found.stream().flatMap(o -> o.exams().stream()).collect(Collectors.toSet());
    Map<Period, List<String>> sitting = new LinkedHashMap<>();
    periods.forEach((exam, at) -> sitting.computeIfAbsent(at, p -> new ArrayList<>()).add(exam));
    sitting.values().stream()
        .filter(exams -> exams.stream().noneMatch(named::contains))
        .forEach(exams -> checkSeats(exams, seats, "the whole period", false));
  }

  /** An exam that is too large by itself is found with the rules. */
  private void checkSeats(List<String> exams, long seats, String where, boolean withRooms) {
    List<String> culprits = new ArrayList<>();
    long needed = 0;
    for (String exam : exams.stream().sorted(Comparator.comparingInt(e -> -size(e))).toList()) {
      if (needed <= seats && size(exam) <= seats) {
        culprits.add(exam);
        needed += size(exam);
      }
    }
    if (needed > seats) {
      add(
          Words.exams(culprits)
              + " need "
              + Words.count(needed, "seat")
              + " where they are pinned, but "
              + where
              + " has "
              + Words.number(seats),
          pinsOf(culprits, withRooms));
    }
  }

  private void checkRules() {
    List<Clause> all = new ArrayList<>(rules);
    all.addAll(pinsOf(problem.exams().stream().map(Exam::id).toList(), true));
    for (List<Clause> component : TiedExams.components(all)) {
      Subproblem part = Subproblem.of(component, prover.seats());
      if (part.has(Clause.Origin.PIN)) {
        checkRules(without(part.withClashes(), this::isClashOfPins));
      }
    }
  }

  private void checkRules(Subproblem component) {
    Subproblem part = component;
    while (prover.isImpossible(part)
        && !prover.isImpossible(without(part, clause -> clause.origin() == Clause.Origin.PIN))) {
      Subproblem core = prover.core(part);
      List<Clause> pins =
          core.clauses().stream().filter(clause -> clause.origin() == Clause.Origin.PIN).toList();
      if (pins.isEmpty()) {
        return;
      }
      found.add(core.obstacle(Obstacle.Kind.PINS, prover.describe(core).headline(), remedy(core)));
      part = without(part, pins::contains);
    }
  }

  private boolean isClashOfPins(Clause clause) {
    return clause.origin() == Clause.Origin.CLASH && periods.keySet().containsAll(clause.exams());
  }

  private static Subproblem without(Subproblem part, Predicate<Clause> dropped) {
    return part.withClauses(part.clauses().stream().filter(dropped.negate()).toList());
  }

  private List<Clause> pinsOf(List<String> exams, boolean withRooms) {
    List<Clause> pins = new ArrayList<>();
    for (String exam : exams) {
      Period period = periods.get(exam);
      if (period != null) {
        pins.add(Clause.pin(exam, period));
      }
      if (withRooms && rooms.containsKey(exam)) {
        pins.add(Clause.pin(exam, roomsOf(exam)));
      }
    }
    return pins;
  }

  private void add(String headline, List<Clause> clauses) {
    Subproblem part = Subproblem.of(clauses, prover.seats().under(List.of()));
    found.add(part.obstacle(Obstacle.Kind.PINS, headline, remedy(part)));
  }

  private static String remedy(Subproblem part) {
    List<String> pinned =
        Clause.examsOf(without(part, clause -> clause.origin() != Clause.Origin.PIN).clauses());
    return "Unpin or move " + (pinned.size() == 1 ? "" : "one of ") + Words.exams(pinned);
  }

  private List<String> roomsOf(String exam) {
    return rooms.getOrDefault(exam, List.of());
  }

  private int minutes(String exam) {
    return problem.exam(exam).minutes();
  }

  private int size(String exam) {
    return problem.exam(exam).size();
  }
}
