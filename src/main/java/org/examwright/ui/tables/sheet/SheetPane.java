package org.examwright.ui.tables.sheet;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.tables.sheet.SheetContent.Phrase;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A table with its title, buttons, menu and keys. */
public final class SheetPane<T> extends VBox {
  private final SheetViewModel<T> model;
  private final SheetTable<T> table;
  private final HBox bar = new HBox(8);
  private final HBox extras = new HBox(8);

  private final MenuButton more = new MenuButton(Texts.get("tables.more"));
  private final ContextMenu menu = new ContextMenu();
  private final Map<KeyCombination, Runnable> keys = new LinkedHashMap<>();
  private final Node noMatch;
  private Node whenEmpty = new Label();
  private Runnable adding = this::addAndEdit;

  public SheetPane(SheetViewModel<T> model) {
    this.model = model;
    table = new SheetTable<>(model);

    noMatch =
        new EmptyState(
            Feather.SEARCH,
            say(Phrase.NO_MATCH),
            Texts.get("tables.no-match-advice"),
            Icons.button(Texts.get("tables.show-all"), Feather.X, model::showAll));
    getStyleClass().add("sheet-pane");
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(bar(), table, hint());
    command(
        Texts.get("tables.command.copy"),
        "Shortcut+C",
        true,
        () -> copy(table.selectedRows(), table.selectedColumns(), false));
    command(Texts.get("tables.command.copy-table"), "Shortcut+Shift+C", false, this::copyTable);
    command(Texts.get("tables.command.paste"), "Shortcut+V", false, this::paste);
    command(Texts.get("tables.command.paste-rows"), "Shortcut+Shift+V", false, this::pasteRows);
    command(
        Texts.get("tables.command.fill-down"),
        "Shortcut+D",
        true,
        () -> model.fillDown(table.selectedRows(), table.selectedColumns()));
    command(say(Phrase.ADD), "Insert", false, this::add);
    command(Texts.get("tables.command.delete"), "Delete", true, this::delete);
    command(
        Texts.get("tables.command.filter"),
        "",
        true,
        () -> ValueFilterDialog.open(model, table.selectedColumns().get(0)));
    table.setContextMenu(menu);
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    model.revision().addListener((property, was, now) -> choosePlaceholder());
  }

  /** Makes it a whole page of the workbench. */
  public void fill(VBox page) {
    page.getStyleClass().add("page");
    page.getStylesheets().add(Theme.sheet("tables.css"));
    page.getChildren().add(this);
    setVgrow(this, Priority.ALWAYS);
  }

  public SheetTable<T> table() {
    return table;
  }

  public void addToBar(Node... controls) {
    extras.getChildren().addAll(controls);
  }

  /** A button, and a line in the menus, for the first selected row. */
  public void rowButton(String label, Feather icon, Consumer<SheetRow<T>> action) {
    Runnable first = () -> action.accept(table.selectedRows().get(0));
    Button button = Icons.button(label, icon, first);
    button.disableProperty().bind(nothingSelected());
    addToBar(button);
    command(label, "", true, first);
  }

  /** Settings that bear on the whole table, in a line under it. */
  public void addBelow(Node... controls) {
    FlowPane line = new FlowPane(24, 6, controls);
    line.setAlignment(Pos.CENTER_LEFT);
    getChildren().add(line);
  }

  /** Replaces what Add does, for items that need a dialog. */
  public void addWith(Runnable action) {
    adding = action;
  }

  /** What an empty table says. Its buttons come before Add and Paste. */
  public void explainEmpty(Feather icon, Node... buttons) {
    List<Node> actions = new ArrayList<>(List.of(buttons));
    actions.add(Icons.button(say(Phrase.ADD_FIRST), Feather.PLUS, this::add));
    actions.add(Icons.button(Texts.get("tables.paste-rows"), Feather.CLIPBOARD, this::pasteRows));
    whenEmpty =
        new EmptyState(icon, say(Phrase.EMPTY), say(Phrase.ADVICE), actions.toArray(Node[]::new));
    choosePlaceholder();
  }

  /** Adds to both menus. The keys, which may be empty, work while the table has the focus. */
  public void command(String label, String shortcut, boolean needsSelection, Runnable action) {
    Runnable guarded =
        () -> {
          if (!needsSelection || !table.selectedRows().isEmpty()) {
            action.run();
          }
        };
    String hint = "";
    if (!shortcut.isEmpty()) {
      keys.put(KeyCombination.valueOf(shortcut), guarded);
      // Not an accelerator, which would fire from anywhere in the window, even while typing.
      hint = "  (" + KeyCombination.valueOf(shortcut).getDisplayText() + ")";
    }
    for (List<MenuItem> items : List.of(menu.getItems(), more.getItems())) {
      MenuItem item = new MenuItem(label + hint);
      item.setOnAction(event -> guarded.run());
      if (needsSelection) {
        item.disableProperty().bind(nothingSelected());
      }
      items.add(item);
    }
  }

