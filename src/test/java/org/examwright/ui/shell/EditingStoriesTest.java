package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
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
  void saveIncludesTheCellThatIsBeingEdited() throws BadFileException {
    openSample();
    clickOn("#page-rooms");
    doubleClickOn(Words.number(project().problem().rooms().get(0).seats())).write("7");
    dialogs.willPick(folder.resolve("winter.json"));
    shortcut(KeyCode.S);
    settle();
    assertThat(
            ProjectFiles.open(folder.resolve("winter.json"))
                .value()
                .problem()
                .rooms()
                .get(0)
                .seats())
        .isEqualTo(7);
  }

  @Test
  void saveIncludesTheWeightThatIsBeingTyped() throws BadFileException {
    openSample();
    press(Page.WEIGHTS);
    doubleClickOn((Node node) -> "The weight of two in a row".equals(node.getAccessibleText()))
        .write("77");
    Path file = folder.resolve("winter.json");
    dialogs.willPick(file);
    shortcut(KeyCode.S);
    settle();
    assertThat(ProjectFiles.open(file).value().problem().weights().twoInARow()).isEqualTo(77);
  }

  @Test
  void everyPageOpensAndSurvivesAnotherProject() {
    openSample();
    optimise();
    for (Page page : Page.values()) {
      int number = Menus.NUMBERED.indexOf(page) + 1;
      if (number > 0) {
        shortcut(KeyCode.valueOf("DIGIT" + number));
      } else {
        press(page);
      }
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
