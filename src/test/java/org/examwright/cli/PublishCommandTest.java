package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.examwright.SmallSeason;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.ReadBack;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Invigilator;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.When;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editions on the command line: publishing, solving after it, and whom to tell. */
class PublishCommandTest {
  private static final String BRIEFLY = " --iterations 2000 --threads 1";

  @TempDir Path folder;

  @BeforeEach
  void saveASeason() throws BadFileException {
    Problem problem =
        SmallSeason.of("A s1 s2", "B s1 s3", "C s4")
            .withInvigilators(
                List.of(Invigilator.of("i1").withEmail("i1@example.org"), Invigilator.of("i2")))
            .withStudentEmails(Map.of("s1", "s1@example.org"));
    ProjectFiles.write(
        folder.resolve("p.json"),
        Project.of("Winter", problem)
            .withTimetable(SmallSeason.placing(problem, "0H 3H 4H").seated(problem)));
  }

  private Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  private Project project() throws BadFileException {
    return ProjectFiles.open(folder.resolve("p.json")).value();
  }

  private void edit(UnaryOperator<Project> change) throws BadFileException {
    ProjectFiles.write(folder.resolve("p.json"), change.apply(project()));
  }

  private void move(String exam, int period, String room) throws BadFileException {
    edit(
        now ->
            now.withTimetable(
                now.timetable()
                    .with(exam, Placement.of("" + period, room, now.problem().exam(exam).size()))
                    .seated(now.problem())));
  }

