package org.examwright.model;

/**
 * A moment of a run.
 *
 * @param iteration moves tried since the run began
 * @param seconds time since the run began
 * @param current how much of the quantity the search's own timetable has
 * @param best how much of it the best timetable so far has
 * @param control annealing's temperature or a deluge's level; otherwise 0
 * @param quantity what the search is lowering at this moment
 * @param penalty that of the search's own timetable, whole or not, or {@link #UNRECORDED}
 */
public record CurvePoint(
    Stage stage,
    long iteration,
    double seconds,
    long current,
    long best,
    double control,
    Quantity quantity,
    long penalty) {
  /** Runs that an earlier version kept have no penalty for their construction. */
  public static final long UNRECORDED = -1;

  /** What a search can be lowering. Project files hold these names. */
  public enum Quantity {
    UNPLACED,
    CLASHES,
    MOVED_EXAMS,
    /** Candidates with a new time. */
    MOVED_CANDIDATES,
    /** The penalty, with the price of what has changed. */
    PENALTY_AND_CHANGE,
    PENALTY,
    /** Broken musts, most of them counted by the candidate. */
    FAULTS
  }

  /** A point that counts unplaced exams, or clashes if it is annealed, or a method's penalty. */
  public CurvePoint(
      Stage stage, long iteration, double seconds, long current, long best, double control) {
    this(
        stage,
        iteration,
        seconds,
        current,
        best,
        control,
        stage.improves() ? Quantity.PENALTY : control > 0 ? Quantity.CLASHES : Quantity.UNPLACED,
        stage.improves() ? current : UNRECORDED);
  }

  /** Whether construction has placed every exam, and is annealing the clashes away. */
  public boolean countsClashes() {
    return quantity == Quantity.CLASHES;
  }

  public CurvePoint counting(Quantity quantity, long penalty) {
    return new CurvePoint(stage, iteration, seconds, current, best, control, quantity, penalty);
  }

  public CurvePoint withIteration(long iteration) {
    return new CurvePoint(stage, iteration, seconds, current, best, control, quantity, penalty);
  }
}
