package org.examwright.solver.preprocess.temporal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The periods left to some exams under some clauses. A period is struck out only when no way of
 * obeying all the clauses uses it.
 */
public final class PeriodDomains {
  /** The search recurses once for each exam. */
  private static final int MOST_EXAMS_SEARCHED = 1_000;

  private record Watched(Clause clause, List<Integer> exams, List<Integer> minutes) {}

  private final PeriodFilters filters;
  private final StepLimit work;
  private final int stepsPerExam;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Watched> clauses = new ArrayList<>();
  private final List<List<Integer>> clausesOf = new ArrayList<>();
  private final Deque<Integer> queue = new ArrayDeque<>();
  private final BitSet queued = new BitSet();
  // A set is replaced and never changed, so a shallow copy is enough to go back to.
  private BitSet[] domains;
  private boolean failed;
  private int lastConflict;

  /**
   * Each exam starts with the periods that are open to it.
   *
   * @param minutes how long each of a clause's exams keeps the others waiting
   */
  public PeriodDomains(
      PeriodIndex season,
      List<String> exams,
      List<Clause> clauses,
      Function<Clause, List<Integer>> minutes,
      StepLimit work) {
    this.filters = new PeriodFilters(season);
    this.work = work;
    stepsPerExam = 8 + season.periods() / 4;
    domains = new BitSet[exams.size()];
    for (String exam : exams) {
      domains[positions.size()] = season.openTo(exam);
      failed |= domains[positions.size()].isEmpty();
      positions.put(exam, positions.size());
      clausesOf.add(new ArrayList<>());
    }
    for (Clause clause : clauses) {
      if (!clause.kind().concernsRooms()) {
        watch(clause, minutes.apply(clause));
      }
    }
    work.spend((long) stepsPerExam * exams.size());
  }

  private void watch(Clause clause, List<Integer> minutes) {
    List<Integer> exams = new ArrayList<>();
    for (String exam : clause.exams()) {
      exams.add(position(exam));
      clausesOf.get(position(exam)).add(clauses.size());
    }
    enqueue(clauses.size());
    clauses.add(new Watched(clause, exams, minutes));
  }

  /** The positions of the periods left to the exam, as a fresh set. */
  public BitSet periodsOf(String exam) {
    return (BitSet) domains[position(exam)].clone();
  }

  /** Strikes out every period but these. */
  public void confine(String exam, BitSet periods) {
    BitSet left = periodsOf(exam);
    left.and(periods);
    replace(position(exam), left);
  }

  /**
   * Applies the clauses until none strikes out any more.
   *
   * @return false if they cannot all hold
   */
  public boolean narrow() {
    return narrow(() -> false);
  }

  boolean narrow(BooleanSupplier stopped) {
    while (!queue.isEmpty() && !stopped.getAsBoolean()) {
      int clause = queue.remove();
      queued.clear(clause);
      if (!failed) {
        apply(clauses.get(clause));
      }
    }
    return !failed;
  }

  /**
   * Whether it is proved that the clauses cannot all hold: by narrowing, or by trying every way.
   */
  public boolean areImpossible() {
    return !narrow() || (domains.length <= MOST_EXAMS_SEARCHED && everyChoiceFails());
  }

  private void apply(Watched clause) {
    BitSet[] periods = new BitSet[clause.exams().size()];
    for (int i = 0; i < periods.length; i++) {
      periods[i] = (BitSet) domains[clause.exams().get(i)].clone();
    }
    work.spend((long) stepsPerExam * periods.length);
    failed = !filters.apply(clause.clause(), periods, clause.minutes());
    for (int i = 0; i < periods.length; i++) {
      replace(clause.exams().get(i), periods[i]);
    }
  }

  private void replace(int exam, BitSet periods) {
    if (!periods.equals(domains[exam])) {
      domains[exam] = periods;
      failed |= periods.isEmpty();
      work.spend(clausesOf.get(exam).size());
      for (int clause : clausesOf.get(exam)) {
        enqueue(clause);
      }
    }
  }

  private void enqueue(int clause) {
    if (!queued.get(clause)) {
      queued.set(clause);
      queue.add(clause);
    }
  }

  private boolean everyChoiceFails() {
    int exam = nextToTry();
    if (exam < 0 || work.isSpent()) {
      return false;
    }
    BitSet[] saved = domains;
    for (int p = saved[exam].nextSetBit(0); p >= 0; p = saved[exam].nextSetBit(p + 1)) {
      domains = saved.clone();
      work.spend(domains.length);
      BitSet only = new BitSet();
      only.set(p);
      replace(exam, only);
      boolean atOnce = !narrow();
      if (atOnce) {
        lastConflict = exam;
      }
      boolean fails = atOnce || everyChoiceFails();
      domains = saved;
      failed = false;
      if (!fails) {
        return false;
      }
    }
    return true;
  }

  /** The exam that last failed, which leads straight back to the cause; or the most confined. */
  private int nextToTry() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int exam = 0; exam < domains.length; exam++) {
      int left = domains[exam].cardinality();
      int rank = exam == lastConflict ? 0 : left;
      if (left > 1 && rank < fewest) {
        best = exam;
        fewest = rank;
      }
    }
    return best;
  }

  private int position(String exam) {
    return Objects.requireNonNull(positions.get(exam));
  }
}
