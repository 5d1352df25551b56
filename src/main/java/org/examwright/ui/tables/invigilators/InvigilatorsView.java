package org.examwright.ui.tables.invigilators;

import java.util.List;
import javafx.scene.layout.VBox;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.RuleKind;
import org.examwright.ui.common.Icons;
import org.examwright.ui.tables.examday.ExamDayControls;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.WhenPicker;
import org.examwright.ui.tables.rules.RuleEditor;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Invigilators page. */
public final class InvigilatorsView extends VBox {
  private final Workspace workspace;
  private final SheetViewModel<Invigilator> model;

  public InvigilatorsView(Services services) {
    workspace = services.workspace();
    InvigilatorSheet content = new InvigilatorSheet(services.workspace());
    model = new SheetViewModel<>(services, content, Page.INVIGILATORS);
    SheetPane<Invigilator> sheet = new SheetPane<>(model);
    sheet.fill(this);
    sheet.explainEmpty(Feather.USER_CHECK);
    sheet.table().openWith(content.unavailable(), this::chooseTimes);
    sheet.rowButton(Texts.get("invigilators.away.open"), Feather.CALENDAR, this::chooseTimes);
    ExamDayControls settings = new ExamDayControls(workspace);
    sheet.addBelow(
        settings.reserves(),
        settings.ownStaff(),
        Icons.button(
            Texts.get("invigilators.add-rule"),
            Feather.LINK,
            () -> RuleEditor.addOfKind(workspace, RuleKind.CANDIDATES_PER_INVIGILATOR)));
  }

  private void chooseTimes(SheetRow<Invigilator> row) {
    new AbsenceDialog(row).show();
  }

  private final class AbsenceDialog {
    private final List<Period> periods = workspace.problem().periods();
    private final WhenPicker times;
    private final FormDialog dialog;

    AbsenceDialog(SheetRow<Invigilator> row) {
      Invigilator person = row.item();
      times = new WhenPicker(periods, person.unavailable(), true, this::preview);
      times.setPrefWidth(WhenPicker.WIDTH);
      dialog =
          new FormDialog(
              Texts.get("invigilators.away.title", person.label()),
              Texts.get("tables.save"),
              times,
              () ->
                  model.replace(
                      Texts.get("invigilators.away.step", person.label()),
                      row,
                      person.withUnavailable(times.value())));
    }

    void show() {
      preview();
      dialog.show();
    }

    private void preview() {
      dialog.preview(() -> WhenPicker.coverage(times.value(), periods));
    }
  }
}
