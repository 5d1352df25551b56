package org.examwright.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.examwright.ui.analysis.AnalysisView;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Theme;
import org.examwright.ui.compare.CompareView;
import org.examwright.ui.help.ManualWindow;
import org.examwright.ui.project.Autosave;
import org.examwright.ui.project.ErrorReport;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.project.ProjectViewModel;
import org.examwright.ui.publish.PublishControls;
import org.examwright.ui.rota.RotaView;
import org.examwright.ui.seats.SeatsView;
import org.examwright.ui.solve.SolveControls;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.start.StartView;
import org.examwright.ui.students.StudentsView;
import org.examwright.ui.tables.arrangements.ArrangementsView;
import org.examwright.ui.tables.exams.ExamsView;
import org.examwright.ui.tables.groups.GroupsView;
import org.examwright.ui.tables.invigilators.InvigilatorsView;
import org.examwright.ui.tables.periods.PeriodsView;
import org.examwright.ui.tables.rooms.RoomsView;
import org.examwright.ui.tables.rules.RulesView;
import org.examwright.ui.tables.weights.WeightsView;
import org.examwright.ui.text.Texts;
import org.examwright.ui.whatif.WhatIfView;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The workbench's window: it makes the view models, and puts the views around them. */
public final class MainWindow {
  private final Stage stage;
  private final Services services;
  private final Preferences preferences;
  private final ProjectViewModel files;
  private final SolveViewModel solving;
  private final Autosave autosave;
  private final ErrorReport errors;
  private final FileCommands commands;
  private final PublishControls publishing;
  private final WindowMemory memory;
  private final ManualWindow manual;
  private @Nullable Announcements pages;
  private @Nullable TimetablePage timetable;

  /**
   * @param settingsFolder holds the preferences, the autosaves and the error log
   */
  public MainWindow(Stage stage, Services services, Path settingsFolder) {
    this.stage = stage;
    this.services = services;
    preferences = new Preferences(settingsFolder);
    files = new ProjectViewModel(services, preferences);
    solving = new SolveViewModel(services);
    autosave = new Autosave(services, files, settingsFolder);
    errors = new ErrorReport(services, autosave, settingsFolder);
    commands = new FileCommands(services, files, preferences);
    publishing = new PublishControls(services, files::save);
    memory = new WindowMemory(stage, preferences);
    manual = new ManualWindow(stage);
  }

  /** What to do with an error that nothing caught. */
  public Thread.UncaughtExceptionHandler errorHandler() {
    return errors;
  }

  /** Opens files that the system hands over once the window is up. */
  public void open(List<Path> given) {
    commands.open(given);
  }

  /** Shows the window, offers any work that a crash left, and otherwise opens these files. */
  public void show(List<Path> given) {
    Theme.setDark(preferences.dark());
    Scene scene = new Scene(content());
    Theme.style(scene);
    scene.getStylesheets().add(Theme.sheet("shell.css"));
    acceptDrops(scene);
    stage.setScene(scene);
    files.title().subscribe(stage::setTitle);
    stage.getIcons().setAll(AppIcon.images());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          // A cell that is being edited commits as it loses the focus.
          scene.getRoot().requestFocus();
          Platform.runLater(this::quit);
        });
    memory.show();
    autosave.offerRecovery(() -> commands.open(given));
  }

  private Parent content() {
    Workspace workspace = services.workspace();
    SolveControls solve =
        new SolveControls(services, solving, files.closedProperty(), publishing.past()::catchUp);
    Toolbar toolbar =
        new Toolbar(workspace, solve, commands.save, publishing.publish(), commands.export);
    toolbar.onFound(this::focusPage);
    toolbar.visibleProperty().bind(files.closedProperty().not());
    toolbar.managedProperty().bind(toolbar.visibleProperty());
    MenuBar menus =
        new MenuBar(
            commands.menu(publishing.publish(), this::quit),
            Menus.edit(
                workspace,
                Command.of(Texts.get("shell.find"), toolbar::focusFind)
                    .on("Shortcut+F")
                    .unless(files.closedProperty())),
            solve.menu(publishing.freezeItem()),
            Menus.view(workspace, preferences, files.closedProperty()));
    menus
        .getMenus()
        .add(Menus.help(services.dialogs(), menus, this::showManual, manual::showTutorial));
    menus.setUseSystemMenuBar(true);
    menus.setMinWidth(Region.USE_PREF_SIZE);
    HBox top = new HBox(menus, toolbar);
    HBox.setHgrow(toolbar, Priority.ALWAYS);
    top.setMinWidth(0);
    top.getStyleClass().add("top-bar");
    BorderPane root = new BorderPane();
    root.setTop(top);
    root.setBottom(new StatusView(services, solving, files, publishing, this::showFaults));
    StartView start =
        new StartView(
            files, preferences, () -> commands.importNew(List.of()), manual::showTutorial);
    files.closedProperty().subscribe(closed -> root.setCenter(closed ? start : pages()));
    return root;
  }

  private Node pages() {
    if (pages == null) {
      Navigation navigation = new Navigation(services.workspace(), this::page);
      navigation.setMinSize(0, 0);
      pages = new Announcements(services.workspace(), navigation);
    }
    return pages;
  }

  private Node page(Page page) {
    return switch (page) {
      case TIMETABLE -> timetable();
      case EXAMS -> new ExamsView(services);
      case ROOMS -> new RoomsView(services);
      case PERIODS -> new PeriodsView(services);
      case GROUPS -> new GroupsView(services);
      case ARRANGEMENTS -> new ArrangementsView(services);
      case INVIGILATORS -> new InvigilatorsView(services);
      case ROTA -> new RotaView(services);
      case SEATS -> new SeatsView(services);
      case RULES -> new RulesView(services);
      case WEIGHTS -> new WeightsView(services);
      case CHECKS -> new AnalysisView(services);
      case STUDENTS -> new StudentsView(services);
      case WHAT_IF -> new WhatIfView(services, solving);
      case COMPARE -> new CompareView(services, solving);
    };
  }

  private TimetablePage timetable() {
    if (timetable == null) {
      timetable = new TimetablePage(services, solving, memory.divider, commands::exportChanges);
    }
    return timetable;
  }

  private void focusPage() {
    if (pages != null && pages.getContent() instanceof Navigation navigation) {
      navigation.focusPage();
    }
  }

  private void showManual() {
    if (files.closedProperty().get()) {
      manual.showTutorial();
    } else {
      manual.showAbout(services.workspace().pageProperty().get());
    }
  }

  private void showFaults() {
    services.workspace().show(Page.TIMETABLE);
    timetable().showFaults(services.workspace().shown().score());
  }

  private void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          if (event.getDragboard().hasFiles()) {
            List<Path> dropped =
                event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            // Later, so that a question does not hold up the program that the files came from.
            Platform.runLater(() -> commands.open(dropped));
          }
        });
  }

  private void quit() {
    files.whenSafe(
        () -> {
          solving.abandon();
          memory.remember();
          files.afterWrites(() -> autosave.close(stage::hide));
        });
  }
}
