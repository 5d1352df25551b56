package org.examwright.ui.analysis;

import atlantafx.base.theme.Styles;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.experiment.Help;
import org.examwright.model.Words;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Checks page: the problem's size, what makes it impossible, and what its rules imply. */
public final class AnalysisView extends VBox {
  private static final int MOST_OBSTACLES_SHOWN = 50;

  private final Workspace workspace;
  private final AnalysisViewModel model;
  private final TableView<ImpliedRule> implied = new TableView<>();
  private final CheckBox routine = new CheckBox();
  private final VBox body = new VBox(12);

  public AnalysisView(Services services) {
    workspace = services.workspace();
    model = new AnalysisViewModel(services);
    getStyleClass().add("checks");
    getStylesheets().add(Theme.sheet("checks.css"));
    body.getStyleClass().add("page");
    body.setMinHeight(USE_PREF_SIZE);
    ScrollPane scroll = new ScrollPane(body);
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    setVgrow(scroll, Priority.ALWAYS);
    getChildren().add(scroll);
    prepareImplied();
    routine.setId("routine-rules");
    routine.selectedProperty().bindBidirectional(model.routineShown);
    model.routineShown.addListener((property, was, now) -> listImplied());
    model.checkedProperty().addListener((property, was, now) -> show());
    model.helpProperty().addListener((property, was, now) -> show());
    workspace.findProperty().addListener((property, was, now) -> listImplied());
    show();
  }

  private void show() {
    body.getChildren().setAll(Nodes.paragraph(Page.CHECKS.label(), "page-title"));
    Optional<AnalysisViewModel.Checked> checked = model.checkedProperty().get();
    listImplied();
    if (checked.isEmpty()) {
      fillWith(
          new EmptyState(
              Feather.LOADER, Texts.get("checks.checking"), Texts.get("checks.checking-advice")));
      return;
    }
    Analysis analysis = checked.get().analysis();
    if (analysis.exams() == 0) {
      fillWith(
          new EmptyState(
              Feather.CHECK_CIRCLE,
              Texts.get("checks.nothing-to-check-yet"),
              Texts.get("checks.nothing-advice"),
              Icons.button(
                  Texts.get("checks.go-to-exams"),
                  Feather.ARROW_RIGHT,
                  () -> workspace.show(Page.EXAMS))));
      return;
    }
    if (model.needsHelp()) {
      showHelp();
    } else {
      showObstacles(analysis.obstacles());
      analysis.fullness().ifPresent(full -> body.getChildren().add(finding(full)));
    }
    showEmptyExams(Analysis.satByNobody(checked.get().problem()));
    body.getChildren().add(sizes(analysis));
    showImplied(analysis.allImpliedRules());
  }

  private void showHelp() {
    List<Node> nodes = body.getChildren();
    nodes.add(Nodes.paragraph(Texts.get("checks.help"), "section"));
    nodes.add(Nodes.paragraph(Texts.get("checks.help-advice"), Styles.TEXT_MUTED));
    Help help = model.helpProperty().get().orElse(null);
    if (help == null) {
      nodes.add(card("plain", Feather.LOADER, Nodes.paragraph(Texts.get("checks.trying"))));
      return;
    }
    help.findings().forEach(finding -> nodes.add(finding(finding)));
    for (Help.Remedy remedy : help.remedies()) {
      HBox card =
          card(
              "clear",
              Feather.CHECK_CIRCLE,
              Nodes.paragraph(remedy.relaxation().words(), Styles.TEXT_BOLD),
              Nodes.paragraph(Texts.get("checks.remedy-works"), "remedy"));
      card.getChildren()
          .add(Icons.button(Texts.get("checks.apply"), Feather.CHECK, () -> model.apply(remedy)));
      nodes.add(card);
    }
    if (!help.inVain().isEmpty()) {
      List<Node> lines =
          new ArrayList<>(List.of(Nodes.paragraph(Texts.get("checks.in-vain"), Styles.TEXT_BOLD)));
      help.inVain().forEach(tried -> lines.add(Nodes.paragraph("•  " + tried.words(), "reason")));
      nodes.add(card("plain", Feather.X_CIRCLE, lines.toArray(Node[]::new)));
    }
  }

  private static Node finding(String sentence) {
    return card("caution", Feather.INFO, Nodes.paragraph(sentence + "."));
  }

  private void showEmptyExams(List<String> exams) {
    if (!exams.isEmpty()) {
      HBox card =
          card(
              "caution",
              Feather.USER_X,
              Nodes.paragraph(Texts.get("checks.nobody-sits", exams.size()), Styles.TEXT_BOLD),
              Nodes.paragraph(
                  Texts.get("checks.nobody-sits-advice", Words.exams(exams)), "remedy"));
      card.getChildren()
          .add(
              Icons.button(
                  Texts.get("checks.remove", exams.size()),
                  Feather.TRASH_2,
                  () -> model.removeExams(exams)));
      body.getChildren().add(card);
    }
  }

  private void showImplied(boolean complete) {
    long notable = model.implied(false);
    body.getChildren()
        .addAll(
            Nodes.paragraph(
                notable == 0
                    ? Texts.get("checks.nothing-implied")
                    : Texts.get("checks.implied", notable),
                "section"),
            Nodes.paragraph(
                complete
                    ? Texts.get("checks.implied-advice")
                    : Texts.get("checks.implied-incomplete"),
                Styles.TEXT_MUTED));
    long hidden = model.implied(true);
    if (hidden > 0) {
      routine.setText(Texts.get("checks.routine", hidden));
      body.getChildren().add(routine);
    }
    fillWith(implied);
  }

