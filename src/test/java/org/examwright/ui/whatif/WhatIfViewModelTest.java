package org.examwright.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WhatIfViewModelTest {
  private static final Problem PROBLEM = SmallSeason.of("A s1", "B s1");
  private static final Project START =
      Project.of("Test", PROBLEM)
          .withTimetable(SmallSeason.placing(PROBLEM, "0H 4H"))
          .withSettings(Settings.DEFAULT.toBuilder().seconds(null).iterations(500L).build());

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final WhatIfViewModel model = new WhatIfViewModel(services, new SolveViewModel(services));

  @BeforeEach
  void tickTheLastDay() {
    workspace.open(START);
    workspace.show(Page.WHAT_IF);
    model.tick(model.options.get().get(2).omission(), true);
  }

  @Test
  void listsWhatCanGoWithItsUse() {
    assertThat(model.options.get())
        .extracting(WhatIfViewModel.Option::use)
        .containsExactly("1 exam", "0 exams", "1 exam");
    model.kind.set(WhatIfViewModel.Kind.ROOMS);
    workspace.findProperty().set("x");
    assertThat(model.options.get()).extracting(WhatIfViewModel.Option::label).containsExactly("X");
    assertThat(model.question().getValue()).isEqualTo("Without Fri 15 Jan?");
  }

  @Test
  void askingChangesNothingAndAdoptingIsOneStep() {
    model.ask();
    assertThat(workspace.project()).isEqualTo(START);

    model.adopt();
    assertThat(workspace.problem().periods()).hasSize(4);
    assertThat(workspace.scored().score().feasible()).isTrue();
    workspace.undo();
    assertThat(workspace.project()).isEqualTo(START);
  }

  @Test
  void anAnswerIsNotAdoptedOverALaterPin() {
    model.ask();
    workspace.editTimetable("Pin", now -> now.pinning(List.of("A"), Pin.BOTH));
    model.adopt();

    assertThat(model.outdated.get()).isTrue();
    assertThat(workspace.problem()).isEqualTo(PROBLEM);
    workspace.undo();
    assertThat(model.outdated.get()).isFalse();
  }

  @Test
  void leavingOutEveryDayIsRefused() {
    model.options.get().forEach(option -> model.tick(option.omission(), true));
    model.ask();

    assertThat(dialogs.shown()).singleElement().asString().contains("no period at all");
  }
}
