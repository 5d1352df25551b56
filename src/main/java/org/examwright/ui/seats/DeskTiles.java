package org.examwright.ui.seats;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.MenuItem;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sitting;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Brush;
import org.examwright.ui.tiles.Spot;
import org.examwright.ui.tiles.Tiles;
import org.jspecify.annotations.Nullable;

/**
 * A room's desks, with row A at the top. A room with no plan is drawn ten desks to a row.
 *
 * @param zoomed whether each desk is large enough for an id, even if the room then has to scroll
 */
record DeskTiles(SeatsViewModel model, RoomSeats seats, boolean zoomed) implements Tiles {
  private static final int UNPLANNED_COLUMNS = 10;
  private static final int HEADER = 24;
  private static final int ID_WIDTH = 52;
  private static final int ID_HEIGHT = 32;

  /** The golden angle spreads the hues, and those that come close differ in strength. */
  static Color colourOf(int paper, Palette palette) {
    return palette.tint(Color.hsb(210 + 137.5 * (paper - 1), 0.8, 0.9), 0.22 + 0.14 * (paper % 3));
  }

  private SeatPlan plan() {
    return seats.room().plan();
  }

  @Override
  public int rows() {
    return (seats.room().desks() + columns() - 1) / columns();
  }

  @Override
  public int columns() {
    return plan().hasRows() ? plan().columns() : UNPLANNED_COLUMNS;
  }

  @Override
  public Sizes sizes(double width, double height) {
    int header = plan().hasRows() ? HEADER : 0;
    double across = Math.floor(Math.min(96, (width - header) / columns()));
    double down = Math.floor(Math.min(48, (height - header) / Math.max(1, rows())));
    return new Sizes(
        Math.max(zoomed ? 84 : 22, across), Math.max(zoomed ? 38 : 18, down), header, header);
  }

  /** Empty beyond the last desk of a room with no plan. */
  Optional<Integer> desk(Spot spot) {
    return Optional.of(spot.row() * columns() + spot.column())
        .filter(desk -> desk < seats.room().desks());
  }

  Spot spotOf(int desk) {
    return new Spot(desk / columns(), desk % columns());
  }

  @Override
  public void paint(Brush brush, Rectangle2D box, Spot spot, @Nullable Spot lifted) {
    desk(spot).ifPresent(desk -> paint(brush, Brush.inset(box, 1), desk));
  }

  private void paint(Brush brush, Rectangle2D box, int desk) {
    Palette palette = brush.palette();
    Optional<Sitting> sitting = seats.at(desk);
    boolean roomy = box.getWidth() >= ID_WIDTH && box.getHeight() >= ID_HEIGHT;
    Rectangle2D inner = Brush.inset(box, roomy ? 3 : 1);
    String number = sitting.map(own -> Integer.toString(seats.numberOf(own))).orElse("");
    String middle = number;
    if (sitting.isPresent()) {
      brush.fill(box, colourOf(seats.numberOf(sitting.get()), palette), 5);
      middle = roomy ? sitting.get().student() : number;
    } else if (seats.isBlocked(desk)) {
      double side = Math.min(box.getWidth(), box.getHeight()) / 2;
      double x = box.getMinX() + (box.getWidth() - side) / 2;
      double y = box.getMinY() + (box.getHeight() - side) / 2;
      brush.cross(new Rectangle2D(x, y, side, side), palette.danger());
    } else if (seats.otherAt(desk).isPresent()) {
      brush.fill(box, palette.border(), 5);
      middle = roomy ? Texts.get("seats.in-use") : "–";
    } else {
      brush.outline(box, palette.border(), 1);
    }
    Color text = palette.text();
    double down = inner.getHeight() / 2 + (roomy ? 7 : 0);
    if (roomy) {
      brush.write(seats.label(desk), inner, 5, TextAlignment.LEFT, Brush.SMALL, text);
      brush.write(number, inner, 5, TextAlignment.RIGHT, Brush.BOLD, text);
    } else if (!plan().hasRows() && box.getWidth() >= ID_WIDTH) {
      // No heading gives these desks' numbers.
      brush.write(" " + seats.label(desk), inner, down, TextAlignment.LEFT, Brush.SMALL, text);
    }
    boolean fits = brush.width(middle, Brush.PLAIN) <= inner.getWidth();
    brush.write(middle, inner, down, TextAlignment.CENTER, fits ? Brush.PLAIN : Brush.SMALL, text);
  }

  @Override
  public void paintRowHeader(Brush brush, Rectangle2D box, int row) {
    heading(brush, box, SeatPlan.rowName(row));
  }

  @Override
  public void paintColumnHeader(Brush brush, Rectangle2D box, int column) {
    heading(brush, box, Integer.toString(column + 1));
  }

  private void heading(Brush brush, Rectangle2D box, String text) {
    if (plan().hasRows()) {
      brush.writeWrapped(text, box, Brush.PLAIN, brush.palette().muted());
    }
  }

  @Override
  public String describe(Spot spot) {
    return desk(spot).map(seats::describe).orElse("");
  }

  String blockLabel(int desk) {
    return seats.isBlocked(desk)
        ? Texts.get("seats.unblock", seats.label(desk))
        : Texts.get("seats.block", seats.label(desk));
  }

  @Override
  public List<MenuItem> menu(Spot spot) {
    return desk(spot).stream()
        .map(desk -> Tiles.item(blockLabel(desk), () -> model.toggleBlocked(desk)))
        .toList();
  }

  @Override
  public boolean canLift(Spot spot) {
    return desk(spot).flatMap(seats::at).isPresent();
  }

  @Override
  public Spot landing(Spot from, Spot over) {
    return spotOf(desk(over).orElse(seats.room().desks() - 1));
  }

  @Override
  public String describeDrop(Spot from, Spot to) {
    int one = desk(from).orElseThrow();
    return desk(to)
        .filter(other -> other != one)
        .map(other -> seats.refusal(one, other).orElse(seats.moveName(one, other)) + ".")
        .orElse(Texts.get("seats.carrying"));
  }

  @Override
  public void drop(Spot from, Spot to) {
    model.move(desk(from).orElseThrow(), desk(to).orElseThrow());
  }
}
