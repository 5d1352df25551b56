package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.examwright.model.RuleKind;
import org.examwright.solver.sets.DisjointSets;

/** The exams that clauses tie together. An exam that none ties stands by itself. */
public final class TiedExams {
  private final List<String> exams;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final DisjointSets sets;

  /** The exams of these clauses, with none tied yet. */
  TiedExams(List<Clause> clauses) {
    exams = Clause.examsOf(clauses);
    exams.forEach(exam -> numbers.put(exam, numbers.size()));
    sets = new DisjointSets(exams.size());
  }

  /** As the clauses of these kinds tie them, such as the exams that must start together. */
  public static TiedExams of(List<Clause> clauses, RuleKind... kinds) {
    List<RuleKind> wanted = List.of(kinds);
    return by(clauses.stream().filter(clause -> wanted.contains(clause.kind())).toList());
  }

  private static TiedExams by(List<Clause> clauses) {
    TiedExams tied = new TiedExams(clauses);
    clauses.forEach(clause -> tied.join(clause.exams()));
    return tied;
  }

  void join(List<String> some) {
    some.forEach(exam -> sets.join(number(some.get(0)), number(exam)));
  }

  boolean has(String exam) {
    return numbers.containsKey(exam);
  }

  /** The one exam that stands for this one and all that are tied to it. */
  public String leader(String exam) {
    return has(exam) ? exams.get(sets.find(number(exam))) : exam;
  }

  private int number(String exam) {
    return Objects.requireNonNull(numbers.get(exam));
  }

  /** The connected components of the clauses: no exam is in two of them. */
  public static List<List<Clause>> components(List<Clause> clauses) {
    TiedExams tied = by(clauses);
    Map<String, List<Clause>> components = new LinkedHashMap<>();
    for (Clause clause : clauses) {
      components
          .computeIfAbsent(tied.leader(clause.exams().get(0)), leader -> new ArrayList<>())
          .add(clause);
    }
    return List.copyOf(components.values());
  }
}
