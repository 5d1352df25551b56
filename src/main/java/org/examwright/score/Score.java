package org.examwright.score;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The verdict on a timetable: every violation, and their totals by term. */
public final class Score {

  /**
   * Better first: fewer unplaced, fewer other hard faults, fewer students with a clash, less
   * penalty.
   */
  public static final Comparator<Score> BEST_FIRST =
      Comparator.<Score>comparingLong(score -> score.total(Term.UNPLACED))
          .thenComparingLong(score -> score.hard.size() - score.total(Term.CONFLICTS))
          .thenComparingInt(score -> score.studentsWithClash().size())
          .thenComparingLong(Score::penalty);

  private final List<Violation> hard;
  private final List<Violation> soft;
  private final long[] totals = new long[Term.values().length];

  Score(List<Violation> violations) {
    violations.forEach(violation -> totals[violation.term().ordinal()] += violation.amount());
    hard =
        violations.stream()
            .filter(violation -> violation.term().isHard())
            .sorted(Comparator.comparing(Violation::term))
            .toList();
    soft = violations.stream().filter(violation -> !violation.term().isHard()).toList();
  }

  /** Whether every exam is placed and no hard rule is broken. */
  public boolean feasible() {
    return hard.isEmpty();
  }

  /** The sum of the soft terms. */
  public long penalty() {
    return Arrays.stream(Term.values()).filter(term -> !term.isHard()).mapToLong(this::total).sum();
  }

  /** A hard term's number of violations, or a soft term's cost. */
  public long total(Term term) {
    return totals[term.ordinal()];
  }

  public List<Violation> hardViolations() {
    return hard;
  }

  public List<Violation> softViolations() {
    return soft;
  }

  /** The ids of the students who have two exams at once, sorted. */
  public List<String> studentsWithClash() {
    return hard.stream()
        .flatMap(violation -> violation.students().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
