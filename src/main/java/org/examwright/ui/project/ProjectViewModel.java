package org.examwright.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.project.ProjectFile;
import org.examwright.io.sample.Sample;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Opening, saving and closing the project. Files are read and written off the window's thread. */
public final class ProjectViewModel {
  static final Dialogs.FileFilter PROJECT =
      Dialogs.FileFilter.of(Texts.get("project.kind"), "examwright", "json");
  static final Dialogs.FileFilter INSTANCE =
      Dialogs.FileFilter.of(Texts.get("project.kind-instance"), "exam");
  private static final Dialogs.FileFilter TORONTO =
      Dialogs.FileFilter.of(Texts.get("project.kind-toronto"), "stu", "crs");
  private static final String SAVE = Texts.get("project.save");
  private static final String NOT_SAVED = Texts.get("project.not-saved");
  private static final String KEEP_BOTH = Texts.get("project.keep-both");

  private record Opened(Loaded<Project> loaded, Optional<WatchedFile> own) {}

  private final Workspace workspace;
  private final Dialogs dialogs;
  private final Preferences preferences;
  private final SerialJobs disk;
  private final ReadOnlyBooleanWrapper closed = new ReadOnlyBooleanWrapper(true);
  private final ObjectProperty<Optional<WatchedFile>> file =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Project>> saved =
      new SimpleObjectProperty<>(Optional.empty());
  private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");
  private final StringBinding title;

  private volatile @Nullable WatchedFile lastWritten;

  /** Counts the projects shown, so that a save that outlasts its project changes nothing here. */
  private int shown;

  private int jobs;

