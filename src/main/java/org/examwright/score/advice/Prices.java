package org.examwright.score.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.score.Term;

/**
 * Prices changes one exam at a time. The score is a sum, so lifting exams and putting them down
 * again, each priced against those on the board at that moment, gives the exact difference.
 */
record Prices(Board board, PeriodPrices periods, RoomPrices rooms) {

  static Prices of(Problem problem, Timetable timetable) {
    Board board = new Board(problem, timetable);
    return new Prices(board, new PeriodPrices(board), new RoomPrices(board));
  }

  /** Takes the exam off the board, and tells what it was costing. */
  Tally lift(int exam) {
    Placement placement = board.placement(exam);
    if (placement == null) {
      Tally tally = new Tally();
      tally.fault(new Fault(Term.UNPLACED, board.id(exam), List.of(), 0, null), true);
      return tally;
    }
    board.put(exam, null);
    return price(exam, placement);
  }

  /** Puts a lifted exam down, and tells what it now costs. */
  Tally put(int exam, Placement placement) {
    Tally tally = price(exam, placement);
    board.put(exam, placement);
    return tally;
  }

  Tally price(int exam, Placement placement) {
    return periods
        .of(exam, board.problem().periodPosition(placement.period()))
        .add(rooms.of(exam, placement));
  }

  /** Leaves the board as it found it. */
  Change change(Map<String, Placement> moves) {
    Problem problem = board.problem();
    Tally before = new Tally();
    Tally after = new Tally();
    moves.keySet().forEach(exam -> before.add(lift(problem.examPosition(exam))));
    moves.forEach((exam, placement) -> after.add(put(problem.examPosition(exam), placement)));
    moves.keySet().forEach(exam -> board.restore(problem.examPosition(exam)));
    return after.since(before, new LinkedHashMap<>(moves));
  }
}
