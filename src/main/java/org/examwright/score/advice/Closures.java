package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;

/** Which rooms are closed in which periods. Periods and rooms are given by position. */
public final class Closures {
  private final Map<Integer, List<Rule>> byCell = new HashMap<>();
  private final int rooms;

  public Closures(Problem problem) {
    rooms = problem.rooms().size();
    problem.policies().all(RuleKind.ROOM_CLOSED).forEach(rule -> add(problem, rule));
  }

  private void add(Problem problem, Rule rule) {
    for (int period = 0; period < problem.periods().size(); period++) {
      if (rule.when().contains(problem.periods().get(period))) {
        for (String room : rule.rooms()) {
          byCell
              .computeIfAbsent(period * rooms + problem.roomPosition(room), c -> new ArrayList<>())
              .add(rule);
        }
      }
    }
  }

  /** The rules and preferences that close the room in the period. */
  public List<Rule> at(int period, int room) {
    List<Rule> rules = byCell.get(period * rooms + room);
    return rules == null ? List.of() : Collections.unmodifiableList(rules);
  }

  /** Whether the room must not be used, rather than only should not. */
  public boolean forbids(int period, int room) {
    for (Rule rule : at(period, room)) {
      if (rule.isMust()) {
        return true;
      }
    }
    return false;
  }
}
