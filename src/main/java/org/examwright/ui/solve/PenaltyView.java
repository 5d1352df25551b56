package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Comparator;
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
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** The penalty, term by term, each with its share of the whole. */
public final class PenaltyView extends StackPane {
  private final GridPane rows = new GridPane(14, 5);
  private final ScrollPane scroll = new ScrollPane(rows);
  private final Node empty =
      new EmptyState(
          Feather.BAR_CHART_2,
          "No penalty",
          "Once exams are placed, this shows what the timetable costs, and why.");

  public PenaltyView(Services services) {
    rows.setId("penalty-terms");
    ColumnConstraints amounts = new ColumnConstraints(80);
    amounts.setHalignment(HPos.RIGHT);
    rows.getColumnConstraints()
        .addAll(new ColumnConstraints(), amounts, new ColumnConstraints(60, 280, 280));
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    getChildren().addAll(scroll, empty);
    services.workspace().scoredProperty().subscribe(scored -> show(scored.score()));
  }

  private void show(Score score) {
    long total = score.penalty();
    empty.setVisible(total == 0);
    scroll.setVisible(total > 0);
    rows.getChildren().clear();
    List<Term> terms =
        Arrays.stream(Term.values())
            .filter(term -> !term.isHard() && score.total(term) > 0)
            .sorted(Comparator.comparingLong(score::total).reversed())
            .toList();
    for (int row = 0; row < terms.size(); row++) {
      Term term = terms.get(row);
      double share = (double) score.total(term) / (double) total;
      ProgressBar bar = new ProgressBar(share);
      bar.setMaxWidth(Double.MAX_VALUE);
      bar.setAccessibleText("Share of " + term.label());
      Label meaning = new Label(meaning(term));
      meaning.getStyleClass().add(Styles.TEXT_MUTED);
      Label name = new Label(term.label());
      name.setMinWidth(USE_PREF_SIZE);
      rows.addRow(row, name, new Label(Words.number(score.total(term))), bar, meaning);
    }
    List<Label> sum = List.of(new Label("Penalty"), new Label(Words.number(total)));
    sum.forEach(label -> label.getStyleClass().add(Styles.TEXT_BOLD));
    rows.addRow(terms.size(), sum.toArray(Node[]::new));
    scroll.setAccessibleText(
        "Penalty by term: "
            + terms.stream()
                .map(term -> term.label() + " " + Words.number(score.total(term)))
                .collect(Collectors.joining(", ")));
  }

  private static String meaning(Term term) {
    return switch (term) {
      case TWO_IN_A_ROW -> "A student's exams in adjacent periods of one day";
      case TWO_IN_A_DAY -> "A student's exams on one day, with a period between";
      case PERIOD_SPREAD -> "A student's exams nearer than the spread in Weights";
      case MIXED_DURATIONS -> "Exams of different lengths sharing a room";
      case FRONT_LOAD -> "The largest exams in the last periods";
      case ROOM_PENALTY -> "Exams in rooms that you would rather not use";
      case PERIOD_PENALTY -> "Exams in periods that you would rather not use";
      case SPLIT_ROOMS -> "Exams spread over several rooms or buildings";
      case PREFERENCES -> "Rules with a weight that are not met";
      case HARDSHIP_LIMITS -> "Students over a limit on exams within some hours";
      case CONFLICTS,
          ROOM_OCCUPANCY,
          PERIOD_UTILISATION,
          PERIOD_RELATED,
          ROOM_RELATED,
          UNPLACED,
          SEAT_COUNT ->
          "A hard rule";
    };
  }
}
