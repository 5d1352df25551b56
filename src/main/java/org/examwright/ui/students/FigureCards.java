package org.examwright.ui.students;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.score.hardship.Measure;
import org.examwright.ui.common.Icons;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A card for each hardship figure, which opens its students. */
final class FigureCards extends FlowPane {
  private final List<ToggleButton> cards = new ArrayList<>();
  private final ToggleGroup toggles = new ToggleGroup();
  private final Consumer<StudentSet> choose;

  FigureCards(Consumer<StudentSet> choose) {
    this.choose = choose;
    getStyleClass().add("figure-cards");
  }

  /** The buttons are kept from one timetable to the next, and the keyboard's focus with them. */
  void show(StudentFigures figures, StudentSet chosen) {
    List<StudentSet> sets = figures.sets();
    if (cards.size() != sets.size()) {
      cards.clear();
      sets.forEach(set -> cards.add(new ToggleButton()));
      toggles.getToggles().setAll(cards);
      getChildren().setAll(cards);
    }
    for (int at = 0; at < sets.size(); at++) {
      dress(cards.get(at), sets.get(at), figures);
    }
    toggles.selectToggle(cards.get(sets.indexOf(chosen)));
  }

  private void dress(ToggleButton card, StudentSet set, StudentFigures figures) {
    int count = set.students().size();
    Label number = new Label(Words.number(count));
    number.getStyleClass().add("number");
    if (count > 0 && set.figure().equals(Optional.of(figures.hardship().figure(Measure.CLASH)))) {
      number.getStyleClass().add("grave");
      number.setGraphic(Icons.of(Feather.ALERT_TRIANGLE));
    }
    Label share =
        new Label(
            set.figure().isPresent()
                ? share(count, figures.everyone().students().size())
                : Texts.get("students.card.unit", count));
    share.getStyleClass().add("quiet");
    card.getStyleClass().setAll("figure-card");
    card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    card.setGraphic(new VBox(new Label(set.label()), number, share));
    card.setTooltip(new Tooltip(set.meaning()));
    card.setAccessibleText(Texts.get("students.card.spoken", set.label(), count));
    card.setOnAction(
        event -> {
          card.setSelected(true);
          choose.accept(set);
        });
  }

  private static String share(int count, int students) {
    NumberFormat percent = NumberFormat.getPercentInstance();
    percent.setMaximumFractionDigits(1);
    double share = count / (double) Math.max(1, students);
    return count == 0
        ? Texts.get("students.card.nobody")
        : share < 0.001
            ? Texts.get("students.card.under", percent.format(0.001))
            : percent.format(share);
  }
}
