package org.examwright.ui.tables.groups;

import javafx.scene.layout.VBox;
import org.examwright.model.Group;
import org.examwright.ui.tables.form.CodePicker;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Groups page. */
public final class GroupsView extends VBox {
  private final Workspace workspace;
  private final SheetViewModel<Group> model;

  public GroupsView(Services services) {
    workspace = services.workspace();
    GroupSheet groups = new GroupSheet(workspace);
    model = new SheetViewModel<>(services, groups, Page.GROUPS);
    SheetPane<Group> sheet = new SheetPane<>(model);
    sheet.fill(this);
    sheet.explainEmpty(Feather.LAYERS);
    sheet.table().openWith(groups.exams(), this::chooseExams);
    sheet.rowButton(Texts.get("groups.exams.open"), Feather.FILE_TEXT, this::chooseExams);
  }

  private void chooseExams(SheetRow<Group> row) {
    Group group = row.item();
    CodePicker exams = CodePicker.ofExams(workspace.problem(), group.exams(), () -> {});
    exams.setPrefSize(680, 300);
    FormDialog dialog =
        new FormDialog(
            Texts.get("groups.exams.title", group.id()),
            Texts.get("tables.save"),
            exams,
            () ->
                model.replace(
                    Texts.get("groups.exams.step", group.id()),
                    row,
                    group.withExams(exams.chosen())));
    dialog.preview(() -> Texts.get("groups.exams.outcome", group.size()));
    dialog.show();
    exams.focusSearch();
  }
}
