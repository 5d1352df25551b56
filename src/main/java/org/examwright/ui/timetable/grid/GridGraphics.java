package org.examwright.ui.timetable.grid;

import java.text.NumberFormat;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.feather.FeatherIkonHandler;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws text, icons and boxes on the grid's canvas. */
final class GridGraphics {
  /** The grid's type sizes, before zooming. */
  enum Face {
    HEADING(12, FontWeight.BOLD),
    BODY(11.5, FontWeight.NORMAL),
    SMALL(10, FontWeight.NORMAL),
    FIGURE(10.5, FontWeight.BOLD);

    private final double size;
    private final FontWeight weight;

    Face(double size, FontWeight weight) {
      this.size = size;
      this.weight = weight;
    }
  }

  static final double NARROWEST_LETTERS = 0.7;

  private final GraphicsContext graphics;
  private final double zoom;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
  private final Map<Face, Map<Integer, Double>> letterWidths = new EnumMap<>(Face.class);
  private final Map<Feather, String> glyphs = new EnumMap<>(Feather.class);
  private final Font iconFont;
  private final NumberFormat numbers = NumberFormat.getIntegerInstance();

  GridGraphics(GraphicsContext graphics, double zoom) {
    this.graphics = graphics;
    this.zoom = zoom;
    for (Face face : Face.values()) {
      fonts.put(face, Font.font(null, face.weight, face.size * zoom));
    }
    // Making an icon is what loads its font.
    glyphs.put(Feather.LOCK, new FontIcon(Feather.LOCK).getText());
    iconFont = Font.font(new FeatherIkonHandler().getFontFamily(), iconSize());
  }

  GraphicsContext graphics() {
    return graphics;
  }

  double zoom() {
    return zoom;
  }

  double iconSize() {
    return 11 * zoom;
  }

  /** The same as {@code Words.number}, which is too slow for hundreds in a frame. */
  String number(long value) {
    return numbers.format(value);
  }

  /** Summed by letter, since laying out each string of each frame is slow. */
  double width(String text, Face face) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at), face);
    }
    return width;
  }

  private double width(int letter, Face face) {
    return letterWidths
        .computeIfAbsent(face, unmet -> new HashMap<>())
        .computeIfAbsent(letter, unmet -> measure(letter, face));
  }

  /** How many of the text's chars fit in this width. */
  int fitting(String text, Face face, double room) {
    int end = 0;
    for (double left = room; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      left -= width(text.codePointAt(end), face);
      if (left < 0) {
        break;
      }
    }
    return end;
  }

  private double measure(int letter, Face face) {
    Text sample = new Text(Character.toString(letter));
    sample.setFont(fonts.get(face));
    return sample.getLayoutBounds().getWidth();
  }

  /** Writes from {@code x}, centred on {@code y}, cut short to fit. Tells the width used. */
  double text(String text, Face face, Color colour, double x, double y, double room) {
    String shown = text;
    if (width(text, face) > room) {
      int end = fitting(text, face, room - width("…", face));
      shown = end == 0 ? "" : text.substring(0, end).stripTrailing() + "…";
    }
    write(shown.replace('\n', ' '), Objects.requireNonNull(fonts.get(face)), colour, x, y);
    return width(shown, face);
  }

  /** A code that is cut short is no use, so its letters are first narrowed a little. */
  double code(String code, Color colour, double x, double y, double room) {
    double width = width(code, Face.BODY);
    if (width <= room || room <= 0) {
      return text(code, Face.BODY, colour, x, y, room);
    }
    double squeeze = Math.max(NARROWEST_LETTERS, room / width);
    graphics.save();
    graphics.translate(Math.rint(x), 0);
    graphics.scale(squeeze, 1);
    text(code, Face.BODY, colour, 0, y, room / squeeze + 0.5);
    graphics.restore();
    return room;
  }

  /** Writes up to {@code right}, and tells the width used. */
  double textBefore(String text, Face face, Color colour, double right, double y) {
    double width = width(text, face);
    return text(text, face, colour, right - width, y, width);
  }

  void icon(Feather icon, Color colour, double x, double y) {
    write(
        glyphs.computeIfAbsent(icon, unmet -> new FontIcon(icon).getText()),
        iconFont,
        colour,
        x,
        y);
  }

  private void write(String text, Font font, Color colour, double x, double y) {
    graphics.setFont(font);
    graphics.setFill(colour);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.fillText(text, Math.rint(x), Math.rint(y));
  }

  void fill(Color colour, double x, double y, double width, double height) {
    graphics.setFill(colour);
    graphics.fillRect(x, y, width, height);
  }

  void fill(Color colour, Rectangle2D box) {
    fill(colour, box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
  }

  /** The mark of a broken rule where there is no room for an icon, given by its middle. */
  void triangle(Color colour, double x, double y, double side) {
    double half = side / 2;
    graphics.setFill(colour);
    graphics.fillPolygon(
        new double[] {x, x + half, x - half}, new double[] {y - half, y + half, y + half}, 3);
  }

  /** The mark of a pin where there is no room for an icon, given by its middle. */
  void dot(Color colour, double x, double y, double side) {
    graphics.setFill(colour);
    graphics.fillOval(x - side / 2, y - side / 2, side, side);
  }

  void rounded(Color colour, Rectangle2D box) {
    graphics.setFill(colour);
    graphics.fillRoundRect(
        box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 7 * zoom, 7 * zoom);
  }

  /** A line just inside the box. */
  void outline(Color colour, Rectangle2D box, double thickness) {
    graphics.setStroke(colour);
    graphics.setLineWidth(thickness);
    graphics.strokeRoundRect(
        box.getMinX() + thickness / 2,
        box.getMinY() + thickness / 2,
        box.getWidth() - thickness,
        box.getHeight() - thickness,
        6 * zoom,
        6 * zoom);
  }

  /** Diagonal lines, each cut to the box by hand because clipping a canvas is slow. */
  void hatch(Color colour, Rectangle2D box) {
    graphics.setStroke(colour);
    graphics.setLineWidth(1);
    double step = 9 * zoom;
    for (int i = 1; i * step < box.getWidth() + box.getHeight(); i++) {
      double along = i * step;
      double x = Math.min(along, box.getWidth());
      double y = Math.min(along, box.getHeight());
      graphics.strokeLine(
          box.getMinX() + x,
          box.getMinY() + along - x,
          box.getMinX() + along - y,
          box.getMinY() + y);
    }
  }
}
