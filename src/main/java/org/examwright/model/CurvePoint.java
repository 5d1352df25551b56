package org.examwright.model;

/**
 * A moment of a run. During construction and repair, {@code current} and {@code best} count
 * unplaced exams; after that they are penalties.
 *
 * @param iteration moves tried since the run began
 * @param seconds time since the run began
 * @param control annealing's temperature or a deluge's level; otherwise 0
 */
public record CurvePoint(
    Stage stage, long iteration, double seconds, long current, long best, double control) {}
