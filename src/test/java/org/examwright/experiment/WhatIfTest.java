package org.examwright.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;

class WhatIfTest {
  private static final Settings BRIEF =
      Settings.DEFAULT.toBuilder().seconds(null).iterations(2_000L).build();
  private static final Problem PROBLEM =
      SmallSeason.of("A s1 s2", "B s1 s2", "C s1").withWeights(Weights.DEFAULT);
  private static final Project PROJECT = Project.of("Test", PROBLEM);

  private static Omission day(int date) {
    return new Omission.OfDay(LocalDate.of(2027, 1, date));
  }

  private static WhatIfAnswer ask(Project project, Omission... without) {
    return new WhatIf(new Scenario(project, List.of(without)), BRIEF, 3).run();
  }

  @Test
  void saysWhatADayIsWorthInStudents() {
    WhatIfAnswer answer = ask(PROJECT, day(15));

    assertThat(answer.feasible()).isTrue();
    assertThat(answer.summary()).contains("1 more student with two in a day");
    assertThat(answer.changed().attempts())
        .extracting(run -> run.settings().seed())
        .containsExactly(1L, 2L, 3L);
    assertThat(answer.baseline().attempts())
        .extracting(Attempt::settings)
        .isEqualTo(answer.changed().attempts().stream().map(Attempt::settings).toList());
    Project adopted = answer.adoptedBy(PROJECT);
    assertThat(adopted.problem().periods()).hasSize(4);
    assertThat(Scorer.score(adopted.problem(), adopted.timetable()).feasible()).isTrue();
    assertThat(adopted.runs()).singleElement().matches(run -> !run.predates(adopted.problem()));
  }

  @Test
  void aRoomThatNobodyNeedsMakesNoDifference() {
    assertThat(ask(PROJECT, new Omission.OfRoom(PROBLEM.room("X"))).summary())
        .startsWith("No difference");
  }

  @Test
  void aHigherPenaltyIsNotCalledNoDifference() {
    Problem dear =
        PROBLEM.withRooms(
            PROBLEM.rooms().stream()
                .map(room -> room.withPenalty(room.id().equals("H") ? 0 : 7))
                .toList());
    assertThat(ask(Project.of("Test", dear), new Omission.OfRoom(dear.room("H"))).summary())
        .startsWith("The penalty is about 21 higher");
  }

  @Test
  void anImpossibleScenarioIsProvedAndNotPraised() {
    WhatIfAnswer answer = ask(PROJECT, day(11));

    assertThat(answer.headline()).endsWith("no timetable can obey every rule.");
    assertThat(answer.obstacles()).isNotEmpty();
    assertThat(answer.summary()).contains("3 of 3 as it is, and 0 of 3").doesNotContain("fewer");
  }

  @Test
  void anExamKeepsTheHalfOfItsPinThatIsLeft() {
    Project pinned =
        PROJECT.withTimetable(
            SmallSeason.placing(PROBLEM, "1X 4L -").pinning(List.of("A", "B"), Pin.BOTH));
    WhatIfAnswer answer = ask(pinned, day(15), new Omission.OfRoom(PROBLEM.room("X")));

    Timetable found = answer.changed().best().timetable();
    assertThat(found.placementOf("A").orElseThrow().period()).isEqualTo("1");
    assertThat(found.placementOf("B").orElseThrow().rooms()).containsExactly("L");
    assertThat(answer.scenario().sideEffects())
        .singleElement()
        .asString()
        .contains("pin", "A and B");
  }

  @Test
  void namesWhatElseGoes() {
    Problem ruled =
        PROBLEM.withRules(List.of(new Rule.OnlyRooms(List.of("A"), List.of("X"), Rule.MUST)));
    Scenario scenario =
        new Scenario(
            Project.of("Test", ruled),
            List.of(
                new Omission.OfRoom(ruled.room("X")), new Omission.OfPeriod(ruled.period("1"))));

    assertThat(String.join(" ", scenario.sideEffects()))
        .contains("A must be in X", "count as back to back");
  }

  @Test
  void stoppedAtOnceItStillAnswers() {
    WhatIf question =
        new WhatIf(
            new Scenario(PROJECT, List.of(day(15))),
            Settings.DEFAULT.toBuilder().seconds(600.0).build(),
            3);
    question.stop();

    WhatIfAnswer answer = question.run();
    assertThat(answer.changed().count()).isEqualTo(answer.baseline().count()).isPositive();
  }
}
