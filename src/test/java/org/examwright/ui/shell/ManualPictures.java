package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.examwright.ui.Screenshots;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Page;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Takes the manual's pictures. Its name keeps it out of the tests: {@code docs/screenshots} runs
 * it.
 */
class ManualPictures extends SeasonStory {
  private static final Path IMAGES = Path.of("docs", "images");

  private Locale usual = Locale.getDefault();

  @Override
  public void init() {
    usual = Locale.getDefault();
    Locale.setDefault(Locale.UK);
  }

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(usual);
  }

  @Test
  void firstTimetable() throws IOException {
    goThroughTheSeason();
  }

  @Test
  void university() {
    settle();
    clickOn("#sample-university");
    settle();
    allow(10);
    clickOn("#optimise > .label");
    sleep(7_000);
    save("running");
    settle();
    press("Whole season");
    press("Days");
    picture("days");
    clickOn("#grid-by-room");
    press("Whole season");
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    List<String> firstSitting = firstSitting();
    interact(
        () -> {
          workspace.editTimetable(
              "Pin", timetable -> timetable.pinning(firstSitting.subList(0, 2), Pin.BOTH));
          workspace.select(firstSitting.subList(2, 3));
          workspace.say("");
        });
    clickOn("#tab-convergence");
    interact(() -> lookup(".split-pane").<SplitPane>query().setDividerPositions(0.6));
    picture("workbench");
    clickOn("#tab-convergence");
    interact(() -> Theme.setDark(true));
    picture("workbench-dark");
    interact(() -> Theme.setDark(false));
    for (Page page : List.of(Page.EXAMS, Page.RULES, Page.STUDENTS)) {
      interact(() -> workspace.show(page));
      picture(page.name().toLowerCase(Locale.ROOT));
    }
    // Time for three seeds of each method.
    allow(60);
    clickOn("#page-compare").clickOn("#compare-methods");
    sleep(45_000);
    picture("compare");
    allow(10);
    List<Period> periods = project().problem().periods();
    press(Page.WHAT_IF);
    press(Words.day(periods.get(periods.size() - 1).date()));
    press("Find out");
    picture("what-if");
  }

  private void allow(double seconds) {
    interact(
        () ->
            workspace.edit(
                "Time",
                project ->
                    project.withSettings(
                        project.settings().toBuilder().seconds(seconds).threads(1).build())));
  }

  /** The exams of the first periods, by room, so that they are in view. */
  private List<String> firstSitting() {
    Problem problem = project().problem();
    Map<String, Placement> places = project().timetable().placements();
    return problem.exams().stream()
        .map(Exam::id)
        .filter(exam -> !places.get(exam).rooms().isEmpty())
        .filter(exam -> problem.periodPosition(places.get(exam).period()) < 2)
        .sorted(
            Comparator.comparingInt(exam -> problem.roomPosition(places.get(exam).rooms().get(0))))
        .toList();
  }

  /** The pictures show the time that a new project has. */
  @Override
  void limitTheRuns() {}

  /** Only where the manual shows one. */
  @Override
  void look(String name) {
    if (Files.exists(IMAGES.resolve(name + ".png"))) {
      picture(name);
    }
  }

  private void picture(String name) {
    moveTo(new Point2D(1500, 900));
    if (name.equals("dragging")) {
      interact(
          () ->
              lookup(".panel-tab").<ToggleButton>queryAll().stream()
                  .filter(ToggleButton::isSelected)
                  .toList()
                  .forEach(ToggleButton::fire));
      // The pointer has aimed the exam on its way out.
      push(KeyCode.HOME);
    }
    settle();
    // Until the controls' own animations end.
    sleep(600);
    settle();
    save(name);
  }

  private void save(String name) {
    interact(
        () ->
            Screenshots.save(
                Theme.frontWindow().orElseThrow().getScene(), IMAGES.resolve(name + ".png")));
  }
}
