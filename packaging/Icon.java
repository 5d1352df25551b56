import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Draws the window's icon (see {@code AppIcon}) into a folder, in each system's format. */
final class Icon {
  private static final Color BLUE = new Color(0x0969da);
  private static final Color AMBER = new Color(0xffc53d);

  private Icon() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.write(folder.resolve("examwright.png"), png(256));
    Files.write(folder.resolve("examwright.ico"), ico(png(256)));
    Files.write(folder.resolve("examwright.icns"), icns(png(512)));
  }

  private static byte[] png(int size) throws IOException {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(size / 32.0, size / 32.0);
    pen.setColor(BLUE);
    pen.fill(new RoundRectangle2D.Double(0, 0, 32, 32, 10, 10));
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        pen.setColor(row == 1 && column == 2 ? AMBER : Color.WHITE);
        pen.fill(new RoundRectangle2D.Double(5 + 8 * column, 5 + 8 * row, 6, 6, 2, 2));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /** A Windows icon that holds one PNG of 256 pixels. */
  private static byte[] ico(byte[] png) {
    int header = 22;
    ByteBuffer file = ByteBuffer.allocate(header + png.length).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 0).putShort((short) 1).putShort((short) 1); // reserved, icon, one image
    file.putInt(0); // width and height, where 0 means 256; no palette
    file.putShort((short) 1).putShort((short) 32); // planes, bits a pixel
    return file.putInt(png.length).putInt(header).put(png).array();
  }

  /** A macOS icon that holds one PNG of 512 pixels. */
  private static byte[] icns(byte[] png) {
    ByteBuffer file = ByteBuffer.allocate(16 + png.length);
    file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(file.capacity());
    file.put("ic09".getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length);
    return file.put(png).array();
  }
}
