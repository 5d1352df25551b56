package org.examwright.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Everything that an officer saves: the problem, its timetable, the solver's settings, past runs
 * and what has been published.
 *
 * @param editions oldest first
 */
public record Project(
    String name,
    Problem problem,
    Timetable timetable,
    Settings settings,
    List<Run> runs,
    List<PublishedEdition> editions) {

  public Project {
    runs = List.copyOf(runs);
    editions = List.copyOf(editions);
  }

  /** One that has not been published. */
  public Project(
      String name, Problem problem, Timetable timetable, Settings settings, List<Run> runs) {
    this(name, problem, timetable, settings, runs, List.of());
  }

  /** A project with nothing placed yet. */
  public static Project of(String name, Problem problem) {
    return new Project(name, problem, Timetable.EMPTY, Settings.DEFAULT, List.of());
  }

  /** The stems, each with the lowest number that makes none of them a kept run's name. */
  public List<String> unusedRunNames(List<String> stems) {
    Set<String> taken = runs.stream().map(Run::name).collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stems.stream().map(stem -> stem + " " + number).toList())
        .filter(names -> Collections.disjoint(taken, names))
        .findFirst()
        .orElseThrow();
  }

  public Sittings sittings() {
    return Sittings.of(problem, timetable);
  }

  public Optional<PublishedEdition> latestEdition() {
    return editions.isEmpty() ? Optional.empty() : Optional.of(editions.get(editions.size() - 1));
  }

  public PublishedEdition edition(int number) {
    if (number < 1 || number > editions.size()) {
      throw new InvalidValueException(
          "There is no edition "
              + number
              + latestEdition()
                  .map(latest -> ". The latest is " + latest.name())
                  .orElse(": the project has not been published"));
    }
    return editions.get(number - 1);
  }

  /** Keeps the timetable as the next edition. A final first gives a desk to anyone without one. */
  public Project publishing(PublishedEdition.Status status, String note, Instant when) {
    boolean seats = status == PublishedEdition.Status.FINAL && problem.byClock();
    Timetable out = seats ? timetable.seated(problem) : timetable;
    List<PublishedEdition> next = new ArrayList<>(editions);
    next.add(new PublishedEdition(next.size() + 1, status, when, note, problem, out));
    return new Project(name, problem, out, settings, runs, next);
  }

  /** The latest edition that differs from the timetable for anyone, which changes are told from. */
  public Optional<PublishedEdition> lastDifferentEdition() {
    Sittings now = sittings();
    return IntStream.iterate(editions.size() - 1, at -> at >= 0, at -> at - 1)
        .mapToObj(editions::get)
        .filter(edition -> !edition.changesIn(now).affectsNobody())
        .findFirst();
  }

  /** How much a run may change unless the officer says otherwise. */
  public Settings.Change usualChange() {
    return latestEdition()
        .map(edition -> edition.isDraft() ? Settings.Change.LITTLE : Settings.Change.NEEDED)
        .orElse(Settings.Change.FREELY);
  }

  public Project withName(String name) {
    return new Project(name, problem, timetable, settings, runs, editions);
  }

  /** Edits the problem, keeping as much of the timetable as still applies. */
  public Project withProblem(Problem problem) {
    boolean sameCandidates =
        problem.exams().equals(this.problem.exams())
            && problem.arrangements().equals(this.problem.arrangements());
    Timetable kept = sameCandidates ? timetable : timetable.divided(this.problem);
    return new Project(name, problem, kept.fittedTo(problem), settings, runs, editions);
  }

  /**
   * Replaces each exam with the one at its position, and adds those that come after. All that names
   * an exam follows a change of its code.
   */
  public Project withEditedExams(List<Exam> next) {
    return CodeChanges.withExams(this, next);
  }

  /** As {@link #withEditedExams}, for rooms. */
  public Project withEditedRooms(List<Room> next) {
    return CodeChanges.withRooms(this, next);
  }

  public Project withTimetable(Timetable timetable) {
    return new Project(name, problem, timetable, settings, runs, editions);
  }

  public Project withSettings(Settings settings) {
    return new Project(name, problem, timetable, settings, runs, editions);
  }

  public Project withRuns(List<Run> runs) {
    return new Project(name, problem, timetable, settings, runs, editions);
  }
}
