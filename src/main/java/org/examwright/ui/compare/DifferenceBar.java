package org.examwright.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.examwright.model.Project;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.TimetableView;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** Picks two timetables, and marks on the grid how the second differs from the first. */
final class DifferenceBar extends HBox {
  private final Services services;
  private final ComboBox<ComparedTimetable> before = Choices.of(List.of(), ComparedTimetable::name);
  private final ComboBox<ComparedTimetable> after = Choices.of(List.of(), ComparedTimetable::name);

  DifferenceBar(Services services, CompareViewModel model) {
    this.services = services;
    before.setAccessibleText(Texts.get("compare.timetable-to-compare-from"));
    after.setAccessibleText(Texts.get("compare.timetable-to-compare-to"));
    before.setId("difference-from");
    after.setId("difference-to");
    Button show = Icons.button(Texts.get("compare.show-on-grid"), Feather.GRID, this::show);
    show.disableProperty().bind(before.valueProperty().isEqualTo(after.valueProperty()));
    getChildren()
        .addAll(
            new Label(Texts.get("compare.what-changes-from")),
            before,
            new Label(Texts.get("compare.to")),
            after,
            show);
    getStyleClass().add("difference-bar");
    model
        .tableProperty()
        .subscribe(
            table -> {
              List<ComparedTimetable> all = table.contenders();
              setDisable(all.size() < 2);
              offer(before, all, 0);
              offer(after, all, all.size() - 1);
            });
  }

  private static void offer(
      ComboBox<ComparedTimetable> box, List<ComparedTimetable> all, int otherwise) {
    box.setPrefWidth(180);
    box.getItems().setAll(all);
    box.setValue(all.isEmpty() ? null : all.get(otherwise));
  }

  private void show() {
    ComparedTimetable from = before.getValue();
    ComparedTimetable to = after.getValue();
    Baseline baseline =
        new Baseline(
            from.run().isEmpty() ? Texts.get("compare.the-current") : from.name(),
            from.scored().timetable());
    if (to.run().isEmpty()) {
      services.workspace().baselineProperty().set(Optional.of(baseline));
      services.workspace().show(Page.TIMETABLE);
    } else {
      preview(to, baseline);
    }
  }

  /** A run that is not in use is shown in a workspace of its own, so looking changes nothing. */
  private void preview(ComparedTimetable shown, Baseline baseline) {
    Services preview = Services.of(services.dialogs(), services.background());
    preview
        .workspace()
        .open(
            Project.of(shown.name(), shown.scored().problem())
                .withTimetable(shown.scored().timetable()));
    preview.workspace().baselineProperty().set(Optional.of(baseline));
    preview.workspace().makeReadOnly();
    Label notice = new Label(Texts.get("compare.only-on-view", shown.name()));
    notice.getStyleClass().add(Styles.TEXT_MUTED);
    BorderPane content = new BorderPane(new TimetableView(preview));
    content.setBottom(notice);
    content.setPadding(new Insets(0, 0, 0, 13));
    BorderPane.setMargin(notice, new Insets(8, 0, 0, 0));
    content.setPrefSize(getScene().getWidth() - 100, getScene().getHeight() - 140);
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.setTitle(Texts.get("compare.preview-title", shown.name(), baseline.name()));
    dialog.setResizable(true);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    Theme.style(dialog);
    dialog.show();
  }
}
