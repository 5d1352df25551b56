package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we export is read back, with periods that overlap and every kind of placement. */
class RoundTripTest {
  private static final String TABLES =
      "~/enrolments.csv ~/exams.csv ~/rooms.csv ~/periods.csv ~/students.csv ~/rules.csv";
  private static final Map<String, Placement> PLACED =
      Map.of(
          "BIG1",
              new Placement(
                  "p1",
                  List.of(new Seating("Hall", 6), new Seating("Barn", 2)),
                  List.of(new Booking("S1", 0, "Office", false))),
          "WEB2", new Placement("p2", List.of()),
          "LAB3",
              new Placement(
                  "p3",
                  List.of(new Seating("Barn", 2)),
                  List.of(
                      new Booking("S3", 60, "Barn", false), new Booking("S4", 60, "Barn", false))),
          "ODD4", new Placement("p4", List.of(new Seating("Hall", 2))));

  @TempDir Path folder;
  private Project project;

  private void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), rows.replace(';', '\n'));
  }

  private Project open(String name) throws BadFileException {
    return ProjectFiles.open(folder.resolve(name)).value();
  }

  @BeforeEach
  void importASeason() throws IOException, BadFileException {
    write(
        "enrolments",
        "student,exam;T1,WEB2;T2,WEB2;S0,LAB3;S2,LAB3;S3,LAB3;S4,LAB3;S5,ODD4;S6,ODD4;"
            + IntStream.rangeClosed(1, 9)
                .mapToObj(student -> "S" + student + ",BIG1")
                .collect(Collectors.joining(";")));
    write("exams", "exam,duration,needs,sittings;BIG1,180,,;WEB2,90,no-room,;LAB3,60,,2;ODD4,60,,");
    write("rooms", "room,seats;Hall,6;Barn,2;Office,1");
    write(
        "periods",
        "date,start,duration;2027-01-11,09:00,180;2027-01-11,11:00,120;2027-01-12,09:00,180;2027-01-12,10:00,60");
    write("students", "student,extra-time,room-limit;S1,25%,1");
    write("rules", "rule;second-sittings");
    Invocation.in(folder, "import -o ~/bare.json " + TABLES).exiting(0);
    project = open("bare.json");
  }

  private Timetable readBack(Timetable timetable, String report, String format, String tables)
      throws BadFileException {
    ProjectFiles.write(folder.resolve("p.json"), project.withTimetable(timetable));
    Invocation.in(folder, "export ~/p.json --report " + report + " -o ~/t." + format).exiting(0);
    Invocation run =
        Invocation.in(folder, "import -o ~/back.json " + tables + " --timetable ~/t." + format)
            .exiting(0);
    assertThat(run.err()).isEmpty();
    assertThat(open("back.json").problem().fingerprint())
        .isEqualTo(project.problem().fingerprint());
    return open("back.json").timetable();
  }

  @ParameterizedTest
  @CsvSource({
    "timetable,csv",
    "timetable,xlsx",
    "grid,csv",
    "grid,xlsx",
    "sittings,csv",
    "sittings,xlsx"
  })
  void everyReportGivesTheSamePlacements(String report, String format) throws BadFileException {
    for (String tables : List.of(TABLES, "--into ~/bare.json")) {
      assertThat(readBack(Timetable.of(PLACED), report, format, tables).placements())
          .usingRecursiveComparison()
          .ignoringCollectionOrder()
          .isEqualTo(PLACED);
    }
  }

  @ParameterizedTest
  @CsvSource({"csv", "xlsx"})
  void theSittingsKeepASecondSitting(String format) throws BadFileException {
    Placement later =
        new Placement(
            "p4", List.of(new Seating("Hall", 1)), List.of(new Booking("S5", 90, "Barn", false)));
    assertThat(
            readBack(Timetable.of(PLACED).with("ODD4", later), "sittings", format, TABLES)
                .placementOf("ODD4"))
        .hasValue(later);
  }
}
