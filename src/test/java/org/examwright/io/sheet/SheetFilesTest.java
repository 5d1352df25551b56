package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.values.Ids;
import org.examwright.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFilesTest {
  @TempDir Path folder;

  /** The clean season in one workbook, with numbers, dates, times and lengths as real cells. */
  static byte[] workbook() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", "1.0")) {
      book.newWorksheet("Read me").value(0, 0, "From the records office");
      List<String> tables =
          List.of(
              CleanFiles.RULES,
              CleanFiles.PERIODS,
              CleanFiles.ROOMS,
              CleanFiles.EXAMS,
              CleanFiles.ENROLMENTS,
              "room,capacity\nOld Hall,9");
      for (int i = 0; i < tables.size(); i++) {
        Worksheet sheet = book.newWorksheet("Sheet" + (i + 1));
        List<String[]> rows = tables.get(i).lines().map(line -> line.split(",", -1)).toList();
        for (int row = 0; row < rows.size(); row++) {
          for (int column = 0; column < rows.get(row).length; column++) {
            write(sheet, row + 2, column + 1, rows.get(0)[column], rows.get(row)[column]);
          }
        }
        sheet.setVisibilityState(i == 5 ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
      }
    }
    return out.toByteArray();
  }

  private static void write(Worksheet sheet, int row, int column, String heading, String text) {
    if (!text.matches("\\d[\\d:-]*")) {
      sheet.value(row, column, text);
      return;
    }
    switch (heading) {
      case "date" -> sheet.value(row, column, LocalDate.parse(text));
      case "start" -> sheet.value(row, column, LocalTime.parse(text).toSecondOfDay() / 86_400.0);
      case "duration" -> sheet.value(row, column, Integer.parseInt(text) / 1440.0);
      default -> sheet.value(row, column, Double.parseDouble(text));
    }
    sheet
        .style(row, column)
        .format(
            Map.of("date", "m/d/yy", "start", "h:mm AM/PM", "duration", "[h]:mm", "student", "0000")
                .getOrDefault(heading, "0.00"))
        .set();
  }

  @Test
  void oneWorkbookHoldsAllFiveRoles() throws IOException {
    Draft draft = CleanFiles.guess(CleanFiles.open("season.xlsx", workbook()), Problem.EMPTY);
    assertThat(CleanFiles.problemOf(draft)).isEqualTo(CleanFiles.clean());
    assertThat(draft.read("").account().lines())
        .contains("season.xlsx, sheet Sheet6: not used", "  It is a hidden sheet.");
  }

  @Test
  void theTemplatesAreRecognisedInFullAndReplaceNothing() throws BadFileException {
    for (Path file : Templates.writeAll(folder)) {
      for (Plan plan : CleanFiles.guess(SheetFiles.read(file), Problem.EMPTY).plans()) {
        assertThat(plan.role().key())
            .isEqualToIgnoringCase(plan.sheet().stem().replace("Instructions", "unused"));
        assertThat(plan.role() == Role.UNUSED || !plan.has(Field.IGNORED))
            .as(plan.toString())
            .isTrue();
      }
    }
    assertThatThrownBy(() -> Templates.writeAll(folder)).hasMessageContaining("exists");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "\320\317\021\340 and more=damaged",
        "%PDF-1.7=PDF",
        "<html><table>=web page",
        "PK\3\4broken=damaged",
        "a\1\2\3\4\5b=not a text file",
        ",,,=empty",
        "a,\"b=row 1: A quotation mark"
      })
  void saysWhatAFileIsInstead(String content, String reason) {
    assertThatThrownBy(
            () ->
                SheetFiles.read("x.csv", content.getBytes(StandardCharsets.ISO_8859_1), null, null))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("x.csv")
        .hasMessageContaining(reason);
  }

  @Test
  void whatIsInCellsOfSeveralLinesSeparatesNothing() throws BadFileException {
    String cell = "A1; x\nA2; y\nA3; z\nA4; w\nA5; v";
    byte[] text =
        ("date,Hall\n" + ("2027-01-11,\"" + cell + "\"\n").repeat(3))
            .getBytes(StandardCharsets.UTF_8);
    assertThat(SheetFiles.read("x.csv", text, null, null).get(0).row(1))
        .containsExactly("2027-01-11", cell);
  }

  @Test
  void aByteOrderMarkOverrulesTheEncodingGiven() throws BadFileException {
    byte[] marked = "\uFEFFroom,seats\nAula Główna,9".getBytes(StandardCharsets.UTF_8);
    Sheet sheet = SheetFiles.read("x.csv", marked, Charset.forName("windows-1250"), null).get(0);
    assertThat(sheet.cell(1, 0)).isEqualTo("Aula Główna");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,23457E+11", "1.23457E+11", "2E+11"})
  void aRoundedCodeIsNeitherAListNorACode(String cell) {
    assertThat(Ids.list(cell)).containsExactly(cell);
    assertThatThrownBy(() -> Ids.read(cell)).hasMessageContaining("rounded");
  }

  @Test
  void refusesALargeFileUnread() throws IOException {
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(SheetFiles.MOST_BYTES + 1L);
    }
    assertThatThrownBy(() -> SheetFiles.read(file)).hasMessageContaining("limit of 64 MB");
    assertThatThrownBy(
            () ->
                SheetFiles.read(
                    "x.csv",
                    "a\n".repeat(SheetFiles.MOST_ROWS + 1).getBytes(StandardCharsets.UTF_8),
                    null,
                    null))
        .hasMessageContaining("rows");
  }

  @Test
  void refusesAWorkbookThatUnzipsToTooMuch() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      for (int megabytes = 0; megabytes <= SheetFiles.MOST_UNZIPPED_BYTES >> 20; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    byte[] bytes = out.toByteArray();
    assertThatThrownBy(() -> SheetFiles.read("x.xlsx", bytes, null, null))
        .hasMessageContaining("limit of 256 MB");
    // The same, with the directory at its end claiming a small size.
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    bytes[entry + 27] = 0;
    assertThatThrownBy(() -> SheetFiles.read("x.xlsx", bytes, null, null))
        .hasMessageContaining("limit of 256 MB");
  }
}
