package org.examwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Sound files to read, and damaged copies of them. */
public final class Fixtures {
  public static final String INSTANCE = text("itc/small.exam");

  /** Feasible, with a penalty of 33. */
  public static final String SOLUTION = "0, 0\n1, 0\n2, 0\n2, 0\n0, 1\n";

  public static final String PROJECT = text("project/version-1.json");

  private static final List<String> NOISE =
      List.of(
          "",
          ",",
          ":",
          "\n",
          "[",
          "]",
          "{",
          "}",
          "\"",
          "-1",
          "0",
          "x",
          "null",
          "1.5",
          "1e999",
          "99999999999999999999",
          "é");

  private Fixtures() {}

  private static String text(String resource) {
    try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with a few letters replaced by noise, or by a piece from elsewhere in it. */
  public static String mutated(String text, Random random) {
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
    int from = random.nextInt(text.length());
    String patch =
        random.nextInt(4) == 0
            ? text.substring(from, Math.min(text.length(), from + 20))
            : NOISE.get(random.nextInt(NOISE.size()));
    return text.substring(0, start) + patch + text.substring(end);
  }
}
