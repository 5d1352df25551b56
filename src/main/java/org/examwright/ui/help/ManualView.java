package org.examwright.ui.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The manual: its contents and a search on the left, and one chapter on the right. */
final class ManualView extends BorderPane {
  private static final double MARGINS = 70;

  private final TextField search = new TextField();
  private final ListView<Chapter> contents = new ListView<>();
  private final ScrollPane scroll = new ScrollPane();
  private final Deque<Bookmark> trail = new ArrayDeque<>();
  private final Button back =
      Icons.iconButton(Texts.get("help.back"), Feather.ARROW_LEFT, this::goBack);

  ManualView() {
    search.setId("manual-search");
    search.setPromptText(Texts.get("help.search-manual"));
    search.setAccessibleText(Texts.get("help.search-manual"));
    search.textProperty().subscribe(text -> listChapters());
    contents.setId("manual-contents");
    contents.setAccessibleText(Texts.get("help.contents"));
    contents.setPlaceholder(
        new EmptyState(
            Feather.SEARCH, Texts.get("help.nothing-found"), Texts.get("help.try-another-word")));
    contents.setCellFactory(list -> new TitleCell());
    contents
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, was, chapter) -> chosen(chapter));
    VBox.setVgrow(contents, Priority.ALWAYS);
    VBox side = new VBox(Nodes.row(back, Nodes.growing(search)), contents);
    side.getStyleClass().add("side");
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    getStyleClass().add("manual");
    getStylesheets().add(Theme.sheet("manual.css"));
    setLeft(side);
    setCenter(scroll);
  }

  /** Goes to a place, whatever was being searched for. */
  void open(Bookmark place) {
    trail.push(place);
    search.clear();
    show(place);
    scroll.requestFocus();
  }

  private void chosen(@Nullable Chapter chapter) {
    if (chapter != null && (trail.isEmpty() || trail.element().chapter() != chapter)) {
      trail.push(Bookmark.top(chapter));
      show(trail.element());
    }
  }

  private void goBack() {
    trail.pop();
    open(trail.pop());
  }

  private void listChapters() {
    String sought = search.getText().strip();
    contents.getSelectionModel().clearSelection();
    contents
        .getItems()
        .setAll(
            Stream.of(Chapter.values())
                .filter(
                    chapter ->
                        sought.isEmpty()
                            || Markdown.blocks(chapter).stream()
                                .anyMatch(block -> Markdown.mentions(block, sought)))
                .toList());
    if (!trail.isEmpty() && contents.getItems().contains(trail.element().chapter())) {
      show(trail.element());
    } else if (!sought.isEmpty()) {
      contents.getSelectionModel().selectFirst();
    }
  }

  private void show(Bookmark place) {
    String sought = search.getText().strip();
    Typesetter typesetter =
        new Typesetter(
            place, scroll.widthProperty().map(width -> width.doubleValue() - MARGINS), this::open);
    VBox page = new VBox();
    page.getStyleClass().add("chapter");
    List<Region> targets = new ArrayList<>();
    for (Node block : Markdown.blocks(place.chapter())) {
      Region shown = typesetter.block(block);
      page.getChildren().add(shown);
      if (!sought.isEmpty() && Markdown.mentions(block, sought)) {
        shown.getStyleClass().add("found");
        targets.add(shown);
      } else if (sought.isEmpty()
          && block instanceof Heading
          && Bookmark.anchorOf(Markdown.words(block)).equals(place.anchor())) {
        targets.add(shown);
      }
    }
    scroll.setContent(page);
    scroll.setAccessibleText(place.chapter().title());
    contents.getSelectionModel().select(place.chapter());
    back.setDisable(trail.size() < 2);
    scroll.applyCss();
    scroll.layout();
    double hidden = page.getHeight() - scroll.getViewportBounds().getHeight();
    scroll.setVvalue(
        targets.isEmpty() || hidden <= 0 ? 0 : Math.min(1, targets.get(0).getLayoutY() / hidden));
  }

  private static final class TitleCell extends ListCell<Chapter> {
    @Override
    protected void updateItem(@Nullable Chapter chapter, boolean empty) {
      super.updateItem(chapter, empty);
      setPrefWidth(0);
      setText(empty || chapter == null ? null : chapter.title());
    }
  }
}
