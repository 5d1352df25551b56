package org.examwright.model;

/**
 * A room that exams may share, up to its seats.
 *
 * @param name a longer name, or empty
 * @param building where it is, or empty
 * @param penalty the cost of each exam held in it
 */
public record Room(String id, String name, String building, int seats, int penalty) {

  public Room {
    Limits.requireId(id, "A room");
    Limits.requireBetween(seats, 0, Limits.SEATS, "A room's seats");
    Limits.requireBetween(penalty, 0, Limits.WEIGHT, "A room's penalty");
  }

  public static Room of(String id, int seats) {
    return new Room(id, "", "", seats, 0);
  }

  /** The name where there is one, or else the code. */
  public String label() {
    return name.isEmpty() ? id : name;
  }
}
