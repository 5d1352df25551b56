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
import org.kordamp.ikonli.feather.Feather;

/** A card for each hardship figure, which opens its students. */
final class FigureCards extends FlowPane {
  private final List<ToggleButton> cards = new ArrayList<>();
  private final ToggleGroup toggles = new ToggleGroup();
  private final Consumer<Survey.Group> choose;

  FigureCards(Consumer<Survey.Group> choose) {
    this.choose = choose;
    getStyleClass().add("figure-cards");
  }

  /** The buttons are kept from one timetable to the next, and the keyboard's focus with them. */
  void show(Survey survey, Survey.Group chosen) {
    List<Survey.Group> groups = survey.groups();
    if (cards.size() != groups.size()) {
      cards.clear();
      groups.forEach(group -> cards.add(new ToggleButton()));
      toggles.getToggles().setAll(cards);
      getChildren().setAll(cards);
    }
    for (int at = 0; at < groups.size(); at++) {
      dress(cards.get(at), groups.get(at), survey);
    }
    toggles.selectToggle(cards.get(groups.indexOf(chosen)));
  }

  private void dress(ToggleButton card, Survey.Group group, Survey survey) {
    int count = group.students().size();
    Label number = new Label(Words.number(count));
    number.getStyleClass().add("number");
    if (count > 0 && group.figure().equals(Optional.of(survey.hardship().figure(Measure.CLASH)))) {
      number.getStyleClass().add("grave");
      number.setGraphic(Icons.of(Feather.ALERT_TRIANGLE));
    }
    Label share =
        new Label(
            group.figure().isPresent()
                ? share(count, survey.everyone().students().size())
                : count == 1 ? "student" : "students");
    share.getStyleClass().add("quiet");
    card.getStyleClass().setAll("figure-card");
    card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    card.setGraphic(new VBox(new Label(group.label()), number, share));
    card.setTooltip(new Tooltip(group.meaning()));
    card.setAccessibleText(group.label() + ": " + Words.count(count, "student"));
    card.setOnAction(
        event -> {
          card.setSelected(true);
          choose.accept(group);
        });
  }

  private static String share(int count, int students) {
    NumberFormat percent = NumberFormat.getPercentInstance();
    percent.setMaximumFractionDigits(1);
    double share = count / (double) Math.max(1, students);
    return count == 0
        ? "nobody"
        : share < 0.001 ? "under " + percent.format(0.001) : percent.format(share);
  }
}
