package org.examwright.experiment;

import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Runs that differ only in their seed. There is at least one. */
public record Repeats(List<Attempt> attempts) {
  /** From rounds that each have a run of every side, the runs of each side. */
  static List<Repeats> bySide(List<List<Attempt>> rounds) {
    return IntStream.range(0, rounds.get(0).size())
        .mapToObj(side -> new Repeats(rounds.stream().map(round -> round.get(side)).toList()))
        .toList();
  }

  public int count() {
    return attempts.size();
  }

  public Attempt best() {
    return Collections.min(attempts, Attempt.BEST_FIRST);
  }

  /** How many break no hard rule. */
  public long feasible() {
    return attempts.stream().filter(attempt -> attempt.score().feasible()).count();
  }

  public SeedSpread spread(ToLongFunction<Attempt> figure) {
    LongSummaryStatistics all = attempts.stream().mapToLong(figure).summaryStatistics();
    return new SeedSpread(count(), all.getAverage(), all.getMin(), all.getMax());
  }

  public SeedSpread penalty() {
    return spread(attempt -> attempt.score().penalty());
  }
}
