package org.examwright.ui.tiles;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.examwright.ui.common.Palette;
import org.examwright.ui.common.Theme;

/** Draws boxes and text that stay inside their bounds. */
public final class Brush {
  public static final Font SMALL = Font.font(10);
  public static final Font PLAIN = Font.font(12);
  public static final Font BOLD = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 12);

  private static final int MOST_REMEMBERED = 5000;

  private record Written(String text, Font font) {}

  private final GraphicsContext graphics;
  private final Text ruler = new Text();
  private final Map<Written, Double> widths = new HashMap<>();

  public Brush(GraphicsContext graphics) {
    this.graphics = graphics;
    graphics.setTextBaseline(VPos.CENTER);
  }

  public Palette palette() {
    return Theme.palette();
  }

  public static Rectangle2D inset(Rectangle2D box, double by) {
    return new Rectangle2D(
        box.getMinX() + by,
        box.getMinY() + by,
        Math.max(0, box.getWidth() - 2 * by),
        Math.max(0, box.getHeight() - 2 * by));
  }

  public void fill(Rectangle2D box, Color colour, double corner) {
    graphics.setFill(colour);
    graphics.fillRoundRect(
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), corner, corner);
  }

  public void outline(Rectangle2D box, Color colour, double thickness) {
    Rectangle2D line = inset(box, thickness / 2);
    graphics.setStroke(colour);
    graphics.setLineWidth(thickness);
    graphics.strokeRoundRect(
        line.getMinX(), line.getMinY(), line.getWidth(), line.getHeight(), 5, 5);
  }

  public void cross(Rectangle2D box, Color colour) {
    graphics.setStroke(colour);
    graphics.setLineWidth(1.5);
    graphics.strokeLine(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    graphics.strokeLine(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMinY());
  }

  /** One line, whose middle is {@code down} from the top of the box. */
  public void write(
      String text, Rectangle2D box, double down, TextAlignment side, Font font, Color colour) {
    double x =
        switch (side) {
          case CENTER -> box.getMinX() + box.getWidth() / 2;
          case RIGHT -> box.getMaxX();
          case LEFT, JUSTIFY -> box.getMinX();
        };
    graphics.setTextAlign(side);
    graphics.setFont(font);
    graphics.setFill(colour);
    graphics.fillText(shortened(text, font, box.getWidth()), x, box.getMinY() + down);
  }

  /** In the middle of the box, on two lines if it has a space and needs them. */
  public void writeWrapped(String text, Rectangle2D box, Font font, Color colour) {
    double middle = box.getHeight() / 2;
    int split = width(text, font) <= box.getWidth() ? -1 : text.indexOf(' ');
    if (split < 0) {
      write(text, box, middle, TextAlignment.CENTER, font, colour);
      return;
    }
    for (int next = split; next >= 0; next = text.indexOf(' ', next + 1)) {
      if (width(text.substring(0, next), font) <= box.getWidth()) {
        split = next;
      }
    }
    double half = font.getSize() * 0.6;
    write(text.substring(0, split), box, middle - half, TextAlignment.CENTER, font, colour);
    write(text.substring(split + 1), box, middle + half, TextAlignment.CENTER, font, colour);
  }

  /** It loses its middle, since rooms and candidates often differ only at the end. */
  private String shortened(String text, Font font, double room) {
    String shown = text;
    int letters = text.codePointCount(0, text.length());
    for (int kept = Math.min(letters - 1, (int) (room / 2));
        kept > 0 && width(shown, font) > room;
        kept--) {
      int head = Math.max(0, (kept - 2) / 2);
      shown =
          text.substring(0, text.offsetByCodePoints(0, head))
              + "…"
              + text.substring(text.offsetByCodePoints(0, letters - kept + head));
    }
    return shown;
  }

  public double width(String text, Font font) {
    if (widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        new Written(text, font),
        written -> {
          ruler.setFont(font);
          ruler.setText(text);
          return ruler.getLayoutBounds().getWidth();
        });
  }
}
