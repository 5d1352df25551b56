package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.ui.workspace.Page;
import org.junit.jupiter.api.Test;

class EditingStoriesTest extends MainWindowStory {
  @Test
  void anEditIsRescoredAtOnceAndUndoTakesItBack() {
    openSample();
    optimise();
    Project solved = project();
    Room hall = solved.problem().rooms().get(0);
    clickOn("#page-rooms");
    doubleClickOn(Words.number(hall.seats())).write("1").type(KeyCode.ENTER);
    settle();
    assertThat(project().problem().room(hall.id()).seats()).isEqualTo(1);
    assertThat(text("#status-faults")).contains("broken rule");
    clickOn("#status-faults");
    screenshot("violations");
    assertThat(onWindow(() -> lookup("#violations").queryListView().getItems().size()))
        .isPositive();
    shortcut(KeyCode.Z);
    settle();
    assertThat(project()).isEqualTo(solved);
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
  }

  @Test
  void everyPageOpensFromTheKeyboardAndSurvivesAnotherProject() {
    openSample();
    optimise();
    for (Page page : Page.values()) {
      shortcut(KeyCode.valueOf("DIGIT" + (page.ordinal() + 1)));
      settle();
      assertThat(onWindow(workspace.pageProperty()::get)).isEqualTo(page);
    }
    dialogs.willAnswer("Don't save");
    shortcut(KeyCode.N);
    settle();
    assertThat(text("#status-faults")).isEqualTo("No exams yet");
    assertThat(lookup("#undo").query().isDisabled()).isTrue();
  }
}
