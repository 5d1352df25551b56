package org.examwright.ui.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextsTest {
  private static final Properties ENGLISH = new Properties();
  private static final List<String> SOURCES = new ArrayList<>();

  @BeforeAll
  static void readEverything() throws IOException {
    for (Path file : files("resources/org/examwright/ui/text")) {
      Properties feature = new Properties();
      feature.load(new StringReader(Files.readString(file)));
      String prefix = file.getFileName().toString().replace("properties", "");
      assertThat(feature.stringPropertyNames()).allMatch(key -> key.startsWith(prefix), prefix);
      ENGLISH.putAll(feature);
    }
    for (Path file : files("src/main/java/org/examwright/ui")) {
      SOURCES.add(Files.readString(file));
    }
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of(folder))) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }

  private static Set<String> inSources(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return SOURCES.stream()
        .flatMap(source -> pattern.matcher(source).results())
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  private static String parent(String key) {
    return key.substring(0, key.lastIndexOf('.'));
  }

  @Test
  void everyKeyIsUsed() {
    Set<String> literals = inSources("\"([a-z][\\w-]*\\.[\\w.-]+)\"");
    assertThat(ENGLISH.stringPropertyNames())
        .filteredOn(key -> !literals.contains(key) && !literals.contains(parent(key)))
        .isEmpty();
  }

  @Test
  void everyKeyUsedExists() {
    Set<String> keys = ENGLISH.stringPropertyNames();
    Set<String> parents = keys.stream().map(TextsTest::parent).collect(Collectors.toSet());
    String features =
        keys.stream().map(key -> key.split("\\.")[0]).distinct().collect(Collectors.joining("|"));
    assertThat(inSources("Texts\\.get\\(\\s*\"([^\"]+)\"\\s*[,)]")).isSubsetOf(keys);
    assertThat(inSources("Texts\\.of\\(\\s*\"([^\"]+)\"")).isSubsetOf(parents);
    assertThat(inSources("\"((?:" + features + ")\\.[\\w.-]+)\""))
        .filteredOn(key -> !key.matches(".*\\.(css|md|png|csv|json|xlsx|pdf|txt|properties)"))
        .filteredOn(key -> !keys.contains(key) && !parents.contains(key))
        .isEmpty();
  }

  @Test
  void everyTextIsGivenItsArguments() {
    Pattern call = Pattern.compile("Texts\\.get\\(\\s*\"([^\"]+)\"(?=\\s*[,)])");
    Pattern slot = Pattern.compile("\\{(\\d)");
    List<String> wrong = new ArrayList<>();
    for (String source : SOURCES) {
      for (MatchResult found : call.matcher(source).results().toList()) {
        int wanted =
            slot.matcher(ENGLISH.getProperty(found.group(1), ""))
                .results()
                .mapToInt(each -> Integer.parseInt(each.group(1)) + 1)
                .max()
                .orElse(0);
        if (wanted != argumentsAfter(source, found.end())) {
          wrong.add(found.group(1));
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static int argumentsAfter(String source, int start) {
    int commas = 0;
    boolean quoted = false;
    for (int at = start, depth = 0; depth >= 0; at++) {
      char next = source.charAt(at);
      if (next == '\\') {
        at++;
      } else if (next == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        commas += next == ',' && depth == 0 ? 1 : 0;
      }
    }
    return commas;
  }

  @Test
  void fillsInArgumentsAndPlurals() {
    String pattern = "{1}'s {0} {0|exam is|exams are} set";
    assertThat(Template.fill(pattern, 1, "Ann")).isEqualTo("Ann's 1 exam is set");
    assertThat(Template.fill(pattern, 4120L, "$1 {0}")).isEqualTo("$1 {0}'s 4,120 exams are set");
    assertThat(Stream.of(1, 3, 5).map(days -> Template.fill("{0|den|2,3,4=dny|dní}", days)))
        .containsExactly("den", "dny", "dní");
    assertThat(Template.fill("{0} of {3", 2)).isEqualTo("2 of {3");
  }

  @Test
  void anOfficesTranslationComesFirstAndEnglishFillsItsGaps(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("all_fr.properties"), "\uFEFFworkspace.untitled = Sans été");
    Bundles french = Bundles.translated(folder, Locale.CANADA_FRENCH);
    assertThat(french.pattern("workspace.untitled")).isEqualTo("Sans été");
    assertThat(french.pattern("workspace.read-only")).startsWith("This timetable");
    assertThat(Bundles.translated(folder, Locale.GERMANY).isTranslated()).isFalse();

    Files.writeString(folder.resolve("all_fr_CA.properties"), "workspace.untitled = \\u12");
    assertThatIOException()
        .isThrownBy(() -> Bundles.translated(folder, Locale.CANADA_FRENCH))
        .withMessageContaining("all_fr_CA.properties");
  }

  /** Two words together, or one with a capital, outside comments and the programmer's messages. */
  @Test
  void noEnglishIsLeftInTheCode() {
    Pattern forProgrammers =
        Pattern.compile(
            "(?m)^\\s*(/?\\*|//).*|@SuppressWarnings.*"
                + "|(new (IO|Illegal\\w+|Unsupported\\w+)Exception|LOG\\.\\w+|\\.startsWith)\\([^;]*");
    Pattern literal = Pattern.compile("'\\\\?.'|\"((?:[^\"\\\\\\n]|\\\\.)*)\"");
    Pattern english = Pattern.compile("[A-Za-z]{2,} [a-z]{2,}|^[A-Z][a-z]+[ …:.]*$|^ [a-z]{2,}\\b");
    assertThat(
            SOURCES.stream()
                .map(source -> forProgrammers.matcher(source).replaceAll(""))
                .flatMap(code -> literal.matcher(code).results())
                .map(found -> found.group(1))
                .filter(text -> text != null && english.matcher(text).find())
                .distinct())
        .as("Move these to resources/org/examwright/ui/text")
        .isSubsetOf("Examwright", "Examwright ", "Insert", "Delete", " min");
  }
}
