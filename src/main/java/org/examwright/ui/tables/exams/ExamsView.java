package org.examwright.ui.tables.exams;

import java.util.List;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.rules.RuleEditor;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Exams page. */
public final class ExamsView extends VBox {
  private final ExamsViewModel model;
  private final SheetPane<ExamLine> sheet;

  public ExamsView(Services services) {
    Workspace workspace = services.workspace();
    model = new ExamsViewModel(services);
    sheet = new SheetPane<>(model.sheet());
    sheet.fill(this);
    sheet.explainEmpty(Feather.FILE_TEXT);
    sheet.table().editWith(ExamSheet.STUDENTS, this::editStudents);
    model.placeColumns().forEach(column -> sheet.table().openWith(column, this::place));
    sheet.rowButton(Texts.get("exams.command.students"), Feather.USERS, this::editStudents);
    sheet.rowButton(Texts.get("exams.command.place"), Feather.MAP_PIN, this::place);
    sheet.command(
        Texts.get("exams.command.pin"),
        "",
        true,
        () -> model.togglePins(sheet.table().selectedRows()));
    sheet.command(
        Texts.get("exams.command.add-rule"),
        "",
        true,
        () -> RuleEditor.addFor(workspace, selected()));
    sheet.command(Texts.get("exams.command.show"), "", true, () -> workspace.showExams(selected()));
  }

  private List<String> selected() {
    return sheet.table().selectedRows().stream().map(row -> row.item().id()).toList();
  }

  private void place(SheetRow<ExamLine> row) {
    new PlaceDialog(model, row).show();
  }

  private void editStudents(SheetRow<ExamLine> row) {
    Exam exam = row.item().exam();
    TextArea ids = new TextArea(String.join("\n", exam.students()));
    ids.setAccessibleText(Texts.get("exams.enrol.advice"));
    ids.setPrefRowCount(16);
    VBox form = new VBox(8, FormParts.paragraph(ids.getAccessibleText()), ids);
    form.setPrefWidth(420);
    VBox.setVgrow(ids, Priority.ALWAYS);
    FormDialog dialog =
        new FormDialog(
            Texts.get("exams.enrol.title", Words.exam(exam.id())),
            Texts.get("tables.save"),
            form,
            () -> model.enrol(row, ids.getText()));
    Runnable preview = () -> dialog.preview(() -> model.enrolling(exam, ids.getText()));
    ids.textProperty().addListener((property, was, now) -> preview.run());
    preview.run();
    dialog.show();
    ids.requestFocus();
  }
}
