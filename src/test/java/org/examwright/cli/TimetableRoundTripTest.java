package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.examwright.RandomSeason;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we export as a list or a grid is read back to the same placements. */
class TimetableRoundTripTest {
  @TempDir static Path folder;
  private static Project solved;

  @BeforeAll
  static void solve() throws BadFileException {
    Invocation.in(folder, "solve sample:college --iterations 20000 --threads 1 -q -o ~/p.json");
    solved = ProjectFiles.open(folder.resolve("p.json")).value();
    assertThat(solved.timetable().placements()).hasSameSizeAs(solved.problem().exams());
  }

  /** Each exam's start and its seats in each hall. */
  private static Map<String, String> places(
      Problem problem, Timetable timetable, Function<String, String> room) {
    Map<String, String> places = new TreeMap<>();
    timetable
        .placements()
        .forEach(
            (exam, at) ->
                places.put(
                    exam,
                    problem.period(at.period()).startsAt()
                        + " "
                        + at.seatings().stream()
                            .map(in -> room.apply(in.room()) + "=" + in.seats())
                            .sorted()
                            .toList()));
    return places;
  }

  private static Map<String, String> places(Project project) {
    return places(project.problem(), project.timetable(), room -> room);
  }

  @ParameterizedTest
  @CsvSource({"timetable, csv", "timetable, xlsx", "grid, csv", "grid, xlsx"})
  void intoItsOwnProjectAndAsANewOne(String report, String format) throws BadFileException {
    String name = report + "." + format;
    Invocation.in(folder, "export ~/p.json --report " + report + " -o ~/" + name);
    Timetable opened = ProjectFiles.readTimetable(folder.resolve(name), solved.problem()).value();
    assertThat(places(solved.withTimetable(opened))).isEqualTo(places(solved));

    Invocation.in(
            folder, "import --strict --timetable ~/" + name + " --into ~/p.json -o ~/into.json")
        .exiting(0);
    assertThat(places(ProjectFiles.open(folder.resolve("into.json")).value()))
        .isEqualTo(places(solved));

    // With nothing else to go by, a room is known by whatever the file calls it.
    Invocation.in(folder, "import --strict --timetable ~/" + name + " -o ~/new.json").exiting(0);
    Project fresh = ProjectFiles.open(folder.resolve("new.json")).value();
    Function<String, String> code =
        called ->
            solved.problem().rooms().stream()
                .filter(room -> called.equals(room.id()) || called.equals(room.name()))
                .map(Room::id)
                .findFirst()
                .orElse(called.replace("Room ", ""));
    assertThat(places(fresh.problem(), fresh.timetable(), code)).isEqualTo(places(solved));
  }

  /**
   * With exams that have no room, and candidates seated apart. Second sittings are never public.
   */
  @ParameterizedTest
  @CsvSource({"timetable, csv", "timetable, xlsx", "grid, csv", "grid, xlsx"})
  void ofAnySeason(String report, String format) throws BadFileException {
    for (int seed = 0; seed < 12; seed++) {
      RandomSeason season = RandomSeason.withEverything(seed);
      Problem problem = season.problem();
      Map<String, Placement> halls = new HashMap<>(season.timetable().placements());
      halls.replaceAll((exam, at) -> at.withBookings(List.of()));
      Project project =
          Project.of("Random", problem).withTimetable(Timetable.of(halls).fittedTo(problem));
      ProjectFiles.write(folder.resolve("r.json"), project);
      Invocation.in(folder, "export ~/r.json --report " + report + " -o ~/r." + format);
      Timetable opened = ProjectFiles.readTimetable(folder.resolve("r." + format), problem).value();
      assertThat(places(project.withTimetable(opened)))
          .as("seed " + seed)
          .isEqualTo(places(project));
    }
  }
}
