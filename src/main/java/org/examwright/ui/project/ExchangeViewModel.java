package org.examwright.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.examwright.io.ProjectFiles;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Timetables and problems in the formats that other programs use. */
public final class ExchangeViewModel {
  private static final Dialogs.FileKind CSV = Dialogs.FileKind.of("Timetable as CSV", "csv");
  private static final Dialogs.FileKind SOLUTION = Dialogs.FileKind.of("ITC 2007 solution", "sln");
  private static final List<Dialogs.FileKind> READABLE =
      List.of(
          Dialogs.FileKind.of(
              "Timetables", "csv", "xlsx", "xls", "ods", "sln", "examwright", "json"),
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
    return SOLUTION.includes(file);
  }

  public void chooseAndOpenTimetable() {
    dialogs.openFile("Open a timetable", READABLE).ifPresent(this::openTimetable);
  }

  /** Replaces the timetable, as a step that can be undone. */
  public void openTimetable(Path file) {
    if (files.closedProperty().get()) {
      dialogs.error(
          "Open its problem first",
          file.getFileName()
              + " holds a timetable, but not the exams, rooms and periods that it is for.");
      return;
    }
    read(
        file,
        timetable ->
            workspace.edit(
                "Open " + file.getFileName(), project -> project.withTimetable(timetable)));
  }

  /** Marks on the grid what differs from a timetable in a file, such as the published one. */
  public void compareWithFile() {
    dialogs
        .openFile("Compare with a timetable", READABLE)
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
        "Opening " + file.getFileName(),
        "The timetable was not opened",
        () -> ProjectFiles.readTimetable(file, problem),
        loaded -> {
          use.accept(loaded.value().fittedTo(workspace.problem()));
          workspace.show(Page.TIMETABLE);
          files.warn("The timetable is open, with warnings", loaded.warnings());
        });
  }

  public void saveTimetable() {
    Project project = workspace.project();
    dialogs
        .saveFile("Save the timetable", project.name() + ".csv", List.of(CSV, SOLUTION))
        .ifPresent(file -> write(file, project));
  }

  public void exportInstance() {
    Project project = workspace.project();
    dialogs
        .saveFile(
            "Export the problem", project.name() + ".exam", List.of(ProjectViewModel.INSTANCE))
        .ifPresent(file -> write(file, project));
  }

  private void write(Path file, Project project) {
    files.inBackground(
        "Saving " + file.getFileName(),
        "The file was not saved",
        () -> ProjectFiles.write(file, project),
        warnings -> {
          workspace.say("Saved " + file.getFileName());
          files.warn(
              file.getFileName() + " is saved, but its format cannot hold everything", warnings);
        });
  }
}
