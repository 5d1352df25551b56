package org.examwright.solver.state;

import java.util.Objects;
import org.examwright.model.CurvePoint;
import org.examwright.model.Problem;
import org.examwright.model.Promises;
import org.examwright.model.Settings;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;

/**
 * What it costs to leave a place. It serves a limit on change, a repair and a limit on moved exams.
 *
 * @param promises what change is measured from, in people
 * @param published whether people have been told those, so that an earlier time is worse
 * @param start what moved exams are counted from
 * @param fewestExams whether moved exams count before people do
 * @param mostMoved how many exams may move
 * @param unit the penalty that one candidate's new room is worth, where change is weighed against
 *     it
 */
public record ChangePrice(
    Settings.Change change,
    Promises promises,
    boolean published,
    Timetable start,
    boolean fewestExams,
    int mostMoved,
    long unit) {
  private static final long ROOMS_PER_TIME = 4;

  /** Even the smallest exam has staff to tell and papers to print again. */
  private static final int CANDIDATES_PER_EXAM = 20;

  /** Where change comes before the penalty, the quick search needs a unit far above any weight. */
  private static final long OVERRIDING_UNIT = 1 << 14;

  /** The start must fit the problem. Without promises, change is measured from it. */
  public static ChangePrice of(
      Problem problem, Timetable start, Settings settings, Promises promises) {
    boolean repair = settings.start() == Settings.Start.REPAIR;
    boolean published = !promises.byExam().isEmpty();
    Settings.Change change = repair ? Settings.Change.NEEDED : settings.change();
    Weights weights = problem.weights();
    return new ChangePrice(
        change,
        change == Settings.Change.FREELY
            ? Promises.NONE
            : published ? promises : Promises.of(Sittings.of(problem, start)),
        published,
        start,
        repair && !published,
        Objects.requireNonNullElse(settings.maxMoves(), Integer.MAX_VALUE),
        switch (change) {
          case FREELY -> 0;
          case LITTLE -> Math.max(1, Math.max(weights.twoInADay(), weights.spread().weight()) / 10);
          case NEEDED -> OVERRIDING_UNIT;
        });
  }

  /** Whether exams are drawn back to where they start. */
  public boolean anchors() {
    return change != Settings.Change.FREELY || limitsMoves();
  }

  public boolean limitsMoves() {
    return mostMoved < Integer.MAX_VALUE;
  }

  /** Whether nothing is to change unless a hard rule demands it. */
  public boolean onlyNeeded() {
    return change == Settings.Change.NEEDED;
  }

  /** For so many candidates of one exam. A student who misses an earlier time misses the exam. */
  public long ofNewTime(int candidates, boolean earlier) {
    long price = (candidates + (onlyNeeded() ? 0 : CANDIDATES_PER_EXAM)) * ROOMS_PER_TIME * unit;
    if (candidates == 0 || fewestExams) {
      return 0;
    }
    return !earlier || !published ? price : onlyNeeded() ? price + unit / 2 : 3 * price;
  }

  public long ofNewRoom(int candidates) {
    return fewestExams ? 0 : candidates * unit;
  }

  /** As a repair would have it, with the same limit on moved exams. */
  public ChangePrice sparing(Problem problem) {
    return new ChangePrice(
        Settings.Change.NEEDED,
        Promises.of(Sittings.of(problem, start)),
        false,
        start,
        true,
        mostMoved,
        OVERRIDING_UNIT);
  }

  /** How many exams that had a place have another. */
  public int moved(Timetable timetable, Problem problem) {
    return (int)
        timetable.movedSince(start, problem).stream()
            .filter(start.placements()::containsKey)
            .count();
  }

  /** What a search with this price lowers, once no rule is broken. */
  public CurvePoint.Quantity quantity() {
    return switch (change) {
      case FREELY -> CurvePoint.Quantity.PENALTY;
      case LITTLE -> CurvePoint.Quantity.PENALTY_AND_CHANGE;
      case NEEDED ->
          fewestExams ? CurvePoint.Quantity.MOVED_EXAMS : CurvePoint.Quantity.MOVED_CANDIDATES;
    };
  }

  /** The same, counted from another start, with so many exams moved already. */
  public ChangePrice from(Timetable next, int moved) {
    return new ChangePrice(
        change,
        promises,
        published,
        next,
        fewestExams,
        limitsMoves() ? mostMoved - moved : mostMoved,
        unit);
  }
}
