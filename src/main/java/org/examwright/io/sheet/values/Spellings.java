package org.examwright.io.sheet.values;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Known codes, found again when another table writes MATH101 as "math 101" or 0042 as 42. */
public final class Spellings {
  private final Set<String> exact = new HashSet<>();
  private final Map<String, Set<String>> byLooseKey = new HashMap<>();

  public Spellings(Collection<String> ids) {
    ids.forEach(this::add);
  }

  public void add(String id) {
    if (exact.add(id)) {
      byLooseKey.computeIfAbsent(looseKey(id), key -> new HashSet<>()).add(id);
    }
  }

  public boolean isEmpty() {
    return exact.isEmpty();
  }

  /** The code as it is, or else the only one that it could be. */
  public Optional<String> find(String id) {
    if (exact.contains(id)) {
      return Optional.of(id);
    }
    Set<String> alike = byLooseKey.getOrDefault(looseKey(id), Set.of());
    return alike.size() == 1 ? alike.stream().findFirst() : Optional.empty();
  }

  public boolean knows(String cell) {
    return !isEmpty() && find(Ids.tidy(cell)).isPresent();
  }

  /** Marks between digits count, since CS1-01 is not CS10-1. */
  public static String looseKey(String id) {
    StringBuilder key = new StringBuilder();
    boolean gap = false;
    for (char c : Text.tidy(id).toUpperCase(Locale.ROOT).toCharArray()) {
      if (" -_./".indexOf(c) >= 0) {
        gap = true;
      } else if (c != '0' || !key.isEmpty()) {
        boolean betweenDigits =
            gap
                && Character.isDigit(c)
                && !key.isEmpty()
                && Character.isDigit(key.charAt(key.length() - 1));
        key.append(betweenDigits ? " " : "").append(c);
        gap = false;
      }
    }
    return key.toString();
  }
}
