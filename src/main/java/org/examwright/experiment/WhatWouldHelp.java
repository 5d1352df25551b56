package org.examwright.experiment;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Words;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;
import org.examwright.solver.analysis.Analysis;

/**
 * Goes on briefly from a run that left faults: first as things are, to see whether the search is
 * still gaining, and then with each {@link Relaxation} in turn.
 */
public final class WhatWouldHelp extends Experiment<Help> {
  private static final long FEWEST_MOVES = 20_000;
  private static final long MOVES_AN_EXAM = 2_000;
  private static final double SHARE_OF_THE_RUN = 0.2;
  // All the trials together take about half as long as the run, within these bounds.
  private static final double FEWEST_SECONDS = 5;
  private static final double MOST_SECONDS = 30;

  private final Project project;
  private final Settings asked;
  private final long iterations;
  private final Analysis analysis;

  /**
   * @param project with the run's timetable
   * @param asked the run's settings
   * @param iterations the moves that it made
   * @param analysis of that project, which found no obstacle
   */
  public WhatWouldHelp(Project project, Settings asked, long iterations, Analysis analysis) {
    this.project = project;
    this.asked = asked;
    this.iterations = iterations;
    this.analysis = analysis;
  }

  @Override
  public int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public Help run() {
    List<Violation> faults = Scorer.score(project.problem(), project.timetable()).hardViolations();
    List<String> findings = new ArrayList<>();
    analysis.fullness().ifPresent(findings::add);
    List<Relaxation> all = Relaxation.of(project, faults);
    int rounds = 1 + (all.size() + threads() - 1) / threads();
    Settings brief = brief(rounds);
    int left =
        inTurn(List.of(List.of(trial(project, brief))))
            .get(0)
            .get(0)
            .score()
            .hardViolations()
            .size();
    boolean limited = asked.maxMoves() != null;
    boolean gaining = left < faults.size();
    if (gaining) {
      findings.add(
          (limited
                  ? "Let more exams move: that"
                  : "Run for longer: the search was still gaining, and a little more of it")
              + (left == 0
                  ? " mended every fault"
                  : " left "
                      + Words.number(left)
                      + " of the "
                      + Words.count(faults.size(), "fault")));
    }
    List<Relaxation> tried = left == 0 ? List.of() : all;
    List<Attempt> attempts = attempts(tried, brief);
    List<Help.Remedy> remedies = new ArrayList<>();
    List<Relaxation> inVain = new ArrayList<>();
    for (int at = 0; at < attempts.size(); at++) {
      if (attempts.get(at).score().feasible()) {
        remedies.add(new Help.Remedy(tried.get(at), attempts.get(at)));
      } else {
        inVain.add(tried.get(at));
      }
    }
    return new Help(findings, gaining && !limited, remedies, inVain);
  }

  private List<Attempt> attempts(List<Relaxation> relaxations, Settings brief) {
    List<Entry> entries =
        relaxations.stream().map(each -> trial(each.change().apply(project), brief)).toList();
    List<List<Entry>> rounds = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += threads()) {
      rounds.add(entries.subList(from, Math.min(entries.size(), from + threads())));
    }
    return inTurn(rounds).stream().flatMap(List::stream).toList();
  }

  private Entry trial(Project relaxed, Settings brief) {
    return new Entry(relaxed.problem(), relaxed.timetable(), brief, project.promises());
  }

  /** Bounded by moves alone if the run was, so that the answer is as repeatable as the run. */
  private Settings brief(int rounds) {
    long moves =
        Math.min(
            (long) (SHARE_OF_THE_RUN * iterations),
            MOVES_AN_EXAM * project.problem().exams().size());
    Double seconds = asked.seconds();
    return asked.toBuilder()
        .threads(1)
        .seed(asked.seed() + 1)
        .maxMoves(null)
        .start(asked.start() == Settings.Start.FRESH ? Settings.Start.CONTINUE : asked.start())
        .iterations(Math.max(FEWEST_MOVES, moves))
        .seconds(
            seconds == null
                ? null
                : Math.min(MOST_SECONDS, Math.max(FEWEST_SECONDS, seconds / 2)) / rounds)
        .build();
  }
}
