package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** Finds pins that cannot all be kept in a timetable that obeys the hard rules. */
final class PinConflicts {

  private final Problem problem;
  private final Prover prover;
  private final List<Clause> rules;
  private final Map<String, Period> periods = new LinkedHashMap<>();
  private final Map<String, Interval> times = new HashMap<>();
  private final Map<String, List<String>> rooms = new LinkedHashMap<>();
  private final List<Obstacle> found = new ArrayList<>();

  private PinConflicts(Problem problem, Timetable timetable, Prover prover) {
    this.problem = problem;
    this.prover = prover;
    rules = Clauses.of(problem);
    for (Exam exam : problem.exams()) {
      Pin pin = timetable.pins().get(exam.id());
      Placement placement = timetable.placements().get(exam.id());
      if (pin != null && placement != null && pin.holdsPeriod()) {
        periods.put(exam.id(), problem.period(placement.period()));
        times.put(
            exam.id(),
            problem.clock().at(problem.periodPosition(placement.period()), exam.minutes()));
      }
      if (pin != null
          && placement != null
          && pin.holdsRooms()
          && prover.needs(exam.id()).hasHalls()
          && !placement.seatings().isEmpty()) {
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
    conflicts.checkDays();
    return conflicts.found.stream().distinct().toList();
  }

  /** Pinned exams that share its students may be too close to its own pin, or to every period. */
  private void checkStudents(String exam) {
    int position = problem.examPosition(exam);
    List<String> others = new ArrayList<>();
    for (int neighbour : problem.enrolments().neighboursOf(position)) {
      String other = problem.exams().get(neighbour).id();
      if (periods.containsKey(other)
          && (neighbour > position || !periods.containsKey(exam))
          && Clauses.clash(problem, exam, other)) {
        others.add(other);
      }
    }
    if (periods.containsKey(exam)) {

      int gap =
          prover
              .general()
              .ownBreaks()
              .mapToInt(Rule::number)
              .reduce(prover.general().gap(true), Math::max);
      others.stream()
          .filter(other -> stay(exam).closerThan(gap, stay(other)))
          .forEach(other -> checkPair(exam, other));
    } else if (!others.isEmpty()) {
      checkBlocked(exam, others);
    }
  }

  /** Until its last candidate leaves. */
  private Interval stay(String exam) {
    return time(exam).lasting(prover.needs(exam).longest());
  }

  private void checkPair(String exam, String other) {
    List<String> both = List.of(exam, other);
    List<Clause> clauses = pinsOf(both, false);
    clauses.add(Clause.clash(exam, other));
    if (time(exam).period() == time(other).period()) {
      add(Words.exams(both) + " are pinned to one period, but share students", clauses);
      return;
    }
    pinsOf(both, true).stream().filter(pin -> pin.kind().concernsRooms()).forEach(clauses::add);
    Subproblem pair = Subproblem.of(clauses, prover.general());
    if (prover.isImpossible(pair)) {
      Subproblem core = prover.core(pair);
      if (core.has(Clause.Origin.CLASH) && core.has(Clause.Origin.PIN)) {
        found.add(
            core.obstacle(
                Obstacle.Kind.PINS,
                Words.exams(both)
                    + " are pinned too close together for the students that they share",
                remedy(core)));
      }
    }
  }

  private void checkBlocked(String exam, List<String> pinned) {
    Set<String> blockers = new LinkedHashSet<>();
    for (int period : prover.general().periods().openTo(exam).stream().toArray()) {
      Interval time = problem.clock().at(period, problem.exam(exam).minutes());
      Optional<String> blocker =
          pinned.stream().filter(other -> problem.clock().overlap(time, time(other))).findFirst();
      if (blocker.isEmpty()) {
        return;
      }
      blockers.add(blocker.get());
    }
    if (!blockers.isEmpty()) {
      List<Clause> clauses = pinsOf(List.copyOf(blockers), false);
      blockers.forEach(other -> clauses.add(Clause.clash(exam, other)));
      add(Words.exam(exam) + " clashes with a pinned exam in every period that it fits", clauses);
    }
  }

  private void checkRooms() {
    Map<String, List<String>> inRoom = new LinkedHashMap<>();
    for (String exam : periods.keySet()) {
      roomsOf(exam)
          .forEach(room -> inRoom.computeIfAbsent(room, added -> new ArrayList<>()).add(exam));
    }
    Map<String, List<Clause>> alone =
        rules.stream()
            .filter(clause -> clause.kind() == RuleKind.ALONE)
            .collect(Collectors.groupingBy(clause -> clause.exams().get(0)));
    inRoom.forEach(
        (room, all) -> {
          // A split exam can take fewer seats here and more in its other rooms.
          List<String> whole = all.stream().filter(exam -> roomsOf(exam).size() == 1).toList();
          atOnce(whole)
              .forEach(
                  exams ->
                      checkSeats(
                          exams,
                          problem.room(room).capacity(),
                          problem.roomNames().brief(room),
                          true));
          for (List<String> exams : atOnce(all)) {
            exams.forEach(
                exam ->
                    alone
                        .getOrDefault(exam, List.of())
                        .forEach(clause -> checkAlone(clause, exams)));
          }
          checkTurns(room, whole.stream().filter(exam -> size(exam) > 0).toList());
        });
  }

  /** For each start among these pinned exams, those that are under way. */
  private List<List<String>> atOnce(List<String> exams) {
    List<Interval> times = exams.stream().map(this::time).toList();
    return times.stream()
        .map(time -> time.lasting(1))
        .distinct()
        .map(
            start ->
                IntStream.range(0, times.size())
                    .filter(at -> problem.clock().reaches(times.get(at), start))
                    .mapToObj(exams::get)
                    .toList())
        .distinct()
        .toList();
  }

  /** Each exam that is pinned to the room against the one before it. */
  private void checkTurns(String room, List<String> exams) {
    List<Rule> musts =
        Stream.of(RuleKind.ONE_EXAM_A_ROOM, RuleKind.TURNAROUND)
            .flatMap(kind -> problem.policies().in(room, kind).stream())
            .filter(Rule::isMust)
            .toList();
    List<String> inOrder =
        exams.stream().sorted(Comparator.comparingLong(exam -> time(exam).start())).toList();
    for (int next = 1; next < inOrder.size(); next++) {
      List<String> both = inOrder.subList(next - 1, next + 1);
      Interval first = time(both.get(0));
      Interval second = time(both.get(1));
      musts.stream()
          .filter(
              rule ->
                  rule.kind() == RuleKind.TURNAROUND
                      ? !problem.clock().startTogether(first, second)
                          && first.closerThan(rule.number(), second)
                      : problem.clock().overlap(first, second)
                          && !prover
                              .needs(both.get(0))
                              .paper()
                              .equals(prover.needs(both.get(1)).paper()))
          .findFirst()
          .ifPresent(
              rule ->
                  add(
                      Words.exams(both)
                          + " are pinned too close together in "
                          + problem.roomNames().brief(room),
                      pinsOf(both, true),
                      List.of(rule)));
    }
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
    long seats = problem.rooms().stream().mapToLong(Room::capacity).sum();
    Set<String> named = found.stream().flatMap(o -> o.exams().stream()).collect(Collectors.toSet());
    atOnce(List.copyOf(periods.keySet())).stream()
        .filter(exams -> exams.stream().noneMatch(named::contains))
        .forEach(exams -> checkSeats(exams, seats, "the whole period", false));
  }

  /** An exam that is too large by itself is found with the rules. */
  private void checkSeats(List<String> exams, long seats, String where, boolean withRooms) {
    List<String> culprits = new ArrayList<>();
    long needed = 0;
    for (String exam : exams.stream().sorted(Comparator.comparingLong(e -> -size(e))).toList()) {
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
      Subproblem part = Subproblem.of(component, prover.general());
      if (part.has(Clause.Origin.PIN)) {
        checkRules(without(part.withClashes(), this::isClashOfPins));
      }
    }
  }

  private void checkDays() {
    if (problem.policies().has(RuleKind.AT_MOST)) {
      List<String> exams = List.copyOf(periods.keySet());
      Subproblem pinned = new Subproblem(exams, pinsOf(exams, false), prover.general());
      Possibilities left = prover.possibilities(pinned, new StepLimit(0));
      if (!left.periodsAreImpossible()) {
        new DayShortage(prover, pinned)
            .find(left).stream()
                .filter(crowded -> crowded.kind() == Obstacle.Kind.PINS)
                .forEach(found::add);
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
    add(headline, clauses, List.of());
  }

  private void add(String headline, List<Clause> clauses, List<Rule> general) {
    Subproblem part = Subproblem.of(clauses, prover.general().only(general));
    found.add(part.obstacle(Obstacle.Kind.PINS, headline, remedy(part)));
  }

  static String remedy(Subproblem part) {
    List<String> pinned =
        Clause.examsOf(without(part, clause -> clause.origin() != Clause.Origin.PIN).clauses());
    return "Unpin or move " + (pinned.size() == 1 ? "" : "one of ") + Words.exams(pinned);
  }

  private List<String> roomsOf(String exam) {
    return rooms.getOrDefault(exam, List.of());
  }

  /** Of an exam whose period is pinned. */
  private Interval time(String exam) {
    return Objects.requireNonNull(times.get(exam));
  }

  private long size(String exam) {
    return prover.needs(exam).hallSeats();
  }
}
