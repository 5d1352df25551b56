package org.examwright.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.io.export.ExportPreview;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.export.Stationery;
import org.examwright.io.export.StudentPages;
import org.examwright.model.Invigilator;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportViewModelTest {
  @TempDir Path folder;
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);

  private ExportViewModel model(Project project) {
    services.workspace().open(project);
    return new ExportViewModel(services, new Preferences(folder.resolve("settings")));
  }

  @Test
  void cancellingHalfWayWritesNothing() {
    ExportViewModel model = model(AwkwardSeason.project());
    model.progress.addListener(
        (property, was, now) -> {
          if (now.doubleValue() > 0.5) {
            model.cancel();
          }
        });
    dialogs.willPick(folder.resolve("t.pdf"));
    model.export();
    assertThat(folder).isEmptyDirectory();
    assertThat(model.status.get()).isEqualTo("Cancelled. Nothing was written.");
    assertThat(model.busy.get()).isFalse();
  }

  @Test
  void changesCanBeMeasuredFromAKeptRun() {
    Run run =
        new Run(
            "Draft",
            Instant.EPOCH,
            Settings.DEFAULT,
            "",
            AwkwardSeason.withClash().timetable(),
            false,
            0,
            0,
            0,
            List.of(),
            List.of());
    ExportViewModel model = model(AwkwardSeason.project().withRuns(List.of(run)));
    model.report.set(Report.CHANGES);
    model.format.set(Format.CSV);
    model.earlier.set(model.earlierChoices.get(1));
    dialogs.willPick(folder.resolve("c.csv"));
    model.export();
    assertThat(model.status.get()).isEqualTo("Wrote c.csv (3 rows)");
  }

  @Test
  void onlyTheReportsInUseAreOfferedUntilMoreAreAskedFor() {
    ExportViewModel model = model(AwkwardSeason.project());
    assertThat(model.reports)
        .containsExactly(
            Report.TIMETABLE,
            Report.SITE,
            Report.STUDENTS,
            Report.CALENDARS,
            Report.ROOMS,
            Report.PACK,
            Report.EXAMS,
            Report.HARDSHIP);
    model.offerAllReports();
    assertThat(model.reports).isEqualTo(ReportsInUse.ORDER);

    Project published =
        AwkwardSeason.project().publishing(PublishedEdition.Status.FINAL, "", Instant.EPOCH);
    assertThat(model(published).reports)
        .contains(Report.CHANGES, Report.SUMMARY)
        .doesNotContain(Report.EXAMS);
  }

  @Test
  void departmentsGetTheirSheetsBeforeThereIsATimetable() {
    ExportViewModel model = model(AwkwardSeason.project().withTimetable(Timetable.EMPTY));
    model.byDepartment.set(true);
    dialogs.willPick(folder);
    model.export();
    assertThat(model.caution.get()).isEmpty();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Arts.xlsx", "Science.xlsx");
  }

  @Test
  void studentsPagesGiveTheProjectASecretAndAreRemembered() {
    ExportViewModel model = model(AwkwardSeason.project());
    model.report.set(Report.SITE);
    model.studentPages.set(true);
    model.address.set("exams");
    assertThat(model.obstacle.get()).contains("address like https://");
    model.address.set("https://example.edu/exams");
    dialogs.willPick(folder);
    model.export();
    String link =
        new StudentPages(services.workspace().project().secret(), model.address.get()).linkOf("S1");
    assertThat(folder.resolve(link.replace("https://example.edu/exams/", ""))).exists();

    model.close();
    ExportViewModel next = model(services.workspace().project());
    next.report.set(Report.STUDENTS);
    next.format.set(Format.XLSX);
    assertThat(next.takesAddress.get()).isTrue();
    assertThat(next.address.get()).isEqualTo("https://example.edu/exams");
  }

  @Test
  void aFileThatCannotBeWrittenIsExplained() {
    ExportViewModel model = model(AwkwardSeason.project());
    dialogs.willPick(folder.resolve("missing/t.pdf"));
    model.export();
    assertThat(dialogs.shown()).singleElement().asString().contains("t.pdf", "there is no folder");
    assertThat(model.busy.get()).isFalse();
  }

  @Test
  void aMissingRotaIsPointedOutBeforeAnythingIsWritten() {
    Project project = AwkwardSeason.project();
    ExportViewModel model =
        model(
            project.withProblem(project.problem().withInvigilators(List.of(Invigilator.of("I1")))));
    assertThat(model.caution.get()).isEmpty();
    model.report.set(Report.DUTIES);
    assertThat(model.caution.get()).contains("no rota yet");
  }

  @Test
  void thePreviewFollowsTheChoicesAndLeafsToTheLastPage() {
    ExportViewModel model = model(AwkwardSeason.project());
    model.preview.fit(60, 60);
    model.report.set(Report.STUDENTS);
    int turns = 0;
    for (; model.preview.shown.get().hasNext(); turns++) {
      model.preview.turn(1);
    }
    assertThat(turns + 1)
        .isEqualTo(AwkwardSeason.project().problem().enrolments().students().size());
    assertThat(model.preview.shown.get().picture().getHeight()).isBetween(59, 60);

    model.format.set(Format.CSV);
    model.day.set(Optional.of(AwkwardSeason.MONDAY.plusDays(1)));
    assertThat(((ExportPreview.Rows) model.preview.shown.get().preview()).rows())
        .hasSize(4)
        .allMatch(row -> row.get(1).equals("ART"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theStationeryIsRememberedAndALogoThatHasGoneIsNamed() {
    ExportViewModel model = model(AwkwardSeason.project());
    model.paper.set(Stationery.Paper.LETTER);
    model.institution.set("Université du Nord");
    dialogs.willPick(folder.resolve("crest.png"));
    model.chooseLogo();
    model.close();

    ExportViewModel next = model(AwkwardSeason.project());
    assertThat(next.paper.get()).isEqualTo(Stationery.Paper.LETTER);
    assertThat(next.institution.get()).isEqualTo("Université du Nord");
    assertThat(next.preview.shown.get().problem()).contains("crest.png", "no such file");
  }

  @Test
  void theDialogOffersEveryReport() {
    assertThat(ReportsInUse.ORDER).containsExactlyInAnyOrder(Report.values());
  }

  @Test
  void choosingAZoneGivesItToTheProject() {
    ExportViewModel model = model(AwkwardSeason.project());
    model.format.set(Format.ICS);
    model.zone.set(Optional.of(ZoneId.of("Asia/Tokyo")));
    dialogs.willPick(folder.resolve("t.ics"));
    model.export();
    assertThat(services.workspace().problem().examDay().zone()).isEqualTo(ZoneId.of("Asia/Tokyo"));
    assertThat(folder.resolve("t.ics")).content().contains("DTSTART:20270111T000000Z");
  }
}
