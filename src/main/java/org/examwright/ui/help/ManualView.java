package org.examwright.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  private final ManualViewModel model = new ManualViewModel();
  private final ListView<Chapter> contents = new ListView<>();
  private final ScrollPane scroll = new ScrollPane();

  ManualView() {
    Button back = Icons.iconButton(Texts.get("help.back"), Feather.ARROW_LEFT, model::goBack);
    back.disableProperty().bind(model.canGoBack.not());
    TextField search = new TextField();
    search.setId("manual-search");
    search.setPromptText(Texts.get("help.search-manual"));
    search.setAccessibleText(Texts.get("help.search-manual"));
    search.textProperty().bindBidirectional(model.search);
    model.shown.listen(this::show);
    model.chapters.subscribe(
        found -> {
          contents.getSelectionModel().clearSelection();
          contents.getItems().setAll(found);
        });
    contents.setId("manual-contents");
    contents.setAccessibleText(Texts.get("help.contents"));
    contents.setPlaceholder(
        new EmptyState(
            Feather.SEARCH, Texts.get("help.nothing-found"), Texts.get("help.try-another-word")));
    contents.setCellFactory(list -> new TitleCell());
    contents
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, chapter) -> Optional.ofNullable(chapter).ifPresent(model::choose));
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
    model.open(place);
    scroll.requestFocus();
  }

  private void show(Bookmark place) {
    String sought = model.sought();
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
