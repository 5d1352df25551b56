package org.examwright.ui.students;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.chart.BarChart;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.model.Timetable;
import org.examwright.ui.WindowTest;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class StudentsViewTest extends WindowTest {
  @Override
  protected Parent view(Services services) {
    services.workspace().show(Page.STUDENTS);
    return new StudentsView(services);
  }

  private List<String> listed() {
    ListView<String> list = lookup("#student-list").queryListView();
    return onWindow(() -> List.copyOf(list.getItems()));
  }

  private List<String> spoken(String query) {
    return lookup(query).queryAll().stream().map(Node::getAccessibleText).toList();
  }

  @Test
  void aFigureOpensItsStudentsAndAStudentTheExamsBehindIt() {
    open(AwkwardSeason.project());
    assertThat(spoken(".figure-card"))
        .contains("Clash: 0 students", "Back to back: 2 students", "Three in 27 hours: 1 student");

    clickOn("Back to back");
    assertThat(listed()).containsExactly("S1", "S2");
    assertThat(lookup("Back to back: MATH, =1+1 and '=LAW").tryQuery()).isPresent();
    clickOn("=cmd (S2)");
    assertThat(spoken(".crowded"))
        .hasSize(2)
        .anyMatch(chip -> chip.startsWith("=1+1") && chip.contains("13:00–14:00"));

    clickOn("Back to back: MATH and =1+1");
    assertThat(workspace.pageProperty().get()).isEqualTo(Page.TIMETABLE);
    assertThat(workspace.selection()).containsExactly("MATH", "=1+1");
  }

  @Test
  void findsAStudentByNameAndShowsTheirOwnRoom() {
    open(AwkwardSeason.project());
    interact(() -> workspace.findProperty().set("zoe"));
    assertThat(listed()).containsExactly("S1");
    interact(() -> workspace.findProperty().set("s1"));
    interact(lookup("#student-list").query()::requestFocus);
    type(KeyCode.DOWN);
    assertThat(listed()).containsExactly("S1", "S10", "S11", "S12");
    assertThat(spoken(".exam-chip")).singleElement().asString().endsWith("+B;2");
  }

  @Test
  void followsEditsOnlyWhileOnShow() {
    open(AwkwardSeason.project());
    interact(
        () -> {
          workspace.show(Page.EXAMS);
          workspace.editTimetable("Move", timetable -> AwkwardSeason.withClash().timetable());
        });
    settle();
    assertThat(spoken(".figure-card")).contains("Clash: 0 students");

    interact(() -> workspace.showStudent("S2"));
    settle();
    assertThat(spoken(".figure-card")).contains("Clash: 2 students");
    assertThat(lookup(".student-name").queryLabeled().getText()).isEqualTo("=cmd (S2)");
    assertThat(spoken(".faulty")).hasSize(2);
  }

  @Test
  void aStudentsArrangementsAreEditedBesideTheirCalendar() {
    open(AwkwardSeason.project());
    interact(() -> workspace.showStudent("S2"));
    clickOn("Arrangements…");
    targetWindow(onWindow(() -> Theme.frontWindow().orElseThrow()));
    write("50%", 0);
    screenshot("arrangements-dialog");
    type(KeyCode.ENTER);
    settle();
    screenshot("student-arranged");
    assertThat(spoken(".exam-chip")).anyMatch(chip -> chip.contains("13:00–14:30\n30 min added"));
  }

  @Test
  void plotsPeriodsAndRooms() {
    open(AwkwardSeason.project());
    clickOn("Students per period");
    BarChart<?, ?> chart = lookup(".bar-chart").query();
    assertThat(
            chart.getData().get(0).getData().stream().map(bar -> String.valueOf(bar.getYValue())))
        .containsExactly("12", "3", "4", "9", "0");
    clickOn("Seats per room");
    assertThat(spoken(".plot"))
        .anyMatch(plot -> plot.contains("Great Hall: 21 seats at 3 starts, 70% full when in use"));
  }

  @Test
  void saysWhatToDoWhileThereIsNothingToShow() {
    assertThat(lookup("No students yet").tryQuery()).isPresent();
    open(AwkwardSeason.project().withTimetable(Timetable.EMPTY));
    assertThat(lookup("No timetable yet").tryQuery()).isPresent();
  }
}
