package org.examwright.model;

import java.util.List;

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

  public Project withName(String name) {
    return new Project(name, problem, timetable, settings, runs);
  }

  /** Edits the problem, keeping as much of the timetable as still applies. */
  public Project withProblem(Problem problem) {
    return new Project(name, problem, timetable.fittedTo(problem), settings, runs);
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
