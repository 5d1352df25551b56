package org.examwright.score.advice;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Weights;
import org.examwright.score.Term;

/** What a lifted exam would add to the score in a period, whatever its rooms. */
final class PeriodPrices {
  private final Board board;
  private final Problem problem;
  private final LimitPrices limits;
  private final Set<String> largest;
  private final long[] days;

  PeriodPrices(Board board) {
    this.board = board;
    problem = board.problem();
    limits = new LimitPrices(board);
    largest = problem.largestExams().stream().map(Exam::id).collect(Collectors.toSet());
    days = problem.periods().stream().mapToLong(period -> period.date().toEpochDay()).toArray();
  }

  Tally of(int exam, int period) {
    Tally tally = new Tally();
    String id = board.id(exam);
    Period sitting = problem.periods().get(period);
    if (board.exam(exam).minutes() > sitting.minutes()) {
      tally.fault(new Fault(Term.PERIOD_UTILISATION, id, List.of(), 0, null), true);
    }
    tally.cost(sitting.penalty());
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    if (period >= days.length - frontLoad.periods() && largest.contains(id)) {
      tally.cost(frontLoad.weight());
    }
    priceStudents(exam, period, tally);
    tally.cost(limits.of(exam, period));
    for (Rule rule : board.rulesOf(exam)) {
      priceRule(rule, id, period, tally);
    }
    return tally;
  }

  private void priceStudents(int exam, int period, Tally tally) {
    int[] neighbours = problem.enrolments().neighboursOf(exam);
    int[] shared = problem.enrolments().sharedWithNeighbours(exam);
    for (int i = 0; i < neighbours.length; i++) {
      int other = board.period(neighbours[i]);
      if (other == period) {
        List<String> with = List.of(board.id(neighbours[i]));
        tally.fault(new Fault(Term.CONFLICTS, board.id(exam), with, shared[i], null), true);
      } else if (other != Board.UNPLACED) {
        tally.cost(shared[i] * costPerStudent(period, other));
      }
    }
  }

  private long costPerStudent(int period, int other) {
    Weights weights = problem.weights();
    int steps = Math.abs(period - other);
    long apart = Math.abs(days[period] - days[other]);
    long cost = 0;
    if (apart == 0) {
      cost = steps == 1 ? weights.twoInARow() : weights.twoInADay();
    }
    Weights.Spread spread = weights.spread();
    boolean close = (spread.unit() == Weights.SpreadUnit.DAYS ? apart : steps) <= spread.length();
    return close ? cost + spread.weight() : cost;
  }

  private void priceRule(Rule rule, String exam, int period, Tally tally) {
    if (rule.kind().concernsRooms()) {
      return;
    }
    if (rule.kind().takesWhen()) {
      if (!holds(rule, period, period)) {
        tally.broken(rule, exam, List.of(), true);
      }
      return;
    }
    List<String> exams = rule.exams();
    int own = exams.indexOf(exam);
    for (int i = 0; i < exams.size(); i++) {
      int other = board.period(problem.examPosition(exams.get(i)));
      boolean bound =
          other != Board.UNPLACED && (!rule.kind().isOrdered() || Math.abs(i - own) == 1);
      if (bound && !(own < i ? holds(rule, period, other) : holds(rule, other, period))) {
        tally.broken(rule, exam, List.of(exams.get(i)), true);
      }
    }
  }

  /** The periods are those of two of the rule's exams, in the order it lists them. */
  private boolean holds(Rule rule, int first, int second) {
    long apart = Math.abs(days[first] - days[second]);
    return switch (rule.kind()) {
      case SAME_TIME -> first == second;
      case DIFFERENT_TIME -> first != second;
      case BEFORE -> first < second;
      case IMMEDIATELY_BEFORE -> first + 1 == second && apart == 0;
      case SAME_DAY -> apart == 0;
      case DIFFERENT_DAY -> apart > 0;
      case DAYS_APART -> apart >= rule.number();
      case ONLY_WHEN -> rule.when().contains(problem.periods().get(first));
      case NOT_WHEN -> !rule.when().contains(problem.periods().get(first));
      default -> true;
    };
  }
}
