package org.examwright.model;

/**
 * No student should have {@code exams} exams within {@code hours}, from the start of the first to
 * the end of the last.
 *
 * @param weight the cost of each student who does, counted once however often it happens
 */
public record HardshipLimit(int exams, int hours, int weight) {

  /** Far above any usual weight of two exams close together. */
  public static final int HIGH_WEIGHT = 1000;

  public HardshipLimit {
    Limits.requireBetween(exams, 2, 50, "The number of exams in a limit");
    Limits.requireBetween(hours, 1, 10_000, "The hours of a limit");
    Limits.requireBetween(weight, 0, Limits.WEIGHT, "The weight of a limit");
  }
}
