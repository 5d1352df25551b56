package org.examwright.ui.chart;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** One run in detail, or the best penalties of several, above what is being pointed at. */
public final class ConvergenceChart extends StackPane {
  private final Services services;
  private final ChartCanvas canvas = new ChartCanvas();

  public ConvergenceChart(Services services, Node whenEmpty) {
    this.services = services;
    Label reading = Nodes.growing(Nodes.label(""));
    reading.setId("chart-reading");
    canvas.reading.subscribe(
        words -> {
          reading.setText(words.isEmpty() ? Texts.get("chart.hint") : words);
          reading.pseudoClassStateChanged(PseudoClass.getPseudoClass("empty"), words.isEmpty());
        });
    Hyperlink whole =
        Nodes.rigid(
            Nodes.link(Texts.get("chart.zoom-out"), () -> canvas.zoom.set(Optional.empty())));
    canvas.zoom.subscribe(zoom -> Nodes.showIf(whole, zoom.isPresent()));
    HBox axes =
        new HBox(
            axisButton(HorizontalAxis.ITERATION, Styles.LEFT_PILL),
            axisButton(HorizontalAxis.TIME, Styles.RIGHT_PILL));
    axes.setAlignment(Pos.CENTER);
    HBox bar =
        Nodes.row(
            reading,
            whole,
            axes,
            Icons.iconButton(Texts.get("chart.save-as-image"), Feather.IMAGE, this::saveImage));
    bar.getStyleClass().add("chart-foot");
    BorderPane chart = new BorderPane(canvas);
    chart.setBottom(bar);
    chart.setMinSize(0, 0);
    canvas.curves.subscribe(
        curves -> {
          chart.setVisible(!curves.isEmpty());
          Nodes.showIf(whenEmpty, curves.isEmpty());
        });
    getChildren().addAll(chart, whenEmpty);
    setMinSize(0, 0);
  }

  public void show(List<Curve> curves) {
    canvas.curves.set(curves);
  }

  private Node axisButton(HorizontalAxis axis, String style) {
    ToggleButton button =
        Nodes.toggle(axis.label(), canvas.axis.isEqualTo(axis), () -> canvas.axis.set(axis));
    button.getStyleClass().add(style);
    return button;
  }

  private void saveImage() {
    Workspace workspace = services.workspace();
    BufferedImage image = ChartImage.draw(canvas.picture());
    services
        .dialogs()
        .saveFile(
            Texts.get("chart.save-chart"),
            Texts.get("chart.file-name", workspace.project().name()) + ".png",
            List.of(Dialogs.FileFilter.of(Texts.get("chart.image-kind"), "png")))
        .ifPresent(
            file ->
                services
                    .background()
                    .run(
                        () -> ChartImage.write(image, file),
                        written -> workspace.say(Texts.get("chart.saved", written.getFileName())),
                        Failures.reportedAs(
                            Texts.get("chart.chart-was-not-saved"), services.dialogs())));
  }
}
