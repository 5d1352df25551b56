package org.examwright.model;

import java.time.Instant;

/**
 * A timetable as it went out. It keeps the problem of that day, so it stays whole whatever is later
 * removed from the project.
 *
 * @param number from 1, in one series for drafts and finals
 */
public record PublishedEdition(
    int number,
    Status status,
    Instant published,
    String note,
    Problem problem,
    Timetable timetable) {

  /** How firm the promise is. */
  public enum Status {
    DRAFT,
    FINAL
  }

  public PublishedEdition {
    problem = problem.now().isPresent() ? problem.withNow(null) : problem;
  }

  public boolean isDraft() {
    return status == Status.DRAFT;
  }

  /** "Draft 1" or "Edition 2". */
  public String name() {
    return (isDraft() ? "Draft " : "Edition ") + number;
  }

  public Sittings sittings() {
    return Sittings.of(problem, timetable);
  }

  /** What people would have to be told. A draft gave out no seats, so it has none to take back. */
  public Changes changesIn(Sittings later) {
    Changes changes = Changes.between(sittings(), later);
    return isDraft() ? changes.withoutSeats() : changes;
  }

  PublishedEdition with(Problem nextProblem, Timetable next) {
    return new PublishedEdition(number, status, published, note, nextProblem, next);
  }
}
