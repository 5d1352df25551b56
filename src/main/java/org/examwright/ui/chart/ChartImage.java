package org.examwright.ui.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.jfree.chart.ChartUtils;

/** The charts as a picture for a report, at twice the screen's resolution. */
final class ChartImage {
  private static final int WIDTH = 1100;
  private static final int HEIGHT = 440;
  private static final int BUILDING_WIDTH = 300;
  private static final int SCALE = 2;

  private ChartImage() {}

  static Path write(Plots plots, Path file) throws BadFileException {
    BufferedImage image = draw(plots);
    AtomicFiles.write(file, out -> ChartUtils.writeBufferedImageAsPNG(out, image));
    return file;
  }

  static BufferedImage draw(Plots plots) {
    BufferedImage image =
        new BufferedImage(WIDTH * SCALE, HEIGHT * SCALE, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    int left = plots.hasBuilding() ? BUILDING_WIDTH : 0;
    if (left > 0) {
      plots.building().draw(graphics, new Rectangle2D.Double(0, 0, left, HEIGHT));
    }
    plots.improving().draw(graphics, new Rectangle2D.Double(left, 0, WIDTH - left, HEIGHT));
    graphics.dispose();
    return image;
  }
}
