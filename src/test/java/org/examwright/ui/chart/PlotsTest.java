package org.examwright.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.CurvePoint;
import org.examwright.model.Stage;
import org.examwright.ui.common.Theme;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotsTest {
  private static final Curve CHAIN =
      new Curve(
          "Run 1",
          0,
          List.of(
              new CurvePoint(Stage.CONSTRUCTION, 0, 0.1, 70, 70, 0),
              new CurvePoint(Stage.CONSTRUCTION, 80, 0.3, 0, 0, 0),
              new CurvePoint(Stage.HC, 81, 0.3, 900_000, 900_000, 0),
              new CurvePoint(Stage.HC, 2_000, 1, 6_000, 6_000, 0),
              new CurvePoint(Stage.SA, 4_000, 2, 7_000, 5_500, 40),
              new CurvePoint(Stage.SA, 7_000, 3, 5_000, 5_000, 2),
              new CurvePoint(Stage.MEGD, 10_000, 4, 4_100, 4_000, 4_200)));

  private static Plots plots(boolean wholeRange) {
    return new Plots(
        List.of(CHAIN), HorizontalAxis.ITERATION, wholeRange, new ChartStyle(Theme.palette()));
  }

  @Test
  void theFirstHugeValuesDoNotFlattenTheRest() {
    assertThat(plots(false).improving().getXYPlot().getRangeAxis().getUpperBound())
        .isBetween(7_000.0, 8_000.0);
    assertThat(plots(true).improving().getXYPlot().getRangeAxis().getUpperBound())
        .isGreaterThan(900_000);
  }

  @Test
  void aWideRangeIsDrawnOnALogScale() {
    assertThat(plots(true).improving().getXYPlot().getRangeAxis()).isInstanceOf(RatioAxis.class);
    assertThat(plots(false).improving().getXYPlot().getRangeAxis())
        .isNotInstanceOf(RatioAxis.class);
  }

  @Test
  void namesEveryPhaseAndMethod() {
    XYPlot plot = plots(false).improving().getXYPlot();
    assertThat((Collection<?>) plot.getDomainMarkers(Layer.FOREGROUND))
        .extracting("label")
        .containsExactly("HC", "Simulated annealing", "MEGD");
    assertThat(plots(false).building().getTitle().getText())
        .contains("Pre-processing", "Construction");
    assertThat(
            IntStream.range(0, plot.getDatasetCount())
                .mapToObj(i -> plot.getDataset(i).getSeriesKey(0).toString()))
        .containsExactly("Current", "Best", "Deluge level", "Temperature");
  }

  @Test
  void savesAsAPicture(@TempDir Path folder) throws Exception {
    Path file = ChartImage.write(plots(false), folder.resolve("chart.png"));
    assertThat(javax.imageio.ImageIO.read(file.toFile()).getWidth()).isEqualTo(2200);
  }

  @Test
  void drawsARunThatHasBarelyBegun(@TempDir Path folder) throws BadFileException {
    Plots empty =
        new Plots(
            List.of(new Curve("Run 1", 0, List.of())),
            HorizontalAxis.TIME,
            false,
            new ChartStyle(Theme.palette()));
    assertThat(ChartImage.write(empty, folder.resolve("chart.png"))).isNotEmptyFile();
  }

  @Test
  void chartsTheClashesWhileTheyAreReduced() {
    List<CurvePoint> points =
        List.of(
            new CurvePoint(Stage.CONSTRUCTION, 0, 0.1, 70, 70, 0),
            new CurvePoint(Stage.CONSTRUCTION, 90, 0.2, 41, 40, 0.6),
            new CurvePoint(Stage.CONSTRUCTION, 900, 0.9, 14, 12, 0.2),
            new CurvePoint(Stage.CONSTRUCTION, 900, 0.9, 0, 0, 0));
    Plots plots =
        new Plots(
            List.of(new Curve("Run 1", 0, points)),
            HorizontalAxis.ITERATION,
            false,
            new ChartStyle(Theme.palette()));
    XYPlot plot = plots.building().getXYPlot();

    assertThat(plot.getRangeAxis().getLabel()).isEqualTo("Students' clashes");
    assertThat(
            IntStream.range(0, plot.getDataset().getItemCount(0))
                .mapToDouble(at -> plot.getDataset().getYValue(0, at)))
        .containsExactly(40.0, 12.0);
  }
}
