package org.examwright.ui.tables.weights;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Weights;
import org.examwright.score.Term;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Weights page: what the institution dislikes and how much, and its hardship limits. */
public final class WeightsView extends ScrollPane {
  private final WeightsViewModel model;
  private final GridPane grid = new GridPane();
  private final List<Runnable> updates = new ArrayList<>();

  public WeightsView(Services services) {
    Workspace workspace = services.workspace();
    model = new WeightsViewModel(workspace);
    grid.getStyleClass().add("weights");
    grid.addRow(
        0,
        heading("What to avoid"),
        heading("Weight"),
        heading("What it is charged for"),
        heading("Costs now"));
    addTerms();
    ColumnConstraints growing = new ColumnConstraints();
    growing.setHgrow(Priority.ALWAYS);
    ColumnConstraints right = new ColumnConstraints();
    right.setHalignment(HPos.RIGHT);
    grid.getColumnConstraints()
        .addAll(new ColumnConstraints(), new ColumnConstraints(), growing, right);
    VBox page =
        new VBox(
            FormParts.line(
                FormParts.words("Weights", "page-title"),
                new Spacer(),
                Icons.button("Use the defaults", Feather.ROTATE_CCW, model::useDefaults)),
            FormParts.paragraph(
                "The penalty adds up these costs, and Optimise makes it as small as it can. Only"
                    + " their sizes against each other matter: one thing at 50 is as bad as five at"
                    + " 10. A weight of 0 turns a cost off."),
            grid,
            limits(services));
    page.getStyleClass().add("page");
    getStylesheets().add(Theme.sheet("tables.css"));
    setContent(page);
    setFitToWidth(true);
    setFitToHeight(true);
    page.setMinHeight(USE_PREF_SIZE);
    workspace.problemProperty().addListener((property, was, now) -> updates.forEach(Runnable::run));
    updates.forEach(Runnable::run);
  }

  private void addTerms() {
    addTerm(
        Term.TWO_IN_A_ROW,
        WeightNumber.TWO_IN_A_ROW,
        words("Each student with exams back to back on one day."));
    addTerm(
        Term.TWO_IN_A_DAY,
        WeightNumber.TWO_IN_A_DAY,
        words("Each student with two exams on one day, with a free period between them."));
    addTerm(
        Term.PERIOD_SPREAD,
        WeightNumber.SPREAD_WEIGHT,
        words("Each student with two exams at most"),
        field(WeightNumber.SPREAD_LENGTH, 2),
        spreadUnit(),
        words("apart, on top of the two above."));
    addTerm(
        Term.MIXED_DURATIONS,
        WeightNumber.MIXED_DURATIONS,
        words("Each extra exam length in a room, as those who finish first disturb the rest."));
    addTerm(
        Term.FRONT_LOAD,
        WeightNumber.FRONT_LOAD_WEIGHT,
        words("Each of the"),
        field(WeightNumber.FRONT_LOAD_EXAMS, 3),
        words("largest exams in the last"),
        field(WeightNumber.FRONT_LOAD_PERIODS, 2),
        words("periods, as they take longest to mark."));
    addTerm(
        Term.SPLIT_ROOMS,
        WeightNumber.SPLIT_ROOMS,
        words("Each extra room that an exam takes, and again each extra building."));
    CheckBox splitting =
        new CheckBox("Split an exam over several rooms when no room is large enough");
    splitting.setOnAction(event -> model.allowSplitting(splitting.isSelected()));
    updates.add(() -> splitting.setSelected(model.workspace().problem().splitting()));
    grid.add(splitting, 2, grid.getRowCount());
  }

  private void addTerm(Term term, WeightNumber weight, Node... explanation) {
    FlowPane sentence = new FlowPane(6, 4, explanation);
    sentence.setAlignment(Pos.CENTER_LEFT);
    Label cost = FormParts.words("");
    cost.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> model.cost(term), model.workspace().scoredProperty()));
    grid.addRow(
        grid.getRowCount(),
        FormParts.words(term.label(), Styles.TEXT_BOLD),
        field(weight, 5),
        sentence,
        cost);
  }

  private Node field(WeightNumber setting, int columns) {
    NumberField field = new NumberField(model, setting, columns);
    updates.add(field::reset);
    return field;
  }

  private Node spreadUnit() {
    ComboBox<Weights.SpreadUnit> unit =
        FormParts.choice(
            "What closeness is counted in",
            List.of(Weights.SpreadUnit.values()),
            WeightsViewModel::words);
    unit.setTooltip(new Tooltip("In calendar days, a weekend counts as rest"));
    unit.setValue(model.weights().spread().unit());
    unit.setOnAction(
        event -> {
          if (unit.getValue() != model.weights().spread().unit()) {
            model.countSpreadIn(unit.getValue());
          }
        });
    updates.add(() -> unit.setValue(model.weights().spread().unit()));
    return unit;
  }

  private static Node limits(Services services) {
    SheetPane<HardshipLimit> sheet =
        new SheetPane<>(new SheetViewModel<>(services, new LimitSheet(), Page.WEIGHTS));
    sheet.getStyleClass().add("limits");
    sheet.hideFilter();
    sheet.explainEmpty(Feather.SHIELD);
    VBox.setVgrow(sheet, Priority.ALWAYS);
    return sheet;
  }

  private static Label heading(String text) {
    return FormParts.words(text, "hint");
  }

  private static Label words(String text) {
    return new Label(text);
  }
}
