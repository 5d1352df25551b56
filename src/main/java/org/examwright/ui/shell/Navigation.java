package org.examwright.ui.shell;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.Icons;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The side list of pages, and the page on show. A page is built when it is first wanted. */
final class Navigation extends BorderPane {
  private final Map<Page, Node> built = new EnumMap<>(Page.class);

  Navigation(Workspace workspace, Function<Page, Node> builder) {
    VBox list = new VBox();
    list.getStyleClass().add("navigation");
    ToggleGroup group = new ToggleGroup();
    for (Page page : Page.values()) {
      ToggleButton button = new ToggleButton(page.label(), Icons.of(icon(page)));
      button.setId("page-" + page.name().toLowerCase(Locale.ROOT));
      button.getStyleClass().setAll("navigation-item");
      button.setMaxWidth(Double.MAX_VALUE);
      button.setToggleGroup(group);
      button.setUserData(page);
      list.getChildren().add(button);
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
              group.selectToggle(group.getToggles().get(page.ordinal()));
              setCenter(built.computeIfAbsent(page, builder.andThen(Navigation::shrinkable)));
            });
    setLeft(list);
  }

  /** A page that wants more room than there is must not push the status bar out of the window. */
  private static Node shrinkable(Node page) {
    if (page instanceof Region region) {
      region.setMinSize(0, 0);
    }
    return page;
  }

  private static Feather icon(Page page) {
    return switch (page) {
      case TIMETABLE -> Feather.GRID;
      case EXAMS -> Feather.FILE_TEXT;
      case ROOMS -> Feather.HOME;
      case PERIODS -> Feather.CLOCK;
      case RULES -> Feather.LINK;
      case WEIGHTS -> Feather.SLIDERS;
      case CHECKS -> Feather.CHECK_CIRCLE;
      case STUDENTS -> Feather.USERS;
      case COMPARE -> Feather.TRENDING_DOWN;
    };
  }
}
