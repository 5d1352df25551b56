package org.examwright.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.Control;
import javafx.scene.control.DatePicker;
import javafx.scene.layout.FlowPane;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/** The guesses about a whole table, each as a list to choose from. */
final class PlanControls extends FlowPane {
  private static final int MOST_HEADER_ROWS = 40;

  PlanControls(ImportViewModel model, Plan plan) {
    super(12, 6);
    add(
        Texts.get("importing.this-table-lists"),
        WizardControls.choice(
            "import-role",
            List.of(Role.values()),
            Role::label,
            plan.role(),
            role -> model.correct((guesser, now) -> guesser.withRole(now, role))));
    plan.sheet()
        .codePage()
        .flatMap(CodePage::of)
        .ifPresent(
            now ->
                add(
                    Texts.get("importing.encoding"),
                    WizardControls.choice(
                        "import-encoding",
                        CodePage.available(),
                        CodePage::label,
                        now,
                        chosen -> model.reread(plan.sheet(), chosen.charset()))));
    if (plan.role() != Role.UNUSED) {
      addLayout(model, plan);
      addDatesAndLengths(model, plan);
    }
    if (!plan.answers().equals(Answers.NONE)) {
      setRowValignment(VPos.BOTTOM);
      getChildren()
          .add(
              WizardControls.button(
                  Texts.get("importing.ask-again"),
                  () -> model.correct((guesser, now) -> now.withAnswers(given -> Answers.NONE))));
    }
  }

  private void addLayout(ImportViewModel model, Plan plan) {
    if (plan.role() == Role.ENROLMENTS) {
      add(
          Texts.get("importing.laid-out-as"),
          WizardControls.choice(
              "import-shape",
              List.of(Shape.values()),
              Shape::label,
              plan.shape(),
              shape -> model.correct((guesser, now) -> guesser.withShape(now, shape))));
    }
    List<Integer> rows =
        IntStream.range(Plan.NO_HEADER, Math.min(plan.sheet().height(), MOST_HEADER_ROWS))
            .boxed()
            .toList();
    add(
        Texts.get("importing.headings"),
        WizardControls.choice(
            "import-header",
            rows,
            row ->
                row == Plan.NO_HEADER
                    ? Texts.get("importing.none")
                    : Texts.get("importing.on-row", row + 1),
            plan.headerRow(),
            row -> model.correct((guesser, now) -> guesser.withHeaderRow(now, row))));
  }

  private void addDatesAndLengths(ImportViewModel model, Plan plan) {
    if (plan.has(Field.DATE) || plan.has(Field.WHEN) || plan.has(Field.UNAVAILABLE)) {
      add(
          Texts.get("importing.dates-such-as"),
          orAutomatic(
              "import-dates",
              DateOrder.values(),
              DateOrder::label,
              plan.dateOrder(),
              order -> model.correct((guesser, now) -> now.withDateOrder(order.orElse(null)))));
    }
    if (plan.has(Field.DURATION)) {
      add(
          Texts.get("importing.lengths-without-a-unit"),
          orAutomatic(
              "import-unit",
              DurationUnit.values(),
              DurationUnit::label,
              plan.durationUnit(),
              unit -> model.correct((guesser, now) -> now.withDurationUnit(unit.orElse(null)))));
    }
    if (plan.firstDay() != null
        || model.questionsAbout(plan.sheet()).stream().anyMatch(Question::asksForFirstDay)) {
      DatePicker first = new DatePicker(plan.firstDay());
      first.setId("import-first-day");
      first
          .valueProperty()
          .addListener(
              (property, was, day) -> model.correct((guesser, now) -> now.withFirstDay(day)));
      add(Texts.get("importing.the-season-begins-on"), first);
    }
  }

  private void add(String name, Control control) {
    getChildren().add(WizardControls.labelled(name, control));
  }

  private static <T> Control orAutomatic(
      String id,
      T[] values,
      Function<T, String> name,
      @Nullable T value,
      Consumer<Optional<T>> chosen) {
    List<Optional<T>> choices =
        Stream.concat(Stream.of(Optional.<T>empty()), Stream.of(values).map(Optional::of)).toList();
    Control box =
        WizardControls.choice(
            id,
            choices,
            choice -> choice.map(name).orElse(Texts.get("importing.automatic")),
            Optional.ofNullable(value),
            chosen);
    box.setPrefWidth(125);
    return box;
  }
}
