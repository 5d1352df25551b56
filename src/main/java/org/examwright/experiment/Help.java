package org.examwright.experiment;

import java.util.List;
import org.examwright.model.Project;

/**
 * What would help a run that left faults, though nothing proves that it must.
 *
 * @param findings sentences on the season and the search, without full stops
 * @param longerRun whether the search went on gaining when it was given more moves
 * @param remedies the relaxations with which a timetable was found that breaks no rule
 * @param inVain those with which none was
 */
public record Help(
    List<String> findings, boolean longerRun, List<Remedy> remedies, List<Relaxation> inVain) {
  /** A relaxation, and the run that shows it to be enough. */
  public record Remedy(Relaxation relaxation, Attempt attempt) {
    /** Makes the change, and takes the timetable that was found. */
    public Project applyTo(Project project) {
      return relaxation.change().apply(project).withTimetable(attempt.timetable());
    }
  }
}
