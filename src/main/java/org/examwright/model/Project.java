package org.examwright.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Everything that an officer saves: the problem, its timetable, the solver's settings and past
 * runs.
 */
public record Project(
    String name, Problem problem, Timetable timetable, Settings settings, List<Run> runs) {

  public Project {
    runs = List.copyOf(runs);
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

  public Project withName(String name) {
    return new Project(name, problem, timetable, settings, runs);
  }

  /** Edits the problem, keeping as much of the timetable as still applies. */
  public Project withProblem(Problem problem) {
    boolean sameCandidates =
        problem.exams().equals(this.problem.exams())
            && problem.arrangements().equals(this.problem.arrangements());
    Timetable kept = sameCandidates ? timetable : timetable.divided(this.problem);
    return new Project(name, problem, kept.fittedTo(problem), settings, runs);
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
    return new Project(name, problem, timetable, settings, runs);
  }

  public Project withSettings(Settings settings) {
    return new Project(name, problem, timetable, settings, runs);
  }

  public Project withRuns(List<Run> runs) {
    return new Project(name, problem, timetable, settings, runs);
  }
}
