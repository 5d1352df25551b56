package org.examwright.ui.export;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.io.export.Report;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.workspace.Services;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Publishes the open timetable. It stays open after an export, since one is seldom enough. Make a
 * new one for each showing.
 */
public final class ExportDialog extends Dialog<Void> {
  private final ExportViewModel model;

  public ExportDialog(Services services) {
    model = new ExportViewModel(services);
    setTitle("Export");
    setResizable(true);
    setResultConverter(button -> null);
    Theme.style(this);

    ExportForm form = new ExportForm(model);
    HBox.setHgrow(form, Priority.ALWAYS);
    ListView<Report> reports = reports();
    // A dialog gives the focus to its default button once it is shown.
    setOnShown(event -> Platform.runLater(reports::requestFocus));
    HBox choices = new HBox(20, reports, form);
    choices.disableProperty().bind(model.busy);
    VBox.setVgrow(choices, Priority.ALWAYS);

    ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    DialogPane pane = getDialogPane();
    pane.getStylesheets().add(Theme.sheet("export.css"));
    pane.getStyleClass().add("export-dialog");
    pane.setContent(new VBox(10, choices, caution(), status()));
    pane.getButtonTypes()
        .addAll(export, new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
    Node button = pane.lookupButton(export);
    button.disableProperty().bind(model.busy.or(model.obstacle.isNotEmpty()));
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          model.export();
        });
    showingProperty()
        .addListener(
            (property, was, showing) -> {
              if (!showing) {
                model.cancel();
              }
            });
  }

  private ListView<Report> reports() {
    ListView<Report> list = new ListView<>(FXCollections.observableArrayList(Report.values()));
    list.setId("export-reports");
    list.setAccessibleText("Report");
    list.setCellFactory(view -> new ReportCell());
    list.getSelectionModel().select(model.report.get());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, report) -> {
              if (report != null) {
                model.report.set(report);
              }
            });
    return list;
  }

  private Node caution() {
    Label label = new Label("", Icons.of(Feather.ALERT_TRIANGLE));
    label.getStyleClass().add("caution");
    label.textProperty().bind(model.caution);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    return ExportForm.shownWhen(model.caution.isNotEmpty(), label);
  }

  private Node status() {
    Label text = new Label();
    text.setId("export-status");
    text.textProperty()
        .bind(Bindings.when(model.obstacle.isEmpty()).then(model.status).otherwise(model.obstacle));
    ProgressBar bar = new ProgressBar();
    bar.setAccessibleText("Progress of the export");
    bar.progressProperty().bind(model.progress);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    HBox row =
        new HBox(
            12,
            text,
            ExportForm.shownWhen(model.busy, bar),
            ExportForm.shownWhen(
                model.busy, Icons.button("Cancel export", Feather.X, model::cancel)));
    row.getStyleClass().add("status");
    return row;
  }

  private static final class ReportCell extends ListCell<Report> {
    @Override
    protected void updateItem(@Nullable Report report, boolean empty) {
      super.updateItem(report, empty);
      if (empty || report == null) {
        setGraphic(null);
        return;
      }
      Label name = new Label(report.label());
      name.getStyleClass().add("field-name");
      Label description = new Label(report.description());
      description.getStyleClass().add("quiet");
      HBox row = new HBox(Icons.of(icon(report)), new VBox(name, description));
      row.getStyleClass().add("report");
      setGraphic(row);
      setPrefWidth(0);
      setAccessibleText(report.label() + ". " + report.description());
    }

    private static Feather icon(Report report) {
      return switch (report) {
        case TIMETABLE -> Feather.LIST;
        case GRID -> Feather.GRID;
        case ROOMS -> Feather.CLIPBOARD;
        case STUDENTS -> Feather.USER;
        case CALENDARS -> Feather.CALENDAR;
        case HARDSHIP -> Feather.CLOCK;
        case CLASHES -> Feather.ALERT_TRIANGLE;
        case CHANGES -> Feather.SHUFFLE;
      };
    }
  }
}
