package org.examwright.ui.tables.rules;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.tables.form.CodePicker;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.form.WhenPicker;
import org.examwright.ui.tables.rules.RuleEditorViewModel.RuleTopic;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The dialog in which a rule is put together as a sentence. */
public final class RuleEditor {
  private final Problem problem;
  private final RuleEditorViewModel model;
  private final CodePicker exams;
  private final CodePicker rooms;
  private final WhenPicker when;
  private final ComboBox<RuleTopic> topic =
      FormParts.choice(
          Texts.get("rules.editor.topic"),
          List.of(RuleTopic.values()),
          each -> Texts.of("rules.topic", each));
  private final ComboBox<Boolean> must =
      FormParts.choice(
          Texts.get("rules.editor.must-or-should"),
          List.of(true, false),
          firm -> firm ? Texts.get("rules.editor.must") : Texts.get("rules.editor.should"));
  private final ComboBox<RuleKind> kind =
      FormParts.choice(
          Texts.get("rules.editor.kind"),
          List.of(RuleKind.values()),
          each -> Texts.of("rules.kind", each));
  private final TextField number =
      FormParts.field(Texts.get("rules.column.number"), "", 3, TypedText::number);
  private final Label unit = FormParts.words("");
  private final Label advice = FormParts.words("", Styles.TEXT_MUTED);
  private final HBox span;
  private final HBox cost;
  private final HBox whom;
  private final Label costWords = FormParts.words("");
  private final VBox above = new VBox();
  private final VBox below = new VBox();
  private final FormDialog dialog;

  private RuleEditor(String title, Problem problem, RuleDraft draft, Consumer<RuleDraft> save) {
    this.problem = problem;
    model = new RuleEditorViewModel(draft, problem);
    exams = CodePicker.ofExams(problem, draft.exams(), this::preview);
    rooms = CodePicker.ofRooms(problem, draft.rooms(), this::preview);
    when = new WhenPicker(problem.periods(), draft.when(), true, this::preview);
    TextField days = FormParts.field(Texts.get("rules.column.days"), "", 3, TypedText::number);
    TextField weight = FormParts.field(Texts.get("rules.column.weight"), "", 5, TypedText::number);
    span = FormParts.line(days, FormParts.words(Texts.get("rules.editor.days")));
    cost = FormParts.line(costWords, weight);
    whom =
        FormParts.line(
            FormParts.words(Texts.get("rules.editor.only-for")),
            text(
                Texts.get("rules.column.students"),
                Texts.get("rules.editor.every-student"),
                model.students));
    HBox request =
        FormParts.line(
            FormParts.words(Texts.get("rules.editor.asked-by")),
            text(Texts.get("rules.column.from"), "", model.from),
            FormParts.words(Texts.get("rules.editor.because")),
            text(Texts.get("rules.column.note"), "", model.note));
    Nodes.showIf(request, model.asksWho());
    VBox form =
        new VBox(
            10,
            FormParts.line(topic, advice),
            above,
            FormParts.line(must, kind, number, unit, span),
            below,
            when,
            whom,
            cost,
            request);
    form.setPrefWidth(WhenPicker.WIDTH);
    VBox.setVgrow(above, Priority.ALWAYS);
    dialog =
        new FormDialog(
            title, Texts.get("rules.editor.save"), form, () -> save.accept(RuleDraft.of(rule())));
    topic.valueProperty().bindBidirectional(model.topic);
    must.valueProperty().bindBidirectional(model.must);
    number.textProperty().bindBidirectional(model.number);
    days.textProperty().bindBidirectional(model.days);
    weight.textProperty().bindBidirectional(model.weight);
    // The list has no value for a moment while its items are replaced.
    kind.valueProperty()
        .addListener(
            (property, was, now) -> {
              if (now != null && RuleTopic.of(now) == model.topic.get()) {
                model.kind.set(now);
              }
            });
    model.kind.addListener((property, was, now) -> arrange());
    model.must.addListener((property, was, now) -> arrange());
    Stream.of(model.number, model.days, model.weight, model.students)
        .forEach(text -> text.addListener((property, was, now) -> preview()));
  }

  private static TextField text(String label, String prompt, StringProperty value) {
    TextField field = FormParts.field(label, "", 10);
    field.setPromptText(prompt);
    field.textProperty().bindBidirectional(value);
    HBox.setHgrow(field, Priority.ALWAYS);
    return field;
  }

  /** {@code save} refuses by throwing {@link InvalidValueException}, and the dialog stays open. */
  public static void open(
      String title, Problem problem, RuleDraft draft, Consumer<RuleDraft> save) {
    RuleEditor editor = new RuleEditor(title, problem, draft, save);
    editor.arrange();
    editor.dialog.show();
    if (editor.above.getChildren().contains(editor.exams)) {
      editor.exams.focusSearch();
    } else {
      editor.kind.requestFocus();
    }
  }

  /** Opens it on a new rule for these exams. */
  public static void addFor(Workspace workspace, List<String> exams) {
    add(workspace, RuleDraft.BLANK.withExams(exams));
  }

  public static void addOfKind(Workspace workspace, RuleKind kind) {
    add(workspace, RuleDraft.BLANK.withKind(kind));
  }

  private static void add(Workspace workspace, RuleDraft start) {
    open(
        Texts.get("rules.sheet.add"),
        workspace.problem(),
        start,
        draft -> new RuleEdits(workspace).add(draft.rule()));
  }

  /** Shows the parts that this kind of rule takes, in the order in which they are read. */
  private void arrange() {
    RuleKind chosen = model.kind.get();
    RuleTopic about = RuleTopic.of(chosen);
    if (!kind.getItems().equals(about.kinds())) {
      kind.getItems().setAll(about.kinds());
    }
    kind.setValue(chosen);
    below.getChildren().clear();
    above.getChildren().clear();
    if (chosen.takesExams()) {
      above.getChildren().add(exams);
    }
    if (chosen.takesRooms()) {
      (about == RuleTopic.ROOMS ? above : below).getChildren().add(rooms);
    }
    exams.setOrdered(chosen.isOrdered());
    advice.setText(model.advice());
    unit.setText(chosen.takesNumber() ? Texts.of("rules.unit", chosen) : "");
    costWords.setText(
        about == RuleTopic.STUDENTS
            ? Texts.get("rules.editor.cost-a-student")
            : Texts.get("rules.editor.cost"));
    Nodes.showIf(above, !above.getChildren().isEmpty());
    Nodes.showIf(below, !below.getChildren().isEmpty());
    Nodes.showIf(must, chosen.takesWeight());
    Nodes.showIf(number, chosen.takesNumber());
    Nodes.showIf(span, chosen.takesDays());
    Nodes.showIf(whom, chosen.takesStudents());
    Nodes.showIf(when, chosen.takesWhen());
    Nodes.showIf(cost, model.isPreference());
    preview();
  }

  private Rule rule() {
    return model.rule(exams.chosen(), rooms.chosen(), when::value);
  }

  private void preview() {
    dialog.preview(
        () -> {
          Rule rule = rule();
          return Words.rule(rule, problem)
              + (rule.kind().takesWhen()
                  ? ". " + WhenPicker.coverage(rule.when(), problem.periods())
                  : "");
        });
  }
}
