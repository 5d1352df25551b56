package org.examwright.model;

/** The seats that an exam takes in one room. */
public record Seating(String room, int seats) {
  public Seating {
    Limits.requireBetween(seats, 0, Limits.ENROLMENTS + Limits.SEATS, "The seats taken");
  }
}
