package org.examwright.ui.tiles;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.examwright.ui.common.Palette;
import org.jspecify.annotations.Nullable;

/** Tiles under fixed headers. Only those in view are drawn. */
public final class TileGrid extends ScrollingCanvas {
  private static final double DRAG_DISTANCE = 5;

  private final Brush brush = new Brush(canvas.getGraphicsContext2D());

  private final ContextMenu menu = new ContextMenu();
  private final ReadOnlyObjectWrapper<Spot> chosen = new ReadOnlyObjectWrapper<>(new Spot(0, 0));
  private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");
  private final EdgeScroll edgeScroll;
  private @Nullable Tiles shown;
  private Tiles.Sizes sizes = new Tiles.Sizes(1, 1, 0, 0);
  private @Nullable Spot lifted;
  private @Nullable Point2D pressed;
  private Point2D pointer = Point2D.ZERO;

  public TileGrid() {
    edgeScroll = new EdgeScroll(this, () -> Optional.of(pointer), this::followPointer);
    accessibleTextProperty().bind(caption);
    Stream.of(widthProperty(), heightProperty())
        .forEach(side -> side.subscribe((was, now) -> measure()));
    focusedProperty().subscribe(this::putBack);
    addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseReleased(this::release);
    canvas.setOnMouseMoved(
        event -> describe(spotUnder(event).filter(spot -> lifted == null).orElse(chosen())));
    canvas.setOnMouseExited(event -> describe(chosen()));

    setOnContextMenuRequested(event -> showMenu());
  }

  /** The chosen tile and the scrolling stay where they can. */
  public void show(Tiles next) {
    shown = next;
    measure();
    chosen.set(within(chosen().row(), chosen().column()));
    menu.hide();
    putBack();
  }

  public Spot chosen() {
    return chosen.get();
  }

  public ReadOnlyObjectProperty<Spot> chosenProperty() {
    return chosen.getReadOnlyProperty();
  }

  /** Words for the tile under the pointer or the chosen one, or for what a drop would do. */
  public ReadOnlyStringProperty captionProperty() {
    return caption.getReadOnlyProperty();
  }

  /** Scrolls to it too. */
  public void choose(Spot spot) {
    mark(within(spot.row(), spot.column()));
    reveal(cell(chosen()));
  }

  /** The middle of a tile. */
  public Point2D onScreen(Spot spot) {
    return middleOnScreen(cell(spot));
  }

  private Tiles tiles() {
    return Objects.requireNonNull(shown);
  }

  private boolean isEmpty() {
    return shown == null || tiles().rows() == 0 || tiles().columns() == 0;
  }

  private void mark(Spot spot) {
    chosen.set(lifted == null ? spot : tiles().landing(lifted, spot));
    describe(chosen());
    redraw();
  }

  private void describe(Spot spot) {
    caption.set(
        isEmpty()
            ? ""
            : lifted == null ? tiles().describe(spot) : tiles().describeDrop(lifted, spot));
  }

  private Spot within(int row, int column) {
    return new Spot(
        Math.max(0, Math.min(row, tiles().rows() - 1)),
        Math.max(0, Math.min(column, tiles().columns() - 1)));
  }

  private Spot spotAt(double x, double y) {
    Point2D at = toGrid(new Point2D(x, y));
    return new Spot(
        (int) Math.floor(at.getY() / sizes.height()), (int) Math.floor(at.getX() / sizes.width()));
  }

  /** A header stands for its row or column. */
  private Optional<Spot> spotUnder(MouseEvent event) {
    Spot raw = spotAt(event.getX(), event.getY());
    Spot spot =
        new Spot(
            event.getY() < sizes.top() ? chosen().row() : raw.row(),
            event.getX() < sizes.left() ? chosen().column() : raw.column());
    return Optional.of(spot).filter(at -> !isEmpty() && at.equals(within(at.row(), at.column())));
  }

  private boolean isOverTile(MouseEvent event) {
    return canvas.contains(event.getX(), event.getY())
        && event.getY() >= sizes.top()
        && spotUnder(event).isPresent();
  }

  private Rectangle2D cell(Spot spot) {
    return new Rectangle2D(
        spot.column() * sizes.width(), spot.row() * sizes.height(), sizes.width(), sizes.height());
  }

  /** Where the cell is on the canvas. */
  private Rectangle2D box(Spot spot) {
    Point2D corner = toGrid(Point2D.ZERO);
    return new Rectangle2D(
        cell(spot).getMinX() - corner.getX(),
        cell(spot).getMinY() - corner.getY(),
        sizes.width(),
        sizes.height());
  }

  private void press(MouseEvent event) {
    requestFocus();
    menu.hide();
    putBack();
    spotUnder(event).ifPresent(this::mark);
    if (event.getButton() == MouseButton.PRIMARY
        && isOverTile(event)
        && event.getX() >= sizes.left()) {
      pressed = new Point2D(event.getX(), event.getY());
    }
  }

