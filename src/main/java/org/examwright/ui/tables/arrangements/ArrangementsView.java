package org.examwright.ui.tables.arrangements;

import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Arrangements page. */
public final class ArrangementsView extends VBox {
  public ArrangementsView(Services services) {
    Workspace workspace = services.workspace();
    ArrangementSheet content = new ArrangementSheet(workspace);
    SheetViewModel<StudentLine> model = new SheetViewModel<>(services, content, Page.ARRANGEMENTS);
    SheetPane<StudentLine> sheet = new SheetPane<>(model);
    sheet.fill(this);
    sheet.explainEmpty(Feather.HEART);
    sheet.addWith(
        () ->
            ArrangementsDialog.add(
                workspace,
                student -> {
                  model.showAll();
                  sheet.reveal(
                      model.shown().stream()
                          .filter(row -> row.item().student().equals(student))
                          .toList());
                }));
    Consumer<SheetRow<StudentLine>> edit =
        row -> ArrangementsDialog.edit(workspace, row.item().student());
    sheet.table().openWith(content.unavailable(), edit);
    sheet.rowButton(Texts.get("arrangements.edit"), Feather.EDIT_2, edit);
    sheet.command(
        Texts.get("arrangements.show"),
        "",
        true,
        () -> workspace.showStudent(sheet.table().selectedRows().get(0).item().student()));
  }
}
