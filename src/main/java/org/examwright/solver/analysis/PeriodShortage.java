package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.sets.BitSets;

/** Finds more exams that all clash with each other than there are periods for them. */
record PeriodShortage(Prover prover, Subproblem whole) {
  private static final long STEPS = 40_000_000;

  /** Tries each set of periods that some exam is confined to, and last the whole season. */
  List<Obstacle> find(Possibilities choices) {
    Problem problem = whole.problem();
    Map<BitSet, BitSet> examsByPeriods = new LinkedHashMap<>();
    examsByPeriods.put(choices.periodsOfAny(whole.exams()), new BitSet());
    for (String exam : whole.exams()) {
      examsByPeriods
          .computeIfAbsent(choices.periodsOf(exam), added -> new BitSet())
          .set(problem.examPosition(exam));
    }
    CliqueSearch search = new CliqueSearch(problem);
    List<Obstacle> found = new ArrayList<>();
    BitSet named = new BitSet();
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
      List<Integer> clique =
          search.find(among, periods.cardinality() + 1, last ? new StepLimit(STEPS) : confined);
      if (!clique.isEmpty()) {
        clique.forEach(named::set);
        found.add(describe(clique.stream().map(exam -> problem.exams().get(exam).id()).toList()));
      }
    }
    return found;
  }

  private Obstacle describe(List<String> exams) {
    int periods = exams.size() - 1;
    Subproblem grounds =
        prover.grounds(
            whole, exams, choices -> choices.periodsOfAny(exams).cardinality() <= periods);
    String supply =
        periods < whole.problem().periods().size()
            ? "they can use only "
            : periods == 1 ? "there is only " : "there are only ";
    return grounds.obstacle(
        Obstacle.Kind.TOO_FEW_PERIODS,
        (periods == 1 ? "" : "Every two of ")
            + Words.exams(exams)
            + " share students, so they need "
            + Words.count(exams.size(), "period")
            + ", but "
            + supply
            + Words.number(periods),
        "Add a period that they can use"
            + (grounds.clauses().isEmpty() ? "" : ", change one of these rules")
            + ", or give the students who clash another sitting");
  }
}
