package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.sets.BitSets;

/** Finds more exams that all clash with each other than their periods can hold in turn. */
final class PeriodShortage {
  private static final long STEPS = 40_000_000;

  private final Prover prover;
  private final Subproblem whole;
  private final Problem problem;
  private final CliqueSearch search;
  private final List<Obstacle> found = new ArrayList<>();
  private final BitSet named = new BitSet();

  PeriodShortage(Prover prover, Subproblem whole) {
    this.prover = prover;
    this.whole = whole;
    problem = whole.problem();
    search = new CliqueSearch(problem);
  }

  /** Tries each set of periods that some exam is confined to, and last the whole season. */
  List<Obstacle> find(Possibilities left) {
    List<String> clashing =
        whole.exams().stream().filter(exam -> Clauses.hasOneSitting(problem, exam)).toList();
    Map<BitSet, BitSet> examsByPeriods = new LinkedHashMap<>();
    examsByPeriods.put(left.periodsOfAny(clashing), new BitSet());
    for (String exam : clashing) {
      examsByPeriods
          .computeIfAbsent(left.periodsOf(exam), added -> new BitSet())
          .set(problem.examPosition(exam));
    }
    List<BitSet> fewestFirst = new ArrayList<>(examsByPeriods.keySet());
    fewestFirst.sort(Comparator.comparingInt(BitSet::cardinality));
    StepLimit confined = new StepLimit(STEPS);
    for (BitSet periods : fewestFirst) {
      boolean last = periods.equals(fewestFirst.get(fewestFirst.size() - 1));
      if (confined.isSpent() && !last) {
        continue;
      }
      confined.spend(10L * fewestFirst.size() + problem.exams().size());
      BitSet among = new BitSet();
      examsByPeriods.forEach(
          (own, exams) -> {
            if (BitSets.includes(periods, own)) {
              among.or(exams);
            }
          });
      among.andNot(named);
      findAmong(among, periods, last ? new StepLimit(STEPS) : confined);
    }
    return found;
  }

  /** Longer exams fit fewer times into periods that are close together, so those are tried too. */
  private void findAmong(BitSet among, BitSet periods, StepLimit work) {
    int tried = Integer.MAX_VALUE;
    for (int minutes : among.stream().map(this::length).distinct().sorted().toArray()) {
      int turns = turns(periods, minutes, whole);
      if (turns < tried) {
        tried = turns;
        BitSet longer =
            BitSets.where(among.length(), exam -> among.get(exam) && length(exam) >= minutes);
        List<Integer> clique = search.find(longer, turns + 1, work);
        if (!clique.isEmpty()) {
          clique.forEach(named::set);
          found.add(
              describe(
                  clique.stream().map(exam -> problem.exams().get(exam).id()).toList(), minutes));
          return;
        }
      }
    }
  }

  private int length(int exam) {
    return Math.max(1, problem.exams().get(exam).minutes());
  }

  private static int turns(BitSet periods, int minutes, Subproblem part) {
    return part.general().periods().mostInTurn(periods, minutes + part.general().gap(false));
  }

  private Obstacle describe(List<String> exams, int minutes) {
    int turns = exams.size() - 1;
    Subproblem grounds =
        prover.grounds(
            whole, exams, left -> turns(left.periodsOfAny(exams), minutes, left.part()) <= turns);
    int periods =
        prover
            .possibilities(grounds, new StepLimit(0))
            .countingSeats()
            .periodsOfAny(exams)
            .cardinality();
    String supply =
        periods > turns
            ? "a student can sit only "
                + Words.number(turns)
                + " of them in the "
                + Words.count(periods, "period")
                + " that they can use, which are too close together"
            : (turns < problem.periods().size()
                    ? "they can use only "
                    : turns == 1 ? "there is only " : "there are only ")
                + Words.number(turns);
    return grounds.obstacle(
        Obstacle.Kind.TOO_FEW_PERIODS,
        (turns == 1 ? "" : "Every two of ")
            + Words.exams(exams)
            + " share students, so they need "
            + Words.count(exams.size(), "period")
            + ", but "
            + supply,
        "Add a period that they can use"
            + (grounds.rules().isEmpty() ? "" : ", change one of these rules")
            + ", or allow second sittings");
  }
}
