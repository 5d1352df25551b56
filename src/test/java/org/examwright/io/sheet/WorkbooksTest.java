package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.decode.Workbooks;
import org.examwright.io.sheet.values.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three files named cells are one workbook, as LibreOffice 7.4 saves it in each format. */
class WorkbooksTest {
  private static List<Sheet> read(String name, byte[] bytes) throws BadFileException {
    return Workbooks.read(name, bytes).stream().map(cells -> Sheet.of(name, cells)).toList();
  }

  private static byte[] saved(String extension) throws IOException {
    try (InputStream in = WorkbooksTest.class.getResourceAsStream("decode/cells." + extension)) {
      return in.readAllBytes();
    }
  }

  private static byte[] zip(String... namesAndParts) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int at = 0; at < namesAndParts.length; at += 2) {
        zip.putNextEntry(new ZipEntry(namesAndParts[at]));
        zip.write(namesAndParts[at + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return out.toByteArray();
  }

  private static Sheet xlsx(String settings, String sheet) throws IOException, BadFileException {
    return read(
            "x",
            zip(
                "xl/workbook.xml",
                "<workbook>" + settings + "<sheet name='S' id='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<rs><r Id='1' Target='/xl/S.xml'/><r Type='x/styles' Target='../st.xml'/></rs>",
                "st.xml",
                "<s><cellXfs><xf/><xf numFmtId='14'/></cellXfs></s>",
                "xl/s.xml",
                "<worksheet>" + sheet + "</worksheet>"))
        .get(0);
  }

  private static Sheet ods(String rows) throws IOException, BadFileException {
    return read(
            "x",
            zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<table name='S'>" + rows + "</table>"))
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void everyFormatGivesWhatTheSheetShows(String extension) throws IOException, BadFileException {
    List<Sheet> sheets = read("x", saved(extension));
    assertThat(sheets).extracting(Sheet::tab).containsExactly("Cells", "Merged", "Old");
    assertThat(sheets).extracting(Sheet::hidden).containsExactly(false, false, true);

    // Column A has, in angle brackets, the right reading of column B.
    Sheet cells = sheets.get(0);
    assertThat(cells.rowsFrom(0).mapToObj(row -> "<" + cells.cell(row, 1) + ">").toList())
        .hasSize(34)
        .isEqualTo(cells.rowsFrom(0).mapToObj(row -> cells.cell(row, 0)).toList());

    Sheet merged = sheets.get(1);
    assertThat(
            IntStream.range(0, merged.height()).mapToObj(row -> String.join(",", merged.row(row))))
        .containsExactly(
            "Winter exams",
            "",
            "exam,department,size",
            "A1,Science,5",
            "A2,Science,5",
            "A3,Arts,5",
            "A4,7,7");
    assertThat(merged.merged())
        .containsExactlyInAnyOrder(new Sheet.Merged(0, 0, 1, 2), new Sheet.Merged(3, 1, 4, 1));
    assertThat(String.join(" ", merged.notes())).contains("filtered out (1)", "merged down");
    assertThat(sheets.get(2).cell(2, 2)).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c t='inlineStr'><is><t>A_x0042__x005F_x0043__x000d_</t></is></c>|AB_x0043_",
        "<c t='inlineStr'><is><r><t>数</t></r><r><t>学</t></r><rPh><t>スウガク</t></rPh></is></c>|数学",
        "<c t='d'><v>2027-01-11T00:00:00Z</v></c>|2027-01-11",
        "<c t='d'><v>2027-01-11T08:59:59.9999999999997</v></c>|2027-01-11 09:00",
        "<c t='d'><v>1899-12-31T14:00:00</v></c>|14:00",
        "<c t='d'><v>09:00:00</v></c>|09:00",
        "<c t='d'><v>PT1H30M</v></c>|01:30",
        "<c s='1'><v>46398</v></c>|2027-01-11",
        "<c><f>A2</f><v/></c>|#FORMULA!",
        "<c><f>A2</f><v>0</v></c>|0",
        "<c><v>1234567890123456</v></c>|1234567890123456",
        "<c><v>1234567890123450</v></c>|1.23457E+15",
        "<c><v>123456789012345664</v></c>|1.23457E+17",
        "<c><v>1E+999999999</v></c>|#NUM!"
      })
  void readsACell(String cell, String text) throws IOException, BadFileException {
    assertThat(xlsx("", "<row>" + cell + "</row>").cell(0, 0)).isEqualTo(text);
  }

  @Test
  void theWorkbooksSettingsCount() throws IOException, BadFileException {
    Sheet sheet =
        xlsx(
            "<workbookPr date1904='1'/><calcPr fullCalcOnLoad='1'/>",
            "<row r='2'><c s='1'><v>44936</v></c><c r='C2'><f>A1</f><v>0</v></c></row>");
    assertThat(sheet.row(1)).containsExactly("2027-01-11", "", Ids.NO_VALUE);
    assertThat(sheet.notes()).singleElement().asString().contains("formulas", "C2");
  }

  @ParameterizedTest
  @CsvSource({
    "1.1, '1,10', 1.10",
    "1234.5, '1.234,50', 1234.50",
    "1200, 1.200, 1200",
    "1.25, '1,3', 1.25",
    "0.5, '0,50', 0.50",
    "42, 00042, 00042",
    "123456789012, '1,23457E+11', 123456789012",
    "12, ###, 12"
  })
  void anOdsNumberIsTheSameInEveryLocale(String value, String shown, String text)
      throws IOException, BadFileException {
    String cell =
        "<table-cell value-type='float' value='" + value + "'><p>" + shown + "</p></table-cell>";
    assertThat(ods("<table-row>" + cell + "</table-row>").cell(0, 0)).isEqualTo(text);
  }

  @Test
  void aSmallFileCannotAskForAHugeSheet() throws IOException, BadFileException {
    String repeated =
        "<table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'><p>x</p></table-cell></table-row>";
    assertThatThrownBy(() -> ods(repeated.formatted(1, 2_000_000_000)))
        .hasMessageContaining("columns");
    assertThatThrownBy(() -> ods(repeated.formatted(2_000_000_000, 1)))
        .hasMessageContaining("rows");
    assertThatThrownBy(() -> xlsx("", "<row r='2000000000'><c><v>1</v></c></row>"))
        .hasMessageContaining("rows");
    assertThatThrownBy(() -> xlsx("", "<row><c r='ZZZZZ1'><v>1</v></c></row>"))
        .hasMessageContaining("columns");
    assertThat(xlsx("", "<row><c><v>1</v></c></row><mergeCell ref='A1:XFD1048576'/>").height())
        .isOne();
  }

  @Test
  void anEntityIsNeverExpanded() {
    assertThatThrownBy(
            () -> read("x", zip("xl/workbook.xml", "<!DOCTYPE w [<!ENTITY e 'x'>]><w a='&e;'/>")))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.bin, '', .xlsb",
    "META-INF/manifest.xml, <manifest:encryption-data/>, password",
    "mimetype, application/vnd.oasis.opendocument.text, another kind of document"
  })
  void saysWhatAnArchiveIsInstead(String part, String content, String reason) {
    assertThatThrownBy(() -> read("x", zip(part, content))).hasMessageContaining(reason);
  }

  @Test
  void anXlsThatIsCutShortIsRefusedOrWhole() throws IOException {
    byte[] whole = saved("xls");
    for (int length = 4; length < whole.length; length += 509) {
      try {
        assertThat(read("x", Arrays.copyOf(whole, length)).get(2).cell(2, 2)).isEqualTo("x");
      } catch (BadFileException e) {
        assertThat(e).hasMessageContaining("cut short");
      }
    }
  }
}
