package org.examwright.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;
import org.examwright.model.Words;

/** The verdict on a timetable: every violation, and their totals by term. */
public final class Score {
  /** Fewer unplaced, fewer other hard faults, fewer students with a clash or too little rest. */
  public static final Comparator<Score> FEWEST_FAULTS =
      Comparator.<Score>comparingLong(score -> score.total(Term.UNPLACED))
          .thenComparingLong(
              score ->
                  score.hard.size() - score.total(Term.CONFLICTS) - score.total(Term.STUDENT_RULES))
          .thenComparingInt(
              score -> score.students(Set.of(Term.CONFLICTS, Term.STUDENT_RULES)).size());

  /** Fewer faults, then fewer second sittings, fewer of those a day early, and less penalty. */
  public static final Comparator<Score> BEST_FIRST =
      FEWEST_FAULTS
          .thenComparingLong(score -> score.secondSittings)
          .thenComparingInt(score -> score.early.size())
          .thenComparingLong(Score::penalty);

  private final List<Violation> hard;
  private final List<Violation> soft;
  private final long[] totals = new long[Term.values().length];

  private final long secondSittings;
  private final List<Sitting> early;

  Score(List<Violation> violations, List<Sitting> second) {
    secondSittings = second.size();
    early =
        second.stream()
            .filter(sitting -> sitting.start().toLocalDate().isBefore(sitting.period().date()))
            .toList();
    List<Violation> broken = new ArrayList<>();
    List<Violation> costly = new ArrayList<>(violations.size());
    for (Violation violation : violations) {
      totals[violation.term().ordinal()] += violation.amount();
      (violation.term().isHard() ? broken : costly).add(violation);
    }
    hard = broken.stream().sorted(Comparator.comparing(Violation::term)).toList();
    soft = Collections.unmodifiableList(costly);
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

  /** The musts and preferences that do not hold. */
  public Set<Rule> brokenRules() {
    return Stream.concat(hard.stream(), soft.stream())
        .flatMap(violation -> Stream.ofNullable(violation.rule()))
        .collect(Collectors.toSet());
  }

  /** Sentences on what is allowed, but needs the officer's care. They name no student. */
  public List<String> warnings() {
    Map<String, Integer> byExam = new LinkedHashMap<>();
    early.forEach(sitting -> byExam.merge(sitting.exam().id(), 1, Integer::sum));
    return byExam.entrySet().stream()
        .map(
            entry ->
                Words.count(entry.getValue(), "candidate sits ", "candidates sit ")
                    + Words.exam(entry.getKey())
                    + " on an earlier day than the rest, and will have seen the paper")
        .toList();
  }

  /** The ids of the students who have two exams at once, sorted. */
  public List<String> studentsWithClash() {
    return students(Set.of(Term.CONFLICTS));
  }

  private List<String> students(Set<Term> terms) {
    return hard.stream()
        .filter(violation -> terms.contains(violation.term()))
        .flatMap(violation -> violation.students().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
