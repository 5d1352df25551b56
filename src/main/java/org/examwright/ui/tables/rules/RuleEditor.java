package org.examwright.ui.tables.rules;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.tables.form.CodePicker;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.form.WhenPicker;
import org.examwright.ui.workspace.Workspace;

/** The dialog in which a rule is put together as a sentence. */
public final class RuleEditor {
  private static final int USUAL_WEIGHT = 100;
  private static final int USUAL_DAYS = 2;

  private final CodePicker exams;
  private final CodePicker rooms;
  private final WhenPicker when;
  private final ComboBox<Boolean> must =
      FormParts.choice("Must or should", List.of(true, false), firm -> firm ? "must" : "should");
  private final ComboBox<RuleKind> kind =
      FormParts.choice(
          "Kind of rule",
          Stream.of(RuleKind.values()).filter(each -> !each.isPolicy()).toList(),
          RuleDraft::phrase);
  private final TextField days;
  private final TextField weight;
  private final Label subject = FormParts.words("", Styles.TEXT_BOLD);
  private final HBox verb;
  private final HBox cost;
  private final VBox above = new VBox();
  private final VBox below = new VBox();
  private final FormDialog dialog;

  private RuleEditor(String title, Problem problem, RuleDraft draft, Consumer<RuleDraft> save) {
    exams = CodePicker.ofExams(problem, draft.exams(), this::preview);
    rooms = CodePicker.ofRooms(problem, draft.rooms(), this::preview);
    when = new WhenPicker(problem.periods(), draft.when(), this::preview);
    days =
        FormParts.field(
            "Days apart", Integer.toString(draft.number() > 0 ? draft.number() : USUAL_DAYS), 3);
    weight =
        FormParts.field(
            "Weight", Integer.toString(draft.weight() > 0 ? draft.weight() : USUAL_WEIGHT), 5);
    must.setValue(draft.weight() == Rule.MUST);
    kind.setValue(draft.kind());
    verb = FormParts.line(must, kind, days);
    cost =
        FormParts.line(FormParts.words("or else each exam or pair that breaks it costs"), weight);
    VBox form = new VBox(10, subject, above, verb, below, when, cost);
    form.setPrefWidth(680);
    VBox.setVgrow(above, Priority.ALWAYS);
    dialog = new FormDialog(title, "Save rule", form, () -> save.accept(RuleDraft.of(rule())));
    must.setOnAction(event -> arrange());
    kind.setOnAction(event -> arrange());
    days.textProperty().addListener((property, was, now) -> preview());
    weight.textProperty().addListener((property, was, now) -> preview());
  }

  /** {@code save} refuses by throwing {@link InvalidValueException}, and the dialog stays open. */
  public static void open(
      String title, Problem problem, RuleDraft draft, Consumer<RuleDraft> save) {
    RuleEditor editor = new RuleEditor(title, problem, draft, save);
    editor.arrange();
    editor.dialog.show();
    (draft.kind().fewestExams() == 0 ? editor.rooms : editor.exams).focusSearch();
  }

  /** Opens it on a new rule for these exams. */
  public static void addFor(Workspace workspace, List<String> exams) {
    open(
        "Add rule",
        workspace.problem(),
        RuleDraft.BLANK.withExams(exams),
        draft -> {
          workspace.edit("Add rule", project -> RuleSheet.adding(project, draft.rule()));
          workspace.say("Added the rule: " + Words.rule(draft.rule()));
        });
  }

  /** Shows the parts that this kind of rule takes, in the order in which they are read. */
  private void arrange() {
    RuleKind chosen = kind.getValue();
    boolean aboutRooms = chosen.fewestExams() == 0;
    subject.setText(aboutRooms ? "These rooms" : "These exams");
    below.getChildren().clear();
    above.getChildren().setAll(aboutRooms ? rooms : exams);
    if (chosen.takesRooms() && !aboutRooms) {
      below.getChildren().add(rooms);
    }
    exams.setOrdered(chosen.isOrdered());
    Nodes.showIf(below, !below.getChildren().isEmpty());
    Nodes.showIf(days, chosen.takesNumber());
    Nodes.showIf(when, chosen.takesWhen());
    Nodes.showIf(cost, !must.getValue());
    preview();
  }

  private Rule rule() {
    RuleKind chosen = kind.getValue();
    if (exams.chosen().size() < chosen.fewestExams()) {
      throw new InvalidValueException(
          "Choose at least " + Words.count(chosen.fewestExams(), "exam"));
    }
    int cost = must.getValue() ? Rule.MUST : TypedText.number(weight.getText());
    if (!must.getValue() && cost == Rule.MUST) {
      throw new InvalidValueException("A preference needs a cost of at least 1");
    }
    return Rule.of(
        chosen,
        exams.chosen(),
        rooms.chosen(),
        chosen.takesWhen() ? when.value() : When.NEVER,
        chosen.takesNumber() ? TypedText.number(days.getText()) : 0,
        cost);
  }

  private void preview() {
    dialog.preview(
        () -> Words.rule(rule()) + (kind.getValue().takesWhen() ? ". " + when.coverage() : ""));
  }
}
