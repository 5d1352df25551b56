package org.examwright.ui.tables.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.examwright.model.PeriodPlan;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class MakePeriodsViewModelTest {
  private static final LocalDate MONDAY = TinyProblems.MONDAY;
  private static final PeriodPlan.Slot NINE = new PeriodPlan.Slot(LocalTime.of(9, 0), 120);
  private static final Project START =
      Project.of("Test", TinyProblems.plain(3, 4))
          .withTimetable(
              Timetable.EMPTY
                  .with("E0", Placement.of("p0", "Hall", 0))
                  .with("E1", Placement.of("p1", "Hall", 0)));

  private final Workspace workspace = new Workspace(Background.DIRECT);
  private final MakePeriodsViewModel model = new MakePeriodsViewModel(workspace);

  private static PeriodPlan plan(LocalDate last, PeriodPlan.Slot... slots) {
    return new PeriodPlan(MONDAY, last, Set.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), List.of(slots));
  }

  @Test
  void aPlanAddsPeriodsAroundThoseThatAreThere() {
    workspace.open(START);
    PeriodPlan plan = plan(MONDAY.plusDays(7), NINE);
    assertThat(model.outcome(plan, false)).isEqualTo("There will be 6 periods, 2 of them new");
    assertThat(model.outcome(plan, true)).endsWith("1 exam will be unplaced");
    model.make(plan, true);
    assertThat(workspace.problem().periods())
        .map(p -> p.date().getDayOfMonth())
        .containsExactly(11, 15, 18);
    assertThat(workspace.timetable().placements()).containsOnlyKeys("E0");
  }

  @Test
  void periodsThatOverlapAreMadeWithAWord() {
    PeriodPlan plan = plan(MONDAY, new PeriodPlan.Slot(LocalTime.of(10, 0), 60), NINE);
    assertThat(model.outcome(plan, false))
        .isEqualTo("There will be 2 periods. Some of them overlap");
    assertThat(PeriodPlan.like(plan.periods()).slots()).isEqualTo(plan.slots());
  }

  @Test
  void anImpossiblePlanIsRefused() {
    assertThatThrownBy(() -> plan(MONDAY.minusDays(1), NINE))
        .hasMessage("The last day is before the first");
    assertThatThrownBy(() -> plan(MONDAY.plusYears(99), NINE)).hasMessageContaining("the most is");
    assertThatThrownBy(() -> plan(MONDAY, NINE, NINE)).hasMessage("Two periods start at 09:00");
  }
}
