package org.examwright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.file.ErrorDetails;
import org.examwright.io.file.Loaded;
import org.examwright.model.Words;

/** Results go to standard output; progress, warnings and errors to standard error. */
final class Console {
  private static final int WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private final StringBuilder errors = new StringBuilder();
  private int statusLength;

  Console(PrintWriter out, PrintWriter err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** All that {@link #error} and {@link #bug} have said. */
  synchronized String errors() {
    return errors.toString();
  }

  /** Whether {@link #status} redraws one line, rather than adding one. */
  boolean isLive() {
    return live;
  }

  synchronized void print(String line) {
    clearStatus();
    out.println(line);
  }

  /** A blank line, a heading and indented lines; or nothing when there are no lines. */
  void section(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      print("");
      print(heading);
      lines.forEach(line -> print("  " + line));
    }
  }

  synchronized void note(String line) {
    clearStatus();
    err.println(line);
  }

  void warn(String warning) {
    note("Warning: " + warning);
  }

  /** Passes on a file's warnings and gives its content. */
  <T> T accept(Path file, Loaded<T> loaded) {
    warnAbout(file, loaded.warnings());
    return loaded.value();
  }

  void warnAbout(Path file, List<String> warnings) {
    shortened(warnings, 20).forEach(warning -> warn(file + ": " + warning));
  }

  synchronized void error(String message) {
    errors.append(message).append('\n');
    note("examwright: " + message);
  }

  synchronized void bug(Throwable failure) {
    error("This is a fault in Examwright, not in your files. Please report it with these details:");
    errors.append(ErrorDetails.of(failure));
    err.print(ErrorDetails.of(failure));
  }

  synchronized void status(String line) {
    if (live) {
      // A line that wraps cannot be redrawn.
      String shown = line.substring(0, Math.min(line.length(), WIDTH));
      err.print("\r" + shown + " ".repeat(Math.max(0, statusLength - shown.length())));
      err.flush();
      statusLength = shown.length();
    } else {
      err.println(line);
    }
  }

  synchronized void clearStatus() {
    if (statusLength > 0) {
      err.print("\r" + " ".repeat(statusLength) + "\r");
      err.flush();
      statusLength = 0;
    }
  }

  /** At most this many of the lines, then how many more there are. */
  static List<String> shortened(List<String> lines, int most) {
    if (lines.size() <= most) {
      return lines;
    }
    String more = "... and " + Words.number(lines.size() - most) + " more";
    return Stream.concat(lines.stream().limit(most), Stream.of(more)).toList();
  }
}
