package org.examwright.score.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.score.Violation;

/**
 * Why an exam costs what it does.
 *
 * @param faults the hard violations that it is part of
 * @param reasons the soft terms that it is part of, costliest first
 */
public record Explanation(List<Violation> faults, List<Reason> reasons) {

  /** One term's share, with its violations, costliest first. */
  public record Reason(Term term, List<Violation> violations) {
    public long cost() {
      return violations.stream().mapToLong(Violation::amount).sum();
    }
  }

  public static Explanation of(Score score, String exam) {
    Map<Term, List<Violation>> byTerm =
        score.softViolations().stream()
            .filter(violation -> violation.exams().contains(exam))
            .sorted(Comparator.comparingLong(Violation::amount).reversed())
            .collect(Collectors.groupingBy(Violation::term, TreeMap::new, Collectors.toList()));
    return new Explanation(
        score.hardViolations().stream()
            .filter(violation -> violation.exams().contains(exam))
            .toList(),
        byTerm.entrySet().stream()
            .map(entry -> new Reason(entry.getKey(), List.copyOf(entry.getValue())))
            .sorted(Comparator.comparingLong(Reason::cost).reversed())
            .toList());
  }

  /** A cost that two exams cause together counts in full for each. */
  public long cost() {
    return reasons.stream().mapToLong(Reason::cost).sum();
  }
}
