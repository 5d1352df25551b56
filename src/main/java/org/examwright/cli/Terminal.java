package org.examwright.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the process is attached to. */
final class Terminal {
  private Terminal() {}

  /** Servers often have no locale, and Java would then print each accented letter as "?". */
  static PrintWriter writer(OutputStream stream) {
    Charset usual = Charset.defaultCharset();
    return new PrintWriter(
        stream, true, usual.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : usual);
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
