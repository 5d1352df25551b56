package org.examwright.ui.chart;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.examwright.model.CurvePoint;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Services;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.kordamp.ikonli.feather.Feather;

/** One run in detail, or the best penalties of several. It draws only while it can be seen. */
public final class ConvergenceChart extends Region {
  private static final double BUILDING_SHARE = 0.3;
  private static final double BUILDING_WIDTH = 260;

  private final Services services;
  private final Node whenEmpty;
  private final RadioMenuItem againstTime = new RadioMenuItem(Texts.get("chart.against-time"));
  private final CheckMenuItem wholeRange =
      new CheckMenuItem(Texts.get("chart.show-first-highest-penalties"));
  private final MenuButton options = new MenuButton("", Icons.of(Feather.MORE_HORIZONTAL));
  private final Group canvases = new Group();
  private List<Curve> curves = List.of();
  private boolean stale;
  private double drawnWidth;
  private double drawnHeight;
  private List<Object> drawnBuilding = List.of();

  public ConvergenceChart(Services services, Node whenEmpty) {
    this.services = services;
    this.whenEmpty = whenEmpty;
    RadioMenuItem againstIteration = new RadioMenuItem(Texts.get("chart.against-iteration"));
    new ToggleGroup().getToggles().addAll(againstIteration, againstTime);
    againstIteration.setSelected(true);
    MenuItem save = new MenuItem(Texts.get("chart.save-as-image"));
    save.setOnAction(event -> saveImage());
    options
        .getItems()
        .addAll(
            againstIteration,
            againstTime,
            new SeparatorMenuItem(),
            wholeRange,
            new SeparatorMenuItem(),
            save);
    options
        .getStyleClass()
        .addAll(
            "chart-options", Styles.FLAT, Styles.BUTTON_ICON, atlantafx.base.theme.Tweaks.NO_ARROW);
    options.setAccessibleText(Texts.get("chart.chart-options"));
    options.setTooltip(new Tooltip(Texts.get("chart.chart-options")));
    canvases.setManaged(false);
    getChildren().addAll(canvases, whenEmpty, options);
    getStyleClass().add("convergence-chart");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(0, 0);
    setPrefSize(600, 200);
    for (ObservableValue<Boolean> cause :
        List.of(
            againstTime.selectedProperty(), wholeRange.selectedProperty(), Theme.darkProperty())) {
      cause.addListener((property, was, now) -> redraw());
    }
    sceneProperty().addListener((property, was, now) -> redraw());
    show(List.of());
  }

  /** Draws these out of sight, on any thread, so that the library and its fonts are loaded. */
  public static void rehearse(List<Curve> curves) {
    ChartImage.draw(
        new Plots(curves, HorizontalAxis.ITERATION, false, new ChartStyle(Theme.palette())));
  }

  public void show(List<Curve> shown) {
    curves = shown;
    whenEmpty.setVisible(shown.isEmpty());
    options.setVisible(!shown.isEmpty());
    setAccessibleText(
        Texts.get(
            "chart.spoken",
            shown.stream().map(ConvergenceChart::summary).collect(Collectors.joining(" "))));
    redraw();
  }

  private static String summary(Curve curve) {
    boolean reducing = curve.improving().isEmpty();
    List<CurvePoint> points = reducing ? curve.clashes() : curve.improving();
    return points.isEmpty()
        ? ""
        : Texts.get(
            reducing ? "chart.clashes-course" : "chart.course",
            curve.name(),
            points.get(0).best(),
            points.get(points.size() - 1).best());
  }

  private void redraw() {
    stale = true;
    requestLayout();
  }

  private Plots plots() {
    return new Plots(
        curves,
        againstTime.isSelected() ? HorizontalAxis.TIME : HorizontalAxis.ITERATION,
        wholeRange.isSelected(),
        new ChartStyle(Theme.palette()));
  }

  @Override
  protected void layoutChildren() {
    double width = getWidth();
    double height = getHeight();
    whenEmpty.resizeRelocate(0, 0, width, height);
    options.autosize();
    options.relocate(width - options.getWidth() - 2, 2);
    if (!stale && width == drawnWidth && height == drawnHeight) {
      return;
    }
    stale = false;
    drawnWidth = width;
    drawnHeight = height;
    canvases.setVisible(!curves.isEmpty() && width > 0 && height > 0);
    if (canvases.isVisible()) {
      Plots plots = plots();
      double left = buildingWidth(plots, width);
      draw(0, plots.improving(), left, width - left);
      // Construction is soon over, and from then on its chart stays as it is.
      List<Object> building =
          List.of(
              curves.stream().map(curve -> List.of(curve.colour(), curve.building())).toList(),
              plots.horizontal(),
              plots.style(),
              left,
              height);
      if (!building.equals(drawnBuilding)) {
        drawnBuilding = building;
        draw(1, plots.building(), 0, left);
      }
    }
  }

  /** Construction has it all until there is a penalty to draw. */
  private static double buildingWidth(Plots plots, double width) {
    if (!plots.hasBuilding()) {
      return 0;
    }
    return plots.hasImproving()
        ? Math.floor(Math.min(BUILDING_WIDTH, width * BUILDING_SHARE))
        : width;
  }

  private void draw(int index, JFreeChart chart, double x, double width) {
    if (canvases.getChildren().size() == index) {
      ChartCanvas added = new ChartCanvas(null);
      added.setMouseTransparent(true);
      // Each drawing starts from the canvas's own font and fill, while the library believes that
      // its last are set.
      added
          .getGraphicsContext2D()
          .setFont(Font.font(ChartStyle.FONT.getName(), ChartStyle.FONT.getSize()));
      canvases.getChildren().add(added);
    }
    ChartCanvas canvas = (ChartCanvas) canvases.getChildren().get(index);
    // With no chart, resizing does not draw.
    canvas.setChart(null);
    canvas.getGraphicsContext2D().setFill(Theme.palette().background());
    canvas.setLayoutX(x);
    canvas.setWidth(width);
    canvas.setHeight(getHeight());
    if (width > 0) {
      canvas.setChart(chart);
    }
  }

  private void saveImage() {
    Plots plots = plots();
    services
        .dialogs()
        .saveFile(
            Texts.get("chart.save-chart"),
            Texts.get("chart.file-name", services.workspace().project().name()) + ".png",
            List.of(Dialogs.FileFilter.of(Texts.get("chart.image-kind"), "png")))
        .ifPresent(
            file ->
                services
                    .background()
                    .run(
                        () -> ChartImage.write(plots, file),
                        written ->
                            services
                                .workspace()
                                .say(Texts.get("chart.saved", written.getFileName())),
                        Failures.reportedAs(
                            Texts.get("chart.chart-was-not-saved"), services.dialogs())));
  }
}
