package org.examwright.ui.tables.weights;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Weights;
import org.examwright.score.Term;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.NumberField;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Weights page: what the institution dislikes and how much, and its hardship limits. */
public final class WeightsView extends ScrollPane {
  private final Workspace workspace;
  private final WeightsViewModel model;
  private final GridPane grid = new GridPane();

  public WeightsView(Services services) {
    workspace = services.workspace();
    model = new WeightsViewModel(workspace);
    grid.getStyleClass().add("weights");
    Stream.of(
            "weights.heading.term",
            "weights.heading.weight",
            "weights.heading.meaning",
            "weights.heading.cost")
        .forEach(key -> grid.addRow(0, FormParts.words(Texts.get(key), "hint")));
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
                FormParts.words(Page.WEIGHTS.label(), "page-title"),
                new Spacer(),
                Icons.button(
                    Texts.get("weights.defaults"), Feather.ROTATE_CCW, model::useDefaults)),
            FormParts.paragraph(Texts.get("weights.intro")),
            grid,
            FormParts.tick(
                workspace,
                Texts.get("weights.splitting"),
                () -> workspace.problem().splitting(),
                model::allowSplitting),
            FormParts.tick(
                workspace,
                Texts.get("weights.by-clock"),
                () -> workspace.problem().byClock(),
                model::goByClock),
            limits(services));
    page.getStyleClass().add("page");
    getStylesheets().add(Theme.sheet("tables.css"));
    setContent(page);
    setFitToWidth(true);
    setFitToHeight(true);
    page.setMinHeight(USE_PREF_SIZE);
  }

  private void addTerms() {
    addTerm(Term.TWO_IN_A_ROW, WeightNumber.TWO_IN_A_ROW, "weights.meaning.two-in-a-row");
    addTerm(Term.TWO_IN_A_DAY, WeightNumber.TWO_IN_A_DAY, "weights.meaning.two-in-a-day");
    addTerm(
        Term.PERIOD_SPREAD,
        WeightNumber.SPREAD_WEIGHT,
        "weights.meaning.spread",
        field(WeightNumber.SPREAD_LENGTH, 2),
        spreadUnit());
    grid.add(
        FormParts.tick(
            workspace,
            Texts.get("weights.fades"),
            () -> model.weights().spread().fades(),
            model::fadeSpread),
        2,
        grid.getRowCount());
    addTerm(Term.MIXED_DURATIONS, WeightNumber.MIXED_DURATIONS, "weights.meaning.mixed-durations");
    addTerm(
        Term.FRONT_LOAD,
        WeightNumber.FRONT_LOAD_WEIGHT,
        "weights.meaning.front-load",
        field(WeightNumber.FRONT_LOAD_EXAMS, 3),
        field(WeightNumber.FRONT_LOAD_PERIODS, 2));
    addTerm(Term.SPLIT_ROOMS, WeightNumber.SPLIT_ROOMS, "weights.meaning.split-rooms");
    addTerm(Term.ROOMS_OPENED, WeightNumber.ROOMS_OPENED, "weights.meaning.rooms-opened");
    addTerm(Term.DUTIES, WeightNumber.DUTIES, "weights.meaning.duties");
  }

  private void addTerm(Term term, WeightNumber weight, String meaning, Node... controls) {
    Label cost = FormParts.words("");
    cost.textProperty()
        .bind(Bindings.createStringBinding(() -> model.cost(term), workspace.scoredProperty()));
    grid.addRow(
        grid.getRowCount(),
        FormParts.words(term.label(), Styles.TEXT_BOLD),
        field(weight, 5),
        controls.length == 0
            ? Nodes.paragraph(Texts.get(meaning))
            : FormParts.sentence(meaning, controls),
        cost);
  }

  private Node field(WeightNumber number, int columns) {
    return new NumberField(
        workspace,
        Texts.get("weights.field", number.label()),
        columns,
        () -> number.of(model.weights()),
        value -> model.set(number, value));
  }

  private Node spreadUnit() {
    ComboBox<Weights.SpreadUnit> unit =
        FormParts.choice(
            Texts.get("weights.unit-label"),
            List.of(Weights.SpreadUnit.values()),
            each -> Texts.of("weights.unit", each));
    unit.setTooltip(new Tooltip(Texts.get("weights.unit-help")));
    return FormParts.bound(
        workspace, unit, () -> model.weights().spread().unit(), model::countSpreadIn);
  }

  private static Node limits(Services services) {
    SheetPane<HardshipLimit> sheet =
        new SheetPane<>(new SheetViewModel<>(services, new LimitSheet(), Page.WEIGHTS));
    sheet.getStyleClass().add("limits");

    sheet.explainEmpty(Feather.SHIELD);
    VBox.setVgrow(sheet, Priority.ALWAYS);
    return sheet;
  }
}
