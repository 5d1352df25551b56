package org.examwright.model;

/**
 * A moment of a run. During construction and repair, {@code current} and {@code best} count
 * unplaced exams, and then any clashes that are left; after that they are penalties.
 *
 * @param iteration moves tried since the run began
 * @param seconds time since the run began
 * @param control annealing's temperature or a deluge's level; otherwise 0
 */
public record CurvePoint(
    Stage stage, long iteration, double seconds, long current, long best, double control) {
  /** Whether construction has placed every exam, and is annealing the clashes away. */
  public boolean countsClashes() {
    return !stage.improves() && control > 0;
  }
}
