package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One use of the command line in this process, and all that it did. */
record Invocation(int code, String out, String err, List<List<String>> windows) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /**
   * The line is cut at its spaces, but for those in quotes. A word that starts with {@code ~/} is a
   * file in the folder.
   */
  static Invocation in(Path folder, String line) {
    String[] args =
        Pattern.compile("(?:\"[^\"]*\"|[^ ])+")
            .matcher(line)
            .results()
            .map(word -> word.group().replaceAll("^\"(.*)\"$", "$1"))
            .map(
                word ->
                    word.startsWith("~/")
                        ? new File(folder.toFile(), word.substring(2)).getPath()
                        : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<List<String>> windows = new ArrayList<>();
    int code =
        Commands.run(
            args, windows::add, new Console(new PrintWriter(out), new PrintWriter(err), false));
    return new Invocation(code, out.toString(), err.toString(), windows);
  }

  Invocation exiting(int expected) {
    assertThat(code).as("%s%s", out, err).isEqualTo(expected);
    return this;
  }

  JsonNode json() throws IOException {
    return JSON.readTree(out);
  }
}
