package org.examwright.model;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Someone who can watch a room.
 *
 * @param senior whether they may lead one
 * @param share of a full load
 * @param maxDuties null for any number
 * @param email for mail merges, or empty
 */
public record Invigilator(
    String id,
    String name,
    String department,
    boolean senior,
    double share,
    @Nullable Integer maxDuties,
    When unavailable,
    String email) {
  public Invigilator {
    Limits.requireId(id, "An invigilator");
    if (!(share >= 0 && share <= 100)) {
      throw new InvalidValueException("A share of a full load must be from 0 to 100, such as 0.5");
    }
    if (maxDuties != null) {
      Limits.requireBetween(maxDuties, 0, Limits.WEIGHT, "The most duties");
    }
  }

  public Invigilator(
      String id,
      String name,
      String department,
      boolean senior,
      double share,
      @Nullable Integer maxDuties,
      When unavailable) {
    this(id, name, department, senior, share, maxDuties, unavailable, "");
  }

  public static Invigilator of(String id) {
    return new Invigilator(id, "", "", false, 1, null, When.NEVER);
  }

  public Invigilator alsoAway(When.Option absence) {
    When next =
        new When(
            Stream.concat(unavailable.options().stream(), Stream.of(absence)).distinct().toList());
    return withUnavailable(next);
  }

  /** The name where there is one, or else the id. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  public Invigilator withId(String next) {
    return edited(fields -> fields.id = next);
  }

  public Invigilator withName(String next) {
    return edited(fields -> fields.name = next);
  }

  public Invigilator withDepartment(String next) {
    return edited(fields -> fields.department = next);
  }

  public Invigilator withSenior(boolean next) {
    return edited(fields -> fields.senior = next);
  }

  public Invigilator withShare(double next) {
    return edited(fields -> fields.share = next);
  }

  public Invigilator withMaxDuties(@Nullable Integer next) {
    return edited(fields -> fields.maxDuties = next);
  }

  public Invigilator withUnavailable(When next) {
    return edited(fields -> fields.unavailable = next);
  }

  public Invigilator withEmail(String next) {
    return edited(fields -> fields.email = next);
  }

  /** A copy of the components, to change before a new record is made of them. */
  private final class Fields {
    String id = Invigilator.this.id;
    String name = Invigilator.this.name;
    String department = Invigilator.this.department;
    boolean senior = Invigilator.this.senior;
    double share = Invigilator.this.share;
    @Nullable Integer maxDuties = Invigilator.this.maxDuties;
    When unavailable = Invigilator.this.unavailable;
    String email = Invigilator.this.email;
  }

  private Invigilator edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    edit.accept(next);
    return new Invigilator(
        next.id,
        next.name,
        next.department,
        next.senior,
        next.share,
        next.maxDuties,
        next.unavailable,
        next.email);
  }
}
