package org.examwright.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The side list of pages, and the page on show. A page is built when it is first wanted. */
final class Navigation extends BorderPane {
  private final Map<Page, Node> built = new EnumMap<>(Page.class);
  private final Map<Page, ToggleButton> buttons = new EnumMap<>(Page.class);
  private final ToggleGroup group = new ToggleGroup();

  Navigation(Workspace workspace, Function<Page, Node> builder, Runnable publish) {
    VBox list = new VBox();
    list.getStyleClass().add("navigation");
    for (Page.Section section : Page.Section.values()) {
      List<Node> items = new ArrayList<>();
      section.pages().forEach(page -> items.add(button(page)));
      if (section == Page.Section.PUBLISH) {
        items.add(
            item(Icons.button(Texts.get("shell.reports"), Feather.PRINTER, publish), "reports"));
      }
      // Capitals tell the heading Timetable from the page of that name.
      list.getChildren()
          .add(Nodes.label(section.label().toUpperCase(Locale.getDefault()), "navigation-heading"));
      list.getChildren().addAll(items);
    }
    group
        .selectedToggleProperty()
        .addListener(
            (property, was, now) -> {
              if (now == null) {
                group.selectToggle(was);
              } else {
                workspace.show((Page) now.getUserData());
              }
            });
    workspace
        .pageProperty()
        .subscribe(
            page -> {
              group.selectToggle(buttons.get(page));
              setCenter(built.computeIfAbsent(page, builder.andThen(Navigation::shrinkable)));
            });
    list.setMinHeight(USE_PREF_SIZE);
    ScrollPane scroll = new ScrollPane(list);
    scroll.setFitToHeight(true);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setLeft(scroll);
  }

  private Node button(Page page) {
    ToggleButton button = new ToggleButton(page.label(), Icons.of(page.icon()));
    button.setToggleGroup(group);
    button.setUserData(page);
    buttons.put(page, button);
    return item(button, Words.key(page));
  }

  private static Node item(ButtonBase button, String key) {
    button.setId("page-" + key);
    button.getStyleClass().setAll("navigation-item");
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  /** A page that wants more room than there is must not push the status bar out of the window. */
  private static Node shrinkable(Node page) {
    if (page instanceof Region region) {
      region.setMinSize(0, 0);
    }
    return page;
  }
}
