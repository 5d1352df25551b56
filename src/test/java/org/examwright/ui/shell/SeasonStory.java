package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Page;

/** The steps of the manual's first timetable, as it tells them. */
abstract class SeasonStory extends MainWindowStory {
  /** Called wherever the officer stops to look. */
  abstract void look(String name);

  void limitTheRuns() {
    budget(20_000);
  }

  void goThroughTheSeason() throws IOException {
    settle();
    look("start");
    importTheExamples();
    checkTheData();
    optimiseMoveAndPin();
    press("Students");
    look("first-students");
    askWhatIf();
    staffIt();
    publish();
    takeALateEnrolment();
  }

  /** In the window in front. */
  void press(String label) {
    Node control =
        onWindow(
            () ->
                from(Theme.frontWindow().orElseThrow().getScene().getRoot())
                    .lookup(
                        (Node node) ->
                            node instanceof Labeled labeled
                                && label.equals(labeled.getText())
                                && isShown(node))
                    .query());
    clickOn(control);
    settle();
  }

  static boolean isShown(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private void importTheExamples() {
    clickOn("#import");
    settle();
    look("import-files");
    dialogs.willPick(folder);
    press("Try the example spreadsheets…");
    look("import");
    press("Next");
    look("import-account");
    press("Finish");
    assertThat(text("#status-faults")).isEqualTo("14 exams to place");
    look("imported");
  }

  private void checkTheData() {
    press("Exams");
    press("3 h");
    write("4h", 0).push(KeyCode.ENTER);
    press("Checks");
    assertThat(lookup("PHYS250 lasts 4 h, but the longest period lasts 3 h").tryQuery())
        .isPresent();
    look("checks");
    press("Undo");
    assertThat(lookup("No obstacle found").tryQuery()).isPresent();
  }

  private void optimiseMoveAndPin() {
    limitTheRuns();
    press("Timetable");
    optimise();
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    look("first-timetable");
    interact(() -> workspace.showExams(List.of("ECON100")));
    settle();
    clickOn("#inspector-move");
    push(KeyCode.DOWN);
    look("dragging");
    push(KeyCode.ESCAPE);
    clickOn("#inspector-places .place");
    settle();
    clickOn("#inspector-pin > .label");
    Optional<Placement> pinned = project().timetable().placementOf("ECON100");
    optimise();
    assertThat(project().timetable().pins()).containsOnlyKeys("ECON100");
    assertThat(project().timetable().placementOf("ECON100")).isEqualTo(pinned);
  }

  private void askWhatIf() {
    Project before = project();
    List<Period> periods = before.problem().periods();
    String lastDay = Words.day(periods.get(periods.size() - 1).date());
    press(Page.WHAT_IF);
    press(lastDay);
    press("Find out");
    assertThat(text("#what-if-headline")).startsWith("Without " + lastDay);
    look("first-what-if");
    press("Adopt this scenario");
    assertThat(project().problem().periods()).hasSizeLessThan(periods.size());
    press("Undo");
    assertThat(project()).isEqualTo(before);
  }

  private void staffIt() {
    press("Rota");
    press("Make the rota");
    assertThat(text("#rota-summary")).startsWith("Every room is staffed");
    look("first-rota");
    press(Page.SEATS);
    look("first-seats");
  }

  private void publish() throws IOException {
    dialogs.willPick(folder.resolve("winter.json"));
    press("Save");
    press("Export…");
    press("Room packs");
    look("export");
    dialogs.willPick(folder.resolve("packs.pdf"));
    press("Export…");
    press("Timetable");
    push(KeyCode.ESCAPE);
    assertThat(onWindow(Theme::frontWindow)).contains(stage);
    try (PDDocument packs = Loader.loadPDF(folder.resolve("packs.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(packs))
          .contains(
              "ECON100",
              project()
                  .problem()
                  .invigilator(project().timetable().duties().get(0).invigilator())
                  .label());
    }
  }

  private void takeALateEnrolment() throws IOException {
    Timetable published = project().timetable();
    List<String> together =
        project().problem().exams().stream()
            .map(Exam::id)
            .collect(
                Collectors.groupingBy(
                    exam -> published.placementOf(exam).orElseThrow().period(),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .filter(exams -> exams.size() > 1)
            .findFirst()
            .orElseThrow();
    Path enrolments = folder.resolve("Example spreadsheets/enrolments.csv");
    Files.write(
        enrolments,
        together.stream().limit(2).map(exam -> "09999," + exam).toList(),
        StandardOpenOption.APPEND);
    clickOn("_File").clickOn("Import a fresh list…");
    settle();
    dialogs.willPick(enrolments);
    press("Choose files…");
    press("Next");
    look("late-enrolments");
    press("Apply");
    assertThat(text("#status-faults")).startsWith("1 clash (1 student)");
    clickOn("_Solve").clickOn("Repair…");
    look("repair-dialog");
    push(KeyCode.ENTER);
    waitUntil(() -> workspace.project().runs().size() == 3);
    settle();
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    List<String> moved = project().timetable().movedSince(published, project().problem());
    assertThat(moved).hasSize(1);
    interact(() -> workspace.showExams(moved));
    look("repair");
    press("Rota needs mending");
    press("Mend the rota");
    assertThat(text("#rota-summary")).startsWith("Every room is staffed");
    assertThat(text("#status-rota")).isEmpty();
  }
}
