package org.examwright.ui.export;

import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Publishes the open timetable. It stays open after an export, since one is seldom enough. Make a
 * new one for each showing.
 */
public final class ExportDialog extends Dialog<Void> {

  private final ExportViewModel model;

  public ExportDialog(Services services, Preferences preferences) {
    model = new ExportViewModel(services, preferences);
    setDialogPane(
        new DialogPane() {
          /** The status stands beside the buttons, which leaves the preview more room. */
          @Override
          protected Node createButtonBar() {
            ButtonBar buttons = (ButtonBar) super.createButtonBar();
            buttons.setMinWidth(230);
            buttons.setPrefWidth(230);
            return Nodes.row(Nodes.growing(status()), buttons);
          }
        });
    setTitle(Texts.get("export.title"));
    setResizable(true);
    setResultConverter(button -> null);
    Theme.style(this);

    ScrollPane form = new ScrollPane(new ExportForm(model));
    form.setId("export-form");
    form.setFitToWidth(true);
    ListView<Report> reports = reports();
    // A dialog gives the focus to its default button once it is shown.
    setOnShown(event -> Platform.runLater(reports::requestFocus));
    HBox choices =
        new HBox(
            16,
            new VBox(6, reports, more(reports)),
            form,
            Nodes.growing(new PreviewPane(model.preview)));
    choices.disableProperty().bind(model.busy);
    VBox.setVgrow(choices, Priority.ALWAYS);

    ButtonType export = new ButtonType(Texts.get("export.export"), ButtonBar.ButtonData.OK_DONE);
    DialogPane pane = getDialogPane();
    pane.getStylesheets().add(Theme.sheet("export.css"));
    pane.getStyleClass().add("export-dialog");
    pane.setContent(new VBox(10, choices, caution()));
    pane.getButtonTypes()
        .addAll(
            export, new ButtonType(Texts.get("export.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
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
                model.close();
              }
            });
  }

  /** Starts on the workbook of whom to tell. */
  public ExportDialog onChanges() {
    model.report.set(Report.CHANGES);
    model.format.set(Format.XLSX);
    return this;
  }

  private ListView<Report> reports() {
    ListView<Report> list = new ListView<>(model.reports);
    list.setId("export-reports");
    list.setAccessibleText(Texts.get("export.reports"));
    list.setCellFactory(view -> new ReportCell());
    model.report.subscribe(report -> list.getSelectionModel().select(report));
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

  private Node more(ListView<Report> reports) {
    VBox.setVgrow(reports, Priority.ALWAYS);
    Button more =
        Icons.button(
            Texts.get("export.more"),
            Feather.MORE_HORIZONTAL,
            () -> {
              model.offerAllReports();
              reports.requestFocus();
            });
    more.setMaxWidth(Double.MAX_VALUE);
    return ExportForm.shownWhen(
        Bindings.size(model.reports).lessThan(Report.values().length), more);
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

  private HBox status() {
    Label text = Nodes.label("");
    text.setId("export-status");
    text.textProperty()
        .bind(Bindings.when(model.obstacle.isEmpty()).then(model.status).otherwise(model.obstacle));
    ProgressBar bar = new ProgressBar();
    bar.setAccessibleText(Texts.get("export.progress"));
    bar.progressProperty().bind(model.progress);
    bar.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    HBox row =
        new HBox(
            12,
            text,
            ExportForm.shownWhen(model.busy, bar),
            ExportForm.shownWhen(
                model.busy, Icons.button(Texts.get("export.cancel"), Feather.X, model::cancel)));
    row.getStyleClass().add("status");
    return row;
  }

  private static final class ReportCell extends ListCell<Report> {
    @Override
    protected void updateItem(@Nullable Report report, boolean empty) {
      super.updateItem(report, empty);
      if (empty || report == null) {
        setGraphic(null);
        setText(null);
        return;
      }
      setText(Texts.of("export.report", report));
      setGraphic(Icons.of(icon(report)));
      setPrefWidth(0);
      setAccessibleHelp(Texts.of("export.about", report));
    }

    private static Feather icon(Report report) {
      return switch (report) {
        case TIMETABLE -> Feather.LIST;
        case GRID -> Feather.GRID;
        case ROOMS -> Feather.CLIPBOARD;
        case STUDENTS -> Feather.USER;
        case CALENDARS, INVIGILATOR_CALENDARS -> Feather.CALENDAR;
        case REQUESTS -> Feather.INBOX;
        case HARDSHIP -> Feather.CLOCK;
        case CLASHES -> Feather.ALERT_TRIANGLE;
        case CHANGES -> Feather.SHUFFLE;
        case SITTINGS -> Feather.DATABASE;
        case PACK -> Feather.PACKAGE;
        case LABELS -> Feather.TAG;
        case DUTIES -> Feather.EYE;
        case EXAMS -> Feather.EDIT;
        case SUMMARY -> Feather.BAR_CHART_2;
        case SITE -> Feather.GLOBE;
      };
    }
  }
}
