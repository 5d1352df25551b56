package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.examwright.io.sheet.Sheet;
import org.examwright.model.InvalidValueException;
import org.examwright.model.PeriodPlan;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.WeekdayBoxes;
import org.examwright.ui.text.Texts;

/** Makes periods from a range of dates, the weekdays in use and each day's periods. */
final class PeriodsForm extends FlowPane {
  private final PeriodPlan usual = PeriodPlan.like(List.of());
  private final DatePicker first = new DatePicker(usual.first());
  private final DatePicker last = new DatePicker(usual.last());
  private final TextField times =
      new TextField(
          usual.slots().stream()
              .map(slot -> slot.start() + "-" + slot.start().plusMinutes(slot.minutes()))
              .collect(Collectors.joining(", ")));
  private final WeekdayBoxes weekdays = new WeekdayBoxes(usual.weekdays());
  private final Label fault = Nodes.paragraph("", Styles.DANGER);

  PeriodsForm(Consumer<Sheet> changed) {
    super(12, 6);
    first.setId("typed-first-day");
    fault.setId("typed-fault");
    last.setId("typed-last-day");
    times.setId("typed-times");
    first.setPrefWidth(150);
    last.setPrefWidth(150);
    times.setPrefColumnCount(24);
    first
        .valueProperty()
        .addListener(
            (property, was, day) -> {
              if (day != null && last.getValue() != null && last.getValue().isBefore(day)) {
                last.setValue(day.plusDays(11));
              }
            });
    Stream.<Observable>of(first.valueProperty(), last.valueProperty(), times.textProperty())
        .forEach(value -> value.addListener(property -> changed.accept(sheet())));
    weekdays.onChange(() -> changed.accept(sheet()));
    getChildren()
        .addAll(
            WizardControls.labelled(Texts.get("importing.first-day"), first),
            WizardControls.labelled(Texts.get("importing.last-day"), last),
            WizardControls.labelled(Texts.get("importing.each-days-periods"), times),
            weekdays,
            fault);
  }

  /** It has no rows while the form says what is wrong. */
  Sheet sheet() {
    LocalDate from = Objects.requireNonNullElse(first.getValue(), usual.first());
    try {
      fault.setText("");
      return TypedTables.periods(
          new PeriodPlan(
                  from,
                  Objects.requireNonNullElse(last.getValue(), from),
                  weekdays.chosen(),
                  TypedTables.slots(times.getText()))
              .periods());
    } catch (InvalidValueException e) {
      fault.setText(e.getMessage());
      return TypedTables.periods(List.of());
    }
  }
}
