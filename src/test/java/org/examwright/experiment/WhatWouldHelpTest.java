package org.examwright.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Scorer;
import org.examwright.solver.Solver;
import org.examwright.solver.analysis.Analysis;
import org.junit.jupiter.api.Test;

class WhatWouldHelpTest {
  private static final Settings BRIEF =
      Settings.DEFAULT.toBuilder().threads(1).seconds(null).iterations(500L).build();

  private static Help help(Problem problem, Timetable timetable, Settings settings) {
    return new WhatWouldHelp(
            Project.of("Test", problem).withTimetable(timetable),
            settings,
            500,
            Analysis.of(problem, timetable))
        .run();
  }

  /** Three exams of six in one period, and two halls of ten: the seats are there, but not whole. */
  private static Problem packed() {
    Problem plain = SmallSeason.of("A", "B", "C");
    return plain
        .withExams(plain.exams().stream().map(exam -> exam.withUnnamedCandidates(6)).toList())
        .withPeriods(plain.periods().subList(4, 5))
        .withRooms(List.of(plain.room("H"), plain.room("X")));
  }

  @Test
  void namesTheRelaxationsThatWorkAndDoesNotAdviseALongerRun() {
    Problem problem =
        packed().withRules(List.of(new Rule.NotWhen(List.of("A"), When.parse("pm"), Rule.MUST)));
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles()).isEmpty();
    Timetable best = new Solver(problem, Timetable.EMPTY, BRIEF).solve().timetable();
    Help help = help(problem, best, BRIEF);
    assertThat(help.longerRun()).isFalse();
    assertThat(help.findings()).singleElement().asString().startsWith("The season is 90% full");
    assertThat(help.remedies())
        .map(remedy -> remedy.relaxation().words())
        .contains("Add a period of 2 h on Mon 18 Jan at 09:00");
    assertThat(help.inVain()).map(Relaxation::kind).contains(Relaxation.Kind.RULE);
    for (Help.Remedy remedy : help.remedies()) {
      Project mended = remedy.applyTo(Project.of("Test", problem).withTimetable(best));
      assertThat(Scorer.score(mended.problem(), mended.timetable()).feasible()).isTrue();
    }
  }

  @Test
  void advisesOnlyALongerRunWhenThatIsEnough() {
    Problem problem = SmallSeason.of("A s1", "B s1");
    Timetable clashing = SmallSeason.placing(problem, "0H 0X");
    Help help = help(problem, clashing, BRIEF);
    assertThat(help.longerRun()).isTrue();
    assertThat(help.remedies()).isEmpty();

    Help limited = help(problem, clashing, BRIEF.toBuilder().maxMoves(0).build());
    assertThat(limited.longerRun()).isFalse();
    assertThat(limited.findings()).singleElement().asString().startsWith("Let more exams move");
  }
}
