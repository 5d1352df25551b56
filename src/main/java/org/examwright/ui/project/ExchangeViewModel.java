package org.examwright.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.examwright.io.ProjectFiles;
import org.examwright.io.toronto.TorontoSolution;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Timetables and problems in the formats that other programs use. */
public final class ExchangeViewModel {
  private static final Dialogs.FileFilter CSV =
      Dialogs.FileFilter.of(Texts.get("project.kind-csv"), "csv");
  private static final Dialogs.FileFilter SOLUTION =
      Dialogs.FileFilter.of(Texts.get("project.kind-solution"), "sln");
  private static final Dialogs.FileFilter TORONTO_SOLUTION =
      Dialogs.FileFilter.of(Texts.get("project.kind-toronto-solution"), "sol");
  private static final List<Dialogs.FileFilter> READABLE =
      List.of(
          Dialogs.FileFilter.of(
              Texts.get("project.kind-timetable"),
              "csv",
              "xlsx",
              "xls",
              "ods",
              "sln",
              "sol",
              "examwright",
              "json"),
          CSV,
          SOLUTION,
          ProjectViewModel.PROJECT);

  private final Workspace workspace;
  private final Dialogs dialogs;
  private final ProjectViewModel files;

  public ExchangeViewModel(Services services, ProjectViewModel files) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    this.files = files;
  }

  public static boolean isSolution(Path file) {
    return SOLUTION.includes(file) || TORONTO_SOLUTION.includes(file);
  }

  public void chooseAndOpenTimetable() {
    dialogs.openFile(Texts.get("project.open-timetable"), READABLE).ifPresent(this::openTimetable);
  }

  /** Replaces the timetable, as a step that can be undone. */
  public void openTimetable(Path file) {
    if (files.closedProperty().get()) {
      dialogs.error(
          Texts.get("project.problem-first"),
          Texts.get("project.problem-first-why", file.getFileName()));
      return;
    }
    read(
        file,
        timetable ->
            workspace.edit(
                Texts.get("project.open-edit", file.getFileName()),
                project -> project.withTimetable(replacing(project, timetable))));
  }

  /** A file with no desks or rota of its own leaves the project's, as far as they still apply. */
  private static Timetable replacing(Project project, Timetable opened) {
    return opened.isSeated() || !opened.duties().isEmpty()
        ? opened
        : project
            .timetable()
            .withPlacements(opened.placements())
            .withPins(opened.pins())
            .fittedTo(project.problem());
  }

  /** Marks on the grid what differs from a timetable in a file, such as the published one. */
  public void compareWithFile() {
    dialogs
        .openFile(Texts.get("project.compare"), READABLE)
        .ifPresent(
            file ->
                read(
                    file,
                    timetable ->
                        workspace
                            .baselineProperty()
                            .set(
                                Optional.of(
                                    new Baseline(file.getFileName().toString(), timetable)))));
  }

  private void read(Path file, Consumer<Timetable> use) {
    Problem problem = workspace.problem();
    files.inBackground(
        Texts.get("project.opening", file.getFileName()),
        Texts.get("project.timetable-not-opened"),
        () -> ProjectFiles.readTimetable(file, problem),
        loaded -> {
          use.accept(loaded.value().fittedTo(workspace.problem()));
          workspace.show(Page.TIMETABLE);
          files.warn(Texts.get("project.timetable-with-warnings"), loaded.warnings());
        });
  }

  public void saveTimetable() {
    Project project = workspace.project();
    dialogs
        .saveFile(
            Texts.get("project.save-timetable"),
            project.name() + ".csv",
            List.of(CSV, TorontoSolution.suits(project.problem()) ? TORONTO_SOLUTION : SOLUTION))
        .ifPresent(file -> write(file, project));
  }

  public void exportInstance() {
    Project project = workspace.project();
    dialogs
        .saveFile(
            Texts.get("project.export-problem"),
            project.name() + ".exam",
            List.of(ProjectViewModel.INSTANCE))
        .ifPresent(file -> write(file, project));
  }

  private void write(Path file, Project project) {
    files.inBackground(
        Texts.get("project.saving-file", file.getFileName()),
        Texts.get("project.file-not-saved"),
        () -> ProjectFiles.write(file, project),
        warnings -> {
          workspace.say(Texts.get("project.saved", file.getFileName()));
          files.warn(Texts.get("project.saved-in-part", file.getFileName()), warnings);
        });
  }
}
