package org.examwright.io.toronto;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;

/** One line of a Toronto file, cut at its spaces. */
record NumberLine(Path file, int number, List<String> words) {
  // A spreadsheet saves the same columns with commas or semicolons.
  private static final Pattern GAP = Pattern.compile("[\\h,;]+");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

  /** Without the blank lines. */
  static List<NumberLine> read(Path file) throws BadFileException {
    List<NumberLine> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> rest = TextFiles.read(file).lines().iterator(); rest.hasNext(); ) {
      number++;
      List<String> words = GAP.splitAsStream(rest.next()).filter(word -> !word.isEmpty()).toList();
      if (!words.isEmpty()) {
        lines.add(new NumberLine(file, number, words));
      }
    }
    return lines;
  }

  static boolean isWhole(String word) {
    return WHOLE.matcher(word).matches();
  }

  BadFileException fault(String reason) {
    return BadFileException.atLine(file.toString(), number, reason);
  }

  void requireTwo(String what) throws BadFileException {
    if (words.size() != 2) {
      throw fault(
          "Expected " + what + " but found " + BadFileException.quote(String.join(" ", words)));
    }
  }

  int whole(int position, String what) throws BadFileException {
    String word = words.get(position);
    if (!isWhole(word)) {
      throw fault("Expected " + what + " but found " + BadFileException.quote(word));
    }
    return Integer.parseInt(word);
  }

  /** By value, since one file's 0012 is another's 12. */
  int exam(int position) throws BadFileException {
    return whole(position, "an exam's number");
  }
}
