package org.examwright.score.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.examwright.model.Placement;
import org.examwright.model.Timetable;
import org.examwright.score.Term;

/**
 * New places for some exams, and exactly what taking them would do to the score.
 *
 * @param moves by exam id, with the exam that was asked about first
 * @param penaltyChange negative when the timetable gets better
 * @param hardChange the change in the number of hard violations, unplaced exams included
 * @param faults the hard rules that the moved exams would break in their new places
 */
public record Change(
    Map<String, Placement> moves, long penaltyChange, int hardChange, List<Fault> faults) {

  /** Legal first, then fewer students with a clash, more faults mended, less penalty. */
  static final Comparator<Change> BEST_FIRST =
      Comparator.comparingLong(Change::faultsBesidesClashes)
          .thenComparingInt(Change::clashes)
          .thenComparingInt(Change::hardChange)
          .thenComparingLong(Change::penaltyChange)
          .thenComparingInt(change -> change.moves.size());

  public boolean isLegal() {
    return faults.isEmpty();
  }

  /** Whether it mends a hard violation, or else lowers the penalty without adding one. */
  public boolean improves() {
    return hardChange < 0 || (hardChange == 0 && penaltyChange < 0);
  }

  public Timetable applyTo(Timetable timetable) {
    return timetable.with(moves);
  }

  private long faultsBesidesClashes() {
    return faults.stream().filter(fault -> fault.term() != Term.CONFLICTS).count();
  }

  private int clashes() {
    return faults.stream()
        .filter(fault -> fault.term() == Term.CONFLICTS)
        .mapToInt(Fault::number)
        .sum();
  }
}