  private ObservableValue<Boolean> nothingSelected() {
    return Bindings.isEmpty(table.getSelectionModel().getSelectedCells());
  }

  /** Selects whole rows and scrolls to them. */
  public void reveal(List<SheetRow<T>> rows) {
    if (!rows.isEmpty()) {
      table.select(rows, table.shownColumns());
      table.revealFocus();
      table.requestFocus();
    }
  }

  private Node bar() {
    Label heading = new Label(say(Phrase.TITLE));
    heading.getStyleClass().add("page-title");
    heading.setMinWidth(USE_PREF_SIZE);
    Label count = new Label();
    count.getStyleClass().add(Styles.TEXT_MUTED);
    count.textProperty().bind(Bindings.createStringBinding(model::summary, model.revision()));

    Button add = Icons.button(say(Phrase.ADD), Feather.PLUS, this::add);
    Button delete = Icons.button(Texts.get("tables.delete"), Feather.TRASH_2, this::delete);
    delete.disableProperty().bind(nothingSelected());
    more.setMinWidth(USE_PREF_SIZE);
    extras.setAlignment(Pos.CENTER_LEFT);
    bar.setAlignment(Pos.CENTER_LEFT);
    bar.getChildren()
        .addAll(heading, count, new Spacer(), extras, add, delete, columnsMenu(), more);
    return bar;
  }

  /** A tick for each column that not every office needs. */
  private Node columnsMenu() {
    MenuButton columns = Nodes.rigid(new MenuButton(Texts.get("tables.columns")));
    for (SheetColumn<T> column : model.content().columns()) {
      if (column.needed() != null) {
        CheckMenuItem item = new CheckMenuItem(column.title());
        item.setOnAction(event -> show(column, item.isSelected()));
        columns.addEventHandler(
            MenuButton.ON_SHOWING, event -> item.setSelected(model.columns().contains(column)));
        columns.getItems().add(item);
      }
    }
    Nodes.showIf(columns, !columns.getItems().isEmpty());
    return columns;
  }

  private void show(SheetColumn<T> column, boolean shown) {
    table.getSelectionModel().clearSelection();
    model.setShown(column, shown);
    if (shown) {
      table.layout();
      table.scrollToColumnIndex(model.content().columns().indexOf(column));
    }
  }

  /** Says what the column with the focus holds. */
  private Node hint() {
    Label hint = new Label();
    hint.getStyleClass().add("hint");
    hint.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    table
                        .focusedColumn()
                        .filter(column -> !table.selectedRows().isEmpty())
                        .map(
                            column ->
                                Texts.get("tables.hint.column", column.title(), column.help()))
                        .orElse(Texts.get("tables.hint.general")),
                table.getFocusModel().focusedCellProperty()));
    return hint;
  }

  private void choosePlaceholder() {
    table.setPlaceholder(model.isEmpty() ? whenEmpty : noMatch);
  }

  private void pressed(KeyEvent event) {
    if (table.getEditingCell() == null) {
      keys.forEach(
          (combination, action) -> {
            if (combination.match(event)) {
              event.consume();
              action.run();
            }
          });
    }
  }

  private void add() {
    adding.run();
  }

  private void addAndEdit() {
    List<SheetRow<T>> added = model.add();
    if (!added.isEmpty()) {
      SheetRow<T> row = added.get(added.size() - 1);
      SheetColumn<T> first = table.shownColumns().get(0);
      table.select(List.of(row), List.of(first));
      table.requestFocus();
      table.applyCss();
      table.revealFocus();
      table.edit(row, first);
    }
  }

  private void delete() {
    model.delete(table.selectedRows());
    table.requestFocus();
  }

  private void copyTable() {
    copy(model.shown(), model.columns(), true);
  }

  private void copy(List<SheetRow<T>> rows, List<SheetColumn<T>> columns, boolean withHeader) {
    ClipboardContent content = new ClipboardContent();
    content.putString(model.copy(rows, columns, withHeader));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void paste() {
    List<SheetColumn<T>> selected = table.selectedColumns();
    if (selected.isEmpty()) {
      pasteRows();
      return;
    }
    List<SheetColumn<T>> shown = table.shownColumns();
    List<SheetColumn<T>> onwards = shown.subList(shown.indexOf(selected.get(0)), shown.size());
    int before = model.shown().size();
    List<SheetRow<T>> written = model.paste(clipboard(), table.selectedRows(), onwards);
    if (model.shown().size() > before) {
      reveal(written);
    }
  }

  private void pasteRows() {
    reveal(model.paste(clipboard(), List.of(), List.of()));
  }

  private static String clipboard() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }

  private String say(Phrase phrase) {
    return model.content().say(phrase);
  }
}
