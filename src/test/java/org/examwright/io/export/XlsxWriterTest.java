package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.writer.ExportProgress;
import org.examwright.io.export.writer.XlsxWriter;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxWriterTest {
  @TempDir Path folder;
  private final ExportProgress progress = new ExportProgress(fraction -> true);

  private Path write(XlsxWriter workbooks, String... texts) throws BadFileException {
    Path file = folder.resolve("list.xlsx");
    ReportTable<String> table =
        ReportTable.of(
            "List", List.of(texts), List.of(ReportColumn.<String>of("Text", text -> text)));
    AtomicFiles.write(file, out -> workbooks.write(List.of(table), out));
    return file;
  }

  private static String part(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void textStaysTextUnderAFrozenHeading() throws Exception {
    String[] texts = {"=1+1", "007", " padded ", "<a&b>", "😀", AwkwardSeason.PUNCTUATED};
    Path file = write(new XlsxWriter(progress, false), texts);
    assertThat(ReadBack.columns(ReadBack.sheet(file, "List"), "text"))
        .extracting(row -> row.get(0))
        .containsExactly(texts);
    assertThat(part(file, "xl/worksheets/sheet1.xml")).contains("ySplit=\"1\"", "state=\"frozen\"");
  }

  @Test
  void escapesWhatXmlCannotHold() throws Exception {
    assertThat(
            part(
                write(new XlsxWriter(progress, false), "a\u0007b", "_x0041_"),
                "xl/sharedStrings.xml"))
        .contains("a_x0007_b", "_x005F_x0041_");
  }

  @Test
  void aListTooLongForASheetContinuesOnTheNext() throws Exception {
    Path file = write(new XlsxWriter(progress, false, 2), "a", "b", "c");
    assertThat(ReadBack.sheet(file, "List")).hasSize(3);
    assertThat(ReadBack.sheet(file, "List 2")).containsExactly(List.of("Text"), List.of("c"));
    assertThat(progress.warnings()).singleElement().asString().contains("further sheets");
  }

  @Test
  void moreLinesThanACellHoldsAreRunTogether() throws Exception {
    Path file = write(new XlsxWriter(progress, false), "x\n".repeat(254) + "y");
    assertThat(part(file, "xl/sharedStrings.xml")).contains("x ".repeat(254) + "y");
    assertThat(progress.warnings()).singleElement().asString().contains("run together");
  }

  @Test
  void textTooLongForACellIsCutWithAWarning() throws Exception {
    Path file = write(new XlsxWriter(progress, false), "x".repeat(40_000));
    assertThat(ReadBack.sheet(file, "List").get(1).get(0)).hasSize(32_767);
    assertThat(progress.warnings()).singleElement().asString().contains("cut short");
  }
}
