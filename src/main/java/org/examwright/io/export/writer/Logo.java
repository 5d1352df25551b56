package org.examwright.io.export.writer;

import com.lowagie.text.Image;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.examwright.io.file.BadFileException;

/** The institution's picture, read before any page is printed. */
public final class Logo {
  private static final long MOST_BYTES = 10_000_000;
  private static final long MOST_PIXELS = 16_000_000;
  private static final String TOO_LARGE =
      "The logo is too large: use a picture of at most 10 MB and 4,000 by 4,000 pixels";

  final Image image;

  private Logo(Image image) {
    this.image = image;
  }

  /** That of its real format, whatever its file is called. */
  public String extension() {
    return image.isJpeg() ? "jpg" : "png";
  }

  public static Logo read(Path file) throws BadFileException {
    byte[] bytes;
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadFileException(file, TOO_LARGE);
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
    try {
      if (pixels(bytes) > MOST_PIXELS) {
        throw new BadFileException(file, TOO_LARGE);
      }
      return new Logo(Image.getInstance(bytes));
    } catch (IOException | RuntimeException e) {
      // The decoders fail in many ways on a damaged picture.
      throw new BadFileException(
          file, "The logo must be a PNG or JPEG picture, and this is none, or is damaged");
    }
  }

  private static long pixels(byte[] bytes) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("Not a picture");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        return (long) reader.getWidth(0) * reader.getHeight(0);
      } finally {
        reader.dispose();
      }
    }
  }
}
