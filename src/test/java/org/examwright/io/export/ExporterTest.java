package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.score.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every report in every format. */
class ExporterTest {
  @TempDir Path folder;

  static Stream<Arguments> everything() {
    return Stream.of(Report.values())
        .flatMap(report -> report.formats().stream().map(format -> Arguments.of(report, format)));
  }

  private static ExportRequest request(Report report, Format format) {
    Rule asked = Rule.Policy.of(RuleKind.AT_MOST, 1).withFrom("Law");
    return ExportRequest.of(AwkwardSeason.withClash(), report, format)
        .withReplies(() -> List.of(new Reply(asked, true, "")))
        .withEarlier(Edition.of(AwkwardSeason.project()));
  }

  @ParameterizedTest
  @MethodSource("everything")
  void cancellingAtTheLastMomentLeavesWhatWasThere(Report report, Format format) throws Exception {
    Path old = Files.writeString(folder.resolve("S1.ics"), "old");
    assertThatThrownBy(
            () ->
                Exporter.export(
                    request(report, format),
                    report.isFolder() ? folder : old,
                    fraction -> fraction < 1))
        .isInstanceOf(CancellationException.class);
    assertThat(ReadBack.fileNames(folder)).containsExactly("S1.ics");
    assertThat(old).hasContent("old");
  }

  @ParameterizedTest
  @MethodSource("everything")
  void anEmptyProjectCanBeExported(Report report, Format format) throws Exception {
    // The one exception is in CalendarsTest.
    assumeFalse(report == Report.TIMETABLE && format == Format.ICS);
    Project empty = Project.of("", Problem.EMPTY);
    Path out =
        ReadBack.export(
            ExportRequest.of(empty, report, format).withEarlier(Edition.of(empty)), folder);
    assertThat(ReadBack.fileNames(folder)).containsExactly(out.getFileName().toString());
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(
            () ->
                Exporter.export(
                    request(Report.CALENDARS, Format.ICS),
                    folder.resolve("a/b"),
                    ExportMonitor.NONE))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("there is no folder");
  }

  @Test
  void filesReadTheSameInAnyLocale() throws Exception {
    ExportRequest pdf = request(Report.ROOMS, Format.PDF);
    List<String> pages = ReadBack.pages(ReadBack.export(pdf, folder));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(ReadBack.pages(ReadBack.export(pdf, folder))).isEqualTo(pages);
      assertThat(ReadBack.export(request(Report.TIMETABLE, Format.ICS), folder))
          .content()
          .contains("DTSTART:20270111T090000");
      assertThat(
              ReadBack.sheet(
                      ReadBack.export(request(Report.TIMETABLE, Format.XLSX), folder), "By day")
                  .get(1))
          .contains("2027-01-11", "09:00");
    } finally {
      Locale.setDefault(usual);
    }
  }
}
