package org.examwright.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/** The contents of {@code headings.txt}, which explains its own form. */
final class Vocabulary {
  static final Vocabulary ALL = new Vocabulary();
  private static final int LONGEST_SHORT_WORD = 4;

  /** One way to name a field: a topic from each of the needed sets, and none but those allowed. */
  record Naming(Heading.Fit fit, List<Set<String>> needed, Set<String> allowed) {
    boolean isMetBy(Set<String> topics) {
      return allowed.containsAll(topics)
          && needed.stream().noneMatch(any -> Collections.disjoint(any, topics));
    }
  }

  private final Map<String, String> exact = new HashMap<>();
  private final Map<String, String> unaccented = new HashMap<>();
  private final Map<Field, List<Naming>> namings = new EnumMap<>(Field.class);

  private Vocabulary() {
    Map<String, Field> fields =
        Stream.of(Field.values()).collect(Collectors.toMap(Field::key, field -> field));
    for (String line :
        text().replaceAll("\\R +", " ").lines().filter(line -> !line.startsWith("#")).toList()) {
      String[] cells = line.split("[:|]", -1);
      if (cells.length == 2) {
        for (String word : Text.words(cells[1].replace("_", ""))) {
          exact.put(word, cells[0]);
          unaccented.putIfAbsent(Text.fold(word), cells[0]);
        }
      } else if (cells.length > 2) {
        namings.put(Objects.requireNonNull(fields.get(cells[0].strip()), line), namings(cells));
      }
    }
  }

  private static String text() {
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("headings.txt"))) {
      return Normalizer.normalize(
          new String(in.readAllBytes(), StandardCharsets.UTF_8), Normalizer.Form.NFC);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Naming> namings(String[] cells) {
    List<Naming> found = new ArrayList<>();
    for (Heading.Fit fit : List.of(Heading.Fit.SURE, Heading.Fit.LIKELY, Heading.Fit.PERHAPS)) {
      for (String way : Ids.phrases(cells[1 + fit.ordinal()])) {
        List<Set<String>> needed =
            Text.words(way).stream().map(any -> Set.of(any.split("/", -1))).toList();
        Set<String> allowed = new HashSet<>(Text.words(cells[4]));
        needed.forEach(allowed::addAll);
        found.add(new Naming(fit, needed, allowed));
      }
    }
    return found;
  }

  /** The surest first. */
  List<Naming> namings(Field field) {
    return namings.getOrDefault(field, List.of());
  }

  boolean isOf(Topic topic, String word) {
    return Words.key(topic).equals(exact.get(word));
  }

  /** Of a word in lower case, or of its singular. */
  Optional<String> topic(String word) {
    for (String ending : List.of("", "s", "es", "en", "e")) {
      int length = word.length() - ending.length();
      if (word.endsWith(ending) && (ending.isEmpty() || length > 2)) {
        String stem = word.substring(0, length);
        // The Vietnamese "tổ" is not "to".
        String topic =
            exact.getOrDefault(
                stem, unaccented.get(length > LONGEST_SHORT_WORD ? Text.fold(stem) : stem));
        if (topic != null) {
          return Optional.of(topic);
        }
      }
    }
    return Optional.empty();
  }
}
