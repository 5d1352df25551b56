package org.examwright.score.advice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.examwright.model.Placement;
import org.examwright.model.Problem;

/**
 * Prices places for a lifted exam against the others, for as long as those stay where they are. The
 * score is a sum, so lifting exams and putting them down again, one at a time, gives the exact
 * difference.
 */
final class Prices {
  private record ExamTimes(int period, Map<String, Integer> delays) {}

  private record TimesCost(Cost cost, StudentPrices students) {}

  private final ScratchTimetable table;
  private final Map<ExamTimes, TimesCost> known = new HashMap<>();

  Prices(ScratchTimetable table) {
    this.table = table;
  }

  Cost of(ExamPlace placed) {
    TimesCost times = known(placed);
    Cost cost = new Cost().add(times.cost());
    times.students().addTravel(placed, cost);
    new RoomPrices(table).add(placed, cost);
    return cost;
  }

  /** The part that no choice of rooms changes. */
  Cost ofTimes(ExamPlace placed) {
    return known(placed).cost();
  }

  private TimesCost known(ExamPlace placed) {
    return known.computeIfAbsent(
        new ExamTimes(placed.time().period(), placed.delays()),
        times -> {
          StudentPrices students = new StudentPrices(table, placed);
          Cost cost = new Cost().add(students.anywhere());
          new PeriodPrices(table).add(placed, cost);
          new LimitPrices(table).add(placed, cost);
          return new TimesCost(cost, students);
        });
  }

  /** Lifts the exam, and tells what it was costing. */
  static Cost lift(ScratchTimetable table, int exam) {
    ExamPlace placed = table.placed(exam);
    if (placed == null) {
      Cost cost = new Cost();
      cost.addHard(1);
      return cost;
    }
    table.lift(exam);
    return new Prices(table).of(placed);
  }

  /** Leaves the exams where the timetable has them. */
  static Change change(ScratchTimetable table, Map<String, Placement> moves) {
    Problem problem = table.problem();
    Cost before = new Cost();
    Cost after = new Cost();
    moves.keySet().forEach(exam -> before.add(lift(table, problem.examPosition(exam))));
    moves.forEach(
        (exam, placement) -> {
          ExamPlace placed = new ExamPlace(table.index(), problem.examPosition(exam), placement);
          after.add(new Prices(table).of(placed));
          table.put(placed);
        });
    moves.keySet().forEach(exam -> table.restore(problem.examPosition(exam)));
    return after.since(before, new LinkedHashMap<>(moves));
  }
}