  private void fillWith(Node node) {
    setVgrow(node, Priority.ALWAYS);
    body.getChildren().add(node);
  }

  private static Node sizes(Analysis analysis) {
    NumberFormat percent = NumberFormat.getPercentInstance();
    percent.setMaximumFractionDigits(1);
    FlowPane tiles =
        new FlowPane(
            8,
            8,
            tile(Words.number(analysis.exams()), Texts.get("checks.exams")),
            tile(Words.number(analysis.students()), Texts.get("checks.students")),
            tile(Words.number(analysis.enrolments()), Texts.get("checks.enrolments")),
            tile(Words.number(analysis.periods()), Texts.get("checks.periods")),
            tile(Words.number(analysis.rooms()), Texts.get("checks.rooms")),
            tile(percent.format(analysis.density()), Texts.get("checks.pairs-that-clash")));
    if (analysis.seats() > 0) {
      double used = analysis.candidates() / (double) analysis.seats();
      tiles.getChildren().add(tile(percent.format(used), Texts.get("checks.seats-needed")));
    }
    return tiles;
  }

  private static Node tile(String figure, String label) {
    VBox tile =
        new VBox(Nodes.paragraph(figure, "amount"), Nodes.paragraph(label, Styles.TEXT_MUTED));
    tile.getStyleClass().add("size");
    tile.setAccessibleText(label + ": " + figure);
    return tile;
  }

  private void showObstacles(List<Obstacle> obstacles) {
    if (obstacles.isEmpty()) {
      body.getChildren()
          .add(
              card(
                  "clear",
                  Feather.CHECK_CIRCLE,
                  Nodes.paragraph(Texts.get("checks.no-obstacle-found"), Styles.TEXT_BOLD),
                  Nodes.paragraph(Texts.get("checks.no-obstacle-advice"), Styles.TEXT_MUTED)));
      return;
    }
    body.getChildren()
        .addAll(
            Nodes.paragraph(Texts.get("checks.obstacles", obstacles.size()), "section"),
            Nodes.paragraph(Texts.get("checks.obstacles-advice"), Styles.TEXT_MUTED));
    obstacles.stream().limit(MOST_OBSTACLES_SHOWN).map(this::card).forEach(body.getChildren()::add);
    if (obstacles.size() > MOST_OBSTACLES_SHOWN) {

      body.getChildren()
          .add(
              Nodes.paragraph(
                  Texts.get("checks.more-obstacles", obstacles.size() - MOST_OBSTACLES_SHOWN),
                  Styles.TEXT_MUTED));
    }
  }

  private Node card(Obstacle obstacle) {
    List<Node> lines =
        new ArrayList<>(List.of(Nodes.paragraph(obstacle.headline(), Styles.TEXT_BOLD)));
    obstacle.mainReasons().forEach(reason -> lines.add(Nodes.paragraph("•  " + reason, "reason")));
    lines.add(Nodes.paragraph(obstacle.remedy() + ".", "remedy"));
    HBox card = card("obstacle", Feather.ALERT_TRIANGLE, lines.toArray(Node[]::new));
    if (!obstacle.exams().isEmpty() && obstacle.kind() != Obstacle.Kind.PINS) {
      card.getChildren()
          .add(
              Icons.button(
                  Texts.get("checks.show-exams"),
                  Feather.GRID,
                  () -> workspace.showExams(obstacle.exams())));
    }
    String page = AnalysisViewModel.pageFor(obstacle).label();
    card.getChildren()
        .add(
            Icons.button(
                Texts.get("checks.go-to", page),
                Feather.ARROW_RIGHT,
                () -> model.goToRemedy(obstacle)));
    return card;
  }

  private static HBox card(String style, Feather icon, Node... lines) {
    VBox words = new VBox(3, lines);
    HBox.setHgrow(words, Priority.ALWAYS);
    HBox card = new HBox(10, Icons.of(icon), words);
    card.getStyleClass().addAll("finding", style);
    return card;
  }

  private void prepareImplied() {
    implied.setAccessibleText(Texts.get("checks.implied-rules"));
    implied.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    implied.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    implied.setPrefHeight(200);
    implied.setPlaceholder(Nodes.paragraph(Texts.get("checks.no-implied"), Styles.TEXT_MUTED));
    addColumn(Texts.get("checks.implied-rule"), 360, rule -> Words.rule(rule.asRule()));
    addColumn(
        Texts.get("checks.because"),
        680,
        rule -> model.checkedProperty().get().map(now -> now.reasons(rule)).orElse(""));
  }

  private void addColumn(String title, int width, Function<ImpliedRule, String> words) {
    TableColumn<ImpliedRule, String> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    // Sorting would put every rule into words, and there may be a great many.
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(words.apply(cell.getValue())));
    column.setCellFactory(WrappingCell::new);
    implied.getColumns().add(column);
  }

  private void listImplied() {
    implied.getItems().setAll(model.impliedRules());
    Nodes.showIf(
        implied, !implied.getItems().isEmpty() || !workspace.findProperty().get().isBlank());
  }
}
