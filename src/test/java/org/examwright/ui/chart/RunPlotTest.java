package org.examwright.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.examwright.model.CurvePoint;
import org.examwright.model.CurvePoint.Quantity;
import org.examwright.model.Method;
import org.examwright.model.Stage;
import org.examwright.ui.common.Theme;
import org.junit.jupiter.api.Test;

class RunPlotTest {
  private static final Curve CHAIN =
      curve(
          new CurvePoint(Stage.CONSTRUCTION, 0, 0.1, 70, 70, 0, Quantity.UNPLACED, 0),
          new CurvePoint(Stage.CONSTRUCTION, 80, 0.3, 0, 0, 0, Quantity.UNPLACED, 900_000),
          new CurvePoint(Stage.HC, 81, 0.3, 900_000, 900_000, 0),
          new CurvePoint(Stage.HC, 2_000, 1, 6_000, 6_000, 0),
          new CurvePoint(Stage.SA, 4_000, 2, 7_000, 5_500, 40),
          new CurvePoint(Stage.SA, 7_000, 3, 5_000, 5_000, 2),
          new CurvePoint(Stage.MEGD, 1_000_000, 4, 4_100, 4_000, 4_200));

  private static Curve curve(CurvePoint... points) {
    return new Curve("Run 1", Method.AUTO, List.of(points));
  }

  private static RunPlot plot(Curve curve) {
    return RunPlot.of(curve, HorizontalAxis.ITERATION, Theme.palette());
  }

  private static Curve falling(Method method, long from, long to) {
    return new Curve(
        method.name(),
        method,
        List.of(
            new CurvePoint(Stage.SA, 0, 0, from, from, 1),
            new CurvePoint(Stage.SA, 100, 1, to, to, 1)));
  }

  @Test
  void everyPhaseHasRoomForItsNameOnOneAxis() {
    List<Band> bands = plot(CHAIN).bands();
    assertThat(bands)
        .extracting(Band::stage)
        .containsExactly(Stage.PREPROCESSING, Stage.CONSTRUCTION, Stage.HC, Stage.SA, Stage.MEGD);
    HorizontalScale scale =
        HorizontalScale.of(
            bands.stream().map(Band::span).toList(),
            Collections.nCopies(5, 100.0),
            new Span(50, 1050));
    assertThat(scale.pixels()).allMatch(pixels -> pixels.length() >= 100);
    assertThat(scale.pixel(0)).isEqualTo(150);
    assertThat(scale.pixel(1_000_000)).isCloseTo(1050, within(1e-6));
    assertThat(scale.value(scale.pixel(40))).isCloseTo(40, within(1e-6));
  }

  @Test
  void noPenaltyIsCutOffFromTheFirstExamPlacedToTheLastMove() {
    RunPlot plot = plot(CHAIN);
    assertThat(plot.lines())
        .extracting(Line::name)
        .containsExactly("Exams left", "Temperature", "Deluge level", "Current", "Best");
    VerticalScale scale = VerticalScale.of(plot);
    assertThat(plot.values(Line.Role.CURRENT).map(scale::share))
        .hasSize(7)
        .startsWith(0.0, 1.0)
        .allMatch(share -> share >= 0 && share <= 1);
    assertThat(scale.isLogarithmic()).isTrue();
  }

  @Test
  void zoomingFitsTheScaleToWhatIsLeft() {
    RunPlot close = plot(CHAIN).within(new Span(4_000, 5_500));
    assertThat(close.bands()).extracting(Band::stage).containsExactly(Stage.SA);
    assertThat(close.values(Line.Role.BEST).min()).hasValue(5_250);
    assertThat(VerticalScale.of(close).most()).isEqualTo(7_000);
    assertThat(VerticalScale.of(close).ticks(120))
        .containsExactly(5_500.0, 6_000.0, 6_500.0, 7_000.0);
  }

  @Test
  void pointingReadsTheIterationTimePhaseAndPenalty() {
    assertThat(Reading.of(CHAIN, HorizontalAxis.ITERATION, 4_400))
        .contains("Iteration 4,000", "2.0 s", "Simulated annealing", "Penalty 7,000, best 5,500");
    assertThat(Reading.of(CHAIN, HorizontalAxis.ITERATION, 70))
        .contains("Construction", "Exams left 0", "Penalty 900,000");
  }

  @Test
  void aRepairIsChartedByWhatItMoves() {
    Curve repair =
        curve(
            new CurvePoint(Stage.SA, 10, 1, 9, 9, 5, Quantity.MOVED_EXAMS, 400),
            new CurvePoint(Stage.SA, 20, 2, 7, 2, 1, Quantity.MOVED_EXAMS, 470));
    assertThat(plot(repair).measure()).isEqualTo("Exams moved");
    assertThat(plot(repair).lines()).singleElement().extracting(Line::last).isEqualTo(2.0);
    assertThat(new Picture(List.of(CHAIN, repair), HorizontalAxis.TIME, Optional.empty()).curves())
        .containsExactly(CHAIN);
  }

  @Test
  void everyQuantityHasAName() {
    for (Quantity quantity : Quantity.values()) {
      assertThat(plot(curve(new CurvePoint(Stage.SA, 1, 1, 2, 2, 0, quantity, 5))).measure())
          .isNotBlank();
    }
  }

  @Test
  void aRunThatEndsWithClashesIsChartedByThem() {
    Curve curve =
        curve(
            new CurvePoint(Stage.CONSTRUCTION, 0, 0.1, 70, 70, 0),
            new CurvePoint(Stage.CONSTRUCTION, 90, 0.2, 41, 40, 0.6),
            new CurvePoint(Stage.CONSTRUCTION, 900, 0.9, 14, 12, 0.2),
            new CurvePoint(Stage.CONSTRUCTION, 900, 0.9, 0, 0, 0));
    assertThat(Reading.course(curve)).isEqualTo("Run 1 goes from 40 to 12: Clashes.");
  }

  @Test
  void aMethodKeepsItsColourAndItsSeedsMakeABand() {
    Curve annealing = falling(Method.SA, 90, 50);
    Curve seeded =
        annealing.among(List.of(annealing.points(), falling(Method.SA, 70, 60).points()));
    RunPlot both =
        RunPlot.overlaying(List.of(falling(Method.HC, 90, 80), seeded), HorizontalAxis.ITERATION);
    assertThat(both.lines().get(2).colour())
        .isEqualTo(RunPlot.overlaying(List.of(seeded), HorizontalAxis.TIME).lines().get(0).colour())
        .isNotEqualTo(both.lines().get(0).colour());
    assertThat(Reading.of(both, 50)).contains("Iteration 50", "hc: 85", "sa: 70");
    RunPlot.Spread spread = both.spreads().get(0);
    assertThat(spread.least().values().boxed().toList()).startsWith(70.0).endsWith(50.0);
    assertThat(spread.most().values().boxed().toList()).startsWith(90.0).endsWith(60.0);
  }
}
