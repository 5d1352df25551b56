package org.examwright.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.examwright.SharedData;
import org.examwright.io.sheet.Field;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Run;
import org.examwright.model.Weights;
import org.examwright.ui.WindowTest;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportWizardTest extends WindowTest {
  private static final Path SAMPLES = Path.of("datasets", "spreadsheets");

  @TempDir Path folder;

  @Override
  protected Parent view(Services services) {
    return new StackPane();
  }

  private void start(List<Path> dropped) {
    interact(() -> ImportWizard.forNewProject(services, dropped, workspace::open).show());
    settle();
  }

  private void press(String label) {
    clickOn(
        lookup((Node node) -> node instanceof Button button && button.getText().equals(label))
            .queryButton());
    settle();
  }

  private <T> void choose(String id, T value) {
    interact(() -> lookup(id).<T>queryComboBox().setValue(value));
    settle();
  }

  private String lines(String id) {
    return onWindow(() -> lookup(id).queryListView().getItems().toString());
  }

  private static List<Path> fiveFiles(Path in) {
    return Stream.of("enrolments", "exams", "rooms", "periods", "rules")
        .map(name -> in.resolve(name + ".csv"))
        .toList();
  }

  @Test
  void anOfficerAnswersAQuestionCorrectsAGuessAndTypesTheRooms() throws IOException {
    Path enrolments =
        Files.writeString(
            folder.resolve("registry export.csv"),
            """
        Winter examinations: confirmed entries

        Student No.;Programme;Module Code;Paper;Duration
        04101;Physics;MATH101;Calculus;2 Hours
        04101;Physics;PHYS101;Mechanics;1h 45m
        04102;Chemistry;MATH101;Calculus;2 Hours
        ;Chemistry;CHEM101;Atoms and Bonds;1.5 Hours
        04102;Chemistry;CHEM101;Atoms and Bonds;1.5 Hours
        04102;Chemistry;CHEM101;Atoms and Bonds;1.5 Hours
        """);
    Path periods =
        Files.writeString(
            folder.resolve("sittings.csv"),
            "Date,Time\n7/1/2027,9am-12pm\n8/1/2027,5.45PM-8.45PM\n");
    start(List.of());
    screenshot("import-files");
    dialogs.willPick(enrolments, periods, Files.writeString(folder.resolve("old.pdf"), "%PDF-1.4"));
    press("Choose files…");
    assertThat(dialogs.shown()).singleElement().asString().contains("old.pdf: This is a PDF");
    assertThat(lookup("Next").queryButton().isDisabled()).isTrue();
    screenshot("import-question");
    press("7 January 2027");

    clickOn("registry export.csv");
    choose("#import-column-D", Field.TITLE);
    screenshot("import-tables");
    press("Type in the rooms");
    clickOn("#typed-rooms").write("Hall, 80\nLab 2 30", 0);
    settle();
    screenshot("import-rooms");
    press("Next");
    assertThat(lines("#import-account"))
        .contains("7 rows read, 1 merged, 2 skipped", "row 7: It has no student");
    assertThat(lines("#import-weights"))
        .contains("back to back cost " + Weights.DEFAULT.twoInARow());
    screenshot("import-account");
    press("Finish");

    Problem problem = workspace.problem();
    assertThat(problem.exam("MATH101"))
        .isEqualTo(Exam.of("MATH101", 120, List.of("04101", "04102")).withName("Calculus"));
    assertThat(problem.rooms()).containsExactly(Room.of("Hall", 80), Room.of("Lab 2", 30));
    assertThat(problem.periods())
        .extracting(period -> period.startsAt().toString())
        .containsExactly("2027-01-07T09:00", "2027-01-08T17:45");
  }

  @Test
  void aFileThatIsNotUnicodeCanBeReadInItsOwnEncoding() throws IOException {
    Path rooms =
        Files.write(
            folder.resolve("rooms.csv"),
            "room,seats\nBüyük Işık Salonu,900\n".getBytes(CodePage.TURKISH.charset()));
    start(List.of(SAMPLES.resolve("enrolments.csv"), SAMPLES.resolve("periods.csv"), rooms));
    assertThat(lookup("#import-encoding").tryQuery()).isEmpty();
    clickOn("rooms.csv");
    choose("#import-encoding", CodePage.TURKISH);
    screenshot("import-encoding");
    press("Next");
    assertThat(lines("#import-account")).doesNotContain("Windows-1252");
    press("Finish");
    assertThat(workspace.problem().rooms()).containsExactly(Room.of("Büyük Işık Salonu", 900));
  }

  @Test
  void aMistypedYearIsRefusedAndNotCutShort() {
    start(List.of(SAMPLES.resolve("enrolments.csv"), SAMPLES.resolve("rooms.csv")));
    press("Type in the periods");
    interact(
        () -> {
          DatePicker last = lookup("#typed-last-day").queryAs(DatePicker.class);
          last.setValue(last.getValue().plusYears(10));
        });
    settle();
    screenshot("import-too-many");
    assertThat(lookup("Next").queryButton().isDisabled()).isTrue();
    assertThat(lookup("#typed-fault").queryLabeled().getText())
        .contains("periods; the most is 1,000");
  }

  @Test
  void periodsCanBeTypedIn() {
    start(List.of(SAMPLES.resolve("enrolments.csv"), SAMPLES.resolve("rooms.csv")));
    press("Type in the periods");
    interact(
        () -> {
          lookup("#typed-first-day").queryAs(DatePicker.class).setValue(LocalDate.of(2027, 1, 15));
          lookup("#typed-last-day").queryAs(DatePicker.class).setValue(LocalDate.of(2027, 1, 18));
          lookup("#typed-times").queryTextInputControl().setText("9.30-11.30, 2-5pm");
        });
    settle();
    screenshot("import-periods");
    press("Next");
    choose("#import-default-length", 90);
    press("Finish");
    assertThat(workspace.problem().periods())
        .extracting(period -> period.startsAt() + " " + period.minutes())
        .containsExactly(
            "2027-01-15T09:30 120",
            "2027-01-15T14:00 180",
            "2027-01-18T09:30 120",
            "2027-01-18T14:00 180");
    assertThat(workspace.problem().exams()).extracting(Exam::minutes).containsOnly(90);
  }

  @Test
  void sessionsAndWordingsAreExplainedInTheirCards() throws IOException {
    start(
        List.of(
            Files.writeString(
                folder.resolve("entries.csv"),
                "student,exam,date,session\n1001,MATH101,2027-01-11,Morning\n1002,PHYS101,2027-01-11,Afternoon\n1001,CHEM101,2027-01-12,Morning"),
            Files.writeString(
                folder.resolve("rooms.csv"), "room,seats,features\nHall,80,\nLab,9,computer"),
            Files.writeString(
                folder.resolve("support.csv"),
                "Student ID,Arrangements\n1001,Time and a half; scribe\n1002,use of PC")));
    screenshot("import-wordings");
    press("Use these");
    press("Take them from entries.csv");
    interact(() -> lookup("14:00").queryTextInputControl().setText("13:30-15:30"));
    screenshot("import-sessions");
    press("Use these");
    press("Next");
    assertThat(lines("#import-account")).contains("\"Time and a half\" was read as 50% extra time");
    screenshot("import-season");
    press("Finish");
    Problem problem = workspace.project().problem();
    assertThat(problem.periods())
        .extracting(period -> period.start().toString())
        .containsExactly("09:00", "13:30", "09:00");
    assertThat(problem.arrangementsOf("1001").roomLimit()).isEqualTo(1);
    assertThat(problem.arrangementsOf("1002").needs()).containsExactly("computer");
  }

  @Test
  void freshEnrolmentsAreOneUndoableEdit() throws IOException {
    start(fiveFiles(SAMPLES));
    clickOn("rooms.csv").type(KeyCode.ENTER);
    settle();
    press("Finish");
    interact(
        () ->
            workspace.editTimetable(
                "Place",
                timetable ->
                    timetable
                        .with("CHEM101", Placement.of("p1", "Great Hall", 25))
                        .with("FREN110", Placement.of("p1", "Gymnasium", 25))
                        .pinning(List.of("CHEM101"), Pin.BOTH)));
    Project before = workspace.project();
    Path late =
        Files.writeString(
            folder.resolve("late.csv"),
            Files.readString(SAMPLES.resolve("enrolments.csv"))
                + "04999,CHEM101\n04999,FREN110\n04101,ARTS100\n");

    interact(() -> ImportWizard.forLateLists(services, List.of(late)).show());
    settle();
    press("Next");
    assertThat(lines("#import-changes"))
        .contains("CHEM101 gains 1 student (04999)", "ARTS100 is new", "To put right");
    screenshot("import-changes");
    List<String> notices = new ArrayList<>();
    interact(() -> workspace.onNotice(notices::add));
    press("Apply");
    assertThat(notices).last().asString().contains("mend the timetable");
    assertThat(workspace.problem().exam("CHEM101").students()).contains("04999");
    assertThat(workspace.timetable().pins()).isEqualTo(before.timetable().pins());
    assertThat(workspace.problem().rules()).hasSize(10);
    interact(workspace::undo);
    assertThat(workspace.project()).isEqualTo(before);

    Path few = Files.writeString(folder.resolve("few.csv"), "student,exam\n04999,CHEM101\n");
    interact(() -> ImportWizard.forLateLists(services, List.of(few)).show());
    settle();
    screenshot("import-use");
    press("Next");
    assertThat(lines("#import-changes"))
        .contains("CHEM101 gains 1 student")
        .doesNotContain("loses");
    clickOn("the whole list, to replace the project's");
    settle();
    assertThat(lookup("#import-summary").queryLabeled().getText())
        .startsWith("Is this the whole list? It removes");
    screenshot("import-partial");
    press("Cancel");
    assertThat(workspace.project()).isEqualTo(before);
  }

  @Test
  void theResitsStartFromTheSeasonWithTheirOwnEnrolments() throws IOException {
    start(fiveFiles(SAMPLES));
    press("Next");
    press("Finish");

    interact(() -> new NextSeasonDialog(services, workspace::open).show());
    interact(() -> lookup("#next-first-day").queryTextInputControl().setText("17 Aug 2027"));
    clickOn("Import its enrolments now");
    screenshot("next-season");
    press("Next");
    dialogs.willPick(
        Files.writeString(folder.resolve("absent.csv"), "student,exam\n04101,CHEM101\n"));
    press("Choose files…");
    press("Next");
    assertThat(lines("#import-changes"))
        .contains("is now Tue 17 Aug 2027", "exams that nobody sits: MATH101");
    screenshot("next-season-account");
    press("Finish");

    assertThat(workspace.problem().exams()).extracting(Exam::id).containsExactly("CHEM101");
    assertThat(workspace.project().name()).isEqualTo("Exams from Tue 17 Aug 2027");
  }

  @Test
  void anOfficesGridBecomesTheTimetable() throws IOException {
    Path entries =
        Files.writeString(
            folder.resolve("entries.csv"),
            "student,exam\n1001,MATH101\n1002,PHYS101\n1001,CHEM101\n1002,MATH101");
    Path rooms =
        Files.writeString(folder.resolve("rooms.csv"), "room,seats\nGreat Hall,80\nLab 2,9");
    Path grid =
        Files.writeString(
            folder.resolve("January.csv"),
            """
        Room,Mon 11 Jan 2027,,Tue 12 Jan 2027
        ,Morning,Afternoon,Morning
        Great Hall,MATH101,,
        Lab 2,,"PHYS101, CHEM101",
        """);
    start(List.of(entries, rooms, grid));
    screenshot("import-grid");
    press("Use these");
    screenshot("import-grid-settled");
    press("Next");
    screenshot("import-grid-account");
    press("Finish");
    assertThat(workspace.problem().periods()).hasSize(3);
    assertThat(workspace.timetable().placements())
        .containsOnlyKeys("MATH101", "PHYS101", "CHEM101");
    assertThat(workspace.project().runs())
        .extracting(Run::name)
        .containsExactly("Imported timetable");
  }

  @Test
  void takesNottinghamAsItIs() {
    start(fiveFiles(SharedData.file("nottingham")));
    screenshot("import-nottingham");
    press("Next");
    assertThat(lines("#import-account")).doesNotContain("Skipped");
    press("Finish");
    Problem problem = workspace.problem();
    assertThat(
            List.of(
                problem.exams().size(),
                problem.enrolments().students().size(),
                problem.rooms().size(),
                problem.periods().size(),
                problem.rules().size()))
        .containsExactly(800, 7896, 16, 32, 53);
  }
}
