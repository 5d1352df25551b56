package org.examwright.ui.tables.rules;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Rules page: each rule as a sentence, or as the columns of a rules spreadsheet. */
public final class RulesView extends VBox {
  private final Workspace workspace;
  private final RuleSheet rules;
  private final SheetViewModel<RuleDraft> model;
  private final SheetPane<RuleDraft> sheet;

  public RulesView(Services services) {
    workspace = services.workspace();
    rules = new RuleSheet(workspace);
    model = new SheetViewModel<>(services, rules, Page.RULES);
    sheet = new SheetPane<>(model);
    sheet.fill(this);
    sheet.explainEmpty(Feather.LIST);
    sheet.addWith(this::add);
    sheet.table().editWith(RuleSheet.SENTENCE, this::edit);

    CheckBox columns = new CheckBox("As columns");
    columns.setMinWidth(USE_PREF_SIZE);
    columns.setOnAction(event -> showColumns(columns.isSelected()));
    showColumns(false);
    sheet.addToBar(columns);
    sheet.rowButton("Edit…", Feather.EDIT_2, this::edit);
    sheet.command("Show its exams in the timetable", "", true, this::showExams);
  }

  private void showColumns(boolean columns) {
    sheet.table().getSelectionModel().clearSelection();
    sheet.table().setShown(RuleSheet.SENTENCE, !columns);
    rules.parts().forEach(part -> sheet.table().setShown(part, columns));
  }

  private void add() {
    RuleEditor.open(
        "Add rule", workspace.problem(), RuleDraft.BLANK, draft -> sheet.reveal(model.add(draft)));
  }

  private void edit(SheetRow<RuleDraft> row) {
    RuleEditor.open(
        "Edit rule",
        workspace.problem(),
        row.item(),
        draft -> model.replace("Change rule", row, draft));
  }

  private void showExams() {
    workspace.showExams(
        sheet.table().selectedRows().stream().flatMap(row -> row.item().exams().stream()).toList());
  }
}
