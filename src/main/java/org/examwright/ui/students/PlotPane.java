package org.examwright.ui.students;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.examwright.model.Words;

/** A bar chart, which scrolls sideways when there are too many bars to label. */
final class PlotPane extends BorderPane {
  private static final int BAR_WIDTH = 18;
  private static final int MOST_WITH_VALUES = 20;
  private static final int LONGEST_LABEL = 20;

  PlotPane(Plot plot) {
    NumberAxis values = new NumberAxis();
    values.setLabel(plot.unit());
    values.setMinorTickVisible(false);
    BarChart<String, Number> chart = new BarChart<>(new CategoryAxis(), values);
    chart.setAnimated(false);

    chart.setLegendVisible(false);
    chart.setVerticalGridLinesVisible(false);
    chart.setBarGap(0);
    boolean few = plot.bars().size() <= MOST_WITH_VALUES;
    chart.setCategoryGap(few ? 12 : 3);
    chart.setMinWidth(BAR_WIDTH * plot.bars().size() + 90.0);
    fitAxis(values, plot.bars().stream().mapToLong(Plot.Bar::value).max().orElse(0));

    XYChart.Series<String, Number> series = new XYChart.Series<>();
    Set<String> labels = new HashSet<>();
    for (Plot.Bar bar : plot.bars()) {
      String label =
          bar.label().length() > LONGEST_LABEL
              ? bar.label().substring(0, LONGEST_LABEL - 1) + "…"
              : bar.label();
      // The chart would merge two bars of one label.
      while (!labels.add(label)) {
        label += "\u200B";
      }
      XYChart.Data<String, Number> data = new XYChart.Data<>(label, bar.value());
      data.setNode(node(bar, few));
      series.getData().add(data);
    }
    chart.getData().add(series);
    ScrollPane scroll = new ScrollPane(chart);
    scroll.setAccessibleText(
        plot.caption()
            + ". "
            + plot.bars().stream()
                .map(bar -> bar.label() + ": " + bar.detail())
                .collect(Collectors.joining(". ")));
    scroll.setFocusTraversable(true);
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    scroll.getStyleClass().add("plot");
    Label caption = new Label(plot.caption());
    caption.getStyleClass().add("plot-caption");
    setTop(caption);
    setCenter(scroll);
  }

  /**
   * Whole steps of 1, 2 or 5 times a power of ten, with room above the tallest bar for its value.
   */
  private static void fitAxis(NumberAxis axis, long most) {
    double rough = Math.max(1, most / 8.0);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    axis.setAutoRanging(false);
    axis.setTickUnit(step);
    axis.setUpperBound(step * Math.max(1, Math.ceil(1.08 * most / step)));
  }

  private static StackPane node(Plot.Bar bar, boolean withValue) {
    StackPane node = new StackPane();
    if (withValue) {
      Label value = new Label(Words.number(bar.value()));
      value.getStyleClass().add("value");
      value.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
      value.translateYProperty().bind(value.heightProperty().negate());
      StackPane.setAlignment(value, Pos.TOP_CENTER);
      node.getChildren().add(value);
    }
    Tooltip tip = new Tooltip(bar.label() + ": " + bar.detail());
    tip.setShowDelay(Duration.millis(100));
    Tooltip.install(node, tip);
    return node;
  }
}
