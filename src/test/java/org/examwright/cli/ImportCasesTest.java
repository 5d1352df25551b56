package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files in the shapes of real offices'. {@code expected.csv} says how each folder is imported and
 * what is right, and the folder's {@code season.txt} is the whole of what must come of it.
 */
class ImportCasesTest extends OfficeFiles {
  private static final Path CASES = Path.of("src/test/resources/org/examwright/imports");

  static Stream<Arguments> cases() throws BadFileException {
    Sheet expected = SheetFiles.read(CASES.resolve("expected.csv")).get(0);
    return expected
        .rowsFrom(1)
        .mapToObj(expected::row)
        .map(
            cells ->
                Arguments.of(
                    cells.get(0),
                    cells.get(1),
                    cells.get(6).equals("yes"),
                    "%s exams, %s students, %s seats, %s periods"
                        .formatted(
                            cells.subList(2, 6).stream()
                                .map(count -> count.isEmpty() ? "\\d+" : count)
                                .toArray())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesItsSeason(String name, String arguments, boolean mayAsk, String counts)
      throws IOException, BadFileException {
    Path in = CASES.resolve(name);
    String line =
        "import -o "
            + folder.resolve("out.json")
            + " "
            + arguments.replaceAll("(\\S+\\.(csv|xlsx))", "~/$1");
    Invocation run = mayAsk ? advised(in, line) : Invocation.in(in, line).exiting(0);
    assertThat(counts()).as(run.out()).matches(counts);
    assertThat(season(written())).isEqualTo(Files.readAllLines(in.resolve("season.txt")));
  }

  private static List<String> season(Project project) {
    Problem problem = project.problem();
    return Stream.of(
            problem.exams().stream()
                .map(
                    exam ->
                        "exam %s | %s | %d min | %s + %d | %s"
                            .formatted(
                                exam.id(),
                                exam.name(),
                                exam.minutes(),
                                exam.students(),
                                exam.unnamedCandidates(),
                                project
                                    .timetable()
                                    .placementOf(exam.id())
                                    .map(at -> problem.period(at.period()).startsAt().toString())
                                    .orElse("unplaced"))),
            problem.rooms().stream().map(room -> "room %s | %d".formatted(room.id(), room.seats())),
            problem.periods().stream()
                .map(period -> "period %s | %d min".formatted(period.startsAt(), period.minutes())))
        .flatMap(lines -> lines)
        .toList();
  }
}
