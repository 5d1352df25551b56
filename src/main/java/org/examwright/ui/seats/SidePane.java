package org.examwright.ui.seats;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.RoomNames;
import org.examwright.model.Sitting;
import org.examwright.model.Words;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/** The key to a room's papers or, during a search, the seats that were found. */
final class SidePane extends VBox {
  private final Label heading = Nodes.paragraph("", "heading");
  private final VBox key = new VBox(3);
  private final ScrollPane papers = new ScrollPane(key);
  private final ListView<Sitting> found = new ListView<>();
  private RoomNames names = new RoomNames(List.of());

  SidePane(Consumer<Sitting> chosen) {
    getStyleClass().addAll("side", "narrow");
    papers.setFitToWidth(true);
    found.setId("seats-found");
    found.accessibleTextProperty().bind(heading.textProperty());
    found.setCellFactory(view -> new FoundCell());
    found
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, was, now) -> Optional.ofNullable(now).ifPresent(chosen));
    setVgrow(papers, Priority.ALWAYS);
    setVgrow(found, Priority.ALWAYS);
    getChildren().addAll(heading, papers, found);
  }

  void showPapers(List<RoomSeats.Paper> all) {
    heading.setText(Texts.get("seats.papers"));
    key.getChildren().setAll(all.stream().map(SidePane::line).toList());
    Nodes.showIf(papers, true);
    Nodes.showIf(found, false);
  }

  private static Node line(RoomSeats.Paper paper) {
    Label number = Nodes.label(Integer.toString(paper.number()), "swatch");
    number.setBackground(
        new Background(
            new BackgroundFill(
                DeskTiles.colourOf(paper.number(), Theme.palette()),
                new CornerRadii(3),
                Insets.EMPTY)));
    Label exam = Nodes.growing(Nodes.label(Words.exam(paper.exam().id())));
    exam.setTooltip(new Tooltip((exam.getText() + " " + paper.exam().name()).strip()));
    return Nodes.row(
        number, exam, Nodes.rigid(Nodes.label(Words.number(paper.candidates()), "quiet")));
  }

  void showFound(List<Sitting> sittings, RoomNames rooms) {
    names = rooms;
    heading.setText(
        sittings.size() == SeatsViewModel.MOST_FOUND
            ? Texts.get("seats.found.first", sittings.size())
            : Texts.get("seats.found.all", sittings.size()));
    if (!found.getItems().equals(sittings)) {
      found.getSelectionModel().clearSelection();
      found.getItems().setAll(sittings);
    }
    Nodes.showIf(papers, false);
    Nodes.showIf(found, true);
  }

  private final class FoundCell extends ListCell<Sitting> {
    FoundCell() {
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Sitting sitting, boolean empty) {
      super.updateItem(sitting, empty);
      setText(
          empty || sitting == null
              ? null
              : Texts.get(
                  "seats.found.line",
                  RoomSeats.who(sitting),
                  Words.exam(sitting.exam().id()),
                  Words.moment(sitting.start()),
                  names.of(sitting),
                  sitting.seat().isEmpty() ? Texts.get("seats.no-desk") : sitting.seat()));
    }
  }
}
