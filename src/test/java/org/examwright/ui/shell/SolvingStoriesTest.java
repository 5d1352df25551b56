package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.common.Theme;
import org.junit.jupiter.api.Test;

class SolvingStoriesTest extends MainWindowStory {
  @Test
  void twoClicksFillTheGridAndUndoEmptiesIt() {
    screenshot("start");
    openSample();
    screenshot("opened");
    assertThat(text("#status-faults")).isEqualTo("72 exams to place");
    optimise();
    screenshot("solved");
    assertThat(project().timetable().placements()).hasSize(72);
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    assertThat(text("#status-penalty"))
        .isEqualTo("Penalty " + Words.number(project().runs().get(0).penalty()));
    assertThat(text("#status-hardship")).contains("Back to back: ");
    assertThat(lookup("#tab-unplaced").query().isVisible()).isFalse();
    clickOn("#tab-convergence");
    assertThat(lookup(".convergence-chart").query().getAccessibleText())
        .contains("Run 1 goes from");
    clickOn("#tab-penalty");
    screenshot("penalty");

    Project solved = project();
    clickOn("#undo");
    assertThat(project().timetable()).isEqualTo(Timetable.EMPTY);
    clickOn("#redo");
    assertThat(project()).isEqualTo(solved);
  }

  @Test
  void pinnedExamsStayThroughAFreshStart() {
    openSample();
    optimise();
    Timetable before = project().timetable();
    List<String> pinned = project().problem().exams().stream().map(Exam::id).limit(5).toList();
    interact(() -> workspace.showExams(pinned));
    settle();
    clickOn("#inspector-pin");
    clickOn("_Solve").clickOn("Start afresh around the pins");
    settle();
    assertThat(project().timetable().movedSince(before, project().problem()))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(pinned);
    assertThat(text("#status-pins")).isEqualTo("5 pinned");
  }

  @Test
  void conflictingPinsAreNamedBeforeTheRun() {
    openSample();
    Problem problem = project().problem();
    List<Exam> pair =
        List.of(
            problem.exams().get(0), problem.exams().get(problem.enrolments().neighboursOf(0)[0]));
    for (Exam exam : pair) {
      Placement place =
          Placement.of(problem.periods().get(0).id(), problem.rooms().get(0).id(), exam.size());
      interact(
          () ->
              workspace.editTimetable(
                  "Pin",
                  now -> now.with(exam.id(), place).pinning(List.of(exam.id()), Pin.PERIOD)));
    }
    optimise();
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("Some pins break rules", pair.get(0).id(), pair.get(1).id());
    assertThat(project().runs()).isEmpty();
    dialogs.willAnswer("Optimise the rest");
    optimise();
    assertThat(project().timetable().placements()).hasSize(72);
    assertThat(dialogs.shown()).last().asString().contains("still breaks rules");
  }

  @Test
  void aRunIsWatchedAndStopKeepsItsBest() {
    openSample();
    budget(Long.MAX_VALUE / 4);
    clickOn("#optimise > .label");
    waitUntil(() -> lookup("#status-activity").queryLabeled().getText().startsWith("Improving"));
    waitUntil(() -> workspace.shown().timetable().placements().size() == 72);
    waitUntil(() -> lookup("#status-hardship").queryLabeled().getText().startsWith("Back to back"));
    assertThat(text("#status-penalty")).startsWith("Best so far");
    interact(() -> workspace.editTimetable("Move", mine -> workspace.shown().timetable()));
    assertThat(text("#status-activity")).startsWith("Nothing changed");
    assertThat(project().timetable()).isEqualTo(Timetable.EMPTY);
    assertThat(text("#status-faults")).isEqualTo("72 exams to place");
    clickOn("#watch");
    assertThat(text("#status-penalty")).startsWith("Best so far");
    List<String> labels = new ArrayList<>();
    Labeled stop = lookup("#stop").queryLabeled();
    interact(() -> stop.textProperty().addListener((property, was, now) -> labels.add(now)));
    clickOn("#stop");
    settle();
    assertThat(labels).containsExactly("Stopping", "Stop");
    assertThat(text("#status-penalty")).startsWith("Penalty");
    assertThat(project().runs()).singleElement().matches(Run::feasible);
    assertThat(project().timetable().placements())
        .isEqualTo(project().runs().get(0).timetable().placements());
  }

  @Test
  void comparesFourMethodsAndAdoptsOne() {
    openSample();
    clickOn("#page-compare");
    screenshot("compare-empty");
    clickOn("#compare-methods");
    settle();
    List<Run> runs = project().runs();
    assertThat(runs).extracting(Run::name).containsExactly("HC 1", "SA 1", "EGD 1", "MEGD 1");
    assertThat(project().timetable()).isEqualTo(Timetable.EMPTY);
    clickOn((Node node) -> "Adopt EGD 1".equals(node.getAccessibleText()));
    settle();
    screenshot("compare");
    Project adopted = project();
    assertThat(adopted.timetable().placements()).isEqualTo(runs.get(2).timetable().placements());
    clickOn("Show on the grid");
    settle();
    screenshot("difference");
    assertThat(onWindow(() -> ((Stage) Theme.frontWindow().orElseThrow()).getTitle()))
        .isEqualTo("MEGD 1 compared with the current timetable");
    clickOn("Close");
    assertThat(project()).isEqualTo(adopted);
  }

  @Test
  void settingsAreCheckedAsTheyAreTyped() {
    openSample();
    shortcut(KeyCode.COMMA);
    doubleClickOn("#seed").write("x");
    screenshot("settings");
    assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
    assertThat(text("#settings-fault")).startsWith("Seed must be a number");
    eraseText(1).write("42");
    clickOn("Parameters");
    screenshot("parameters");
    clickOn("OK");
    assertThat(project().settings().seed()).isEqualTo(42);
  }

  @Test
  void marksWhatDiffersFromATimetableInAFile() {
    openSample();
    optimise();
    Timetable published = project().timetable();
    Path file = folder.resolve("published.csv");
    dialogs.willPick(file);
    clickOn("_File")
        .clickOn("Timetable files")
        .moveTo("Open a timetable…")
        .clickOn("Save the timetable…");
    settle();
    optimise();
    dialogs.willPick(file);
    clickOn("_File")
        .clickOn("Timetable files")
        .moveTo("Open a timetable…")
        .clickOn("Compare with a timetable…");
    settle();
    assertThat(
            onWindow(() -> workspace.baselineProperty().get())
                .orElseThrow()
                .timetable()
                .placements())
        .isEqualTo(published.placements());
  }

  @Test
  void changingOnlyAsNeededPlacesWhatWasUnplacedAndListsIt() {
    openSample();
    optimise();
    String exam = project().problem().exams().get(0).id();
    interact(
        () -> workspace.editTimetable("Unplace", timetable -> timetable.without(List.of(exam))));
    clickOn("#allowed-change").clickOn("Only as needed");
    optimise();
    screenshot("repair");
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    assertThat(text("#change-headline"))
        .startsWith("Changed by “Optimise”: ")
        .endsWith(" in 1 exam");
  }
}
