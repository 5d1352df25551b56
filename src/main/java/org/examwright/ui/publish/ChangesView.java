package org.examwright.ui.publish;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.examwright.model.Words;
import org.examwright.score.hardship.Impact;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** A table of what changed, for how many students, and what it did to hardship. */
public final class ChangesView extends BorderPane {
  private final Workspace workspace;
  private final ChangesViewModel model;
  private final Label headline = Nodes.label("", Styles.TEXT_BOLD);
  private final Label nobody = Nodes.label("", Styles.TEXT_MUTED);
  private final GridPane figures = new GridPane();
  private final TableView<Impact.ExamChange> exams = new TableView<>();

  /**
   * @param letters opens the export of whom to tell
   */
  public ChangesView(Services services, Runnable letters) {
    workspace = services.workspace();
    model = new ChangesViewModel(services);
    getStylesheets().add(Theme.sheet("changes.css"));
    figures.setId("change-figures");
    ScrollPane side = new ScrollPane(figures);
    side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    side.setVbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
    side.setFitToWidth(true);
    side.setPrefWidth(330);
    setTop(bar(letters));
    setLeft(side);
    setCenter(exams());
    setMinSize(0, 0);
    model.onShow.bind(sceneProperty().isNotNull());
    model.shown.subscribe(this::show);
  }

  private Node bar(Runnable letters) {
    headline.setId("change-headline");
    Button undo =
        Command.of("", workspace::undo)
            .unless(workspace.undoNameProperty().isEmpty())
            .button(Feather.CORNER_UP_LEFT);
    undo.setId("change-undo");
    undo.setMnemonicParsing(false);
    undo.textProperty()
        .bind(workspace.undoNameProperty().map(step -> Texts.get("publish.undo", step).strip()));
    Hyperlink other = Nodes.link("", () -> model.lastStep.set(!model.lastStep.get()));
    other.setId("change-other");
    other
        .textProperty()
        .bind(
            model.lastStep.map(
                step -> step ? Texts.get("publish.show-edition") : Texts.get("publish.show-step")));
    Button tell = Icons.button(Texts.get("publish.letters"), Feather.MAIL, letters);
    List.of(undo, tell).forEach(button -> button.getStyleClass().add(Styles.SMALL));
    workspace
        .sinceEditionProperty()
        .subscribe(
            since -> List.of(other, tell).forEach(node -> Nodes.showIf(node, since.isPresent())));
    HBox bar = new HBox(headline, undo, new Spacer(), Nodes.rigid(other), Nodes.rigid(tell));
    bar.getStyleClass().add("change-bar");
    return bar;
  }

  private Node exams() {
    exams.setId("changed-exams");
    exams.setAccessibleText(Texts.get("publish.by-exam"));
    exams.getStyleClass().add(Styles.DENSE);
    exams.setPlaceholder(nobody);
    exams.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    column(Texts.get("publish.exam"), 90, row -> Words.exam(row.exam()));
    column(Texts.get("publish.change"), 90, row -> row.kind().label());
    column(Texts.get("publish.students"), 80, Impact.ExamChange::candidates);
    column(Texts.get("publish.was"), 250, Impact.ExamChange::was);
    column(Texts.get("publish.now"), 250, Impact.ExamChange::now);
    exams
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            row ->
                Optional.ofNullable(row).ifPresent(it -> workspace.showExams(List.of(it.exam()))));
    return exams;
  }

  private <T> void column(String heading, double width, Function<Impact.ExamChange, T> value) {
    TableColumn<Impact.ExamChange, T> column = new TableColumn<>(heading);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
    exams.getColumns().add(column);
  }

  private void show(Optional<ChangesViewModel.Shown> shown) {
    Optional<Impact> impact = shown.map(ChangesViewModel.Shown::impact);
    headline.setText(shown.map(ChangesViewModel.Shown::headline).orElse(""));
    // Until the count is in, it is not known that nobody is affected.
    nobody.setText(shown.isPresent() ? Texts.get("publish.no-student") : "");
    exams.getItems().setAll(impact.map(Impact::byExam).orElse(List.of()));
    exams.sort();
    figures.getChildren().clear();
    impact.filter(it -> !it.totals().isEmpty()).ifPresent(this::showFigures);
  }

  private void showFigures(Impact impact) {
    row(
        Styles.TEXT_MUTED,
        Texts.get("publish.change"),
        Texts.get("publish.exams"),
        Texts.get("publish.students"));
    for (Impact.Total total : impact.totals()) {
      row(
          Styles.TEXT,
          total.kind().label(),
          Words.number(total.exams()),
          Words.number(total.students()));
    }
    if (!impact.hardship().isEmpty()) {
      figures.addRow(figures.getRowCount(), new Spacer(6, Orientation.VERTICAL));
      row(
          Styles.TEXT_MUTED,
          Texts.get("publish.hardship"),
          Texts.get("publish.was"),
          Texts.get("publish.now"));
    }
    for (Impact.Comparison each : impact.hardship()) {
      String style =
          each.now() == each.was()
              ? Styles.TEXT
              : each.now() > each.was() ? Styles.DANGER : Styles.SUCCESS;
      row(style, each.label(), Words.number(each.was()), Words.number(each.now()));
    }
  }

  private void row(String style, String name, String first, String second) {
    Label label = Nodes.label(name, style);
    GridPane.setHgrow(label, Priority.ALWAYS);
    figures.addRow(figures.getRowCount(), label, figure(first, style), figure(second, style));
  }

  private static Label figure(String text, String style) {
    Label label = Nodes.rigid(Nodes.label(text, style));
    GridPane.setHalignment(label, HPos.RIGHT);
    return label;
  }
}
