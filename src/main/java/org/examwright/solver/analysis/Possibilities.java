package org.examwright.solver.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.analysis.ExamNeeds.RoomNeed;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.PeriodDomains;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** The periods and rooms that are left to the exams of a subproblem. */
final class Possibilities {
  private final Prover prover;
  private final Subproblem part;
  private final RoomDomains rooms;
  private final PeriodDomains periods;
  private final List<List<String>> together;

  /** The periods are narrowed by rules on time alone, until {@link #countingSeats} is called. */
  Possibilities(Prover prover, Subproblem part, StepLimit work) {
    this.prover = prover;
    this.part = part;
    rooms = new RoomDomains(part.clauses(), prover, supply());
    periods =
        new PeriodDomains(
            part.general().periods(), part.exams(), part.clauses(), this::minutes, work);
    periods.narrow();
    together =
        SeatDemands.groupsOf(
            part.exams(), TiedExams.of(part.clauses(), RuleKind.SAME_TIME)::leader);
  }

  /** How long each of the clause's exams keeps the others waiting. */
  private List<Integer> minutes(Clause clause) {
    if (clause.origin() != Clause.Origin.CLASH) {
      return Clauses.minutes(part.problem(), clause);
    }
    String one = clause.exams().get(0);
    String other = clause.exams().get(1);
    int first = 0;
    int second = 0;
    for (List<RoomNeed> student : prover.sharedNeeds(one, other)) {
      int gap = part.general().gap(false);
      if (part.general().gap(true) > gap
          && areFarApart(
              rooms.roomsFor(one, student.get(0)), rooms.roomsFor(other, student.get(1)))) {
        gap = part.general().gap(true);
      }
      first = Math.max(first, Math.max(1, student.get(0).minutes()) + gap);
      second = Math.max(second, Math.max(1, student.get(1).minutes()) + gap);
    }
    for (Rule rule : part.general().ownBreaks().toList()) {
      for (String student : prover.sittingBoth(rule.students(), one, other)) {
        first = Math.max(first, prover.needs(one).needOf(student).minutes() + rule.number());
        second = Math.max(second, prover.needs(other).needOf(student).minutes() + rule.number());
      }
    }
    return List.of(first, second);
  }

  private boolean areFarApart(BitSet some, BitSet others) {
    return !some.isEmpty() && !others.isEmpty() && !prover.onSameCampuses(some).intersects(others);
  }

  /** Also strikes out the periods in which too few seats are open. */
  Possibilities countingSeats() {
    if (part.problem().rooms().isEmpty()) {
      return this;
    }
    for (SeatDemand demand : demands()) {
      periods.confine(demand.exams().get(0), supply().whenMeeting(demand));
    }
    for (String exam : part.exams()) {
      if (!rooms.pinnedRoomsOf(exam).isEmpty()) {
        periods.confine(
            exam,
            supply().whenAllOpen(rooms.pinnedRoomsOf(exam), part.problem().exam(exam).minutes()));
      }
    }
    periods.narrow();
    return this;
  }

  /** Those of each exam, and of each group that must start together. */
  List<SeatDemand> demands() {
    SeatDemands demands = new SeatDemands(prover, rooms, supply());
    return Stream.concat(part.exams().stream().map(List::of), together.stream())
        .flatMap(exams -> demands.of(exams).stream())
        .toList();
  }

  boolean roomsAreImpossible() {
    return !part.problem().rooms().isEmpty() && rooms.areImpossible(together);
  }

  boolean periodsAreImpossible() {
    return periods.areImpossible();
  }

  BitSet periodsOf(String exam) {
    return periods.periodsOf(exam);
  }

  BitSet periodsOfAny(List<String> exams) {
    BitSet any = new BitSet();
    exams.forEach(exam -> any.or(periodsOf(exam)));
    return any;
  }

  RoomDomains rooms() {
    return rooms;
  }

  Subproblem part() {
    return part;
  }

  RoomSupply supply() {
    return part.general().supply();
  }
}
