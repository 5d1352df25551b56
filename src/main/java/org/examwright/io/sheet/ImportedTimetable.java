package org.examwright.io.sheet;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.SeatList;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Scorer;

/** Puts a timetable that has been read into a project. */
final class ImportedTimetable {
  private ImportedTimetable() {}

  /** Makes it the project's timetable, and keeps it as a run to compare others with. */
  static Project applyTo(Project project, Timetable timetable, Notes notes) {
    Problem problem = project.problem();
    Project kept = project;
    Timetable before = project.timetable();
    Map<String, Placement> present = before.placements();
    if (!present.isEmpty()
        && project.runs().stream().noneMatch(run -> run.timetable().placements().equals(present))) {
      kept = withRun(project, "Before the import", notes);
    }
    Map<String, List<SeatList>> seats = new HashMap<>(before.seats());
    seats.putAll(timetable.seats());
    return withRun(
        kept.withTimetable(
            before
                .withPlacements(timetable.placements())
                .withSeats(seats)
                .unpinning(timetable.movedSince(before, problem))
                .fittedTo(problem)),
        "Imported timetable",
        notes);
  }

  private static Project withRun(Project project, String stem, Notes notes) {
    String name =
        project.runs().stream().noneMatch(run -> run.name().equals(stem))
            ? stem
            : project.unusedRunNames(List.of(stem)).get(0);
    Score score = Scorer.score(project.problem(), project.timetable());
    notes.add(
        "The run \""
            + name
            + "\" keeps a timetable that places "
            + Words.count(project.timetable().placements().size(), "exam")
            + ". It has "
            + Words.count(score.hardViolations().size(), "hard violation")
            + ", "
            + Words.count(score.studentsWithClash().size(), "student")
            + " with a clash, and a penalty of "
            + Words.number(score.penalty())
            + ".");
    Run run =
        new Run(
            name,
            Instant.now().truncatedTo(ChronoUnit.SECONDS),
            project.settings(),
            project.problem().fingerprint(),
            Timetable.of(project.timetable().placements()),
            score.feasible(),
            score.penalty(),
            0,
            0,
            List.of(),
            List.of());
    return project.withRuns(Stream.concat(project.runs().stream(), Stream.of(run)).toList());
  }
}
