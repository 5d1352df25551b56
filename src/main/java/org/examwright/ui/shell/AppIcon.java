package org.examwright.ui.shell;

import java.util.List;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** The window's icon: a timetable with one exam picked out. */
final class AppIcon {
  private static final Color BLUE = Color.web("#0969da");
  private static final Color AMBER = Color.web("#ffc53d");

  private AppIcon() {}

  static List<Image> images() {
    return List.of(drawn(32), drawn(128));
  }

  private static Image drawn(int size) {
    Canvas canvas = new Canvas(size, size);
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.scale(size / 32.0, size / 32.0);
    pen.setFill(BLUE);
    pen.fillRoundRect(0, 0, 32, 32, 10, 10);
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        pen.setFill(row == 1 && column == 2 ? AMBER : Color.WHITE);
        pen.fillRoundRect(5 + 8 * column, 5 + 8 * row, 6, 6, 2, 2);
      }
    }
    SnapshotParameters clear = new SnapshotParameters();
    clear.setFill(Color.TRANSPARENT);
    // The window system takes no icon in a snapshot's pixel format, so copy it.
    return new WritableImage(canvas.snapshot(clear, null).getPixelReader(), size, size);
  }
}
