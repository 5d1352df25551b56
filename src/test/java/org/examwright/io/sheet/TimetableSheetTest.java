package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.examwright.io.export.TimetableCsv;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimetableSheetTest {
  private static final String HEADER = "exam,date,start,minutes,room,seats\n";

  @TempDir Path folder;

  private Timetable read(String rows) throws IOException, BadFileException {
    return TimetableSheet.read(
            Files.writeString(folder.resolve("t.csv"), HEADER + rows), CleanFiles.clean())
        .value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "'=1+1",
        "@home",
        "-",
        "007",
        "101.0",
        "a;b, \"c\"",
        "two  spaces",
        " padded",
        "Ünï"
      })
  void readsBackWhatWeWrite(String name) throws BadFileException {
    Problem problem =
        CleanFiles.clean().withExams(List.of(Exam.of(name, 60, List.of("1", "2", "3"))));
    Timetable timetable =
        Timetable.of(
            Map.of(
                name,
                new Placement("p2", List.of(new Seating("B12", 2), new Seating("Lab 3", 1)))));
    Path file = folder.resolve("t.csv");
    AtomicFiles.write(file, out -> TimetableCsv.write(problem, timetable, out));
    assertThat(TimetableSheet.read(file, problem)).isEqualTo(Loaded.of(timetable));
  }

  @Test
  void readsItAfterASpreadsheetHasSavedIt() throws IOException, BadFileException {
    assertThat(read("MATH101,1/7/2015,5:45:00 PM,90,B12,4.0").placements())
        .isEqualTo(Map.of("MATH101", Placement.of("p2", "B12", 4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "ART9,2015-01-07,09:00,90,B12,4=no exam",
        "PHYS102,2015-01-07,10:00,90,B12,4=No period",
        "PHYS102,2015-01-07,09:00,90,Z,4=no room",
        "MATH101,2015-01-13,09:00,90,Lab 3,4=two periods",
        "PHYS102,2015-01-07,09:00,90,B12,-1=whole number",
        "MATH101,2015-01-07,09:00,90,B12,1=twice"
      })
  void namesTheRowAndTheCause(String row, String cause) {
    assertThatThrownBy(() -> read("MATH101,2015-01-07,09:00,90,B12,4\n" + row))
        .hasMessageContaining("t.csv, row 3")
        .hasMessageContaining(cause);
  }
}