  public ProjectViewModel(Services services, Preferences preferences) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    this.preferences = preferences;
    disk = new SerialJobs(services.background());
    unsaved.bind(
        Bindings.createBooleanBinding(
            () -> !closed.get() && saved.get().filter(this::isOnShow).isEmpty(),
            closed,
            saved,
            workspace.projectProperty()));
    title =
        Bindings.createStringBinding(
            this::titleText, closed, file, unsaved, workspace.projectProperty());
  }

  /** The frozen past is never saved, so it makes no difference. */
  private boolean isOnShow(Project project) {
    return project.withNow(null).equals(workspace.project().withNow(null));
  }

  private String titleText() {
    if (closed.get()) {
      return "Examwright";
    }
    String name =
        file.get()
            .map(own -> own.path().getFileName().toString())
            .orElse(workspace.project().name());
    return unsaved.get()
        ? Texts.get("project.title-edited", name)
        : Texts.get("project.title", name);
  }

  public void newProject() {
    whenSafe(
        () -> {
          show(
              Project.of(Texts.get("project.untitled"), Problem.EMPTY.asNewProject()),
              Optional.empty(),
              true);
          workspace.show(Page.EXAMS);
        });
  }

  public void chooseAndOpen() {
    dialogs
        .openFile(
            Texts.get("project.open"),
            List.of(
                Dialogs.FileFilter.of(
                    Texts.get("project.kind-any"), "examwright", "json", "exam", "stu"),
                PROJECT,
                INSTANCE,
                TORONTO))
        .ifPresent(this::open);
  }

  /** Opens a project, or a benchmark's problem, which is never written back to. */
  public void open(Path path) {
    if (TORONTO.includes(path)) {
      openToronto(path);
      return;
    }
    Optional<Path> own = Optional.of(path.toAbsolutePath()).filter(PROJECT::includes);
    load(
        Texts.get("project.opening", path.getFileName()),
        () -> {
          Optional<WatchedFile> seen = own.map(WatchedFile::of);
          return new Opened(ProjectFiles.open(path), seen);
        },
        () -> preferences.remember(path));
  }

  private void openToronto(Path path) {
    Optional<String> answer =
        dialogs.askText(
            Texts.get("project.periods", path.getFileName()),
            Texts.get("project.periods-label"),
            "");
    if (answer.isEmpty()) {
      return;
    }
    String periods = answer.get().strip();
    if (!periods.matches("\\d{1,9}")) {
      dialogs.error(Texts.get("project.not-opened"), Texts.get("project.periods-not-whole"));
      return;
    }
    load(
        Texts.get("project.opening", path.getFileName()),
        () ->
            new Opened(ProjectFiles.openToronto(path, Integer.parseInt(periods)), Optional.empty()),
        () -> preferences.remember(path));
  }

  public void openRecent(Path path) {
    if (Files.exists(path)) {
      open(path);
    } else if (dialogs.confirm(
        Texts.get("project.missing", path.getFileName()),
        Texts.get("project.missing-why", path),
        Texts.get("project.forget"))) {
      preferences.forget(path);
    }
  }

  public void openSample(Sample sample) {
    load(
        Texts.get("project.opening-sample"),
        () -> new Opened(Loaded.of(sample.load()), Optional.empty()),
        () -> {});
  }

  private void load(String doing, Callable<Opened> reading, Runnable after) {
    whenSafe(
        () -> {
          Project agreed = workspace.project();
          inBackground(
              doing,
              Texts.get("project.not-opened"),
              reading,
              opened -> {
                Runnable replace =
                    () -> {
                      show(opened.loaded().value(), opened.own(), true);
                      after.run();
                      warn(Texts.get("project.opened-with-warnings"), opened.loaded().warnings());
                    };
                // The officer may have gone on editing while the file was read.
                if (workspace.project().equals(agreed)) {
                  replace.run();
                } else {
                  whenSafe(replace);
                }
              });
        });
  }

  void warn(String headline, List<String> warnings) {
    if (!warnings.isEmpty()) {
      dialogs.inform(headline, Texts.get("project.check-warnings"), warnings);
    }
  }

  /** Shows a project that exists in no file yet. Call it from {@link #whenSafe}. */
  public void showUnsaved(Project project) {
    show(project, Optional.empty(), false);
  }

  void showRecovered(Project project, Optional<WatchedFile> origin) {
    show(project, origin, false);
    workspace.say(Texts.get("project.recovered"));
  }

  private void show(Project project, Optional<WatchedFile> from, boolean isSaved) {
    shown++;
    file.set(from);
    from.ifPresent(own -> dialogs.startBeside(own.path()));
    saved.set(isSaved ? Optional.of(project) : Optional.empty());
    workspace.open(project);
    workspace.show(Page.TIMETABLE);
    closed.set(false);
  }

  /** Returns to the start page. */
  public void close() {
    whenSafe(
        () -> {
          show(Project.of(Texts.get("project.untitled"), Problem.EMPTY), Optional.empty(), true);
          closed.set(true);
        });
  }

  /** Does something that ends the open project, once the officer has agreed to any loss. */
  public void whenSafe(Runnable next) {
    if (workspace.solvingProperty().get()
        && !dialogs.confirm(
            Texts.get("project.solving"),
            Texts.get("project.solving-why"),
            Texts.get("project.abandon"))) {
      return;
    }
    if (!unsaved.get()) {
      next.run();
      return;
    }
    dialogs
        .choose(
            Texts.get("project.save-changes", workspace.project().name()),
            Texts.get("project.save-changes-why"),
            List.of(),
            List.of(SAVE, Texts.get("project.discard-changes")))
        .ifPresent(
            choice -> {
              if (choice.equals(SAVE)) {
                save(() -> afterSaving(next));
              } else {
                next.run();
              }
            });
  }

  private void afterSaving(Runnable next) {
    if (unsaved.get()) {
      whenSafe(next);
    } else {
      next.run();
    }
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    if (file.get().isEmpty()) {
      saveAs(then);
      return;
    }
    WatchedFile own = file.get().get();
    Saving saving = new Saving(own.path(), then);
    inBackground(
        Texts.get("project.saving"),
        NOT_SAVED,
        () -> {
          // An earlier save of this window's may have ended since this one was asked for.
          WatchedFile now = WatchedFile.of(own.path());
          return now.equals(lastWritten) || !own.hasChanged()
              ? Optional.of(saving.write(now.equals(lastWritten) ? now : own))
              : Optional.<WatchedFile>empty();
        },
        written -> written.ifPresentOrElse(saving::done, () -> askAboutOthers(own, saving)));
  }

  private void askAboutOthers(WatchedFile own, Saving saving) {
    dialogs
        .choose(
            Texts.get("project.changed", own.path().getFileName()),
            Texts.get("project.changed-why", own.freeNameBeside().getFileName()),
            List.of(),
            List.of(KEEP_BOTH, Texts.get("project.overwrite")))
        .ifPresent(
            choice ->
                saving.start(() -> choice.equals(KEEP_BOTH) ? own : WatchedFile.of(own.path())));
  }

  public void saveAs() {
    saveAs(() -> {});
  }

  private void saveAs(Runnable then) {
    String name =
        file.get()
            .map(own -> own.path().getFileName().toString())
            .orElse(workspace.project().name() + ".examwright");
    dialogs
        .saveFile(Texts.get("project.save-as"), name, List.of(PROJECT))
        .map(Path::toAbsolutePath)
        .ifPresent(path -> new Saving(path, then).start(() -> WatchedFile.of(path)));
  }

  /** One save, of the project as it was when the officer asked. */
  private final class Saving {
    private final Project project = workspace.project();
    private final int whose = shown;
    private final Path wanted;
    private final Runnable then;

    Saving(Path wanted, Runnable then) {
      this.wanted = wanted;
      this.then = then;
    }

    void start(Supplier<WatchedFile> target) {
      inBackground(Texts.get("project.saving"), NOT_SAVED, () -> write(target.get()), this::done);
    }

    WatchedFile write(WatchedFile target) throws BadFileException {
      WatchedFile written = ProjectFile.save(target, project);
      lastWritten = written;
      return written;
    }

    void done(WatchedFile written) {
      preferences.remember(written.path());
      Path name = written.path().getFileName();
      workspace.say(Texts.get("project.saved", name));
      if (!written.path().equals(wanted)) {
        dialogs.inform(
            Texts.get("project.saved-beside", name),
            Texts.get("project.saved-beside-why", name, wanted.getFileName()),
            List.of());
      }
      if (whose == shown) {
        file.set(Optional.of(written));
        saved.set(Optional.of(project));
        then.run();
      }
    }
  }

  public void rename() {
    dialogs
        .askText(
            Texts.get("project.rename"),
            Texts.get("project.rename-why"),
            workspace.project().name())
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .ifPresent(
            name -> workspace.edit(Texts.get("project.rename"), project -> project.withName(name)));
  }

  <T> void inBackground(String doing, String ifItFails, Callable<T> work, Consumer<T> done) {
    jobs++;
    activity.set(doing);
    disk.run(work, thenIdle(done), thenIdle(Failures.reportedAs(ifItFails, dialogs)));
  }

  private <T> Consumer<T> thenIdle(Consumer<T> report) {
    return outcome -> {
      jobs--;
      if (jobs == 0) {
        activity.set("");
      }
      report.accept(outcome);
    };
  }

  /** Runs this once every file that is being written is whole. */
  public void afterWrites(Runnable next) {
    disk.run(() -> true, done -> next.run(), Background::unexpected);
  }

  Optional<WatchedFile> file() {
    return file.get();
  }

  /** True while the start page is on show. */
  public ReadOnlyBooleanProperty closedProperty() {
    return closed.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty unsavedProperty() {
    return unsaved.getReadOnlyProperty();
  }

  /** "Saving", while a file is being read or written; otherwise empty. */
  public ReadOnlyStringProperty activityProperty() {
    return activity.getReadOnlyProperty();
  }

  public ObservableValue<String> title() {
    return title;
  }
}
