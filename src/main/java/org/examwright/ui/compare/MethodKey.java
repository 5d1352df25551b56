package org.examwright.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.examwright.experiment.MethodComparison;
import org.examwright.model.Method;
import org.examwright.model.Stage;
import org.examwright.ui.chart.Curve;
import org.examwright.ui.chart.MethodColours;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;

/** The methods on the chart, each with its colour, its full name and how it works. */
final class MethodKey extends VBox {
  MethodKey(ObservableValue<List<Curve>> curves) {
    getStyleClass().add("method-key");
    curves
        .map(
            shown ->
                shown.isEmpty()
                    ? MethodComparison.METHODS
                    : shown.stream().map(Curve::method).distinct().toList())
        .subscribe(
            methods -> getChildren().setAll(methods.stream().map(MethodKey::entry).toList()));
  }

  static Node swatch(Method method) {
    return new Rectangle(14, 4, MethodColours.of(method));
  }

  private static Node entry(Method method) {
    boolean automatic = method.equals(Method.AUTO);
    Label name =
        Nodes.paragraph(
            automatic ? SolveWords.method(method) : SolveWords.methodInFull(method),
            Styles.TEXT_BOLD);
    name.setGraphic(swatch(method));
    Stage last = method.stages().get(method.stages().size() - 1);
    return new VBox(
        name,
        Nodes.paragraph(
            automatic ? Texts.get("compare.how-automatic") : Texts.of("compare.how", last),
            Styles.TEXT_MUTED));
  }
}
