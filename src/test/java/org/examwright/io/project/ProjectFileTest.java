package org.examwright.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.io.Fixtures;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.CurvePoint;
import org.examwright.model.Exam;
import org.examwright.model.Parameter;
import org.examwright.model.Pin;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Stage;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
  private static Loaded<Project> parse(String text) throws BadFileException {
    return ProjectFile.parse("f", text.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] bytes(Project project) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project, out);
    return out.toByteArray();
  }

  @Property(tries = 300, seed = "1")
  void saveThenOpenIsTheIdentity(@ForAll long seed) throws IOException, BadFileException {
    Project project = new RandomProjects(seed).project();
    assertThat(ProjectFile.parse("f", bytes(project))).isEqualTo(Loaded.of(project));
  }

  @Test
  void aFileOfFormatOneKeepsItsMeaning() throws IOException, BadFileException {
    Project project = parse(Fixtures.PROJECT).value();
    assertThat(project.problem().exam("FRE1"))
        .isEqualTo(new Exam("FRE1", "Français", "Languages", 120, List.of("007", "8"), 2, true));
    assertThat(project.problem().room("H")).isEqualTo(new Room("H", "Hall", "North", 3, 0));
    assertThat(project.problem().rules())
        .contains(new Rule.DaysApart(List.of("FRE1", "LAW1"), 2, 25));
    assertThat(project.timetable().pinOf("FRE1")).contains(Pin.PERIOD);
    assertThat(project.settings().parameter(Parameter.MEGD_DECAY, 0)).isEqualTo(0.9999995);
    assertThat(project.runs().get(0).curve())
        .containsExactly(new CurvePoint(Stage.SA, 900, 0.5, 14, 12, 0.4));
    assertThat(ProjectFile.parse("f", bytes(project))).isEqualTo(Loaded.of(project));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1, | \"version\": 4, \"new\": 1, | f: This project was saved by a newer Examwright (format 4",
        "\"examwright\" | \"other\" | f: This is not an Examwright project",
        "\"minutes\":90 | \"minutes\":\"90\" | line 17: The field \"minutes\" must be a whole number",
        "\"minutes\":90 | \"minutes\":90.5 | line 17: The field \"minutes\" must be a whole number",
        "\"minutes\":90 | \"minutes\":4294967386 | line 17: The field \"minutes\" must be a smaller",
        "\"minutes\":90 | \"minutes\":90,\"minutes\":60 | line 17: The project file is damaged: the field \"minutes\" is given twice",
        "\"minutes\":90, | '' | line 17: The field \"minutes\" is missing",
        "\"penalty\":4 | \"penality\":4 | line 13: The field \"penality\" is not known here",
        "\"seats\":2, | \"seats\":-2, | line 13: A room's seats must be from 0",
        "\"seats\":2, | \"seats\":2,, | line 13: The project file is damaged: it is not valid JSON",
        "13:30 | half one | line 9: The field \"start\" must be written like 09:30",
        "[\"L\"] | [\"M\"] | line 22: There is no room called M",
        "\"before\" | \"after\" | line 20: \"after\" is not one of same-time"
      })
  void aFaultIsNamed(String from, String to, String message) {
    assertThatThrownBy(() -> parse(Fixtures.PROJECT.replace(from, to)))
        .hasMessageContaining(message);
  }

  @Test
  void aWholeNumberMayHaveAPoint() throws BadFileException {
    assertThat(parse(Fixtures.PROJECT.replace(":90,", ":90.0,")))
        .isEqualTo(parse(Fixtures.PROJECT));
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int length = 1; length < Fixtures.PROJECT.length() - 1; length++) {
      String cut = Fixtures.PROJECT.substring(0, length);
      assertThatThrownBy(() -> parse(cut), "%s", cut).hasMessageContaining("damaged");
    }
  }

  @Test
  void aPlacementInAMissingPeriodBecomesUnplaced() throws BadFileException {
    Loaded<Project> loaded =
        parse(Fixtures.PROJECT.replace("\"period\":\"P1\"", "\"period\":\"P9\""));
    assertThat(loaded.value().timetable()).isEqualTo(Timetable.EMPTY);
    assertThat(loaded.warnings()).singleElement().asString().endsWith("loses FRE1");
  }

  @Test
  void aDamagedFileIsLeftAloneAndPointsToItsBackup(@TempDir Path folder)
      throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("w.json"), Fixtures.PROJECT);
    ProjectFile.save(file, ProjectFile.read(file).value());
    Files.writeString(file, "{\"format\": \"exam");
    assertThatThrownBy(() -> ProjectFile.read(file))
        .hasMessageEndingWith("it is cut short. The save before it is in w.json.bak");
    assertThat(file).hasContent("{\"format\": \"exam");
  }
}
