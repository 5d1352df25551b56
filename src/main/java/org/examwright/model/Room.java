package org.examwright.model;

import java.util.Collections;
import java.util.List;

/**
 * A room that exams may share, up to its seats.
 *
 * @param name a longer name, or empty
 * @param building where it is, or empty
 * @param penalty the cost of each exam held in it
 * @param campus its site, or empty
 * @param features the office's words for what it offers
 * @param reserved whether it takes only candidates who need one of its features
 */
public record Room(
    String id,
    String name,
    String building,
    int seats,
    int penalty,
    String campus,
    List<String> features,
    boolean reserved,
    SeatPlan plan) {

  public Room {
    Limits.requireId(id, "A room");
    Limits.requireBetween(seats, 0, Limits.SEATS, "A room's seats");
    Limits.requireBetween(penalty, 0, Limits.WEIGHT, "A room's penalty");
    features = Limits.words(features);
  }

  public Room(String id, String name, String building, int seats, int penalty) {
    this(id, name, building, seats, penalty, "", List.of(), false, SeatPlan.NONE);
  }

  public static Room of(String id, int seats) {
    return new Room(id, "", "", seats, 0);
  }

  /** The name where there is one, or else the code. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  /** How many it can hold: its seats, or its unblocked desks if those are fewer. */
  public int capacity() {
    if (plan.blocked().isEmpty()) {
      return Math.min(seats, desks());
    }
    long blocked = plan.blocked().stream().filter(seat -> plan.index(seat) < desks()).count();
    return Math.min(seats, desks() - (int) blocked);
  }

  /** The number of desks in its plan, blocked ones included. */
  public int desks() {
    return plan.hasRows() ? plan.rows() * plan.columns() : seats;
  }

  /** Whether its features, building or campus meet the need. */
  public boolean offers(String need) {
    return features.contains(need) || building.equals(need) || campus.equals(need);
  }

  /** Whether a candidate with just these needs may sit in it. */
  public boolean suits(List<String> needs) {
    return needs.stream().allMatch(this::offers)
        && !(reserved && Collections.disjoint(needs, features));
  }

  public Room withId(String id) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withName(String name) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withBuilding(String building) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withSeats(int seats) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withPenalty(int penalty) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withCampus(String campus) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withFeatures(List<String> features) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withReserved(boolean reserved) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }

  public Room withPlan(SeatPlan plan) {
    return new Room(id, name, building, seats, penalty, campus, features, reserved, plan);
  }
}
