package org.examwright.ui.tables.exams;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.CodePicker;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.text.Texts;

/** Chooses an exam's period, rooms and pin, and says what the choice would break. */
final class PlaceDialog {
  private final ExamsViewModel model;
  private final SheetRow<ExamLine> row;
  private final ComboBox<Optional<Period>> period;
  private final ComboBox<Optional<Pin>> pin;
  private final CodePicker rooms;
  private final FormDialog dialog;

  PlaceDialog(ExamsViewModel model, SheetRow<ExamLine> row) {
    this.model = model;
    this.row = row;
    ExamLine line = row.item();
    period =
        FormParts.choiceOrNone(
            Texts.get("exams.column.period"),
            model.problem().periods(),
            Words::period,
            Texts.get("exams.place.unplaced"));
    pin =
        FormParts.choiceOrNone(
            Texts.get("exams.column.pin"),
            List.of(Pin.values()),
            kept -> Texts.of("exams.place.pin", kept),
            Texts.get("exams.place.no-pin"));
    rooms = CodePicker.ofRooms(model.problem(), line.rooms(), this::preview);
    period.setValue(Optional.ofNullable(line.period()));
    // An exam that is placed before there is a timetable is meant to stay.
    pin.setValue(line.period() == null ? Optional.of(Pin.PERIOD) : Optional.ofNullable(line.pin()));
    pin.disableProperty().bind(period.valueProperty().isEqualTo(Optional.empty()));
    rooms.disableProperty().bind(pin.disableProperty());
    VBox form =
        new VBox(
            10,
            FormParts.line(period, pin),
            FormParts.paragraph(Texts.get("exams.place.rooms-advice")),
            rooms);
    form.setPrefWidth(760);
    dialog =
        new FormDialog(
            Texts.get("exams.place.title", Words.exam(line.id())),
            Texts.get("tables.save"),
            form,
            () -> model.place(row, chosen()));
    period.setOnAction(
        event -> {
          if (rooms.chosen().equals(line.rooms())) {
            rooms.choose(
                line.withPin(pin.getValue().orElse(null))
                    .withPeriod(period.getValue().orElse(null))
                    .rooms());
          }
          preview();
        });
    pin.setOnAction(event -> preview());
  }

  void show() {
    preview();
    dialog.show();
    period.requestFocus();
  }

  private ExamLine chosen() {
    Exam exam = row.item().exam();
    return period
        .getValue()
        .map(at -> new ExamLine(exam, at, rooms.chosen(), pin.getValue().orElse(null)))
        .orElse(ExamLine.unplaced(exam));
  }

  private void preview() {
    dialog.preview(
        () -> {
          ExamsViewModel.PlaceCheck outcome = model.placing(chosen());
          dialog.warn(!outcome.legal());
          return outcome.words();
        });
  }
}
