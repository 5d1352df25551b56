package org.examwright.ui.tables.periods;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Durations;
import org.examwright.io.sheet.Times;
import org.examwright.model.InvalidValueException;
import org.examwright.model.PeriodPlan;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.WeekdayBoxes;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The dialog that makes periods from a range of dates, weekdays and daily times. */
final class MakePeriodsDialog {
  private record SlotFields(TextField start, TextField length) {}

  private final MakePeriodsViewModel model;
  private final DatePicker first = new DatePicker();
  private final DatePicker last = new DatePicker();
  private final WeekdayBoxes weekdays;
  private final List<SlotFields> slots = new ArrayList<>();
  private final VBox slotLines = new VBox(6);
  private final CheckBox exclusive = new CheckBox(Texts.get("periods.make.remove-others"));
  private final FormDialog dialog;

  MakePeriodsDialog(Workspace workspace) {
    model = new MakePeriodsViewModel(workspace);
    VBox form = new VBox(12);
    form.setPrefWidth(520);
    dialog =
        new FormDialog(
            Texts.get("periods.make.title"), Texts.get("periods.make.title"), form, this::make);
    PeriodPlan like = PeriodPlan.like(workspace.problem().periods());
    weekdays = new WeekdayBoxes(like.weekdays());
    prepare(first, Texts.get("periods.make.first-day"), like.first());
    prepare(last, Texts.get("periods.make.last-day"), like.last());
    weekdays.onChange(this::preview);
    like.slots().forEach(slot -> addSlot(slot.start().toString(), TypedText.clock(slot.minutes())));
    exclusive.setOnAction(event -> preview());
    Nodes.showIf(exclusive, !workspace.problem().periods().isEmpty());
    form.getChildren()
        .addAll(
            FormParts.line(
                FormParts.words(Texts.get("periods.make.from")),
                first,
                FormParts.words(Texts.get("periods.make.to")),
                last),
            weekdays,
            FormParts.words(Texts.get("periods.make.daily"), Styles.TEXT_BOLD),
            slotLines,
            Icons.button(
                Texts.get("periods.make.add"),
                Feather.PLUS,
                () -> addSlot("", "2:00").requestFocus()),
            exclusive);
  }

  void show() {
    preview();
    dialog.show();
    first.requestFocus();
  }

  private void prepare(DatePicker picker, String label, LocalDate date) {
    picker.setAccessibleText(label);
    picker.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable LocalDate value) {
            return value == null ? "" : value.toString();
          }

          @Override
          public @Nullable LocalDate fromString(String text) {
            try {
              return Dates.parse(text);
            } catch (InvalidValueException e) {
              // The field empties, and the preview then asks for a date.
              return null;
            }
          }
        });
    picker.setValue(date);
    picker.getEditor().setText(date.toString());
    picker.getEditor().textProperty().addListener((property, was, now) -> preview());
  }

  private TextField addSlot(String start, String length) {
    SlotFields slot =
        new SlotFields(
            FormParts.field(Texts.get("periods.make.start"), start, 6, Times::parse),
            FormParts.field(Texts.get("tables.column.length"), length, 6, Durations::parse));
    HBox line =
        FormParts.line(
            FormParts.words(Texts.get("periods.make.starts-at")),
            slot.start(),
            FormParts.words(Texts.get("periods.make.lasts")),
            slot.length());
    Runnable remove =
        () -> {
          slots.remove(slot);
          slotLines.getChildren().remove(line);
          preview();
        };
    line.getChildren().add(Icons.iconButton(Texts.get("periods.make.remove"), Feather.X, remove));
    slot.start().textProperty().addListener((property, was, now) -> preview());
    slot.length().textProperty().addListener((property, was, now) -> preview());
    slots.add(slot);
    slotLines.getChildren().add(line);
    preview();
    return slot.start();
  }

  private PeriodPlan plan() {
    return new PeriodPlan(
        Dates.parse(given(first.getEditor(), Texts.get("periods.make.no-first-day"))),
        Dates.parse(given(last.getEditor(), Texts.get("periods.make.no-last-day"))),
        weekdays.chosen(),
        slots.stream()
            .map(
                slot ->
                    new PeriodPlan.Slot(
                        Times.parse(given(slot.start(), Texts.get("periods.make.no-start"))),
                        Durations.parse(given(slot.length(), Texts.get("periods.make.no-length")))))
            .toList());
  }

  private static String given(TextField field, String otherwise) {
    if (field.getText().isBlank()) {
      throw new InvalidValueException(otherwise);
    }
    return field.getText();
  }

  private void preview() {
    dialog.preview(() -> model.outcome(plan(), exclusive.isSelected()));
  }

  private void make() {
    model.make(plan(), exclusive.isSelected());
  }
}
