package org.examwright.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.examwright.io.file.BadFileException;

/** What the process is attached to. */
final class Terminal {
  private Terminal() {}

  /** Writes to standard output or error, whose name is {@code stdout} or {@code stderr}. */
  static PrintWriter writer(OutputStream stream, String name) {
    return new PrintWriter(stream, true, charset(name, System.getProperties()));
  }

  /**
   * A Windows console has a code page of its own, and a file or a pipe there gets UTF-8. So does a
   * server with no locale, where Java would print each accented letter as "?".
   */
  static Charset charset(String stream, Properties system) {
    if (!system.getProperty("os.name", "").startsWith("Windows")) {
      Charset usual = Charset.defaultCharset();
      return usual.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : usual;
    }
    // Java 17 names a code page only for a console; later ones give the native encoding if none.
    String page =
        system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding"));
    return page == null
            || page.equals(system.getProperty("native.encoding"))
            || !Charset.isSupported(page)
        ? StandardCharsets.UTF_8
        : Charset.forName(page);
  }

  /**
   * With no locale, Java has lost each accented letter of an argument or of the working folder's
   * name before the program starts. Says what to do, if that happened to this text.
   */
  static Optional<String> localeAdvice(String text) {
    String names = System.getProperty("sun.jnu.encoding", "");
    boolean ascii = names.equals("US-ASCII") || StandardCharsets.US_ASCII.aliases().contains(names);
    return ascii && text.indexOf('\uFFFD') >= 0
        ? Optional.of(
            BadFileException.quote(
                    text.substring(text.lastIndexOf('/', text.indexOf('\uFFFD')) + 1)
                        .replace('\uFFFD', '?'))
                + " has letters beyond plain English, which Java cannot read as no locale is set."
                + " Set one first, as in: export LC_ALL=C.UTF-8")
        : Optional.empty();
  }

  /** Whether standard error is a screen on which a line can be redrawn. */
  @SuppressWarnings("SystemConsoleNull") // On Java 17, null is the only sign of a redirection.
  static boolean showsErrors() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
