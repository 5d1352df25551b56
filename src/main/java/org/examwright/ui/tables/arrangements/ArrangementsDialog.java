package org.examwright.ui.tables.arrangements;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.AddedTimes;
import org.examwright.model.Arrangements;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.form.WhenPicker;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The form for one student's arrangements. */
public final class ArrangementsDialog {
  private final Workspace workspace;
  private final ArrangementsViewModel model;
  private final GridPane form = new GridPane();
  private final TextField student;
  private final TextField extraTime;
  private final TextField restBreaks;
  private final TextField needs;
  private final TextField roomLimit;
  private final WhenPicker unavailable;
  private final FormDialog dialog;

  private ArrangementsDialog(Workspace workspace, String id, Consumer<String> saved) {
    this.workspace = workspace;
    model = new ArrangementsViewModel(workspace);
    Arrangements own = workspace.problem().arrangementsOf(id);
    form.getStyleClass().add("weights");
    student =
        field("arrangements.column.student", id, id.isEmpty() ? model::newStudent : model::student);
    student.setDisable(!id.isEmpty());
    extraTime =
        field(
            "arrangements.column.extra-time",
            own.extraTime().text(),
            text -> AddedTimes.parse(text, false));
    restBreaks =
        field(
            "arrangements.column.rest-breaks",
            own.restBreaks().text(),
            text -> AddedTimes.parse(text, true));
    needs =
        field("arrangements.column.needs", TypedText.joined(own.needs()), model::requireRoomFor);
    roomLimit =
        field(
            "arrangements.column.room-limit",
            own.roomLimit() == 0 ? "" : Integer.toString(own.roomLimit()),
            TypedText::number);
    unavailable =
        new WhenPicker(workspace.problem().periods(), own.unavailable(), false, this::preview);
    VBox all =
        new VBox(
            10, form, FormParts.words(Texts.get("arrangements.column.unavailable")), unavailable);
    all.setPrefWidth(WhenPicker.WIDTH);
    dialog =
        new FormDialog(
            id.isEmpty()
                ? Texts.get("arrangements.title-new")
                : Texts.get("arrangements.title", id),
            Texts.get("tables.save"),
            all,
            () -> {
              StudentLine line = line();
              model.save(line);
              saved.accept(line.student());
            });
  }

  public static void edit(Workspace workspace, String student) {
    new ArrangementsDialog(workspace, student, id -> {}).show();
  }

  /** Asks for the student too, and tells {@code saved} who it was. */
  static void add(Workspace workspace, Consumer<String> saved) {
    new ArrangementsDialog(workspace, "", saved).show();
  }

  private void show() {
    preview();
    dialog.show();
    (student.isDisabled() ? extraTime : student).requestFocus();
  }

  private TextField field(String key, String text, Consumer<String> reader) {
    TextField field = FormParts.field(Texts.get(key), text, 14, reader);
    field.textProperty().addListener((property, was, now) -> preview());
    form.addRow(
        form.getRowCount(),
        FormParts.words(Texts.get(key)),
        field,
        Nodes.paragraph(Texts.get(key + ".help"), "hint"));
    return field;
  }

  private StudentLine line() {
    String id =
        student.isDisabled() ? student.getText() : model.newStudent(student.getText().strip());
    return new StudentLine(
        id,
        new Arrangements(
            AddedTimes.parse(extraTime.getText(), false),
            AddedTimes.parse(restBreaks.getText(), true),
            TypedText.features(needs.getText(), workspace.problem()),
            TypedText.numberOrZero(roomLimit.getText()),
            unavailable.value()));
  }

  private void preview() {
    dialog.preview(
        () -> {
          StudentLine line = line();
          dialog.warn(model.fault(line).isPresent());
          return model.outcome(line);
        });
  }
}
