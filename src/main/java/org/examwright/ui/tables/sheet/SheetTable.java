package org.examwright.ui.tables.sheet;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.examwright.ui.common.CommittingCell;
import org.examwright.ui.common.Icons;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * A {@link SheetViewModel} on screen: cells that are selected, typed in and sorted like a
 * spreadsheet's.
 */
public final class SheetTable<T> extends TableView<SheetRow<T>> {
  private static final PseudoClass ALARM = PseudoClass.getPseudoClass("alarm");

  private static final int SCROLL_BAR = 12;

  private record Value(String shown, String typed, boolean alarm) {}

  private final SheetViewModel<T> model;
  private final Map<SheetColumn<T>, TableColumn<SheetRow<T>, Value>> views = new LinkedHashMap<>();
  private final Map<SheetColumn<T>, Consumer<SheetRow<T>>> editors = new HashMap<>();
  private final Set<SheetColumn<T>> putAway = new HashSet<>();
  private final ColumnWidths measure = new ColumnWidths();
  private final Map<SheetColumn<T>, Double> widths = new HashMap<>();
  private List<T> measured = List.of();

  SheetTable(SheetViewModel<T> model) {
    this.model = model;
    getStyleClass().addAll("sheet", Styles.DENSE, Styles.BORDERED);
    setAccessibleText(Texts.get("tables.table", model.content().say(SheetContent.Phrase.TITLE)));
    setEditable(true);
    setFixedCellSize(28);
    widthProperty().addListener((property, was, now) -> fitColumns());
    getSelectionModel().setCellSelectionEnabled(true);
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    model.content().columns().forEach(column -> views.put(column, view(column)));
    getColumns().setAll(views.values());
    getItems().setAll(model.shown());
    model.shownProperty().addListener((property, was, rows) -> show(rows));
    model.revision().addListener((property, was, now) -> arrangeColumns());
    arrangeColumns();
    // The view model sorts, so that the order survives edits and is what pasting goes by.
    setSortPolicy(table -> true);
    comparatorProperty().addListener((property, was, now) -> model.sortBy(sortKeys()));
    addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    addEventHandler(KeyEvent.KEY_TYPED, this::typed);
  }

  /** Has this column edited by something other than typing in its cell. */
  public void editWith(SheetColumn<T> column, Consumer<SheetRow<T>> editor) {
    openWith(column, editor);
    viewOf(column).setEditable(false);
    viewOf(column).getStyleClass().add("opens");
  }

  /** Enter and a double click call the editor. Typing still replaces the cell's value. */
  public void openWith(SheetColumn<T> column, Consumer<SheetRow<T>> editor) {
    editors.put(column, editor);
  }

  public void setShown(SheetColumn<T> column, boolean shown) {
    if (shown) {
      putAway.remove(column);
    } else {
      putAway.add(column);
    }
    arrangeColumns();
  }

  private void arrangeColumns() {
    List<T> items = model.items();
    if (!items.equals(measured)) {
      measured = items;
      widths.clear();
    }
    List<SheetColumn<T>> wanted = model.columns();
    views.forEach(
        (column, view) -> {
          view.setVisible(wanted.contains(column) && !putAway.contains(column));
          boolean filtered = !model.onlyIn(column).isEmpty();
          if (filtered != (view.getGraphic() != null)) {
            view.setGraphic(filtered ? Icons.of(Feather.FILTER, Styles.ACCENT) : null);
          }
        });
    fitColumns();
  }

  /** Each column shows its longest value, and those of text share any width that is left. */
  private void fitColumns() {
    List<SheetColumn<T>> columns = shownColumns();
    double spare = getWidth() - SCROLL_BAR - columns.stream().mapToDouble(this::widthOf).sum();
    long texts = columns.stream().filter(column -> column.look().isWords()).count();
    for (SheetColumn<T> column : columns) {
      double share = spare > 0 && column.look().isWords() ? spare / texts : 0;
      viewOf(column).setPrefWidth(Math.floor(widthOf(column) + share));
    }
  }

  private double widthOf(SheetColumn<T> column) {
    return widths.computeIfAbsent(column, key -> measure.of(column, measured));
  }

  private TableColumn<SheetRow<T>, Value> view(SheetColumn<T> column) {
    TableColumn<SheetRow<T>, Value> view = new TableColumn<>(column.title());
    MenuItem filter = new MenuItem(Texts.get("tables.command.filter"));
    filter.setOnAction(event -> ValueFilterDialog.open(model, column));
    view.setContextMenu(new ContextMenu(filter));

    view.setReorderable(false);
    view.setEditable(column.isEditable() && column.look() != SheetColumn.Look.FLAG);
    if (column.look() == SheetColumn.Look.NUMBER) {
      view.getStyleClass().add("number");
    }
    if (!column.isEditable()) {
      view.getStyleClass().add("fact");
    }
    view.setCellValueFactory(
        cell ->
            Bindings.createObjectBinding(() -> value(cell.getValue(), column), model.revision()));
    view.setCellFactory(
        owner -> column.look() == SheetColumn.Look.FLAG ? new FlagCell(column) : textCell(column));
    return view;
  }

