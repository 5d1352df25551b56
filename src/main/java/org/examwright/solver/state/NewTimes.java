package org.examwright.solver.state;

import org.examwright.model.Problem;

/** By unit and period, the candidates who would not have the time that they were promised. */
final class NewTimes {
  private final int[][] candidates;
  private final long[][] prices;

  NewTimes(Problem problem, Units units, ChangePrice change) {
    int periods = change.promises().byExam().isEmpty() ? 0 : problem.periods().size();
    candidates = new int[units.count()][periods];
    prices = new long[units.count()][periods];
    for (int position = 0; position < problem.exams().size() && periods > 0; position++) {
      String exam = problem.exams().get(position).id();
      int home = change.promises().periodOf(exam, problem, Units.NONE);
      int told =
          change.promises().ofExam(exam).stream().mapToInt(list -> list.candidates().size()).sum();
      int moved = Math.min(told, problem.exams().get(position).size());
      for (int period = 0; period < periods && home != Units.NONE; period++) {
        long later = problem.clock().at(period, 0).start() - problem.clock().at(home, 0).start();
        if (later != 0) {
          candidates[units.of(position)][period] += moved;
          prices[units.of(position)][period] += change.ofNewTime(moved, later < 0);
        }
      }
    }
  }

  void addTo(int unit, long[] costs) {
    for (int period = 0; period < prices[unit].length; period++) {
      costs[period] += prices[unit][period];
    }
  }

  /** 0 for {@link Units#NONE}, as is the price. */
  int candidates(int unit, int period) {
    return period == Units.NONE || candidates[unit].length == 0 ? 0 : candidates[unit][period];
  }

  long price(int unit, int period) {
    return period == Units.NONE || prices[unit].length == 0 ? 0 : prices[unit][period];
  }
}
