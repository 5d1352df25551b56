package org.examwright.ui.chart;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.ui.tiles.Brush;

/** A chart as a picture for a report, at twice the screen's resolution. */
final class ChartImage {
  private static final int WIDTH = 1100;
  private static final int HEIGHT = 440;
  private static final int SCALE = 2;

  private ChartImage() {}

  /** Call it on the window's thread. */
  static BufferedImage draw(Picture picture) {
    Canvas canvas = new Canvas(WIDTH, HEIGHT);
    picture.paint(canvas, new Brush(canvas.getGraphicsContext2D()));
    SnapshotParameters doubled = new SnapshotParameters();
    doubled.setTransform(Transform.scale(SCALE, SCALE));
    int width = WIDTH * SCALE;
    int height = HEIGHT * SCALE;
    int[] pixels = new int[width * height];
    canvas
        .snapshot(doubled, null)
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }

  static Path write(BufferedImage image, Path file) throws BadFileException {
    AtomicFiles.write(file, out -> ImageIO.write(image, "png", out));
    return file;
  }
}