  private String exported(String arguments, String file) throws IOException {
    run("export ~/p.json --report " + arguments + " -o ~/" + file).exiting(0);
    if (!file.endsWith(".pdf")) {
      return Files.readString(folder.resolve(file));
    }
    try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve(file)))) {
      return new PdfTextExtractor(pdf).getTextFromPage(pdf.getNumberOfPages());
    }
  }

  @Test
  void aHardFaultIsRefusedUnlessItIsInsistedOnOrInThePast() throws BadFileException {
    move("B", 0, "H");
    assertThat(run("publish ~/p.json --as final").exiting(1).out()).contains("What is broken");
    assertThat(project().editions()).isEmpty();
    run("publish ~/p.json --as final --now 2027-01-12 -o ~/later.json").exiting(0);
    assertThat(project().editions()).isEmpty();
    assertThat(run("publish ~/p.json --as final --anyway --note Urgent").exiting(0).err())
        .contains("breaks hard rules");
    assertThat(project().edition(1).note()).isEqualTo("Urgent");
  }

  @Test
  void publishingWarnsOfAnExamThatNobodySits() throws BadFileException {
    edit(now -> withStudents(now, "C"));
    assertThat(run("publish ~/p.json --as draft").exiting(0).err()).contains("Nobody sits C");
  }

  private static Project withStudents(Project project, String id, String... students) {
    List<Exam> exams =
        project.problem().exams().stream()
            .map(exam -> exam.id().equals(id) ? exam.withStudents(List.of(students)) : exam)
            .toList();
    return project.withEditedExams(exams);
  }

  @Test
  void howMuchMayChangeFollowsTheLatestEdition() throws BadFileException {
    assertThat(solved("").change()).isEqualTo(Settings.Change.FREELY);
    assertThat(solved("--repair").start()).isEqualTo(Settings.Start.REPAIR);
    run("publish ~/p.json --as draft").exiting(0);
    assertThat(solved("").change()).isEqualTo(Settings.Change.LITTLE);
    assertThat(solved("--repair").change()).isEqualTo(Settings.Change.NEEDED);
    run("publish ~/p.json --as final").exiting(0);
    assertThat(solved("").change()).isEqualTo(Settings.Change.NEEDED);
    assertThat(solved("--change freely").change()).isEqualTo(Settings.Change.FREELY);
    run("solve ~/p.json --repair --change little -o ~/p.json").exiting(2);
    run("solve ~/p.json --now tomorrow -o ~/p.json").exiting(2);
  }

  private Settings solved(String flags) throws BadFileException {
    run("solve ~/p.json -o ~/p.json " + flags + BRIEFLY).exiting(0);
    return project().runs().get(project().runs().size() - 1).settings();
  }

  @Test
  void changeIsCountedInPeopleFromTheEdition() throws IOException, BadFileException {
    run("publish ~/p.json --as final").exiting(0);
    move("A", 1, "H");
    move("B", 3, "X");
    String solve = "solve ~/p.json --pin A,B,C -o ~/q.json" + BRIEFLY;
    JsonNode changed = run(solve + " --json").exiting(0).json().get("changed");
    assertThat(changed)
        .hasToString(
            "{\"exams\":2,\"candidatesWithNewTime\":2,\"candidatesWithNewRoom\":2,"
                + "\"candidatesWithNewSeat\":0,\"students\":3}");
    assertThat(run(solve + " --repair").exiting(0).out())
        .contains("Changed since Edition 1: 3 students in 2 exams.", "hardship")
        .doesNotContain("0 exams moved");
  }

  @Test
  void papersNameTheirEditionAndADraftGivesNoSeats() throws IOException, BadFileException {
    assertThat(exported("students", "s.pdf")).contains("Seat").doesNotContain("Edition", "Draft");
    run("publish ~/p.json --as draft").exiting(0);
    assertThat(exported("students", "s.pdf")).contains("Draft 1").doesNotContain("Seat");
    assertThat(exported("timetable", "t.ics")).contains("TENTATIVE").doesNotContain("CONFIRMED");
    run("publish ~/p.json --as final").exiting(0);
    assertThat(exported("students", "s.pdf"))
        .contains("Edition 2", "Seat")
        .doesNotContain("not yet");
    assertThat(exported("labels", "l.pdf")).contains("Edition 2");
    assertThat(exported("timetable", "t.ics")).contains("CONFIRMED").doesNotContain("TENTATIVE");
    move("A", 1, "H");
    assertThat(exported("students", "s.pdf")).contains("changes not yet published");
  }

  @Test
  void changesNeedNoEarlierFileAndNameExactlyThoseAffected() throws IOException, BadFileException {
    run("export ~/p.json --report changes -o ~/c.csv").exiting(2);
    run("publish ~/p.json --as final").exiting(0);
    assertThat(told("")).isEmpty();
    edit(now -> withStudents(now, "B", "s1", "s9"));
    assertThat(told("")).containsExactly("s3,,B,Withdrawn", "s9,,B,Added");
    run("publish ~/p.json --as final").exiting(0);
    assertThat(told("")).hasSize(2);
    run("export ~/p.json --report calendars -o ~/calendars").exiting(0);
    assertThat(folder.resolve("calendars/s3.ics")).content().contains("STATUS:CANCELLED");
    move("C", 2, "H");
    assertThat(told("")).containsExactly("s4,,C,New time");
    assertThat(told("--since-edition 1")).hasSize(3);
    assertThat(
            run("export ~/p.json --report changes --since-edition 3 -o ~/c.csv").exiting(2).err())
        .contains("The latest is Edition 2");
  }

  private List<String> told(String flags) throws IOException {
    return exported("changes " + flags, "c.csv")
        .lines()
        .skip(1)
        .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 4)))
        .toList();
  }

  @Test
  void theMailMergeHasOneRowForEachPerson() throws IOException, BadFileException {
    LocalDateTime friday = LocalDateTime.parse("2027-01-15T09:00");
    edit(
        now ->
            now.withTimetable(
                now.timetable().withDuties(List.of(new Duty("i1", friday, "H", false)))));
    run("publish ~/p.json --as final").exiting(0);
    move("A", 0, "X");
    move("B", 2, "H");
    edit(
        now ->
            now.withTimetable(
                now.timetable().withDuties(List.of(new Duty("i2", friday, "H", false)))));
    assertThat(run("export ~/p.json --report changes -o ~/c.xlsx").exiting(0).err())
        .contains("3 people to tell have no e-mail address");
    List<String> rows =
        ReadBack.sheet(folder.resolve("c.xlsx"), "Mail merge").stream()
            .map(row -> String.join("|", row))
            .toList();
    assertThat(rows).hasSize(6);
    assertThat(rows.get(1))
        .startsWith(
            "Student|s1||s1@example.org|You have a new room for A, on Mon 11 Jan 2027 09:00–10:00")
        .contains("B is now earlier: you sit it on Mon 11 Jan 2027 16:00–17:00")
        .endsWith("It was on Tue 12 Jan 2027 09:00–10:00.");
    assertThat(rows.get(4))
        .startsWith("Invigilator|i1||i1@example.org|You no longer have the duty on Fri 15 Jan");
    assertThat(rows.get(5)).contains("You have a new duty on Fri 15 Jan");
  }

  @Test
  void whatIfClosesARoomThatHasBeenUsedAndKeepsThePast() throws BadFileException {
    Placement past = project().timetable().placementOf("A").orElseThrow();
    String ask = "what-if ~/p.json --now 2027-01-12T07:00 --seeds 1 -o ~/p.json" + BRIEFLY;
    assertThat(run(ask + " --without-day 2027-01-11").exiting(2).err()).contains("already begun");
    run(ask + " --without-room H").exiting(0);
    assertThat(project().timetable().placementOf("A")).contains(past);
    assertThat(project().sittings().all())
        .filteredOn(own -> !own.exam().id().equals("A"))
        .hasSize(3)
        .allMatch(own -> !own.roomId().equals("H") && own.start().getDayOfMonth() >= 12);
  }

  @Test
  void solvingASoundFinalEditionChangesNobody() throws IOException {
    run("solve sample:college -o ~/c.json" + BRIEFLY).exiting(0);
    run("publish ~/c.json --as final").exiting(0);
    JsonNode solved = run("solve ~/c.json --seed 2 --json -o ~/c.json" + BRIEFLY).exiting(0).json();
    assertThat(solved.at("/changed/students")).hasToString("0");
  }

  @Test
  void pastDutiesStayEvenInAFreshRota() throws BadFileException {
    Duty past = new Duty("i2", LocalDateTime.parse("2027-01-11T09:00"), "H", false);
    edit(
        now ->
            now.withProblem(
                    now.problem()
                        .withInvigilators(
                            List.of(
                                Invigilator.of("i1"),
                                Invigilator.of("i2")
                                    .withUnavailable(When.parse("2027-01-11..2027-01-15")))))
                .withTimetable(now.timetable().withDuties(List.of(past))));
    run("rota ~/p.json --fresh --now 2027-01-13T07:00 -o ~/p.json --iterations 100").exiting(0);
    assertThat(project().timetable().duties())
        .containsExactly(past, new Duty("i1", LocalDateTime.parse("2027-01-15T09:00"), "H", false));
  }
}
