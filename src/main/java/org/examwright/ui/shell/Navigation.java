package org.examwright.ui.shell;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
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

  Navigation(Workspace workspace, Function<Page, Node> builder) {
    NavigationViewModel model = new NavigationViewModel(workspace);
    VBox list = new VBox();
    list.getStyleClass().add("navigation");
    for (Page.Section section : Page.Section.values()) {
      // Capitals tell the heading Timetable from the page of that name.
      Node heading =
          Nodes.label(section.label().toUpperCase(Locale.getDefault()), "navigation-heading");
      list.getChildren().add(heading);
      model.listed.subscribe(
          listed -> Nodes.showIf(heading, !Collections.disjoint(listed, section.pages())));
      section.pages().forEach(page -> list.getChildren().add(button(page)));
    }
    model.listed.subscribe(
        listed ->
            buttons.forEach(
                (page, button) -> {
                  Nodes.showIf(button, listed.contains(page));
                  // Or the arrow keys would stop at it.
                  button.setDisable(!listed.contains(page));
                }));
    list.getChildren()
        .addAll(more(workspace, model), new Spacer(Orientation.VERTICAL), nextStep(model));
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

  /** Gives the keyboard to the page's grid, table or list. */
  void focusPage() {
    Stream.of("#grid", ".table-view", ".list-view")
        .map(getCenter()::lookup)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(Node::requestFocus);
  }

  private Node button(Page page) {
    ToggleButton button = new ToggleButton(page.label(), Icons.of(page.icon()));
    button.setToggleGroup(group);
    button.setUserData(page);
    buttons.put(page, button);
    button.setId("page-" + Words.key(page));
    button.getStyleClass().setAll("navigation-item");
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  private static Node more(Workspace workspace, NavigationViewModel model) {
    MenuButton more = new MenuButton(Texts.get("shell.more-pages"), Icons.of(Feather.PLUS));
    more.setId("more-pages");
    more.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);
    more.setMaxWidth(Double.MAX_VALUE);
    model.listed.subscribe(
        listed -> {
          more.getItems()
              .setAll(
                  Stream.of(Page.values())
                      .filter(page -> !listed.contains(page))
                      .map(
                          page ->
                              Command.of(
                                      page.label() + ": " + Texts.of("shell.page-is-for", page),
                                      () -> workspace.show(page))
                                  .item())
                      .toList());
          Nodes.showIf(more, !more.getItems().isEmpty());
        });
    return more;
  }

  private static Node nextStep(NavigationViewModel model) {
    VBox card = new VBox();
    card.setId("next-step");
    model.next.subscribe(
        next -> {
          Nodes.showIf(card, next.isPresent());
          next.ifPresent(
              step ->
                  card.getChildren()
                      .setAll(
                          Nodes.label(
                              Texts.get(
                                  "shell.step-of",
                                  step.ordinal() + 1,
                                  NavigationViewModel.Step.values().length),
                              Styles.TEXT_MUTED),
                          Nodes.label(Texts.of("shell.next", step), "title"),
                          Nodes.paragraph(Texts.of("shell.next-advice", step))));
        });
    return card;
  }

  /** A page that wants more room than there is must not push the status bar out of the window. */
  private static Node shrinkable(Node page) {
    if (page instanceof Region region) {
      region.setMinSize(0, 0);
    }
    return page;
  }
}
