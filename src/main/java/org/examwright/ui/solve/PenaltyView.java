package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.examwright.model.Words;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** The penalty, term by term, each with its share of the whole. */
public final class PenaltyView extends StackPane {
  private final GridPane rows = new GridPane(14, 5);
  private final ScrollPane scroll = new ScrollPane(rows);
  private final Label perStudent = Nodes.label("", Styles.TEXT_MUTED);
  private final Node empty =
      new EmptyState(
          Feather.BAR_CHART_2, Texts.get("solve.no-penalty"), Texts.get("solve.no-penalty-advice"));

  public PenaltyView(Services services) {
    rows.setId("penalty-terms");
    ColumnConstraints amounts = new ColumnConstraints(80);
    amounts.setHalignment(HPos.RIGHT);
    rows.getColumnConstraints()
        .addAll(new ColumnConstraints(), amounts, new ColumnConstraints(60, 280, 280));
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    getChildren().addAll(scroll, empty);
    PenaltyViewModel model = new PenaltyViewModel(services.workspace());
    perStudent.textProperty().bind(model.perStudent);
    model.parts.subscribe(this::show);
  }

  private void show(List<PenaltyViewModel.Part> parts) {
    empty.setVisible(parts.isEmpty());
    scroll.setVisible(!parts.isEmpty());
    rows.getChildren().clear();
    for (PenaltyViewModel.Part part : parts) {
      ProgressBar bar = new ProgressBar(part.share());
      bar.setMaxWidth(Double.MAX_VALUE);
      bar.setAccessibleText(Texts.get("solve.share-of", part.label()));
      rows.addRow(
          rows.getRowCount(),
          Nodes.rigid(Nodes.label(part.label())),
          Nodes.label(Words.number(part.cost())),
          bar,
          Nodes.label(part.meaning(), Styles.TEXT_MUTED));
    }
    long total = parts.stream().mapToLong(PenaltyViewModel.Part::cost).sum();
    rows.addRow(
        parts.size(),
        Nodes.label(Texts.get("solve.penalty"), Styles.TEXT_BOLD),
        Nodes.label(Words.number(total), Styles.TEXT_BOLD),
        perStudent);
    scroll.setAccessibleText(
        Texts.get(
            "solve.terms-spoken",
            parts.stream()
                .map(part -> part.label() + " " + Words.number(part.cost()))
                .collect(Collectors.joining(", "))));
  }
}
