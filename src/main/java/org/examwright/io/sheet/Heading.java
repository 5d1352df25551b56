package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/**
 * What a column's heading, or a sheet's name, says.
 *
 * @param key its words as a field's key would have them
 * @param strange how many of its words mean nothing to us
 */
record Heading(Set<String> topics, int strange, String key) {
  private static final Pattern CAMEL_CASE =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
  private static final int LONGEST = 80;
  private static final int LONGEST_PHRASE = 4;
  private static final int MOST_RUN_ON = 3;
  private static final int MOST_REMEMBERED = 5_000;

  /** Every reading of a sheet asks about the same few headings. */
  private static final Map<String, Heading> SEEN = new ConcurrentHashMap<>();

  /** How well a heading names a field. */
  enum Fit {
    SURE,
    LIKELY,
    PERHAPS,
    NONE
  }

  static Heading of(String text) {
    if (SEEN.size() > MOST_REMEMBERED) {
      SEEN.clear();
    }
    return SEEN.computeIfAbsent(text.length() > LONGEST ? "" : text, Heading::read);
  }

  private static Heading read(String text) {
    String spaced =
        CAMEL_CASE
            .matcher(text.replace('İ', 'I'))
            .replaceAll(" ")
            .replace("#", " number ")
            .replace("º", "o");
    List<String> words =
        Text.words(NO_LETTERS.matcher(spaced.toLowerCase(Locale.ROOT)).replaceAll(" "));
    Set<String> topics = new HashSet<>();
    int strange = 0;
    for (int at = 0; at < words.size(); ) {
      int length = Math.min(LONGEST_PHRASE, words.size() - at);
      while (length > 1
          && Vocabulary.ALL.topic(String.join("", words.subList(at, at + length))).isEmpty()) {
        length--;
      }
      List<String> found = topicsOf(String.join("", words.subList(at, at + length)), MOST_RUN_ON);
      topics.addAll(found);
      strange += found.isEmpty() ? 1 : 0;
      at += length;
    }
    topics.remove("filler");
    return new Heading(Set.copyOf(topics), strange, String.join("-", words));
  }

  /** Splits run-on words such as "studentid" and "Prüfungsnummer". */
  private static List<String> topicsOf(String word, int mostParts) {
    Optional<String> whole = Vocabulary.ALL.topic(word);
    int shortest = word.charAt(0) >= '\u2e80' ? 1 : 2;
    for (int cut = word.length() - shortest;
        whole.isEmpty() && mostParts > 1 && cut > shortest;
        cut--) {
      Optional<String> head = Vocabulary.ALL.topic(word.substring(0, cut));
      List<String> tail = head.isEmpty() ? List.of() : topicsOf(word.substring(cut), mostParts - 1);
      if (!tail.isEmpty() && !tail.contains("filler")) {
        return Stream.concat(head.stream(), tail.stream()).toList();
      }
    }
    return whole.stream().toList();
  }

  boolean says(Topic... any) {
    return Arrays.stream(any).map(Words::key).anyMatch(topics::contains);
  }

  /** Whether it says one of these, and nothing else. */
  boolean saysOnly(Topic... any) {
    return strange == 0 && topics.size() == 1 && says(any);
  }

  /** Whether it is mostly made of words that headings use. */
  boolean isKnown() {
    return !topics.isEmpty() && strange <= topics.size();
  }

  /**
   * The heading counts whole: "course leader" and "student email" name neither a course nor a
   * student.
   */
  Fit fit(Field field) {
    for (Vocabulary.Naming naming : Vocabulary.ALL.namings(field)) {
      if (naming.isMetBy(topics)) {
        return Fit.values()[Math.min(Fit.NONE.ordinal(), naming.fit().ordinal() + strange)];
      }
    }
    return Vocabulary.ALL.namings(field).isEmpty() && key.equals(field.key()) ? Fit.SURE : Fit.NONE;
  }

  boolean names(Field field) {
    return fit(field).compareTo(Fit.LIKELY) <= 0;
  }

  boolean mayName(Field field) {
    return fit(field) != Fit.NONE;
  }
}
