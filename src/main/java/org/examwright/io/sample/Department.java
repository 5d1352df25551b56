package org.examwright.io.sample;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** A department and what it teaches, from the most basic topic on. */
record Department(String prefix, String name, List<String> topics) {
  /** Each run of this many departments in {@link #all} is a faculty. */
  static final int FACULTY_SIZE = 4;

  private static final List<String> FORMS =
      List.of("%s", "Advanced %s", "Topics in %s", "Studies in %s", "%s: Special Paper");

  static List<Department> all() {
    return new String(Bundled.bytes("subjects.txt"), StandardCharsets.UTF_8)
        .lines()
        .map(line -> List.of(line.split("\\|", -1)))
        .map(words -> new Department(words.get(0), words.get(1), words.subList(2, words.size())))
        .toList();
  }

  /** A different title for each number from 0. */
  String title(int number) {
    int round = number / topics.size();
    String title =
        FORMS.get(round % FORMS.size()).replace("%s", topics.get(number % topics.size()));
    return round < FORMS.size() ? title : title + " " + (round / FORMS.size() + 1);
  }
}
