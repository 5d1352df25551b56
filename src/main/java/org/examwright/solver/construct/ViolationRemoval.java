package org.examwright.solver.construct;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.solver.control.Dice;
import org.examwright.solver.state.Costs;
import org.examwright.solver.state.State;
import org.examwright.solver.state.Units;

/**
 * Unplaces exams until what is left breaks no hard rule, taking the worst offenders first and
 * sparing pinned ones.
 */
record ViolationRemoval(State state, Dice dice) {

  void unplace() {
    Units units = state.instance().units();
    Map<Integer, Double> guilt = new HashMap<>();
    for (int unit = 0; unit < units.count(); unit++) {
      int offences = offences(unit);
      if (offences > 0) {
        guilt.put(unit, (offences + dice.fraction()) / units.size(unit));
      }
    }
    List<Integer> suspects =
        guilt.keySet().stream()
            .sorted(
                Comparator.<Integer>comparingDouble(unit -> -guilt.getOrDefault(unit, 0.0))
                    .thenComparingInt(unit -> unit))
            .toList();
    for (int unit : suspects) {
      if (offences(unit) > 0) {
        state.unplace(unit);
      }
    }
  }

  int offences(int unit) {
    int period = state.period(unit);
    if (period == Units.NONE || state.instance().units().isPinned(unit)) {
      return 0;
    }
    long cost = state.tables().costs(unit)[period] + state.savable(unit) + Costs.CLASH / 2;
    long faults = cost / Costs.FAULT + Math.min(1, Costs.clashesIn(cost));
    int clashing =
        state.tables().shared(unit)[period] == 0
            ? 0
            : (int)
                Arrays.stream(state.instance().graph().neighbours(unit))
                    .filter(other -> state.period(other) == period)
                    .count();
    return (int) faults + clashing;
  }
}
