package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.RuleKind;

/** Exams joined into groups (union-find). An exam that was never joined is a group of its own. */
public final class Groups {
  private final Map<String, String> parents = new HashMap<>();

  /** The groups that clauses of one kind make, such as the exams that must share a period. */
  public static Groups of(List<Clause> clauses, RuleKind kind) {
    Groups groups = new Groups();
    for (Clause clause : clauses) {
      if (clause.kind() == kind) {
        groups.join(clause.exams());
      }
    }
    return groups;
  }

  void join(List<String> exams) {
    String leader = leader(exams.get(0));
    parents.put(leader, leader);
    for (String exam : exams) {
      parents.put(leader(exam), leader);
    }
  }

  boolean isJoined(String exam) {
    return parents.containsKey(exam);
  }

  /** The one exam that stands for this exam's whole group. */
  public String leader(String exam) {
    String at = exam;
    for (String up = parent(at); !up.equals(at); up = parent(at)) {
      String above = parent(up);
      parents.put(at, above);
      at = above;
    }
    return at;
  }

  private String parent(String exam) {
    return parents.getOrDefault(exam, exam);
  }

  /** The connected components of the clauses: no exam is in two of them. */
  public static List<List<Clause>> components(List<Clause> clauses) {
    Groups groups = new Groups();
    for (Clause clause : clauses) {
      groups.join(clause.exams());
    }
    Map<String, List<Clause>> components = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      components
          .computeIfAbsent(groups.leader(clause.exams().get(0)), leader -> new ArrayList<>())
          .add(clause);
    }
    return List.copyOf(components.values());
  }
}
