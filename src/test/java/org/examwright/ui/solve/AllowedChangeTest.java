package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.model.Settings.Change.FREELY;
import static org.examwright.model.Settings.Change.LITTLE;
import static org.examwright.model.Settings.Change.NEEDED;

import java.time.Instant;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition.Status;
import org.examwright.model.Settings;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AllowedChangeTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final SolveViewModel model = new SolveViewModel(services);

  @BeforeEach
  void solveOnce() {
    workspace.open(
        Project.of("Winter", SmallSeason.of("A s1 s2", "B s1 s3"))
            .withSettings(
                Settings.DEFAULT.toBuilder().seconds(null).iterations(200L).threads(1).build()));
    model.optimise();
  }

  private Settings.Change allowed() {
    return model.changeProperty().get();
  }

  private void publish(Status status) {
    workspace.edit("Publish", project -> project.publishing(status, "", Instant.EPOCH));
  }

  @Test
  void aMoveOrAPinByHandAsksForLittleUntilItIsUndone() {
    assertThat(allowed()).isEqualTo(FREELY);
    workspace.editTimetable("Move", now -> now.with("A", Placement.of("4", "L", 2)));
    assertThat(allowed()).isEqualTo(LITTLE);
    workspace.undo();
    assertThat(allowed()).isEqualTo(FREELY);
    workspace.editTimetable("Pin", now -> now.pinning(List.of("A"), Pin.BOTH));
    model.optimise();
    assertThat(workspace.project().runs().get(1).settings().change()).isEqualTo(LITTLE);
    assertThat(allowed()).as("for a second click").isEqualTo(LITTLE);
  }

  @Test
  void anEditionSetsItAndAnotherChoiceLastsOneRun() {
    publish(Status.DRAFT);
    assertThat(allowed()).isEqualTo(LITTLE);
    publish(Status.FINAL);
    assertThat(allowed()).isEqualTo(NEEDED);
    model.changeProperty().set(FREELY);
    model.optimise();
    assertThat(workspace.project().runs().get(1).settings().change()).isEqualTo(FREELY);
    assertThat(allowed()).isEqualTo(NEEDED);
  }

  @Test
  void startingAfreshAsksOnceAnEditionIsOut() {
    publish(Status.FINAL);
    model.startAfresh();
    assertThat(dialogs.shown()).singleElement().asString().contains("Edition 1 has gone out");
    assertThat(workspace.project().runs()).hasSize(1);
  }
}
