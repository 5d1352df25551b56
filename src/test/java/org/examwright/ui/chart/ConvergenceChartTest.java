package org.examwright.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.examwright.model.CurvePoint;
import org.examwright.model.Method;
import org.examwright.model.Stage;
import org.examwright.ui.WindowTest;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceChartTest extends WindowTest {
  private ConvergenceChart chart;

  @Override
  protected Parent view(Services services) {
    chart = new ConvergenceChart(services, new Label());
    return chart;
  }

  @Test
  void isReadZoomedAndSaved(@TempDir Path folder) throws IOException {
    Curve begun = new Curve("Run 1", Method.AUTO, List.of());
    Curve run =
        new Curve(
            "Run 1",
            Method.AUTO,
            LongStream.range(0, 100)
                .mapToObj(at -> new CurvePoint(Stage.SA, at, at / 10.0, 900 - at, 900 - at, 1))
                .toList());
    for (List<Curve> curves : List.of(List.of(begun), List.of(begun, begun), List.of(run))) {
      interact(() -> chart.show(curves));
      settle();
    }
    ChartCanvas canvas = lookup(".convergence-chart").query();
    interact(canvas::requestFocus);
    assertThat(canvas.getAccessibleText()).startsWith("Run 1 goes from 900 to 801");
    push(KeyCode.END);
    assertThat(canvas.getAccessibleText()).contains("Iteration 99", "Penalty 801");

    drag(canvas).dropBy(300, 0);
    assertThat(canvas.zoom.get()).get().matches(span -> span.from() > 40 && span.to() < 80);
    clickOn("Zoom out");
    assertThat(canvas.zoom.get()).isEmpty();

    Path file = folder.resolve("chart.png");
    dialogs.willPick(file);
    clickOn((Node node) -> "Save as image…".equals(node.getAccessibleText()));
    settle();
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(2200);
  }
}
