package org.examwright.ui.tables.exams;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.rules.RuleDraft;
import org.examwright.ui.tables.rules.RuleEditor;
import org.examwright.ui.tables.rules.RuleSheet;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Exams page. */
public final class ExamsView extends VBox {
  private final Workspace workspace;
  private final SheetViewModel<Exam> model;
  private final SheetPane<Exam> sheet;

  public ExamsView(Services services) {
    workspace = services.workspace();
    model = new SheetViewModel<>(services, new ExamSheet(workspace), Page.EXAMS);
    sheet = new SheetPane<>("Exams", model);
    sheet.fill(this);
    sheet.explainEmpty(
        Feather.FILE_TEXT,
        "Import your enrolments from the File menu, add exams one by one, or paste rows from a"
            + " spreadsheet: code, name, department, length.");
    sheet.table().editWith(ExamSheet.STUDENTS, this::editStudents);
    Runnable students = () -> editStudents(sheet.table().selectedRows().get(0));
    Button button = Icons.button("Students…", Feather.USERS, students);
    button.disableProperty().bind(sheet.nothingSelected());
    sheet.addToBar(button);
    sheet.command("Students…", "", true, students);
    sheet.command("Add a rule for these exams…", "", true, this::addRule);
    sheet.command("Show in the timetable", "", true, () -> workspace.showExams(selected()));
  }

  private List<String> selected() {
    return sheet.table().selectedRows().stream().map(row -> row.item().id()).toList();
  }

  private void addRule() {
    RuleEditor.open(
        "Add rule",
        workspace.problem(),
        RuleDraft.BLANK.withExams(selected()),
        draft -> {
          workspace.edit("Add rule", project -> RuleSheet.adding(project, draft.rule()));
          workspace.say("Added the rule: " + Words.rule(draft.rule()));
        });
  }

  private void editStudents(SheetRow<Exam> row) {
    String exam = Words.exam(row.item().id());
    TextArea ids = new TextArea(String.join("\n", row.item().students()));
    ids.setAccessibleText("Student ids, one a line");
    ids.setPrefRowCount(16);
    VBox form =
        new VBox(
            8, FormParts.paragraph("One student id a line. You can paste a column here."), ids);
    form.setPrefWidth(420);
    VBox.setVgrow(ids, Priority.ALWAYS);
    FormDialog dialog =
        new FormDialog(
            "Students of " + exam,
            "Save",
            form,
            () ->
                model.replace(
                    "Change students of " + exam,
                    row,
                    row.item().withStudents(TypedText.ids(ids.getText()))));
    Runnable preview = () -> dialog.preview(() -> ExamSheet.enrolling(row.item(), ids.getText()));
    ids.textProperty().addListener((property, was, now) -> preview.run());
    preview.run();
    dialog.show();
    ids.requestFocus();
  }
}
