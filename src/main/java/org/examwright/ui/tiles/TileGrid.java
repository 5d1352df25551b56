package org.examwright.ui.tiles;

import java.util.Objects;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.examwright.ui.common.Palette;
import org.examwright.ui.common.Theme;
import org.jspecify.annotations.Nullable;

/** Tiles under fixed headers. Only those in view are drawn. */
public final class TileGrid extends Region {
  private static final double BAR = 10;
  private static final double DRAG_DISTANCE = 5;

  private final Canvas canvas = new Canvas();
  private final Brush brush = new Brush(canvas.getGraphicsContext2D());
  private final ScrollBar across = new ScrollBar();
  private final ScrollBar down = new ScrollBar();
  private final ContextMenu menu = new ContextMenu();
  private final ReadOnlyObjectWrapper<Spot> chosen = new ReadOnlyObjectWrapper<>(new Spot(0, 0));
  private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");
  private final AnimationTimer edgeScroll =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          scrollTowardsPointer();
        }
      };
  private @Nullable Tiles shown;
  private Tiles.Sizes sizes = new Tiles.Sizes(1, 1, 0, 0);
  private @Nullable Spot lifted;
  private @Nullable Point2D pressed;
  private Point2D pointer = Point2D.ZERO;

  public TileGrid() {
    down.setOrientation(Orientation.VERTICAL);
    getChildren().addAll(canvas, across, down);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.TEXT);
    accessibleTextProperty().bind(caption);
    across.valueProperty().subscribe(this::requestLayout);
    down.valueProperty().subscribe(this::requestLayout);
    Theme.darkProperty().subscribe((was, now) -> requestLayout());
    focusedProperty().subscribe(this::putBack);
    addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseReleased(this::release);
    canvas.setOnMouseMoved(
        event -> describe(spotUnder(event).filter(spot -> lifted == null).orElse(chosen())));
    canvas.setOnMouseExited(event -> describe(chosen()));
    setOnScroll(
        event -> {
          scroll(across, -event.getDeltaX());
          scroll(down, -event.getDeltaY());
        });
    setOnContextMenuRequested(event -> showMenu());
  }

  /** The chosen tile and the scrolling stay where they can. */
  public void show(Tiles next) {
    shown = next;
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
    measure();
    Rectangle2D box = box(chosen());
    scroll(across, Math.max(0, box.getMaxX() - canvas.getWidth()));
    scroll(across, Math.min(0, box(chosen()).getMinX() - sizes.left()));
    scroll(down, Math.max(0, box.getMaxY() - canvas.getHeight()));
    scroll(down, Math.min(0, box(chosen()).getMinY() - sizes.top()));
  }

  /** The middle of a tile. */
  public Point2D onScreen(Spot spot) {
    Rectangle2D box = box(spot);
    return canvas.localToScreen(
        box.getMinX() + box.getWidth() / 2, box.getMinY() + box.getHeight() / 2);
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
    requestLayout();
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
    return new Spot(
        (int) Math.floor((y - sizes.top() + down.getValue()) / sizes.height()),
        (int) Math.floor((x - sizes.left() + across.getValue()) / sizes.width()));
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

  private Rectangle2D box(Spot spot) {
    return new Rectangle2D(
        sizes.left() + spot.column() * sizes.width() - Math.rint(across.getValue()),
        sizes.top() + spot.row() * sizes.height() - Math.rint(down.getValue()),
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
      edgeScroll.start();
    }
    followPointer();
  }

  private void followPointer() {
    if (lifted != null) {
      Spot over = spotAt(pointer.getX(), pointer.getY());
      mark(within(over.row(), over.column()));
    }
  }

  private void scrollTowardsPointer() {
    double x = pointer.getX() - Math.max(0, Math.min(pointer.getX(), canvas.getWidth() - 16));
    double y =
        pointer.getY() - Math.max(sizes.top(), Math.min(pointer.getY(), canvas.getHeight() - 16));
    if (x != 0 || y != 0) {
      scroll(across, x / 3);
      scroll(down, y / 3);
      followPointer();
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
    int page = Math.max(1, (int) (down.getBlockIncrement() / sizes.height()));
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

  private static void scroll(ScrollBar bar, double by) {
    bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + by)));
  }

  private void measure() {
    double width = Math.max(0, Math.floor(getWidth()) - BAR);
    double height = Math.max(0, Math.floor(getHeight()) - BAR);
    canvas.setWidth(width);
    canvas.setHeight(height);
    sizes = tiles().sizes(width, height);
    fit(across, tiles().columns(), sizes.width(), width - sizes.left());
    fit(down, tiles().rows(), sizes.height(), height - sizes.top());
  }

  private static void fit(ScrollBar bar, int count, double each, double room) {
    double hidden = Math.max(0, count * each - room);
    bar.setMax(hidden);
    bar.setVisibleAmount(count == 0 ? 0 : hidden * room / (count * each));
    bar.setUnitIncrement(each);
    bar.setBlockIncrement(room);
    bar.setVisible(hidden > 0);
    scroll(bar, 0);
  }

  @Override
  protected void layoutChildren() {
    if (shown == null) {
      return;
    }
    measure();
    double width = canvas.getWidth();
    double height = canvas.getHeight();
    across.resizeRelocate(sizes.left(), height, Math.max(0, width - sizes.left()), BAR);
    down.resizeRelocate(width, sizes.top(), BAR, Math.max(0, height - sizes.top()));
    canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
    if (!isEmpty()) {
      paint(width, height, brush.palette());
    }
  }

  private void paint(double width, double height, Palette palette) {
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
