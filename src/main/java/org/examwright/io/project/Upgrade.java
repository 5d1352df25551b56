package org.examwright.io.project;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;

/** Brings a project that was saved in an earlier format up to date. */
final class Upgrade {
  private Upgrade() {}

  /**
   * Format 1 compared periods by position, and divided a split exam by id at each export. The
   * division is stored as it was published, and what the clock reveals is named.
   */
  static Project fromVersion1(Project project, List<String> warnings) {
    Problem problem = project.problem();
    Timetable timetable = project.timetable().divided(problem);
    if (!problem.byClock() || !hasOverlaps(problem)) {
      return project.withTimetable(timetable);
    }
    Set<List<Object>> known =
        Scorer.score(problem.withByClock(false), timetable).hardViolations().stream()
            .map(Upgrade::key)
            .collect(Collectors.toSet());
    Scorer.score(problem, timetable).hardViolations().stream()
        .filter(violation -> !known.contains(key(violation)))
        .forEach(
            violation ->
                warnings.add(
                    "Times are now checked by the clock: "
                        + violation.message(problem, timetable)));
    return project
        .withTimetable(timetable)
        .withRuns(project.runs().stream().map(run -> rescored(run, problem)).toList());
  }

  /**
   * Whether any exam could reach another period's start; if none can, the clock changes nothing.
   */
  private static boolean hasOverlaps(Problem problem) {
    int longest = problem.exams().stream().mapToInt(Exam::minutes).max().orElse(0);
    List<Period> periods = problem.periods();
    return IntStream.range(1, periods.size())
        .anyMatch(
            next ->
                !problem
                    .clock()
                    .before(problem.clock().at(next - 1, longest), problem.clock().at(next, 0)));
  }

  private static List<Object> key(Violation violation) {
    return Arrays.asList(violation.term(), violation.exams(), violation.room(), violation.rule());
  }

  /** A kept run must not go on saying that it is feasible. */
  private static Run rescored(Run run, Problem problem) {
    if (run.predates(problem)) {
      return run;
    }
    Score score = Scorer.score(problem, run.timetable().fittedTo(problem));
    return new Run(
        run.name(),
        run.finished(),
        run.settings(),
        run.problemFingerprint(),
        run.timetable(),
        score.feasible(),
        score.penalty(),
        run.seconds(),
        run.iterations(),
        run.phases(),
        run.curve());
  }
}
