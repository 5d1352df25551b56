package org.examwright.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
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
import org.examwright.io.export.ReadBack;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.Opening;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.common.Theme;
import org.examwright.ui.timetable.edit.HandEdits;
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
    draft();
    press("Students");
    look("first-students");
    askWhatIf();
    movePinAndOptimiseAgain();
    staffIt();
    publishTheFinal();
    takeLateEntries();
    closeAHall();
    sendTheLetters();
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
    assertThat(text("#status-faults")).isEqualTo("15 exams to place");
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

  private void draft() {
    limitTheRuns();
    press("Timetable");
    optimise();
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    look("first-timetable");
    assertThat(text("#status-edition")).isEmpty();
    dialogs.willPick(folder.resolve("winter.json"));
    publish("For departments");
    assertThat(text("#status-edition")).isEqualTo("As in Draft 1");
    assertThat(folder.resolve("winter.json")).content().contains("For departments");
  }

  private void publish(String note) {
    press("Publish…");

    clickOn("#edition-note").write(note, 0);
    look("publish");
    press("Publish");
  }

  private void movePinAndOptimiseAgain() {
    press("Timetable");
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
    assertThat(lastRunsChange()).isEqualTo(Settings.Change.LITTLE);
    assertThat(text("#change-headline"))
        .startsWith("Changed since Draft 1: " + Words.count(sinceEdition().students(), "student"));
    assertThat(sinceEdition().exams()).contains("ECON100").hasSizeLessThan(7);
    look("changes");
  }

  private Settings.Change lastRunsChange() {
    List<Run> runs = project().runs();
    return runs.get(runs.size() - 1).settings().change();
  }

  private Changes sinceEdition() {
    Project project = project();
    return project.latestEdition().orElseThrow().changesIn(project.sittings());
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

  private void publishTheFinal() throws IOException {
    publish("To all students");
    // Whatever today's date is.
    freeze(() -> press("Freeze nothing"));
    optimise();
    assertThat(text("#status-edition")).isEqualTo("As in Edition 2");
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
              "Edition 2",
              project()
                  .problem()
                  .invigilator(project().timetable().duties().get(0).invigilator())
                  .label());
    }
  }

  private void takeLateEntries() throws IOException {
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
    Path enrolments = folder.resolve("late.csv");
    Files.write(
        enrolments,
        Stream.concat(
                Stream.of("student,exam"), together.stream().limit(2).map(exam -> "09999," + exam))
            .toList());
    clickOn("_File").clickOn("Import a fresh list…");
    settle();
    dialogs.willPick(enrolments);
    press("Choose files…");
    press("Next");
    look("late-enrolments");
    press("Apply");
    assertThat(text("#status-faults")).startsWith("1 clash (1 student)");
    press("Timetable");
    optimise();
    assertThat(lastRunsChange()).isEqualTo(Settings.Change.NEEDED);
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    assertThat(sinceEdition().only(SittingChange.Kind.ADDED).students()).isEqualTo(1);
    assertThat(sinceEdition().only(SittingChange.Kind.NEW_TIME).exams()).hasSize(1);
  }

  private void freeze(Runnable choose) {
    clickOn("_Solve").clickOn("Freeze the past…");
    settle();
    choose.run();
    look("freeze");
    press("OK");
  }

  private void closeAHall() {
    Project before = project();
    List<Opening> openings = before.sittings().openings();
    Opening flooded =
        openings.stream()
            .skip(openings.size() / 3)
            .filter(
                opening -> opening.exams().stream().noneMatch(exam -> exam.id().equals("ECON100")))
            .max(Comparator.comparingInt(Opening::candidates))
            .orElseThrow();
    LocalDate day = flooded.start().toLocalDate();
    LocalDateTime morning =
        before.problem().periods().stream()
            .filter(period -> period.date().equals(day))
            .findFirst()
            .orElseThrow()
            .startsAt();
    freeze(
        () -> {
          press("Freeze all that starts before");
          interact(() -> lookup("#frozen-before").<LocalDateTime>queryComboBox().setValue(morning));
        });
    assertThat(text("#status-frozen")).isEqualTo("Frozen before " + Words.moment(morning));
    interact(
        () ->
            new HandEdits(workspace)
                .closeRoom(flooded.room(), When.parse(day.toString()), "the day"));
    settle();
    assertThat(text("#status-faults")).contains("broken");
    optimise();
    assertThat(text("#status-faults")).isEqualTo("No hard faults");
    assertThat(Changes.between(before.sittings(), project().sittings()).all())
        .isNotEmpty()
        .flatMap(SittingChange::was, SittingChange::now)
        .allMatch(sitting -> !((Sitting) sitting).start().isBefore(morning));
    look("repair");
    clickOn("#change-undo");
    settle();
    assertThat(text("#status-faults")).contains("broken");
    press("Redo");
    press("Rota needs mending");
    press("Mend the rota");
    assertThat(text("#rota-summary")).startsWith("Every room is staffed");
    assertThat(text("#status-rota")).isEmpty();
  }

  private void sendTheLetters() throws IOException {
    Changes changes = sinceEdition();
    assertThat(text("#status-edition"))
        .isEqualTo(changes.students() + " students differ from Edition 2");
    clickOn("#status-edition");
    settle();
    press("Whom to tell…");
    look("letters");
    dialogs.willPick(folder.resolve("letters.xlsx"));
    press("Export…");
    push(KeyCode.ESCAPE);
    Stream<String> students =
        changes.all().stream()
            .map(SittingChange::sitting)
            .filter(Sitting::named)
            .map(Sitting::student)
            .distinct();
    assertThat(ReadBack.sheet(folder.resolve("letters.xlsx"), "Mail merge"))
        .map(row -> row.get(1))
        .contains("09999")
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Stream.of("Id"), students, changes.invigilators().stream())
                .flatMap(ids -> ids)
                .toList());
    publish("Hall closed");
    assertThat(text("#status-edition")).isEqualTo("As in Edition 3");
  }
}
