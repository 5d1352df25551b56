package org.examwright.ui.tiles;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** What a {@link TileGrid} shows, and what can be done with it. */
public interface Tiles {
  /** In pixels: one tile, and the headers at the left and the top. */
  record Sizes(double width, double height, double left, double top) {}

  /** A name may hold an underscore. */
  static MenuItem item(String label, Runnable action) {
    MenuItem item = new MenuItem(label);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  int rows();

  int columns();

  /** For a grid that has this much room. */
  Sizes sizes(double width, double height);

  /** {@code lifted} is the tile that is being carried, if any. */
  void paint(Brush brush, Rectangle2D box, Spot spot, @Nullable Spot lifted);

  void paintRowHeader(Brush brush, Rectangle2D box, int row);

  void paintColumnHeader(Brush brush, Rectangle2D box, int column);

  String describe(Spot spot);

  List<MenuItem> menu(Spot spot);

  boolean canLift(Spot spot);

  /** Where a tile would land if it were let go over this one. */
  default Spot landing(Spot from, Spot over) {
    return over;
  }

  String describeDrop(Spot from, Spot to);

  void drop(Spot from, Spot to);
}
