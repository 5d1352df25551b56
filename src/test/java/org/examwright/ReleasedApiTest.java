package org.examwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the code to the signatures of the last release. Each run writes today's to {@code
 * target/api.txt}; at a release, and only then, copy that over {@link #RELEASED}.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/examwright/release/api.txt");
  private static final Path SOURCES = Path.of("src/main/java");

  /** The packages inside {@code io.sheet} and {@code io.export} are internal. */
  private static final Pattern PROMISED =
      Pattern.compile(
          "org\\.examwright\\.(model|score(\\.\\w+)?|io(\\.\\w+)?|solver(\\.analysis)?)"
              + "\\.\\w+\\.java");

  @Test
  void aProgramWrittenAgainstTheReleaseStillWorks() throws IOException {
    Set<String> now = Signatures.of(promisedTypes());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), now);
    Set<String> released = new TreeSet<>(Files.readAllLines(RELEASED));
    assertThat(released).contains("solver.preprocess.temporal.Relation is a class");
    assertThat(Signatures.breaks(released, now)).isEmpty();
  }

  private static List<Class<?>> promisedTypes() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .map(file -> SOURCES.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> PROMISED.matcher(name).matches() && !name.contains("package-info"))
          .<Class<?>>map(name -> Signatures.load(name.replaceFirst("\\.java$", "")))
          .toList();
    }
  }

  public interface Old {
    enum Size {
      SMALL,
      LARGE
    }

    record Hall(List<String> doors) {}

    interface Listener {
      void heard();
    }
  }

  public interface Grown {
    enum Size {
      SMALL,
      MIDDLING,
      LARGE
    }

    record Hall(List<String> doors, int floor) {
      public Hall(List<String> doors) {
        this(doors, 0);
      }
    }

    interface Listener {
      void heard();

      default void missed() {}
    }
  }

  public interface Broken {
    enum Size {
      LARGE,
      SMALL
    }

    record Hall(List<Integer> doors) {}

    interface Listener {
      void heard();

      void missed();
    }
  }

  private static Set<String> signatures(Class<?> version) {
    return Signatures.of(List.of(version.getDeclaredClasses())).stream()
        .map(line -> line.replaceAll("ReleasedApiTest\\$\\w+\\$", ""))
        .collect(Collectors.toSet());
  }

  @Test
  void additionsAreNoBreak() {
    assertThat(Signatures.breaks(signatures(Old.class), signatures(Grown.class))).isEmpty();
  }

  @Test
  void eachBreakIsNamed() {
    assertThat(Signatures.breaks(signatures(Old.class), signatures(Broken.class)))
        .containsExactlyInAnyOrder(
            "No longer true: Size has the constants SMALL LARGE",
            "No longer true: Hall has new(java.util.List<String>)",
            "No longer true: Hall has doors(): java.util.List<String>",
            "New, so it needs a default: Listener leaves to its subtypes missed()");
  }
}
