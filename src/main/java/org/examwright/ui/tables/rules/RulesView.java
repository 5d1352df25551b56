package org.examwright.ui.tables.rules;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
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
    sheet.table().editWith(rules.sentence(), this::edit);

    CheckBox columns = new CheckBox(Texts.get("rules.as-columns"));
    columns.setMinWidth(USE_PREF_SIZE);
    columns.setOnAction(event -> showColumns(columns.isSelected()));
    showColumns(false);
    sheet.addToBar(columns, requests(services));
    sheet.rowButton(Texts.get("rules.edit"), Feather.EDIT_2, this::edit);
    sheet.command(Texts.get("rules.show-exams"), "", true, this::showExams);
  }

  /** The way to the requests, which shows only when there are some. */
  private Button requests(Services services) {
    RequestsViewModel requests = new RequestsViewModel(services);
    RequestsView view = new RequestsView(workspace, requests);
    requests.open.subscribe(open -> getChildren().setAll(open ? view : sheet));
    Button button = Icons.button("", Feather.INBOX, () -> requests.open.set(true));
    workspace
        .problemProperty()
        .subscribe(
            problem -> {
              button.setText(Texts.get("rules.requests.open", requests.count()));
              Nodes.showIf(button, requests.count() > 0);
            });
    return button;
  }

  private void showColumns(boolean columns) {
    sheet.table().getSelectionModel().clearSelection();
    sheet.table().setShown(rules.sentence(), !columns);
    rules.parts().forEach(part -> sheet.table().setShown(part, columns));
  }

  private void add() {
    RuleEditor.open(
        Texts.get("rules.sheet.add"),
        workspace.problem(),
        RuleDraft.BLANK,
        draft -> sheet.reveal(model.add(draft)));
  }

  private void edit(SheetRow<RuleDraft> row) {
    RuleEditor.open(
        Texts.get("rules.edit-title"),
        workspace.problem(),
        row.item(),
        draft -> model.replace(Texts.get("rules.edit-step"), row, draft));
  }

  private void showExams() {
    workspace.showExams(
        sheet.table().selectedRows().stream().flatMap(row -> row.item().exams().stream()).toList());
  }
}
