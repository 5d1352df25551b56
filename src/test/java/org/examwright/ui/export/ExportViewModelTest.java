package org.examwright.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.examwright.io.export.AwkwardSeason;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.ui.ScriptedDialogs;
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
    return new ExportViewModel(services);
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
  void aFileThatCannotBeWrittenIsExplained() {
    ExportViewModel model = model(AwkwardSeason.project());
    dialogs.willPick(folder.resolve("missing/t.pdf"));
    model.export();
    assertThat(dialogs.shown()).singleElement().asString().contains("t.pdf", "there is no folder");
    assertThat(model.busy.get()).isFalse();
  }
}
