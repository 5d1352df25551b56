package org.examwright.solver.preprocess.temporal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shortest chain of clauses that proves what the network knows about two exams. */
final class Derivations {

  /**
   * An exam reached from the first.
   *
   * @param apart whether the way to it has passed anything but "at the same time"
   */
  private record Reached(String exam, boolean apart) {}

  private record ReachedBy(Reached from, Clause clause) {}

  private final Map<String, List<Clause>> clausesOf = new HashMap<>();

  Derivations(List<Clause> clauses) {
    for (Clause clause : clauses) {
      for (String exam : clause.exams()) {
        clausesOf.computeIfAbsent(exam, added -> new ArrayList<>()).add(clause);
      }
    }
  }

  /** The clauses that name the exam. */
  List<Clause> about(String exam) {
    return clausesOf.getOrDefault(exam, List.of());
  }

  /** Each clause returned is cut down to the two exams that it links. */
  List<Clause> of(String first, Relation relation, String second) {
    if (relation.equals(Relation.AFTER)) {
      return of(second, Relation.BEFORE, first);
    }
    Reached start = new Reached(first, false);
    Reached goal = new Reached(second, !relation.equals(Relation.EQUAL));
    Map<Reached, ReachedBy> steps = new HashMap<>();
    Set<Clause> takenTogether = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Clause> takenApart = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Reached> queue = new ArrayDeque<>(List.of(start));
    while (!steps.containsKey(goal)) {
      Reached from = queue.remove();
      for (Clause clause : about(from.exam())) {
        if (leadsOn(from, clause, relation)
            && (from.apart() ? takenApart : takenTogether).add(clause)) {
          boolean apart = from.apart() || !clause.relation().equals(Relation.EQUAL);
          clause.exams().stream()
              .filter(exam -> !exam.equals(from.exam()))
              .map(exam -> new Reached(exam, apart))
              .filter(to -> !to.equals(start))
              .filter(to -> steps.putIfAbsent(to, new ReachedBy(from, clause)) == null)
              .forEachOrdered(queue::add);
        }
      }
    }
    return traceBack(goal, steps);
  }

  private static boolean leadsOn(Reached from, Clause clause, Relation wanted) {
    Relation said = clause.relation();
    if (said.equals(Relation.EQUAL)) {
      return true;
    }
    // "Before" chains, in its own direction; "at different times" does not chain at all.
    return said.equals(wanted)
        && (said.equals(Relation.BEFORE)
            ? clause.exams().get(0).equals(from.exam())
            : !from.apart());
  }

  private static List<Clause> traceBack(Reached goal, Map<Reached, ReachedBy> steps) {
    Deque<Clause> chain = new ArrayDeque<>();
    Reached at = goal;
    for (ReachedBy step = steps.get(at); step != null; step = steps.get(at)) {
      chain.addFirst(step.clause().about(List.of(step.from().exam(), at.exam())));
      at = step.from();
    }
    return List.copyOf(chain);
  }
}