  private Value value(SheetRow<T> row, SheetColumn<T> column) {
    return row.isGone()
        ? new Value("", "", false)
        : new Value(
            column.shown().apply(row.item()).replaceAll("\\R", " "),
            column.text().apply(row.item()),
            !column.isEditable() && model.content().isAlarming(row.item()));
  }

  private TableCell<SheetRow<T>, Value> textCell(SheetColumn<T> column) {
    TableCell<SheetRow<T>, Value> cell =
        new CommittingCell<>(
            Value::shown, Value::typed, (row, text) -> model.set(row, column, text));
    cell.itemProperty()
        .addListener(
            (property, was, now) ->
                cell.pseudoClassStateChanged(ALARM, now != null && now.alarm()));
    cell.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> keepClosed(cell, column, press));
    cell.setOnMouseEntered(entered -> tipIfCutShort(cell));
    cell.setOnMouseClicked(
        click -> {
          if (click.getButton() == MouseButton.PRIMARY
              && click.getClickCount() == 2
              && !cell.isEmpty()
              && !cell.isEditing()
              && editors.containsKey(column)) {
            edit(getItems().get(cell.getIndex()), column);
          }
        });
    return cell;
  }

  private void tipIfCutShort(TableCell<SheetRow<T>, Value> cell) {
    // A refused cell has its reason as its help, and as its tip.
    if (cell.getAccessibleHelp() == null) {
      String text = Objects.requireNonNullElse(cell.getText(), "");
      Tooltip tip = measure.of(text) > cell.getWidth() ? new Tooltip(text) : null;
      if (tip != null) {
        tip.setWrapText(true);
        tip.setMaxWidth(600);
      }
      cell.setTooltip(tip);
    }
  }

  /** JavaFX opens a selected cell on one click, and a paste would then go into that one cell. */
  private void keepClosed(
      TableCell<SheetRow<T>, Value> cell, SheetColumn<T> column, MouseEvent press) {
    if ((press.getClickCount() == 1 || editors.containsKey(column))
        && press.isPrimaryButtonDown()
        && !press.isShortcutDown()
        && !press.isShiftDown()
        && cell.isSelected()
        && !cell.isEditing()) {
      press.consume();
      requestFocus();
      getSelectionModel().clearAndSelect(cell.getIndex(), cell.getTableColumn());
    }
  }

  private final class FlagCell extends TableCell<SheetRow<T>, Value> {
    private final CheckBox box = new CheckBox();

    FlagCell(SheetColumn<T> column) {
      getStyleClass().add("flag");
      box.setFocusTraversable(false);
      box.setAccessibleText(column.title());
      box.setOnAction(
          event -> {
            // The tick follows the project, which may refuse the edit.
            box.setSelected(!box.isSelected());
            edit(getItems().get(getIndex()), column);
          });
    }

    @Override
    protected void updateItem(@Nullable Value value, boolean empty) {
      super.updateItem(value, empty);
      setGraphic(empty || value == null ? null : box);
      box.setSelected(value != null && value.typed().equals(TypedText.YES));
    }
  }

  /** Opens the cell for editing, in whichever way its column is edited. */
  public void edit(SheetRow<T> row, SheetColumn<T> column) {
    Consumer<SheetRow<T>> editor = editors.get(column);
    if (editor != null) {
      editor.accept(row);
    } else if (column.look() == SheetColumn.Look.FLAG) {
      boolean on = column.text().apply(row.item()).equals(TypedText.YES);
      model.set(row, column, on ? TypedText.NO : TypedText.YES);
    } else {
      startTyping(row, column);
    }
  }

  private void startTyping(SheetRow<T> row, SheetColumn<T> column) {
    layout();
    edit(getItems().indexOf(row), viewOf(column));
    if (getScene().getFocusOwner() instanceof TextField field) {
      // Until it has its skin, which would come with the next frame, a field drops keys.
      field.applyCss();
    }
  }

  private void pressed(KeyEvent event) {
    KeyCode key = event.getCode();
    focusedColumn()
        .filter(column -> getEditingCell() == null)
        .filter(
            column ->
                key == KeyCode.ENTER
                    || key == KeyCode.F2
                    || (key == KeyCode.SPACE && column.look() == SheetColumn.Look.FLAG))
        .ifPresent(
            column -> {
              event.consume();
              edit(getFocusModel().getFocusedItem(), column);
            });
  }

  /** Typing replaces the cell's value, as in a spreadsheet. */
  private void typed(KeyEvent event) {
    String text = event.getCharacter();
    // Letters are typed with Option on a Mac, and elsewhere with AltGr, which arrives as Ctrl+Alt.
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    boolean shortcut = event.isMetaDown() || event.isControlDown() != (event.isAltDown() && !mac);
    if (getEditingCell() != null
        || shortcut
        || text.isBlank()
        || Character.isISOControl(text.charAt(0))) {
      return;
    }
    focusedColumn()
        .filter(column -> viewOf(column).isEditable())
        .ifPresent(column -> startTyping(getFocusModel().getFocusedItem(), column));
    if (getEditingCell() != null && getScene().getFocusOwner() instanceof TextField field) {
      field.setText(text);
      field.end();
      event.consume();
    }
  }

  Optional<SheetColumn<T>> focusedColumn() {
    TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
    return getFocusModel().getFocusedItem() == null || focus.getColumn() < 0
        ? Optional.empty()
        : shownColumns().stream().skip(focus.getColumn()).findFirst();
  }

  List<SheetColumn<T>> shownColumns() {
    return views.keySet().stream().filter(column -> viewOf(column).isVisible()).toList();
  }

  /** The rows with a selected cell, from the top down. */
  public List<SheetRow<T>> selectedRows() {
    BitSet rows = new BitSet();
    for (TablePosition<?, ?> cell : getSelectionModel().getSelectedCells()) {
      if (cell.getRow() >= 0 && cell.getRow() < getItems().size()) {
        rows.set(cell.getRow());
      }
    }
    return rows.stream().mapToObj(getItems()::get).toList();
  }

  /** The columns with a selected cell, from the left. */
  List<SheetColumn<T>> selectedColumns() {
    Set<Object> selected = new HashSet<>();
    for (TablePosition<?, ?> cell : getSelectionModel().getSelectedCells()) {
      selected.add(cell.getTableColumn());
    }
    return shownColumns().stream().filter(column -> selected.contains(viewOf(column))).toList();
  }

  /** Selects the rows from the first of the columns to the last, and brings the first into view. */
  void select(List<SheetRow<T>> rows, List<SheetColumn<T>> columns) {
    getSelectionModel().clearSelection();
    Set<SheetRow<T>> wanted = new HashSet<>(rows);
    BitSet indices = new BitSet();
    for (int index = 0; index < getItems().size(); index++) {
      indices.set(index, wanted.contains(getItems().get(index)));
    }
    if (indices.isEmpty() || columns.isEmpty()) {
      return;
    }
    TableColumn<SheetRow<T>, Value> left = viewOf(columns.get(0));
    TableColumn<SheetRow<T>, Value> right = viewOf(columns.get(columns.size() - 1));
    int from = indices.nextSetBit(0);
    while (from >= 0) {
      int end = indices.nextClearBit(from);
      getSelectionModel().selectRange(from, left, end - 1, right);
      from = indices.nextSetBit(end);
    }
    getFocusModel().focus(indices.nextSetBit(0), left);
  }

  /** Scrolls no further than it takes to show the row that has the focus. */
  void revealFocus() {
    int index = getFocusModel().getFocusedIndex();
    if (index >= 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      layout();
      flow.scrollTo(index);
    }
  }

  private void show(List<SheetRow<T>> rows) {
    List<SheetRow<T>> selected = selectedRows();
    List<SheetColumn<T>> columns = selectedColumns();
    int first = selected.isEmpty() ? -1 : getItems().indexOf(selected.get(0));
    Optional<Integer> top = topRow();
    getSelectionModel().clearSelection();
    getItems().setAll(rows);
    boolean deleted = !selected.isEmpty() && selected.stream().allMatch(SheetRow::isGone);
    select(
        deleted && !rows.isEmpty() ? List.of(rows.get(Math.min(first, rows.size() - 1))) : selected,
        columns);
    top.filter(index -> !rows.isEmpty())
        .ifPresent(index -> scrollTo(Math.min(index, rows.size() - 1)));
  }

  private Optional<Integer> topRow() {
    return lookup(".virtual-flow") instanceof VirtualFlow<?> flow
            && flow.getFirstVisibleCell() != null
        ? Optional.of(flow.getFirstVisibleCell().getIndex())
        : Optional.empty();
  }

  private List<SortKey<T>> sortKeys() {
    List<SheetColumn<T>> columns = model.content().columns();
    return getSortOrder().stream()
        .map(
            view ->
                new SortKey<>(
                    columns.get(getColumns().indexOf(view)),
                    view.getSortType() == TableColumn.SortType.DESCENDING))
        .toList();
  }

  private TableColumn<SheetRow<T>, Value> viewOf(SheetColumn<T> column) {
    return Objects.requireNonNull(views.get(column));
  }
}
