package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, it is refused in words or read with every row accounted for. */
class MutationTest {
  private static final List<String> JUNK =
      List.of(
          ",",
          "\n",
          "\n\n",
          "\"",
          ";",
          "\t",
          "|",
          " ",
          "-",
          ":",
          ".",
          "/",
          "0",
          "99999999999",
          "é",
          "[",
          "=",
          "..",
          "pm",
          "Total",
          "1E+99",
          "٣",
          "");

  private static final Map<Role, String> MORE_SEEDS =
      Map.of(
          Role.EXAMS,
              "exam,duration,needs,staff,sittings,date,start,room\nMATH101,90,,T1,2,7/1/2015,9:00,B12\nPHYS102,90,online,,,13/1/2015,,\nHIST203,60,,,,,,B12",
          Role.ROOMS,
              "room,seats,campus,features,reserved,rows,columns,blocked\nB12,45,City,quiet,yes,5,9,A1\nLab 3,28,,,,,,4",
          Role.STUDENTS,
              "student,extra-time,provisions,room-limit,unavailable\n0041,1.25,10 min/h rest; own room,,Fri 15:00-24:00\n11310,25%,1.5x,4,7/1/2015 after 3pm",
          Role.GROUPS, "group,size,exams\nP,30,MATH101|PHYS102\nH,12,HIST203\nH,9,MATH101",
          Role.INVIGILATORS,
              "invigilator,senior,share,max-duties,unavailable\nI1,yes,0.5,4,Mon-Wed 9-11am\nI2,,50%,,");

  private static String mutated(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + random.nextInt(random.nextInt(10) == 0 ? 80 : 5),
          JUNK.get(random.nextInt(JUNK.size())));
    }
    return damaged.toString();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNUSED")
  void damagedTables(Role role) {
    List<String> seeds =
        Stream.concat(
                Stream.concat(ShapesTest.enrolments(), ShapesTest.lists())
                    .filter(seed -> seed.role() == role)
                    .map(seed -> seed.text().replace('¶', '\n')),
                role == Role.TIMETABLE
                    ? TimetableImportTest.layouts()
                    : Stream.ofNullable(MORE_SEEDS.get(role)))
            .toList();
    Random random = new Random(role.ordinal());
    for (int trial = 0; trial < (role == Role.ENROLMENTS ? 200 : 50); trial++) {
      String text = mutated(seeds.get(trial % seeds.size()), random);
      try {
        CleanFiles season =
            new CleanFiles()
                .with(
                    role,
                    SheetFiles.read("x.csv", text.getBytes(StandardCharsets.UTF_8), null, null));
        Draft draft = trial % 2 == 0 ? season.draft() : season.guessedDraft();
        assertAccounted(draft, text);
        // Whatever the officer then chooses in the wizard.
        Plan plan = draft.plans().get(Math.min(role.ordinal(), draft.plans().size() - 1));
        Guesser guesser = new Guesser(draft.plans(), Problem.EMPTY);
        Plan changed =
            guesser.withHeaderRow(
                guesser.withRole(
                    plan, Role.values()[random.nextInt(2) * random.nextInt(Role.values().length)]),
                random.nextInt(plan.sheet().height() + 1) - 1);
        assertAccounted(
            draft.replacing(
                plan,
                changed.role() == Role.ENROLMENTS
                    ? guesser.withShape(
                        changed, Shape.values()[random.nextInt(Shape.values().length)])
                    : changed),
            text);
      } catch (BadFileException e) {
        assertThat(e).hasMessageStartingWith("x.csv");
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
  }

  private static void assertAccounted(Draft draft, String text) {
    Outcome outcome = draft.read("");
    assertThat(outcome.account().lines()).isNotEmpty();
    for (Account.Table table : outcome.account().tables()) {
      Plan plan = table.plan();
      if (outcome.questions().isEmpty() && plan.role() != Role.UNUSED) {
        assertThat(table.rowsRead())
            .as(text)
            .isEqualTo(plan.sheet().rowsFrom(0).filter(row -> row != plan.headerRow()).count());
      }
    }
  }

  @Test
  void damagedWorkbooks() throws IOException {
    byte[] whole = SheetFilesTest.workbook();
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(
                CleanFiles.guess(SheetFiles.read("x.xlsx", bytes, null, null), Problem.EMPTY)
                    .read("")
                    .project()
                    .problem())
            .as("trial " + trial)
            .isEqualTo(CleanFiles.clean());
      } catch (BadFileException e) {
        assertThat(e).hasMessageStartingWith("x.xlsx");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"styles.xml", "sharedStrings.xml", "sheet1.xml", "PK\1\2"})
  void aWorkbookThatHasLostAPartIsRefused(String part) throws IOException {
    byte[] lost = SheetFilesTest.workbook();
    lost[new String(lost, StandardCharsets.ISO_8859_1).lastIndexOf(part)] = 'x';
    assertThatThrownBy(() -> SheetFiles.read("x.xlsx", lost, null, null))
        .hasMessageContaining("damaged");
  }

  @Test
  void damagedTimetables(@TempDir Path folder) throws IOException {
    Problem problem = CleanFiles.clean();
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      String text =
          mutated(
              "exam,date,start,minutes,room,seats\nMATH101,2015-01-07,09:00,90,B12,3\nMATH101,2015-01-07,09:00,90,Lab 3,1\nPHYS102,2015-01-13,09:00,120,B12,2\n",
              random);
      try {
        Timetable timetable =
            TimetableSheet.read(Files.writeString(folder.resolve("t.csv"), text), problem).value();
        assertThat(timetable.fittedTo(problem).placements()).hasSameSizeAs(timetable.placements());
      } catch (BadFileException e) {
        assertThat(e).hasMessageContaining("t.csv");
      }
    }
  }
}
