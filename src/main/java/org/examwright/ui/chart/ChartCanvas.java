package org.examwright.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Brush;

/** A chart under the pointer and the keys: pointing reads it, and dragging magnifies a part. */
final class ChartCanvas extends Region {
  private static final double LEAST_DRAG = 6;
  private static final double KEY_STEPS = 40;

  final ObjectProperty<List<Curve>> curves = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<HorizontalAxis> axis = new SimpleObjectProperty<>(HorizontalAxis.ITERATION);
  final ObjectProperty<Optional<Span>> zoom = new SimpleObjectProperty<>(Optional.empty());

  /** Empty while nothing is pointed at. */
  final StringProperty reading = new SimpleStringProperty("");

  private final Canvas canvas = new Canvas();
  private final Brush brush = new Brush(canvas.getGraphicsContext2D());
  private final Rectangle cursor = new Rectangle();
  private List<PlotPainter> plots = List.of();
  private boolean stale = true;
  private double pointedAt;
  private double pressedAt;

  ChartCanvas() {
    getStyleClass().add("convergence-chart");
    setMinSize(0, 0);
    setPrefSize(600, 200);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.TEXT);
    setAccessibleRoleDescription(Texts.get("chart.role"));
    setAccessibleHelp(Texts.get("chart.keys"));
    accessibleTextProperty().bind(Bindings.createStringBinding(this::spoken, curves, reading));
    canvas.setManaged(false);
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    cursor.getStyleClass().add("chart-cursor");
    cursor.visibleProperty().bind(reading.isNotEmpty());
    getChildren().addAll(canvas, cursor);

    Stream.of(curves, axis, zoom, Theme.darkFor(this), widthProperty(), heightProperty())
        .forEach(input -> input.addListener((property, was, now) -> redraw()));
    axis.subscribe(() -> zoom.set(Optional.empty()));
    curves
        .map(all -> all.stream().map(Curve::name).toList())
        .subscribe((was, now) -> zoom.set(Optional.empty()));
    focusedProperty().subscribe((was, now) -> reading.set(""));
    setOnMouseMoved(event -> point(event.getX(), event.getX()));
    setOnMouseExited(event -> reading.set(""));
    setOnMousePressed(event -> pressedAt = event.getX());
    setOnMouseDragged(event -> point(pressedAt, event.getX()));
    setOnMouseReleased(
        event -> {
          if (Math.abs(event.getX() - pressedAt) >= LEAST_DRAG) {
            magnify(pressedAt, event.getX());
          }
        });
    setOnKeyPressed(this::pressed);
  }

  Picture picture() {
    return new Picture(curves.get(), axis.get(), zoom.get());
  }

  private String spoken() {
    return reading.get().isEmpty()
        ? curves.get().stream().map(Reading::course).collect(Collectors.joining(" "))
        : reading.get();
  }

  private void redraw() {
    stale = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    if (stale) {
      stale = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      plots = picture().paint(canvas, brush);
    }
  }

  private Optional<PlotPainter> plotAt(double x) {
    return plots.stream().filter(plot -> plot.covers(x)).findFirst();
  }

  private static Span between(PlotPainter plot, double one, double other) {
    return new Span(plot.valueAt(Math.min(one, other)), plot.valueAt(Math.max(one, other)));
  }

  /** Marks the stretch between two distances across, and reads the chart at the second. */
  private void point(double from, double to) {
    pointedAt = to;
    plotAt(from)
        .ifPresent(
            plot -> {
              Rectangle2D strip = plot.strip(between(plot, from, to));
              cursor.relocate(strip.getMinX(), strip.getMinY());
              cursor.setWidth(strip.getWidth());
              cursor.setHeight(strip.getHeight());
              cursor.setOpacity(from == to ? 1 : 0.2);
              reading.set(picture().reading(plot.plot(), plot.valueAt(to)));
            });
  }

  private void magnify(double from, double to) {
    plotAt(from)
        .map(plot -> between(plot, from, to))
        .filter(span -> span.length() > axis.get().leastStep)
        .ifPresent(span -> zoom.set(Optional.of(span)));
    reading.set("");
  }

  private void pressed(KeyEvent event) {
    Span width = new Span(0, getWidth());
    double step = width.length() / KEY_STEPS;
    double x =
        width.clamp(
            switch (event.getCode()) {
              case LEFT -> pointedAt - step;
              case RIGHT -> pointedAt + step;
              case HOME -> width.from();
              case END -> width.to();
              default -> pointedAt;
            });
    switch (event.getCode()) {
      case LEFT, RIGHT, HOME, END -> point(x, x);
      case PLUS, ADD, EQUALS -> magnify(width.clamp(x - width.at(0.25)), x + width.at(0.25));
      case MINUS, SUBTRACT, ESCAPE -> zoom.set(Optional.empty());
      default -> {
        return;
      }
    }
    event.consume();
  }
}
