package org.examwright.ui.compare;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.examwright.model.Settings;
import org.examwright.ui.chart.ConvergenceChart;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.solve.RunsViewModel;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Runs side by side: their curves on one chart, their figures in one table. */
public final class CompareView extends BorderPane {
  public CompareView(Services services, SolveViewModel solving) {
    CompareViewModel model = new CompareViewModel(services, solving);
    RunsViewModel runs = new RunsViewModel(services);
    ConvergenceChart chart =
        new ConvergenceChart(
            services,
            new EmptyState(
                Feather.TRENDING_DOWN,
                Texts.get("compare.nothing-to-compare-yet"),
                Texts.get("compare.empty-advice")));
    model.curvesProperty().subscribe(chart::show);
    chart.setMinHeight(200);
    SplitPane split = new SplitPane(chart);
    split.setOrientation(Orientation.VERTICAL);

    BorderPane body = new BorderPane(split);
    body.setMinSize(0, 0);
    Node figures = new FiguresTable(model, runs);
    Node difference = new DifferenceBar(services, model);
    model
        .tickedProperty()
        .map(List::isEmpty)
        .subscribe(
            none -> {
              split.getItems().remove(figures);
              if (!none) {
                split.getItems().add(figures);
                split.setDividerPositions(0.56);
              }
              body.setBottom(none ? null : difference);
            });
    BorderPane side = new BorderPane(new RunList(services.workspace(), model, runs));
    side.setBottom(new MethodKey(model.curvesProperty()));
    side.setMinHeight(0);
    side.getStyleClass().add("run-list");
    getStyleClass().add("compare");
    Label verdict = Nodes.paragraph("", "compare-verdict");
    verdict.setId("compare-verdict");
    verdict.setMaxWidth(Double.MAX_VALUE);
    verdict.textProperty().bind(model.verdictProperty());
    model.verdictProperty().subscribe(text -> Nodes.showIf(verdict, !text.isEmpty()));
    body.setTop(verdict);
    setTop(header(services.workspace(), solving));
    setLeft(side);
    setCenter(body);
  }

  private static Node header(Workspace workspace, SolveViewModel solving) {
    Label title = new Label(Page.COMPARE.label());
    title.getStyleClass().add("page-title");
    Label budget = new Label();
    budget.getStyleClass().add(Styles.TEXT_MUTED);
    budget
        .textProperty()
        .bind(
            workspace
                .projectProperty()
                .map(
                    project -> Texts.get("compare.budget", SolveWords.budget(project.settings()))));
    ComboBox<Settings.Start> from =
        Choices.of(
            List.of(Settings.Start.FRESH, Settings.Start.CONTINUE),
            start ->
                start == Settings.Start.FRESH
                    ? Texts.get("compare.from-pins-alone")
                    : Texts.get("compare.from-current-timetable"));
    from.setValue(Settings.Start.FRESH);
    from.setAccessibleText(Texts.get("compare.where-four-methods-start"));
    Button compare =
        Command.of(
                Texts.get("compare.compare-four-methods"), () -> solving.compare(from.getValue()))
            .unless(workspace.solvingProperty())
            .button(Feather.PLAY);
    compare.setId("compare-methods");
    HBox header = new HBox(title, new Spacer(), budget, from, compare);
    header.getStyleClass().add("compare-header");
    return header;
  }
}
