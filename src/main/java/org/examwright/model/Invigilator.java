package org.examwright.model;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Someone who can watch a room.
 *
 * @param senior whether they may lead one
 * @param share of a full load
 * @param maxDuties null for any number
 */
public record Invigilator(
    String id,
    String name,
    String department,
    boolean senior,
    double share,
    @Nullable Integer maxDuties,
    When unavailable) {
  public Invigilator {
    Limits.requireId(id, "An invigilator");
    if (!(share >= 0 && share <= 100)) {
      throw new InvalidValueException("A share of a full load must be from 0 to 100, such as 0.5");
    }
    if (maxDuties != null) {
      Limits.requireBetween(maxDuties, 0, Limits.WEIGHT, "The most duties");
    }
  }

  public static Invigilator of(String id) {
    return new Invigilator(id, "", "", false, 1, null, When.NEVER);
  }

  public Invigilator alsoAway(When.Option absence) {
    When next =
        new When(
            Stream.concat(unavailable.options().stream(), Stream.of(absence)).distinct().toList());
    return new Invigilator(id, name, department, senior, share, maxDuties, next);
  }

  /** The name where there is one, or else the id. */
  public String label() {
    return name.isEmpty() ? id : name;
  }
}