  private void drag(MouseEvent event) {
    if (pressed == null) {
      return;
    }
    pointer = new Point2D(event.getX(), event.getY());
    if (lifted == null && pointer.distance(pressed) > DRAG_DISTANCE && tiles().canLift(chosen())) {
      lifted = chosen();
      edgeScroll.begin(true);
    }
    followPointer();
  }

  private void followPointer() {
    if (lifted != null) {
      Spot over = spotAt(pointer.getX(), pointer.getY());
      mark(within(over.row(), over.column()));
    }
  }

  private void release(MouseEvent event) {
    if (lifted != null && isOverTile(event)) {
      drop();
    } else {
      putBack();
    }
  }

  private void drop() {
    Spot from = lifted;
    Spot to = chosen();
    Tiles target = tiles();
    lifted = null;
    putBack();
    if (from != null && !from.equals(to)) {
      // Later, because a drop may ask a question.
      Platform.runLater(() -> target.drop(from, to));
    }
  }

  private void putBack() {
    Spot from = lifted;
    lifted = null;
    pressed = null;
    edgeScroll.stop();
    mark(from == null ? chosen() : within(from.row(), from.column()));
  }

  private void key(KeyEvent event) {
    if (isEmpty() || event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    int row = chosen().row();
    int column = chosen().column();
    int page = Math.max(1, (int) (view().getHeight() / sizes.height()));
    switch (event.getCode()) {
      case LEFT -> choose(new Spot(row, column - 1));
      case RIGHT -> choose(new Spot(row, column + 1));
      case UP -> choose(new Spot(row - 1, column));
      case DOWN -> choose(new Spot(row + 1, column));
      case PAGE_UP -> choose(new Spot(row - page, column));
      case PAGE_DOWN -> choose(new Spot(row + page, column));
      case HOME -> choose(new Spot(row, 0));
      case END -> choose(new Spot(row, tiles().columns() - 1));
      case ESCAPE -> putBack();
      case SPACE -> liftOrDrop();
      case ENTER -> {
        if (lifted == null) {
          showMenu();
        } else {
          drop();
        }
      }
      default -> {
        // The page's own keys would act on where the tile is being carried to.
        if (lifted == null) {
          return;
        }
      }
    }
    event.consume();
  }

  private void liftOrDrop() {
    if (lifted != null) {
      drop();
    } else if (tiles().canLift(chosen())) {
      lifted = chosen();
      mark(chosen());
    }
  }

  private void showMenu() {
    if (!isEmpty() && lifted == null) {
      choose(chosen());
      menu.getItems().setAll(tiles().menu(chosen()));
      Point2D at = onScreen(chosen());
      menu.show(this, at.getX(), at.getY());
    }
  }

  private void measure() {
    if (shown != null) {
      sizes =
          shown.sizes(
              Math.max(0, Math.floor(getWidth()) - BAR),
              Math.max(0, Math.floor(getHeight()) - BAR));
    }
  }

  @Override
  protected Extent extent() {
    return isEmpty()
        ? new Extent(0, 0, 0, 0)
        : new Extent(
            tiles().columns() * sizes.width(),
            tiles().rows() * sizes.height(),
            sizes.left(),
            sizes.top());
  }

  @Override
  protected void paint() {
    if (isEmpty()) {
      return;
    }
    double width = canvas.getWidth();
    double height = canvas.getHeight();
    Palette palette = brush.palette();
    Spot first = spotAt(sizes.left(), sizes.top());
    Spot beyond = spotAt(width, height);
    Spot last = within(beyond.row(), beyond.column());
    for (int row = first.row(); row <= last.row(); row++) {
      for (int column = first.column(); column <= last.column(); column++) {
        Spot spot = new Spot(row, column);
        tiles().paint(brush, box(spot), spot, lifted);
      }
    }
    if (lifted != null) {
      brush.fill(box(lifted), palette.background().deriveColor(0, 1, 1, 0.6), 0);
    }
    brush.outline(
        box(chosen()), isFocused() ? palette.text() : palette.muted(), isFocused() ? 2 : 1);
    brush.fill(new Rectangle2D(0, 0, sizes.left(), height), palette.background(), 0);
    for (int row = first.row(); row <= last.row(); row++) {
      double y = box(new Spot(row, 0)).getMinY();
      tiles().paintRowHeader(brush, new Rectangle2D(0, y, sizes.left(), sizes.height()), row);
    }
    brush.fill(new Rectangle2D(0, 0, width, sizes.top()), palette.background(), 0);
    for (int column = first.column(); column <= last.column(); column++) {
      double x = box(new Spot(0, column)).getMinX();
      tiles().paintColumnHeader(brush, new Rectangle2D(x, 0, sizes.width(), sizes.top()), column);
    }
    brush.fill(new Rectangle2D(0, 0, sizes.left(), sizes.top()), palette.background(), 0);
  }
}
