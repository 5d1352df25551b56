package org.examwright.ui.importing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.io.importing.SourceFiles;
import org.examwright.io.lists.NextSeason;
import org.examwright.model.Project;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.importing.ImportViewModel.Step;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** Leads from spreadsheets to a project, in three steps. Make a new one for each showing. */
public final class ImportWizard extends Dialog<Void> {
  private static final ButtonType BACK =
      new ButtonType(Texts.get("importing.back"), ButtonBar.ButtonData.BACK_PREVIOUS);
  private static final ButtonType NEXT =
      new ButtonType(Texts.get("importing.next"), ButtonBar.ButtonData.NEXT_FORWARD);

  private final ImportViewModel model;
  private final Map<Step, Node> pages = new EnumMap<>(Step.class);
  private final Map<Step, Label> steps = new EnumMap<>(Step.class);
  private final Label status = Nodes.paragraph("", "quiet");
  private final ProgressIndicator spinner = new ProgressIndicator();
  private final Node uses;
  private final Button back;
  private final Button next;

  /**
   * A wizard that makes a new project and hands it over once it has closed.
   *
   * @param files any that were dropped on the window, to begin with
   */
  public static ImportWizard forNewProject(
      Services services, List<Path> files, Consumer<Project> done) {
    ImportViewModel model = new ImportViewModel(services, new Purpose.NewProject());
    return new ImportWizard(model, files, () -> done.accept(model.newProject()));
  }

  /** A wizard that changes the open project's lists, as one undoable edit. */
  public static ImportWizard forLateLists(Services services, List<Path> files) {
    ImportViewModel model =
        new ImportViewModel(services, new Purpose.LateLists(services.workspace().project()));
    return new ImportWizard(model, files, model::applyLateLists);
  }

  static ImportWizard forNextSeason(
      Services services, NextSeason season, String name, Consumer<Project> done) {
    ImportViewModel model =
        new ImportViewModel(services, new Purpose.Following(season, season.moved()));
    model.name.set(name);
    return new ImportWizard(model, List.of(), () -> done.accept(model.newProject()));
  }

  /** Whether what was dropped is a folder or, going by its name, a spreadsheet. */
  public static boolean takes(Path file) {
    return Files.isDirectory(file) || SourceFiles.isSpreadsheet(file);
  }

  private ImportWizard(ImportViewModel model, List<Path> files, Runnable finish) {
    this.model = model;
    uses = new UseBar(model);
    setTitle(
        model.isLate()
            ? Texts.get("importing.import-a-fresh-list")
            : Texts.get("importing.import-spreadsheets"));
    setResizable(true);
    setResultConverter(button -> null);
    Theme.style(this);
    pages.put(Step.FILES, new FilesPage(model));
    pages.put(Step.TABLES, new TablesPage(model));
    pages.put(Step.ACCOUNT, new AccountPage(model));
    StackPane stack = new StackPane(pages.values().toArray(Node[]::new));
    stack.setMinHeight(0);
    VBox.setVgrow(stack, Priority.ALWAYS);

    DialogPane pane = getDialogPane();
    pane.getStylesheets().add(Theme.sheet("importing.css"));
    pane.getStyleClass().add("import-wizard");
    pane.setContent(WizardControls.styled(new VBox(12, stepBar(), uses, stack), "content"));
    pane.getButtonTypes()
        .addAll(
            BACK,
            NEXT,
            new ButtonType(Texts.get("importing.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    back = button(BACK, () -> model.step.set(Step.values()[model.step.get().ordinal() - 1]));
    next = button(NEXT, () -> advance(finish));
    next.setDefaultButton(true);
    // A list would keep Enter to itself.
    pane.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof ListView) {
            event.consume();
            next.fire();
          }
        });
    acceptDrops(pane);
    model.step.addListener((property, was, now) -> refresh());
    model.state.addListener((property, was, now) -> refresh());
    model.busy.addListener((property, was, now) -> refresh());
    refresh();
    setOnShown(event -> pages.values().iterator().next().lookup(".button").requestFocus());
    model.add(files);
  }

  private Node stepBar() {
    HBox bar = WizardControls.styled(new HBox(), "line");
    List<String> names =
        List.of(
            Texts.get("importing.choose-files"),
            Texts.get("importing.check-the-tables"),
            !model.isNew()
                ? Texts.get("importing.see-what-changes")
                : Texts.get("importing.read-the-account"));
    for (Step step : Step.values()) {
      Label label =
          WizardControls.styled(
              new Label(
                  names.get(step.ordinal()),
                  WizardControls.styled(new Label(Integer.toString(step.ordinal() + 1)), "badge")),
              "step");
      steps.put(step, label);
      bar.getChildren()
          .addAll(
              step == Step.FILES
                  ? List.of(label)
                  : List.of(Icons.of(Feather.CHEVRON_RIGHT), label));
    }
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    status.setId("import-status");
    spinner.setAccessibleText(Texts.get("importing.reading"));
    spinner.setPrefSize(16, 16);
    bar.getChildren().addAll(gap, spinner, status);
    return bar;
  }

  private Button button(ButtonType type, Runnable action) {
    Button button = (Button) getDialogPane().lookupButton(type);
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          action.run();
        });
    return button;
  }

  private void advance(Runnable finish) {
    if (model.step.get() == Step.ACCOUNT) {
      close();
      finish.run();
    } else {
      model.step.set(Step.values()[model.step.get().ordinal() + 1]);
    }
  }

  private void acceptDrops(DialogPane pane) {
    pane.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    pane.setOnDragEntered(event -> pane.getStyleClass().add("dragging"));
    pane.setOnDragExited(event -> pane.getStyleClass().removeAll("dragging"));
    pane.setOnDragDropped(
        event -> {
          model.add(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
  }

  private void refresh() {
    Step now = model.step.get();
    pages.forEach((step, page) -> Nodes.showIf(page, step == now));
    steps.forEach(
        (step, label) -> {
          label.getStyleClass().remove("current");
          if (step == now) {
            label.getStyleClass().add("current");
          }
        });
    Nodes.showIf(uses, model.isLate() && now != Step.FILES);
    back.setDisable(now == Step.FILES);
    next.setText(
        now != Step.ACCOUNT
            ? Texts.get("importing.next")
            : model.isLate() ? Texts.get("importing.apply") : Texts.get("importing.finish"));
    next.setDisable(now == Step.FILES ? model.draft().plans().isEmpty() : !model.isReady());
    Nodes.showIf(spinner, model.busy.get());
    int questions = model.outcome().questions().size();
    status.setText(
        model.busy.get()
            ? Texts.get("importing.reading-now")
            : now != Step.TABLES
                ? ""
                : questions > 0
                    ? Texts.get("importing.to-settle", questions)
                    : Texts.get("importing.correct-any-guess-that"));
  }
}
